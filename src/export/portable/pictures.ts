import type { Worksheet } from "exceljs";
import { wrap } from "../../solutions/model/prose";
import type { Figure } from "../../solutions/model/solution";
import type { Position } from "../../solutions/sheet/address";
import { type SheetCell, textCell } from "../../solutions/sheet/layout";
import { ROW_HEIGHT } from "../../solutions/sheet/styles";
import type { Rasteriser } from "../rasteriser";
import { writeRows } from "./cells";

const CAPTION_WIDTH = 90;

/**
 * Places figures one under another, each below its title, `notice` and the description that names its values.
 * Returns where the notices stand.
 */
export async function placePictures(
  sheet: Worksheet,
  origin: Position,
  figures: readonly Figure[],
  notice: SheetCell,
  rasterise: Rasteriser,
): Promise<Position[]> {
  const { column } = origin;
  const notices: Position[] = [];
  let { row } = origin;
  for (const figure of figures) {
    const { title, description, width, height } = figure;
    const caption = [
      textCell(title, "heading"),
      notice,
      ...wrap(description, CAPTION_WIDTH).map((line) => textCell(line, "status")),
    ];
    writeRows(
      sheet,
      { row, column },
      caption.map((cell) => [cell]),
    );
    notices.push({ row: row + 1, column });
    row += caption.length;
    const image = sheet.workbook.addImage({ base64: await rasterise(figure), extension: "png" });
    sheet.addImage(image, { tl: { col: column, row }, ext: { width, height }, editAs: "oneCell" });
    row += Math.ceil(height / ROW_HEIGHT) + 2;
  }
  return notices;
}

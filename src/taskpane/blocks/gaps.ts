/** The blank rows in and under a block: the user, or a block beside it, may have inserted them. */
import { type Box, holds } from "../../solutions/sheet/address";
import { TEXT } from "../../solutions/sheet/layout";
import type { Contents, Workbook } from "../workbook/workbook";
import { extentOfBlock, type OpenBlock } from "./open";
import { isFilled } from "./read-inputs";
import { inputAnchor, sectionAnchor } from "./record";

const filledRows = (cells: Contents): boolean[] =>
  cells.values.map((line, row) => line.some((_, column) => isFilled(cells, row, column)));

/**
 * By table, the blank rows that were inserted into it, counted from its title. The table is written around them, so
 * that its inputs and results stay in their cells. A blank row of a grid is not among them: it is a row of the grid.
 */
export async function gapsIn(
  workbook: Workbook,
  { stored, record, task, damaged }: OpenBlock,
  tables: readonly string[],
): Promise<Map<string, number[]>> {
  const grids: Box[] = record.fields.flatMap((key) =>
    task.fields[key]?.kind === "grid" ? (stored.anchors[inputAnchor(key)] ?? []) : [],
  );
  const whole = tables.flatMap((id) => {
    const area = stored.anchors[sectionAnchor(id)];
    if (!area || damaged.includes(id)) return [];
    const grid = grids.find(({ row, column }) => holds(area, row, column));
    return [{ id, area: grid ? { ...area, rows: grid.row - area.row + 1 } : area }];
  });
  const contents = await workbook.read(whole.map(({ area }) => area));
  return new Map(
    contents.map((cells, index) => {
      const filled = filledRows(cells);
      const last = filled.lastIndexOf(true);
      return [whole[index]?.id ?? "", [...filled.keys()].filter((row) => row < last && !filled[row])];
    }),
  );
}

/** The block with its text's place stretched toward `rows` over the blank rows below, but for one that is left as a margin. */
export async function withRoomForText(workbook: Workbook, block: OpenBlock, rows: number): Promise<OpenBlock> {
  const { stored } = block;
  const [text, extent] = [stored.anchors[sectionAnchor(TEXT)], extentOfBlock(stored)];
  if (!text || !extent || rows <= text.rows) return block;
  const wanted = rows - text.rows;
  const [below] = await workbook.read([{ ...extent, row: text.row + text.rows, rows: wanted + 1 }]);
  const taken = below ? filledRows(below).indexOf(true) : 0;
  const free = taken < 0 ? wanted : Math.max(taken - 1, 0);
  const anchors = { ...stored.anchors, [sectionAnchor(TEXT)]: { ...text, rows: text.rows + free } };
  return { ...block, stored: { ...stored, anchors } };
}

/** A task's sheet: the block that the pane would write, with our functions replaced by classic formulas or frozen. */
import type { DataValidation, Font, Worksheet } from "exceljs";
import { quoted } from "../../solutions/model/formula";
import type { Solved } from "../../solutions/model/task";
import { boxAddress, cellAddress, type Position } from "../../solutions/sheet/address";
import { columnsTaken, type Layout, layOut, TEXT } from "../../solutions/sheet/layout";
import { SHEET_STYLES } from "../../solutions/sheet/styles";
import type { Rasteriser } from "../rasteriser";
import { absolute, colourOf, referenceTo, setWidths, writeCell, writeRows } from "./cells";
import { classicFormula } from "./formulas";
import type { Book } from "./formulas/translation";
import { cellsOf, isFrozen, perishableCells, unreadInputs } from "./freezing";
import { noticeCell, NOTICES, WARNING_SIGN } from "./notices";
import { placePictures } from "./pictures";
import { saveInputs } from "./saved-inputs";

const FROZEN_FILL = "#E3E5E8";
const OUTDATED_INK = "#8A9099";
const STATUS: Position = { row: 1, column: 0 };
const FIRST_PICTURE_ROW = 3;
/** In pixels. Nothing will widen a column for the results of other inputs. */
const NARROWEST_COLUMN = 92;

export interface Surroundings extends Book {
  readonly savedInputs: Worksheet;
  readonly rasterise: Rasteriser;
}

function writeFormulas(sheet: Worksheet, solved: Solved, { positionOf }: Layout, book: Book): void {
  for (const cell of cellsOf(solved)) {
    const { row, column } = positionOf(cell);
    const written = sheet.getCell(row + 1, column + 1);
    if (isFrozen(cell, solved)) {
      if (cell.formula) written.value = written.result;
      written.font = { ...written.font, italic: true };
      written.fill = { type: "pattern", pattern: "solid", fgColor: colourOf(FROZEN_FILL) };
    } else if (cell.formula) {
      const formula = classicFormula(cell.formula, book, {
        given: solved.given,
        onSheet: (other) => cellAddress(positionOf(other)),
        fromElsewhere: (other) => referenceTo(sheet.name, positionOf(other)),
      });
      written.value = { formula, result: written.result };
    }
  }
}

/** Drop-down lists that let other entries through. */
function offerChoices(sheet: Worksheet, solved: Solved, { positionOf }: Layout, { workings }: Book): void {
  // exceljs merges the rules of single cells into ranges that can overlap; a rule given for a range is left alone.
  const { dataValidations } = sheet as unknown as {
    dataValidations: { add(range: string, rule: DataValidation): void };
  };
  for (const cell of cellsOf(solved)) {
    if (!cell.entry?.choices) continue;
    const address = cellAddress(positionOf(cell));
    dataValidations.add(`${address}:${address}`, {
      type: "list",
      allowBlank: true,
      formulae: [workings.list(cell.entry.choices)],
    });
  }
}

function restyleWhenChanged(
  sheet: Worksheet,
  addresses: readonly string[],
  font: Partial<Font>,
  priority: number,
): void {
  if (addresses.length === 0) return;
  const status = absolute(cellAddress(STATUS));
  sheet.addConditionalFormatting({
    ref: addresses.join(" "),
    rules: [
      { type: "expression", priority, formulae: [`EXACT(LEFT(${status}),${quoted(WARNING_SIGN)})`], style: { font } },
    ],
  });
}

export async function writeTaskSheet(sheet: Worksheet, solved: Solved, surroundings: Surroundings): Promise<void> {
  const { language, solution } = solved;
  const layout = layOut(solved, { origin: { row: 0, column: 0 }, status: "", withSteps: true });
  for (const section of layout.sections) writeRows(sheet, section, section.cells);
  setWidths(
    sheet,
    layout.widths.map((width) => Math.max(width, NARROWEST_COLUMN)),
  );
  writeFormulas(sheet, solved, layout, surroundings);
  offerChoices(sheet, solved, layout, surroundings);

  const hasChanged = saveInputs(surroundings.savedInputs, solved, sheet.name, layout);
  const perishable = perishableCells(solved, layout).map((cell) => cellAddress(layout.positionOf(cell)));
  const unfrozen = unreadInputs(solved, layout).size > 0 ? NOTICES.fixedLayout : NOTICES.live;
  writeCell(sheet, STATUS, noticeCell(perishable.length > 0 ? NOTICES.frozen : unfrozen, hasChanged, language));
  const pictureNotices = await placePictures(
    sheet,
    { row: FIRST_PICTURE_ROW, column: columnsTaken(layout) + 1 },
    solution.figures,
    noticeCell(NOTICES.picture, hasChanged, language),
    surroundings.rasterise,
  );

  const alert = { bold: true, color: colourOf(SHEET_STYLES.alert.colour) };
  const faded = { color: colourOf(OUTDATED_INK) };
  restyleWhenChanged(sheet, [STATUS, ...pictureNotices].map(cellAddress), alert, 1);
  restyleWhenChanged(sheet, perishable, { ...faded, strike: true }, 2);
  restyleWhenChanged(sheet, layout.sections.filter(({ id }) => id === TEXT).map(boxAddress), faded, 3);
}

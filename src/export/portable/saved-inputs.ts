/** The sheet that keeps the inputs as they were saved, and so can tell when a task's inputs have changed. */
import type { Worksheet } from "exceljs";
import type { Phrase } from "../../core/language";
import { captionOf } from "../../solutions/model/fields";
import type { Solved } from "../../solutions/model/task";
import type { Box } from "../../solutions/sheet/address";
import { type Layout, type SheetCell, textCell } from "../../solutions/sheet/layout";
import { referenceTo, setWidths, writeRows } from "./cells";

export const SAVED_INPUTS: Phrase = { en: "Inputs as saved", ru: "Данные при сохранении" };

const CHANGED: Phrase = { en: "changed", ru: "изменено" };
const FLAG_COLUMN = 1;
const VALUES_COLUMN = 2;

function cellsIn({ sections }: Layout, box: Box): SheetCell[][] {
  const section = sections.find(({ row, rows }) => row <= box.row && box.row < row + rows);
  const rows = section?.cells.slice(box.row - section.row, box.row - section.row + box.rows) ?? [];
  return rows.map((cells) => cells.slice(box.column, box.column + box.columns));
}

/** EXACT, since `=` takes H8 for h8. A default that a formula computes may differ from core's in its last digit. */
function sameAsSaved(live: string, saved: string, { rows, columns }: Box, isComputed: boolean): string {
  if (isComputed) return `ABS(${live}-${saved})<=ABS(${saved})/10^9`;
  return `AND(ROWS(${live})*COLUMNS(${live})=${rows * columns},SUMPRODUCT(--EXACT(${live}&"",${saved}&""))=${rows * columns})`;
}

/** Adds a task's inputs to the sheet. Returns a formula that is true once any of them differs on the task's sheet. */
export function saveInputs(sheet: Worksheet, { task, language }: Solved, taskSheet: string, layout: Layout): string {
  setWidths(sheet, [340, 80, ...Array<number>(12).fill(160)]);
  const top = sheet.rowCount === 0 ? 0 : sheet.rowCount + 1;
  writeRows(sheet, { row: top, column: 0 }, [[textCell(taskSheet, "title")]]);
  let row = top + 1;
  for (const [key, field] of Object.entries(task.fields)) {
    const box = layout.inputs[key];
    if (!box) continue;
    const cells = cellsIn(layout, box);
    const saved = { ...box, row, column: VALUES_COLUMN };
    const isComputed = cells[0]?.[0]?.formula !== undefined && typeof cells[0][0].value === "number";
    const same = sameAsSaved(referenceTo(taskSheet, box), referenceTo(sheet.name, saved), box, isComputed);
    const flag: SheetCell = {
      value: 0,
      formula: `=IF(IFERROR(${same},FALSE),0,1)`,
      style: "alert",
      format: `"${CHANGED[language]}";;`,
    };
    writeRows(sheet, { row, column: 0 }, [[textCell(captionOf(field)[language], "text"), flag]]);
    writeRows(
      sheet,
      saved,
      cells.map((line) =>
        line.map(({ value, format, style }) => ({ value, format, style: style === "input" ? "result" : style })),
      ),
    );
    row += box.rows;
  }
  return `SUM(${referenceTo(sheet.name, { row: top + 1, column: FLAG_COLUMN, rows: row - top - 1, columns: 1 })})>0`;
}

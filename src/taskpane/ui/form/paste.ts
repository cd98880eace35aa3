import Papa from "papaparse";
import { isBlank, type Matrix } from "../../../core/notation/cell-value";
import type { GridColumn, GridField, GridRow } from "../../../solutions/model/fields";

/** The cells of pasted text, or undefined if it is a single value. Commas are decimal marks, never separators. */
export function pastedCells(text: string): Matrix | undefined {
  const { data } = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ""), { delimiter: text.includes("\t") ? "\t" : ";" });
  return data.flat().length > 1 ? data : undefined;
}

/**
 * The grid's rows after a paste. A table pasted at a row's start is read as core reads tables, header and units
 * included, and replaces the rows from there on; anything else fills the cells from that one, as in a sheet.
 */
export function afterPaste(
  field: GridField,
  rows: readonly GridRow[],
  cells: Matrix,
  at: { row: number; columns: readonly GridColumn[]; column: number },
): GridRow[] {
  const width = cells.reduce((widest, line) => Math.max(widest, line.findLastIndex((cell) => !isBlank(cell)) + 1), 0);
  const isTable = (at.column === 0 && width > 1) || at.column + width > at.columns.length;
  if (isTable) return [...rows.slice(0, at.row), ...field.adopt(cells)];
  const next = [...rows];
  cells.forEach((line, down) => {
    const pasted = at.columns
      .slice(at.column, at.column + width)
      .map(({ key }, across) => [key, line[across]] as const);
    next[at.row + down] = { ...next[at.row + down], ...Object.fromEntries(pasted) };
  });
  return next;
}

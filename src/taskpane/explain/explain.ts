/** Why a cell shows an error. Desktop Excel may hide a function's own message, so the pane works it out again. */
import { KvalitetError } from "../../core/errors";
import type { Area, Survey, Workbook } from "../workbook/workbook";
import { ErrorInCell, Evaluation } from "./evaluate";

export interface Explanation {
  /** The cell in which the error arises: the one asked about, or one that it depends on. */
  readonly cell: Area;
  /** Its code, such as `#N/A`. */
  readonly code: string;
  /** Undefined if it is none of our functions that fails, or its arguments cannot be followed. */
  readonly cause?: KvalitetError;
}

const LONGEST_TRAIL = 8;
const SPILL_REACH = { rows: 10_000, columns: 8 };

/** A spilled cell has no formula of its own: it is the nearest one above it or to its left. */
async function formulaFor(
  workbook: Workbook,
  cell: Area,
): Promise<{ formula: string; down: number; across: number } | undefined> {
  const [rows, columns] = [Math.min(cell.row + 1, SPILL_REACH.rows), Math.min(cell.column + 1, SPILL_REACH.columns)];
  const [around] = await workbook.read([
    { ...cell, row: cell.row + 1 - rows, column: cell.column + 1 - columns, rows, columns },
  ]);
  for (let across = 0; across < columns; across++) {
    for (let down = 0; down < rows; down++) {
      const formula = around?.formulas[rows - 1 - down]?.[columns - 1 - across];
      if (formula) return { formula, down, across };
    }
  }
  return undefined;
}

export async function explainCell(
  workbook: Workbook,
  sheets: Survey["sheets"],
  cell: Area,
  trail = 0,
): Promise<Explanation> {
  const [contents] = await workbook.read([cell]);
  const plain = { cell, code: String(contents?.values[0]?.[0]) };
  const own = contents?.formulas[0]?.[0];
  const source = own ? { formula: own, down: 0, across: 0 } : await formulaFor(workbook, cell);
  if (!source || !["#VALUE!", "#N/A"].includes(plain.code)) return plain;
  try {
    const result = await new Evaluation(workbook, sheets, cell.sheet).of(source.formula);
    const value: unknown = Array.isArray(result) ? (result as unknown[][])[source.down]?.[source.across] : undefined;
    return value instanceof KvalitetError ? { ...plain, cause: value } : plain;
  } catch (error) {
    // A failure of the whole formula is not this cell's unless the formula is its own.
    if (error instanceof KvalitetError) return own ? { ...plain, cause: error } : plain;
    if (!(error instanceof ErrorInCell)) throw error;
    return own && trail < LONGEST_TRAIL ? explainCell(workbook, sheets, error.cell, trail + 1) : plain;
  }
}

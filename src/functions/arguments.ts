/** The one path by which a cell function's arguments become plain values. */
import { fail } from "../core/errors";
import type { CellValue, Matrix } from "../core/notation/cell-value";

/** An argument held a spreadsheet error, which the result passes on as it is. */
export class UpstreamError extends Error {
  constructor(readonly cellError: CustomFunctions.Error) {
    super("An argument holds an error");
  }
}

/** A single-value argument. */
export function single(argument: unknown): CellValue {
  if (Array.isArray(argument)) {
    const [only, ...others] = (argument as unknown[]).flat();
    return others.length === 0 ? single(only) : fail("singleValueExpected");
  }
  if (typeof argument === "object" && argument !== null) throw new UpstreamError(argument as CustomFunctions.Error);
  return argument as CellValue;
}

/** An argument as rows of cells, whether it came as a range, as one value or not at all. */
export const rowsOf = (argument: unknown): unknown[][] =>
  Array.isArray(argument) ? (argument as unknown[][]) : [[argument]];

/** A range argument, uncopied. An error in any cell is passed on. */
export function matrix(argument: unknown): Matrix {
  const rows = rowsOf(argument);
  for (const row of rows) row.forEach(single);
  return rows as Matrix;
}

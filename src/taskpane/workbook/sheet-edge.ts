import { fail } from "../../core/errors";
import type { Box } from "../../solutions/sheet/address";

/** Excel's, which the workbench keeps to as well. */
export const SHEET_SIZE = { rows: 1_048_576, columns: 16_384 };

export function requireOnSheet({ row, column, rows, columns }: Box): void {
  if (row + rows > SHEET_SIZE.rows || column + columns > SHEET_SIZE.columns) fail("beyondSheetEdge");
}

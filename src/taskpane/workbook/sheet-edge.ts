import { fail } from "../../core/errors";
import type { Box } from "../../solutions/sheet/address";

/** Excel's. The workbench keeps to it too, so that its workbook can be saved for Excel. */
export const LARGEST_SHEET = { rows: 1_048_576, columns: 16_384 };

export function requireOnSheet({ row, column, rows, columns }: Box): void {
  if (row + rows > LARGEST_SHEET.rows || column + columns > LARGEST_SHEET.columns) fail("beyondSheetEdge");
}

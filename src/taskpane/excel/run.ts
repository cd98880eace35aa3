import { fail } from "../../core/errors";
import type { Box } from "../../solutions/sheet/address";
import { POINTS_PER_PIXEL } from "../../solutions/sheet/styles";

export const supports = (version: string): boolean => Office.context.requirements.isSetSupported("ExcelApi", version);

export const errorCodeOf = (error: unknown): unknown => (error as Partial<OfficeExtension.Error> | undefined)?.code;

/** `Excel.run`, with the refusals that a user can mend turned into worded errors. */
export async function run<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (errorCodeOf(error) === "InvalidOperationInCellEditMode") fail("cellBeingEdited");
    if (errorCodeOf(error) === "AccessDenied") fail("sheetProtected");
    throw error;
  }
}

export const rangeOf = (sheet: Excel.Worksheet, { row, column, rows, columns }: Box): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

export const toPoints = (pixels: number): number => pixels * POINTS_PER_PIXEL;
export const toPixels = (points: number): number => points / POINTS_PER_PIXEL;

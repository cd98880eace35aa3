import { fail } from "../../core/errors";
import type { Matrix } from "../../core/notation/cell-value";
import type { Area, Survey, Workbook } from "./workbook";

export const MOST_CELLS_READ = 200_000;

export function selectedArea({ selection }: Survey): Area {
  if (selection.length > 1) fail("severalAreas");
  return selection[0] ?? fail("noCellSelected");
}

/** The selected cells' values, without the empty rows and columns around them. */
export async function selectedTable(workbook: Workbook): Promise<Matrix> {
  const used = (await workbook.usedPart(selectedArea(await workbook.survey()))) ?? fail("tableEmpty");
  if (used.rows * used.columns > MOST_CELLS_READ) fail("selectionTooLarge", { limit: MOST_CELLS_READ });
  const [contents] = await workbook.read([used]);
  return contents?.values ?? [];
}

import type { CellValue } from "../../core/notation/cell-value";
import type { Contents } from "../workbook/workbook";

export const CONTENT_PROPERTIES = ["values", "formulas", "valueTypes"];

/** What a range holds, once `CONTENT_PROPERTIES` are loaded. */
export function contentsOf(range: Excel.Range): Contents {
  const values = range.values as CellValue[][];
  return {
    values,
    // For a constant, `formulas` repeats the value; so text that starts with = is told from a formula by that.
    formulas: (range.formulas as CellValue[][]).map((cells, row) =>
      cells.map((formula, column) =>
        typeof formula === "string" && formula.startsWith("=") && formula !== values[row]?.[column]
          ? formula
          : undefined,
      ),
    ),
    errors: range.valueTypes.map((types) => types.map((type) => (type as string) === "Error")),
  };
}

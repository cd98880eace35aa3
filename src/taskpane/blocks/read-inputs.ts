/** From a block's input cells back to what the form would hold. */
import { LANGUAGES } from "../../core/language";
import { type CellValue, isBlank } from "../../core/notation/cell-value";
import { foldWord } from "../../core/notation/words";
import { captionOf, type Field, type GridField, type GridRow, type Input } from "../../solutions/model/fields";
import type { Contents } from "../workbook/workbook";
import { formulaOutline } from "./record";

const namedColumns = ({ columns }: GridField, header: readonly CellValue[] = []) =>
  header.map((cell) =>
    columns.find((column) =>
      LANGUAGES.some((language) => foldWord(captionOf(column)[language]) === foldWord(String(cell))),
    ),
  );

/** False once the header's row has been deleted. */
export const hasHeader = (field: GridField, contents?: Contents): boolean =>
  namedColumns(field, contents?.values[0]).some(Boolean);

/** Columns are known by their headers, so that one the user inserted is passed over. A retyped header is known by its place. */
function gridRows(field: GridField, contents: Contents): GridRow[] {
  const named = namedColumns(field, contents.values[0]);
  const rows = contents.values.slice(hasHeader(field, contents) ? 1 : 0);
  const always = field.columns.filter(({ extra }) => !extra);
  const keys = named.map((column, index) => {
    const byPlace = always[index];
    return (column ?? (byPlace && !named.includes(byPlace) ? byPlace : undefined))?.key;
  });
  return rows.map((cells) =>
    Object.fromEntries(keys.flatMap((key, index) => (key ? [[key, cells[index] ?? ""]] : []))),
  );
}

/** `defaultOutline` is that of the formula which the block itself put in the field's cell, if any. */
export function inputFrom(field: Field, contents: Contents, defaultOutline: string | undefined): Input {
  if (field.kind === "grid") return gridRows(field, contents);
  if (field.kind === "list") return contents.values.flat();
  const formula = contents.formulas[0]?.[0];
  return formula !== undefined && formulaOutline(formula) === defaultOutline ? "" : contents.values[0]?.[0];
}

export const isFilled = ({ values, formulas }: Contents, row: number, column: number): boolean =>
  formulas[row]?.[column] !== undefined || !isBlank(values[row]?.[column]);

export function countFilled(contents: Contents): number {
  return contents.values.reduce(
    (count, cells, row) => count + cells.filter((_, column) => isFilled(contents, row, column)).length,
    0,
  );
}

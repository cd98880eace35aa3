/** Reads the file of `--each`: a main input a line, or a table whose header names its columns. */
import { at, fail } from "../../core/errors";
import { LANGUAGES } from "../../core/language";
import { type CellValue, isBlank } from "../../core/notation/cell-value";
import { foldWord } from "../../core/notation/words";
import { captionOf, type Fields } from "../../solutions/model/fields";
import type { TableFile } from "../files/table-files";
import { flagOf, keyOfFlag } from "./flags";
import { isFilled } from "./sources";

export interface Variant {
  /** As the list names it, or else its place in the list. */
  readonly name: string;
  readonly line: number;
  readonly cells: readonly CellValue[];
}

export interface VariantList {
  /** Undefined for a plain list. */
  readonly header?: readonly string[];
  readonly variants: readonly Variant[];
}

const MOST_VARIANTS = 10_000;
/** How far down a header is looked for. */
const TITLE_ROWS = 10;
const VARIANT_HEADERS = ["variant", "var", "no", "№", "вариант", "вар", "№ варианта", "номер варианта"].map(foldWord);
/** `7. 60H8/x8` and `7) 60H8/x8`. */
const NUMBERED = /^(\d+)[.)]\s+(.+)$/s;

const textOf = (cell: CellValue): string => String(cell ?? "").trim();

export const isVariantColumn = (title: string): boolean => VARIANT_HEADERS.includes(foldWord(title));

/** The field that a column is named after: by its option, or by its label in either language. */
export function keyOfColumn(fields: Fields, title: string): string | undefined {
  const [labelled, another] = Object.entries(fields).filter(([, field]) =>
    LANGUAGES.some((language) =>
      [field.label, captionOf(field)].some((name) => foldWord(name[language]) === foldWord(title)),
    ),
  );
  return keyOfFlag(fields, title) ?? (another ? undefined : labelled?.[0]);
}

/** Letter case counts only where it must, as between `D` and `d`. */
export function findColumn(header: readonly string[], name: string): number {
  const exact = header.indexOf(name);
  return exact >= 0 ? exact : header.findIndex((title) => foldWord(title) === foldWord(name));
}

function plainVariant(cells: readonly CellValue[], line: number, index: number): Variant {
  const filled = cells.filter((cell) => !isBlank(cell));
  const [, name, rest] = NUMBERED.exec(textOf(filled[0])) ?? [];
  return { name: name ?? String(index + 1), line, cells: rest ? [rest, ...filled.slice(1)] : filled };
}

/** `placeholders` are the columns that the command refers to. */
export function readVariantList(
  { rows }: TableFile,
  tasks: readonly Fields[],
  placeholders: readonly string[],
): VariantList {
  const lines = rows
    .map((cells, index) => ({ cells, line: index + 1 }))
    .filter(({ cells }) => isFilled(cells) && !textOf(cells[0]).startsWith("#"));
  const top = lines.slice(0, TITLE_ROWS).map(({ cells }) => cells.map(textOf));
  const isKnown = (title: string) =>
    title !== "" &&
    (isVariantColumn(title) ||
      findColumn(placeholders, title) >= 0 ||
      tasks.some((fields) => keyOfColumn(fields, title)));
  // A title such as "Fits" may stand above the header, so the row that names the most wins.
  const counts = top.map((titles) => titles.filter(isKnown).length);
  const headerIndex = counts.some(Boolean) ? counts.indexOf(Math.max(...counts)) : -1;
  const header = top[headerIndex];

  const body = lines.slice(headerIndex + 1);
  if (body.length === 0) fail("tableEmpty");
  if (body.length > MOST_VARIANTS) fail("tableTooLong", { limit: MOST_VARIANTS });
  if (!header) {
    if (placeholders.length > 0) fail("variantColumnsUnnamed", { known: placeholders.join(", ") });
    return { variants: body.map(({ cells, line }, index) => plainVariant(cells, line, index)) };
  }

  const lostRow = lines
    .slice(0, headerIndex)
    .find(({ cells }) => cells.filter((cell) => /\d/.test(textOf(cell))).length > 1);
  if (lostRow) at({ row: lostRow.line }, () => fail("dataAboveHeader"));
  for (const name of placeholders) if (findColumn(header, name) < 0) fail("columnMissing", { name });
  const nameColumn = header.findIndex(isVariantColumn);
  return {
    header,
    variants: body.map((row, index) => ({ ...row, name: textOf(row.cells[nameColumn]) || String(index + 1) })),
  };
}

export const columnNames = (fields: Fields): string => ["variant", ...Object.keys(fields).map(flagOf)].join(", ");

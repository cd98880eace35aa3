/** What the user gave for a field, with its files read, and how that becomes the task's input. */
import { at, fail } from "../../core/errors";
import { type CellValue, isBlank } from "../../core/notation/cell-value";
import { parseNumber } from "../../core/notation/number";
import type { Field, Input } from "../../solutions/model/fields";
import { about } from "../failure";
import { areCommasInDoubt } from "../files/delimited";
import { looksLikeFile, type TableFile, type TableFiles } from "../files/table-files";

/** Typed values stand in one column, like a list in a file. */
export type Source = TableFile;

/** By field. */
export type Sources = Readonly<Partial<Record<string, Source>>>;

/** `name` says where the values were typed; `locate` turns a file's name into its path. */
export async function readSource(
  field: Field,
  typed: { readonly name: string; readonly values: readonly CellValue[] },
  files: TableFiles,
  locate = (name: string) => name,
): Promise<Source> {
  const { name, values } = typed;
  const [first, second] = values.map(String);
  if (field.kind !== "list" && second !== undefined) fail("extraArgument", { text: second });
  if (first && second === undefined && (field.kind === "grid" || (field.kind === "list" && looksLikeFile(first)))) {
    return files.read(locate(first), { isList: field.kind === "list" });
  }
  const entries = field.kind === "list" ? values.flatMap((value) => String(value).split(";")) : values;
  return { name, rows: entries.map((entry) => [entry]), isCutAtCommas: false };
}

export const isFilled = (cells: readonly CellValue[]): boolean => !cells.every(isBlank);

const hasNumber = (cells: readonly CellValue[]): boolean => cells.some((cell) => parseNumber(cell) !== undefined);

/** A decimal comma in a comma-separated file would move every later cell a column on. */
function refuseCutNumbers({ rows }: Source): void {
  if (areCommasInDoubt(rows)) fail("commasInDoubt");
  const firstData = rows.findIndex(hasNumber);
  const header = rows.slice(0, Math.max(firstData, 0)).findLast(isFilled) ?? [];
  if (header.filter((cell) => !isBlank(cell)).length < 2) return;
  const wide = rows.findIndex((cells, index) => index >= firstData && isFilled(cells.slice(header.length)));
  if (wide >= 0) at({ row: wide + 1 }, () => fail("rowTooWide"));
}

/** A column keeps its blanks, so that an entry's number is its row's. */
function listEntries({ rows }: Source): CellValue[] {
  const [first = [], second] = rows.filter(isFilled);
  const column = first.findIndex((cell) => !isBlank(cell));
  if (!second && isFilled(first.slice(column + 1))) return first.filter((cell) => !isBlank(cell));
  const stray = rows.findIndex((cells) => cells.some((cell, index) => index !== column && !isBlank(cell)));
  if (stray >= 0) at({ row: stray + 1 }, () => fail("notAList"));
  return rows.slice(0, rows.findLastIndex(isFilled) + 1).map((cells) => cells[column] ?? "");
}

export function inputOf(field: Field, source: Source): Input {
  return about(source.name, () => {
    if (field.kind === "list") return listEntries(source);
    if (field.kind !== "grid") return source.rows[0]?.[0];
    if (source.isCutAtCommas) refuseCutNumbers(source);
    return field.adopt(source.rows);
  });
}

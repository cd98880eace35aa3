/** Reads what the user typed into values for core and input cells for the sheet. */
import { at, fail } from "../../core/errors";
import { type Language, LANGUAGES } from "../../core/language";
import { type CellValue, isBlank, type Matrix } from "../../core/notation/cell-value";
import { parseNumber, readNumber, readOptionalNumber } from "../../core/notation/number";
import { foldWord } from "../../core/notation/words";
import { type Cell, type Entry, header, type NumberFormat } from "./cell";
import {
  asGrid,
  asList,
  asScalar,
  captionOf,
  type Choice,
  type ChoiceField,
  type Field,
  type Fields,
  type GridColumn,
  type GridField,
  type GridRow,
  type Input,
  type Inputs,
  type ListField,
} from "./fields";
import { type CellRange, type Formula, range } from "./formula";

export interface Given<Value> {
  readonly value: Value;
  readonly cell: Cell;
}

export interface GivenNumber<Value> extends Given<Value> {
  /** For a field that has a default: makes its cell show `value` by `formula` unless the user gave a number. */
  readonly withDefault: (value: number, formula: Formula, format?: NumberFormat) => number;
}

export interface GivenList {
  /** Blank entries are kept, so that positions in a sheet hold. */
  readonly entries: readonly Given<string>[];
}

/** Core counts a grid's header as row 1. */
export const FIRST_GRID_ROW = 2;

export interface GivenRow {
  /** The row's place in `matrix`, from 1: what core calls the row. */
  readonly position: number;
  readonly isBlank: boolean;
  readonly cells: readonly Cell[];
  /** Undefined for an extra column that is not in use. */
  readonly cell: (key: string) => Cell | undefined;
}

export interface GivenGrid {
  /** Header and rows, just as a cell function gets them from `range`. */
  readonly matrix: Matrix;
  readonly range: CellRange;
  readonly columns: readonly GridColumn[];
  readonly header: readonly Cell[];
  /** Blank rows too; spare ones at the end let the range take a new row. */
  readonly rows: readonly GivenRow[];
}

export type GivenOf<Of extends Field> = Of extends { kind: "grid" }
  ? GivenGrid
  : Of extends { kind: "list" }
    ? GivenList
    : Of extends ChoiceField<infer Value>
      ? Given<Value>
      : Of extends { kind: "number" }
        ? GivenNumber<Of extends { optional: true } | { hasDefault: true } ? number | undefined : number>
        : Given<string>;

export type Givens<Of extends Fields = Fields> = { readonly [Key in keyof Of]: GivenOf<Of[Key]> };

const inputCell = (value: string | number, entry: Entry): Cell => ({ role: "input", value, entry });

const textOf = (value: CellValue): string => (isBlank(value) ? "" : String(value).trim());

/** The choice meant by its value, or by its label in either language. */
export function findChoice<Value extends string>(
  choices: readonly Choice<Value>[],
  input: CellValue,
): Choice<Value> | undefined {
  const typed = foldWord(textOf(input));
  return (
    choices.find(({ value }) => value === String(input)) ??
    choices.find(({ value, label }) =>
      [value, ...LANGUAGES.map((each) => label[each])].some((name) => foldWord(name) === typed),
    )
  );
}

const labelsOf = (choices: readonly Choice[], language: Language) => choices.map(({ label }) => label[language]);

function givenText(input: CellValue): Given<string> {
  const value = textOf(input);
  return { value, cell: inputCell(value, { isText: true }) };
}

function givenNumber(value: number | undefined): GivenNumber<number | undefined> {
  const cell = inputCell(value ?? "", { isText: false });
  const withDefault = (standard: number, formula: Formula, format?: NumberFormat) => {
    // Formulas made before this call already hold the cell, so it is filled in rather than replaced.
    Object.assign(cell, value === undefined ? { value: standard, formula, format } : { format });
    return value ?? standard;
  };
  return { value, cell, withDefault };
}

function givenChoice({ choices, label }: ChoiceField, input: CellValue, language: Language): Given<string> {
  const labels = labelsOf(choices, language);
  const choice = isBlank(input) ? choices[0] : findChoice(choices, input);
  if (!choice) return fail("unknownWord", { what: label, text: textOf(input), known: labels.join(", ") });
  return { value: choice.value, cell: inputCell(choice.label[language], { isText: true, choices: labels }) };
}

function givenList({ label, maxLength }: ListField, input: Input): GivenList {
  const entries = asList(input).map(givenText);
  if (entries.every(({ value }) => value === "")) fail("valueMissing", { what: label });
  return entries.length > maxLength ? fail("tableTooLong", { limit: maxLength }) : { entries };
}

function gridCell({ kind, choices }: GridColumn, input: CellValue, language: Language): Cell {
  const chosen = choices && !isBlank(input) ? findChoice(choices, input)?.label[language] : undefined;
  const value = (kind === "number" ? parseNumber(input) : undefined) ?? chosen ?? textOf(input);
  return inputCell(
    value,
    kind === "text" ? { isText: true, choices: choices && labelsOf(choices, language) } : { isText: false },
  );
}

export const isBlankRow = (row: GridRow): boolean => Object.values(row).every(isBlank);

function givenGrid(field: GridField, input: Input, { language, spareRows = 1 }: Reading): GivenGrid {
  const typed = asGrid(input);
  const columns = field.columns.filter(({ key, extra }) => !extra || typed.some((row) => row[key] !== undefined));
  const spare = Array.from({ length: Math.max(spareRows, 1) }, (): GridRow => ({}));
  const rows = [...typed.slice(0, typed.findLastIndex((row) => !isBlankRow(row)) + 1), ...spare].map((row, index) => {
    const cells = columns.map((column) => gridCell(column, row[column.key], language));
    const cell = (key: string) => cells[columns.findIndex((column) => column.key === key)];
    return { position: index + FIRST_GRID_ROW, isBlank: isBlankRow(row), cells, cell };
  });
  const headerCells = columns.map((column) => header(captionOf(column)[language]));
  const [from, to] = [headerCells[0], rows.at(-1)?.cells.at(-1)];
  if (!from || !to) throw new Error("A grid needs a column that is always shown");
  const matrix = [headerCells, ...rows.map(({ cells }) => cells)].map((cells) => cells.map(({ value }) => value));
  return { matrix, range: range(from, to), columns, header: headerCells, rows };
}

export interface Reading {
  readonly language: Language;
  /** Blank rows after a grid's last one; one by default. */
  readonly spareRows?: number;
}

function givenOf(field: Field, input: Input, reading: Reading): GivenOf<Field> {
  const scalar = asScalar(input);
  switch (field.kind) {
    case "text":
      return isBlank(scalar) && !field.optional ? fail("valueMissing", { what: field.label }) : givenText(scalar);
    case "number":
      return givenNumber(
        (field.optional || field.hasDefault ? readOptionalNumber : readNumber)(scalar, field.label),
      ) as GivenOf<Field>;
    case "choice":
      return givenChoice(field, scalar, reading.language);
    case "list":
      return givenList(field, input);
    case "grid":
      return givenGrid(field, input, reading);
  }
}

export function readGivens(fields: Fields, inputs: Inputs, reading: Reading): Givens {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, at({ field: key }, () => givenOf(field, inputs[key], reading))]),
  );
}

/** The first and last cell of a field in a sheet. */
export function extentOf(given: GivenOf<Field>): CellRange {
  if ("range" in given) return given.range;
  if ("cell" in given) return range(given.cell, given.cell);
  const [first, last] = [given.entries[0], given.entries.at(-1)];
  if (!first || !last) throw new Error("A list has at least one entry");
  return range(first.cell, last.cell);
}

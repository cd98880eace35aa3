/** What a task asks for. The pane's form, the sheet's input cells and the command line are all made from this. */
import type { Phrase } from "../../core/language";
import type { CellValue, Matrix } from "../../core/notation/cell-value";

interface Labelled {
  readonly label: Phrase;
  readonly unit?: Phrase;
  /** A line of help under the field. */
  readonly hint?: Phrase;
}

export interface Choice<Value extends string = string> {
  readonly value: Value;
  /** Stands in the sheet's cell, so a cell function that is given that cell must know it as a word. */
  readonly label: Phrase;
}

/** A designation, a name or a formula. */
export interface TextField extends Labelled {
  readonly kind: "text";
  readonly optional?: boolean;
}

export interface NumberField extends Labelled {
  readonly kind: "number";
  readonly optional?: boolean;
  /** Left blank, it takes a standard's value or an estimate, which the task gives with `withDefault`. */
  readonly hasDefault?: boolean;
}

/** Left blank, it takes its first choice. */
export interface ChoiceField<Value extends string = string> extends Labelled {
  readonly kind: "choice";
  readonly choices: readonly [Choice<Value>, ...Choice<Value>[]];
}

/** One or several designations, which the task lays out in one row or one column. */
export interface ListField extends Labelled {
  readonly kind: "list";
  readonly maxLength: number;
}

export interface GridColumn {
  /** The key of the column in core's table reader, so that its errors land on the cell. */
  readonly key: string;
  /** With the unit, this is the header that core's table reader gets. */
  readonly label: Phrase;
  readonly unit?: Phrase;
  readonly kind: "text" | "number";
  /** A drop-down list in a text column, suggestions in a number column. Any other entry goes to core as it is. */
  readonly choices?: readonly Choice[];
  /** Hidden until asked for, and written to a sheet only when some row has its key. */
  readonly extra?: boolean;
}

export type GridRow = Readonly<Partial<Record<string, CellValue>>>;

/** A table with a row an item. */
export interface GridField extends Labelled {
  readonly kind: "grid";
  readonly columns: readonly GridColumn[];
  /** Turns a table in any form that core reads (selected cells, a paste, a file) into this grid's rows. */
  readonly adopt: (table: Matrix) => GridRow[];
}

export type Field = (TextField | NumberField | ChoiceField | ListField | GridField) & {
  /** Folded away in the form until asked for. */
  readonly advanced?: boolean;
};

/** By key: letters and digits only, and fixed once released, since stored blocks use them. */
export type Fields = Readonly<Record<string, Field>>;

export type Input = CellValue | readonly CellValue[] | readonly GridRow[];

/** What the user typed, by field. Plain JSON. */
export type Inputs = Readonly<Partial<Record<string, Input>>>;

export const asScalar = (input: Input): CellValue => (typeof input === "object" ? undefined : input);

export function asList(input: Input): readonly CellValue[] {
  if (typeof input !== "object" || input === null) return [input];
  return input.map((entry) => (typeof entry === "object" ? undefined : entry));
}

export function asGrid(input: Input): readonly GridRow[] {
  if (typeof input !== "object" || input === null) return [];
  return input.map((row) => (typeof row === "object" && row !== null ? row : {}));
}

/** The label with its unit, as a form and a header show it. */
export function captionOf({ label, unit }: Labelled): Phrase {
  return unit ? { en: `${label.en}, ${unit.en}`, ru: `${label.ru}, ${unit.ru}` } : label;
}

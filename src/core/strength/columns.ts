/** What the tables of all schemes have in common. */
import { exact } from "../decimal";
import { fail } from "../errors";
import { same } from "../language";
import { type CellValue, isLeftOut } from "../notation/cell-value";
import type { Table, TableRow } from "../notation/table";
import type { Column, ColumnSchema } from "../notation/table-header";
import { tidy } from "../notation/text";
import { readMagnitude } from "./precision";
import { LENGTH, TORQUE } from "./quantities";

export const MAX_ROWS = 1000;

export const POSITION: ColumnSchema = {
  title: same("x"),
  names: ["x1", "position", "coordinate", "from", "координата", "положение", "начало", "от"],
  unit: "m",
};

export const SEGMENT_LENGTH: ColumnSchema = { title: LENGTH, names: ["l", "длина участка"], unit: "m" };

export const APPLIED_TORQUE: ColumnSchema = {
  title: TORQUE,
  names: ["T", "M", "Mk", "moment", "крутящий момент", "вращающий момент", "Мкр"],
  unit: "kN·m",
};

export const DIRECTION: ColumnSchema = {
  title: { en: "Direction", ru: "Направление" },
  names: ["arrow", "sense", "sign", "знак", "стрелка", "направл", "напр", "куда"],
};

/** The arrow of a positive load, then that of a negative one. */
export type Arrows = readonly [positive: string, negative: string];

export const ACROSS: Arrows = ["↑", "↓"];
export const ALONG: Arrows = ["→", "←"];
export const TURNING: Arrows = ["↺", "↻"];

/** The sign that an arrow stands for, or undefined if there is none. */
export function readArrow(value: CellValue, arrows: Arrows): 1 | -1 | undefined {
  if (isLeftOut(value)) return undefined;
  const text = tidy(String(value));
  if (!arrows.includes(text)) fail("unknownWord", { what: DIRECTION.title, text, known: arrows.join(" ") });
  return text === arrows[0] ? 1 : -1;
}

/** A load given by its sign, or by an arrow and its magnitude; a blank is no load. */
export function directedLoad<Key extends string>(row: TableRow<Key | "direction">, key: Key, arrows: Arrows): number {
  const value = row.optionalNumber(key) ?? 0;
  const sign = row.read("direction", (cell) => readArrow(cell, arrows));
  if (sign && value < 0) row.read(key, () => fail("arrowAndSign"));
  return (sign ?? 1) * value + 0;
}

/** A position without the noise of the formula that gave it, so that 0.1 + 0.2 meets 0.3. */
export const positionIn = <Key extends string>(row: TableRow<Key>, key: Key): number => exact(row.number(key));

type Schemas<Key extends string> = Readonly<Record<Key, ColumnSchema>>;

export function magnitudeIn<Key extends string>(row: TableRow<Key>, key: NoInfer<Key>, columns: Schemas<Key>): number {
  const value = row.number(key);
  return row.read(key, () => readMagnitude(value, columns[key].title));
}

/** For a column whose blanks mean zero: a header that was not understood must not pass for a column of blanks. */
export function requireColumn<Key extends string>(table: Table<Key>, key: NoInfer<Key>, columns: Schemas<Key>): void {
  const column = table.columns[key];
  const isThere = column && (table.header ?? table.rows.some(({ cells }) => column.index < cells.length));
  if (!isThere) fail("columnMissing", { name: columns[key].title });
}

/** Beside `value, N`, a bare `value2` may be meant in N as well as in its usual unit. */
export function refuseBareTwin<Key extends string>(table: Table<Key>, first: NoInfer<Key>, second: NoInfer<Key>): void {
  const [named, bare] = table.columns[first]?.unit ? [first, second] : [second, first];
  const [namedColumn, bareColumn] = [table.columns[named], table.columns[bare]];
  if (!namedColumn?.power || !bareColumn || bareColumn.unit) return;
  if (table.rows.some((row) => row.optionalNumber(bare))) {
    const headerOf = ({ index }: Column) => String(table.header?.[index]);
    fail("twinWithoutUnit", { named: headerOf(namedColumn), bare: headerOf(bareColumn) });
  }
}

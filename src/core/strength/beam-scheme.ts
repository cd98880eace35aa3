/** A beam's supports and loads, as the user's table gives them. Up and counter-clockwise are positive. */
import { at, fail } from "../errors";
import { type Phrase, same } from "../language";
import { type CellValue, isLeftOut, type Matrix } from "../notation/cell-value";
import { tableReader, type TableRow } from "../notation/table";
import { Vocabulary } from "../notation/words";
import {
  ACROSS,
  DIRECTION,
  MAX_ROWS,
  POSITION,
  positionIn,
  readArrow,
  refuseBareTwin,
  requireColumn,
  TURNING,
} from "./columns";

interface Placed {
  /** From the left end, m. */
  readonly x: number;
  /** The row of the user's table, for messages. */
  readonly row?: number;
}

/** A support, or a hinge between two parts of the beam. */
export interface Joint extends Placed {
  readonly kind: "pin" | "roller" | "fixed" | "hinge";
}

/** kN or kN·m. */
export interface PointLoad extends Placed {
  readonly kind: "force" | "couple";
  readonly value: number;
}

/** From `value` at `x` to `value2` at `x2`, kN/m. */
export interface SpreadLoad extends Placed {
  readonly kind: "distributed" | "linear";
  readonly value: number;
  readonly x2: number;
  readonly value2: number;
}

export type Load = PointLoad | SpreadLoad;
export type SchemeEntry = Joint | Load;

export const isLoad = (entry: SchemeEntry): entry is Load => "value" in entry;
export const isSpread = (entry: SchemeEntry): entry is SpreadLoad => "x2" in entry;
export const isJoint = (entry: SchemeEntry): entry is Joint => !isLoad(entry);
export const isSupport = (entry: SchemeEntry): entry is Joint => isJoint(entry) && entry.kind !== "hinge";

export const KIND_NAMES: Readonly<Record<SchemeEntry["kind"], Phrase>> = {
  pin: { en: "pin", ru: "неподв. опора" },
  roller: { en: "roller", ru: "подв. опора" },
  fixed: { en: "fixed", ru: "заделка" },
  hinge: { en: "hinge", ru: "шарнир" },
  force: { en: "force", ru: "сила" },
  couple: { en: "couple", ru: "момент" },
  distributed: { en: "distributed", ru: "равномерная" },
  linear: { en: "linear", ru: "линейная" },
};

export const SCHEME_COLUMNS = {
  kind: { title: { en: "Kind", ru: "Вид" }, names: ["type", "element", "тип", "элемент"] },
  x: POSITION,
  value: { title: { en: "Value", ru: "Значение" }, names: ["value1", "load", "величина", "нагрузка"], unit: "kN" },
  x2: { title: same("x2"), names: ["to", "end", "до", "конец"], unit: "m" },
  value2: {
    title: { en: "Value 2", ru: "Значение 2" },
    names: ["величина 2", "q2", "q2, kN/m", "q2, кН/м", "value2, kN/m", "значение 2, кН/м"],
    unit: "kN",
  },
  direction: DIRECTION,
} as const;

type Row = TableRow<keyof typeof SCHEME_COLUMNS>;

const KINDS = new Vocabulary<SchemeEntry["kind"]>(SCHEME_COLUMNS.kind.title, {
  pin: [KIND_NAMES.pin.ru, "pinned", "неподвижная", "неподвижная опора", "шарнирно-неподвижная"],
  roller: [KIND_NAMES.roller.ru, "каток", "подвижная", "подвижная опора", "шарнирно-подвижная"],
  fixed: [KIND_NAMES.fixed.ru, "clamped", "защемление", "жёсткая заделка"],
  hinge: [KIND_NAMES.hinge.ru, "врезной шарнир", "промежуточный шарнир"],
  force: [KIND_NAMES.force.ru, "сосредоточенная сила"],
  couple: [KIND_NAMES.couple.ru, "moment", "пара", "пара сил"],
  distributed: [KIND_NAMES.distributed.ru, "uniform", "распределённая", "распределённая нагрузка"],
  linear: [KIND_NAMES.linear.ru, "triangular", "треугольная", "трапециевидная"],
});

const ARROW = /[↑↓↺↻]/;

/** `force ↓` is a kind with its direction. */
function splitKind(cell: CellValue): { name: string; arrow?: string } {
  const text = isLeftOut(cell) ? "" : String(cell);
  return { name: text.replace(ARROW, ""), arrow: ARROW.exec(text)?.[0] };
}

const readTable = tableReader<keyof typeof SCHEME_COLUMNS>({
  columns: SCHEME_COLUMNS,
  maxRows: MAX_ROWS,
  withoutHeader: ["kind", "x", "value", "x2", "value2"],
  isEntry: (text) => KINDS.find(splitKind(text).name) !== undefined,
});

/** A number that the kind has no use for is a slip, such as a force where a distributed load was meant. */
function refuseUnused(row: Row, kind: SchemeEntry["kind"], keys: readonly ("value" | "x2" | "value2")[]): void {
  const key = keys.find((each) => row.optionalNumber(each));
  if (key) row.read(key, () => fail("cellNotUsed", { kind: KIND_NAMES[kind], name: SCHEME_COLUMNS[key].title }));
}

/** The factor for a load's values: an arrow's sign, or 1 where the values carry their own. */
function signOf(row: Row, kind: Load["kind"], values: readonly number[]): number {
  const arrows = kind === "couple" ? TURNING : ACROSS;
  const inKind = row.read("kind", (cell) => readArrow(splitKind(cell).arrow, arrows));
  const inColumn = row.read("direction", (cell) => readArrow(cell, arrows));
  if (inKind && inColumn && inKind !== inColumn) row.read("direction", () => fail("arrowsDiffer"));
  const sign = inKind ?? inColumn;
  // A linear load may pass through zero, so one negative end is no contradiction.
  if (sign && Math.max(...values) <= 0 && Math.min(...values) < 0) row.read("value", () => fail("arrowAndSign"));
  return sign ?? 1;
}

function readSpread(row: Row, kind: SpreadLoad["kind"], x: number): SpreadLoad {
  const x2 = positionIn(row, "x2");
  if (x2 <= x) row.read("x2", () => fail("loadEndsBeforeStart", { x, x2 }));
  const second = row.optionalNumber("value2") ?? 0;
  const start = kind === "linear" && second !== 0 ? (row.optionalNumber("value") ?? 0) : row.number("value");
  if (kind === "distributed" && second !== 0 && second !== start) row.read("value2", () => fail("uniformLoadVaries"));
  const end = kind === "linear" ? second : start;
  const sign = signOf(row, kind, [start, end]);
  return { kind, x, value: sign * start + 0, x2, value2: sign * end + 0 };
}

function readEntry(row: Row): SchemeEntry {
  const kind = row.read(
    "kind",
    (cell) => KINDS.read(splitKind(cell).name) ?? fail("valueMissing", { what: SCHEME_COLUMNS.kind.title }),
  );
  const x = positionIn(row, "x");
  if (kind === "distributed" || kind === "linear") return readSpread(row, kind, x);
  if (kind === "force" || kind === "couple") {
    refuseUnused(row, kind, ["x2", "value2"]);
    const value = row.number("value");
    return { kind, x, value: signOf(row, kind, [value]) * value + 0 };
  }
  refuseUnused(row, kind, ["value", "x2", "value2"]);
  return { kind, x };
}

/** Reads rows of `kind x value x2 value2`. */
export function readBeamScheme(matrix: Matrix): SchemeEntry[] {
  const table = readTable(matrix);
  refuseBareTwin(table, "value", "value2");
  const scheme = table.rows.map((row) => ({ ...readEntry(row), row: row.position }));
  const linear = scheme.find(({ kind }) => kind === "linear");
  if (linear) at({ row: linear.row }, () => requireColumn(table, "value2", SCHEME_COLUMNS));
  return scheme;
}

export function checkOnBeam(length: number, scheme: readonly SchemeEntry[]): void {
  for (const entry of scheme) {
    const ends: Record<string, number> = isSpread(entry) ? { x: entry.x, x2: entry.x2 } : { x: entry.x };
    for (const [column, x] of Object.entries(ends)) {
      if (!(x >= 0 && x <= length)) at({ row: entry.row, column }, () => fail("offTheBeam", { x, length }));
    }
  }
}

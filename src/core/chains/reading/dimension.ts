/** Reads a row's nominal and deviations, from whichever columns hold them. */
import { exact } from "../../decimal";
import { fail } from "../../errors";
import type { Edition } from "../../limits/grades";
import { sameDeviations, writtenZone } from "../../limits/zone";
import { type CellValue, isBlank, isLeftOut } from "../../notation/cell-value";
import { type Deviations, parseDimension, type WrittenDimension } from "../../notation/dimension";
import { parseNumber, readNumber } from "../../notation/number";
import type { TableRow } from "../../notation/table";
import { type ToleranceClass, writeClass } from "../../notation/tolerance-class";
import { shiftDecimal } from "../../notation/units";
import { isAngleText, readAngularDimension } from "../angle";
import { measureOf, orderedIn, withinLinkLimit } from "../measure";
import { isDash, type LinkTable } from "./columns";
import { LINK_COLUMNS, type LinkKey } from "./words";

export type LinkRow = TableRow<LinkKey>;

const MEASURED = ["nominal", "size", "class", "upper", "lower"] as const;

/** What a row says, before any class is looked up. An angle is in seconds of arc. */
export interface RowDimension {
  /** Signed as written; absent where the cell is blank. */
  readonly nominal?: number;
  readonly toleranceClass?: ToleranceClass;
  /** Absent where the row has only blanks for them. */
  readonly deviations?: Deviations;
  readonly angular: boolean;
}

export const isAbsent = (cell: CellValue): boolean => isLeftOut(cell) || isDash(cell);

function angularText(text: string, withNominal: boolean): WrittenDimension {
  const { nominal, upper, lower } = readAngularDimension(text, withNominal);
  const deviations =
    upper === undefined || lower === undefined ? undefined : orderedIn({ angular: true }, upper, lower);
  return { size: nominal, deviations };
}

function linearText(text: CellValue, power: number, key: LinkKey): WrittenDimension {
  const written = parseDimension(text);
  if (power === 0) return written;
  // Under `Deviations, µm` only the deviations are in the header's unit; a whole dimension could be read two ways.
  if (key !== "class" || written.size !== undefined) fail("dimensionUnderUnit");
  const { upper = 0, lower = 0 } = written.deviations ?? {};
  const deviations = written.deviations && { upper: shiftDecimal(upper, power), lower: shiftDecimal(lower, power) };
  return { ...written, deviations };
}

function agreed<Value>(
  first: Value | undefined,
  second: Value | undefined,
  same: (first: Value, second: Value) => boolean,
) {
  return first === undefined || second === undefined || same(first, second)
    ? (first ?? second)
    : fail("linkGivenTwice");
}

const sameClass = (first: ToleranceClass, second: ToleranceClass): boolean => writeClass(first) === writeClass(second);

const NOTHING: WrittenDimension = {};

/** What two cells of a row say between them. */
function merged(first: WrittenDimension, second: WrittenDimension): WrittenDimension {
  if (second === NOTHING) return first;
  return {
    size: agreed(first.size, second.size, Object.is),
    toleranceClass: agreed(first.toleranceClass, second.toleranceClass, sameClass),
    deviations: agreed(first.deviations, second.deviations, sameDeviations),
  };
}

export function readRowDimension(row: LinkRow, { columns }: LinkTable): RowDimension {
  const angular = MEASURED.some((key) => columns[key]?.unit === "°" || isAngleText(row.cell(key)));
  const { read, show } = measureOf({ angular });

  function figure(key: LinkKey, cell: CellValue): number {
    const { title } = LINK_COLUMNS[key];
    if (angular && columns[key]?.unit === "mm" && !isAngleText(cell)) fail("anglesAndLengths");
    return angular ? read(cell, title) : exact(shiftDecimal(readNumber(cell, title), columns[key]?.power ?? 0));
  }

  function written(key: LinkKey, cell: CellValue): WrittenDimension {
    if (isAngleText(cell)) return angularText(cell, key !== "class");
    if (key !== "class" && (parseNumber(cell) !== undefined || !/\d/.test(String(cell))))
      return { size: figure(key, cell) };
    if (angular) fail("unreadableAngle", { text: String(cell) });
    const dimension = linearText(cell, columns[key]?.power ?? 0, key);
    if (key === "class" || dimension.size !== undefined) return dimension;
    return fail("notANumber", { what: LINK_COLUMNS.nominal.title, text: String(cell) });
  }

  const inColumn = <Value>(key: LinkKey, reader: (key: LinkKey, cell: CellValue) => Value, blank: Value): Value =>
    isAbsent(row.cell(key)) ? blank : row.read(key, (cell) => reader(key, cell));

  const asNominal = inColumn("nominal", written, NOTHING);
  const asSize = inColumn("size", written, NOTHING);
  const asClass = inColumn("class", written, NOTHING);
  const upper = inColumn("upper", figure, 0);
  const lower = inColumn("lower", figure, 0);
  // Blank cells may arrive as zeros, so two zeros give way to a class or a dimension.
  const asLimits: WrittenDimension =
    upper !== 0 || lower !== 0
      ? row.read("upper", () => ({ deviations: orderedIn({ angular }, upper, lower) }))
      : NOTHING;

  return row.read(columns.nominal ? "nominal" : "size", (cell) => {
    const { size, toleranceClass, deviations } = [asNominal, asSize, asClass, asLimits].reduce(merged);
    const hasZeros = !toleranceClass && !(isBlank(row.cell("upper")) && isBlank(row.cell("lower")));
    withinLinkLimit(show(size ?? 0));
    withinLinkLimit(show(deviations?.upper ?? 0));
    withinLinkLimit(show(deviations?.lower ?? 0));
    return {
      nominal: size ?? (cell === 0 ? 0 : undefined),
      toleranceClass,
      deviations: deviations ?? (hasZeros ? { upper: 0, lower: 0 } : undefined),
      angular,
    };
  });
}

/** The deviations that a row's class stands for, or else those written. */
export function resolvedDeviations(dimension: RowDimension, edition: Edition): Deviations | undefined {
  if (!dimension.toleranceClass) return dimension.deviations;
  const { upper, lower } = writtenZone(dimension, Math.abs(dimension.nominal ?? 0), edition);
  return { upper, lower };
}

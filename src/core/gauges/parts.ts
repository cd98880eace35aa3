/** The parts to be gauged, and what their gauges really let through. */
import { difference } from "../decimal";
import { attempt, fail, KvalitetError } from "../errors";
import { DEFAULT_EDITION } from "../limits/grades";
import { type ClassZone, classZone, readZone, type Zone, zoneOf } from "../limits/zone";
import type { CellValue } from "../notation/cell-value";
import { parseFit } from "../notation/fit";
import { agreeSize } from "../notation/size";
import type { Part } from "../notation/tolerance-class";
import type { Gauge } from "./gauge";

export type GaugedParts = Readonly<Partial<Record<Part, ClassZone>>>;

/** Both parts of a fit, or the one part of a class. */
export function readGaugedParts(designation: CellValue, size?: CellValue, edition = DEFAULT_EDITION): GaugedParts {
  const fit = attempt(() => parseFit(designation));
  if (!(fit instanceof KvalitetError)) {
    const nominal = agreeSize(fit.size, size);
    return { hole: classZone(fit.hole, nominal, edition), shaft: classZone(fit.shaft, nominal, edition) };
  }
  if (fit.code !== "unreadableFit") throw fit;
  const zone = attempt(() => readZone(designation, size, edition));
  if (zone instanceof KvalitetError && zone.code !== "unreadableDimension") throw zone;
  if (zone instanceof KvalitetError || !zone.toleranceClass) {
    return fail("gaugeNeedsClass", { text: String(designation ?? "") });
  }
  return { [zone.toleranceClass.part]: zone };
}

/** The sizes that pass when the GO gauge is worn out and the NOGO gauge is at its outer limit. */
export function zonePassedByGauges({ size }: Zone, go: Gauge, noGo: Gauge): Zone {
  const [max, min] = go.isEnclosing ? [go.worn ?? go.max, noGo.min] : [noGo.max, go.worn ?? go.min];
  return zoneOf(size, { upper: difference(max.value, size), lower: difference(min.value, size) });
}

export type Pair = Readonly<Record<Part, Zone>>;

/** A limit clearance S or interference N, mm, and the limits of the two parts that give it. */
export interface FitLimit extends Readonly<Record<Part, "max" | "min">> {
  readonly symbol: "Smax" | "Smin" | "Nmax" | "Nmin";
  readonly value: number;
  /** The same as a clearance: negative for an interference. */
  readonly clearance: number;
}

/** The loosest and the tightest assembly of two zones. */
export function fitLimits({ hole, shaft }: Pair): [loosest: FitLimit, tightest: FitLimit] {
  const [max, min] = [difference(hole.max, shaft.min), difference(hole.min, shaft.max)];
  return [
    { symbol: max > 0 ? "Smax" : "Nmin", value: Math.abs(max), clearance: max, hole: "max", shaft: "min" },
    { symbol: min >= 0 ? "Smin" : "Nmax", value: Math.abs(min), clearance: min, hole: "min", shaft: "max" },
  ];
}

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
export function passedZone({ size }: Zone, go: Gauge, noGo: Gauge): Zone {
  const [max, min] = go.isEnclosing ? [go.worn ?? go.max, noGo.min] : [noGo.max, go.worn ?? go.min];
  return zoneOf(size, { upper: difference(max.value, size), lower: difference(min.value, size) });
}

/** Signed limit clearances of two zones, mm: an interference is negative. */
export const limitClearances = (hole: Zone, shaft: Zone): { max: number; min: number } => ({
  max: difference(hole.max, shaft.min),
  min: difference(hole.min, shaft.max),
});

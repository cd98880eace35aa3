import { difference, midpoint, sum } from "../decimal";
import { fail } from "../errors";
import type { CellValue } from "../notation/cell-value";
import { type Deviations, parseDimension, type WrittenDimension } from "../notation/dimension";
import { agreeSize, readSize } from "../notation/size";
import { type ToleranceClass, writeClass } from "../notation/tolerance-class";
import { classDeviations } from "./deviations";
import { DEFAULT_EDITION, type Edition, otherEdition } from "./grades";

/** A tolerance zone about a nominal size. All in mm. */
export interface Zone extends Deviations {
  readonly size: number;
  readonly middle: number;
  readonly tolerance: number;
  readonly max: number;
  readonly min: number;
  readonly toleranceClass?: ToleranceClass;
}

export interface ClassZone extends Zone {
  readonly toleranceClass: ToleranceClass;
}

export function zoneOf(size: number, { upper, lower }: Deviations): Zone {
  return {
    size,
    upper,
    lower,
    middle: midpoint(upper, lower),
    tolerance: difference(upper, lower),
    max: sum(size, upper),
    min: sum(size, lower),
  };
}

/** The zone of a class at a nominal size, mm. ISO 286. */
export function classZone(toleranceClass: ToleranceClass, size: number, edition = DEFAULT_EDITION): ClassZone {
  return { ...zoneOf(size, classDeviations(toleranceClass, size, edition)), toleranceClass };
}

/** The deviations that give the same limits about another nominal size. */
export const rebased = ({ max, min }: Zone, size: number): Deviations => ({
  upper: difference(max, size),
  lower: difference(min, size),
});

export const sameDeviations = (first: Deviations, second: Deviations): boolean =>
  first.upper === second.upper && first.lower === second.lower;

/** The zone that a written dimension has at `size`. Deviations beside a class must be that class's, in either edition. */
export function writtenZone({ toleranceClass, deviations }: WrittenDimension, size: number, edition: Edition): Zone {
  if (!toleranceClass) return zoneOf(size, deviations ?? fail("unreadableDimension", { text: size }));
  const zone = classZone(toleranceClass, size, edition);
  if (!deviations || sameDeviations(zone, deviations)) return zone;
  const other = toleranceClass.letter === "js" && classZone(toleranceClass, size, otherEdition(edition));
  if (other && sameDeviations(other, deviations)) return other;
  return fail("deviationsContradictClass", {
    name: writeClass(toleranceClass),
    size,
    upper: zone.upper,
    lower: zone.lower,
  });
}

/** The zone of any dimension text: `readZone("H8", 60)`, `readZone("60H8")`, `readZone("20±0,1")`. */
export function readZone(designation: CellValue, size?: CellValue, edition = DEFAULT_EDITION): Zone {
  const written = parseDimension(designation);
  const nominal = agreeSize(written.size, size);
  return writtenZone(written, nominal === 0 ? nominal : readSize(nominal), edition);
}

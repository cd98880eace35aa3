/** The tables read backward: from figures to grades and classes. */
import { difference, exact } from "../decimal";
import { attempt, fail, KvalitetError } from "../errors";
import type { Deviations } from "../notation/dimension";
import { type Grade, GRADES, LETTERS, type Part, PARTS, type ToleranceClass } from "../notation/tolerance-class";
import { DEFAULT_EDITION, type Edition, sizeStep, standardTolerances } from "./grades";
import { type ClassZone, classZone, sameDeviations } from "./zone";

/** A zone is as wide as its grade's tolerance, but a js zone may be narrower by this much, mm. */
const JS_ROUNDING = 0.001;

/** The coarsest grade whose standard tolerance does not exceed `tolerance`, mm. */
export function coarsestGrade(size: number, tolerance: number, edition = DEFAULT_EDITION): Grade {
  const tolerances = [...standardTolerances(size, edition)];
  const [grade] = tolerances.findLast(([, standard]) => standard <= exact(tolerance)) ?? [];
  const finest = Math.min(...tolerances.map(([, standard]) => standard));
  return grade ?? fail("finerThanAnyGrade", { tolerance, size, finest });
}

/** The zones of those classes that the standard has at this size. */
export function existingZones(classes: readonly ToleranceClass[], size: number, edition: Edition): ClassZone[] {
  // A size beyond the standard is an error, not an empty list.
  sizeStep(size);
  return classes.flatMap((toleranceClass) => {
    const zone = attempt(() => classZone(toleranceClass, size, edition));
    return zone instanceof KvalitetError ? [] : [zone];
  });
}

/** Every letter with this grade. */
export const classesOfGrade = (part: Part, grade: Grade): ToleranceClass[] =>
  LETTERS.map((letter) => ({ part, letter, grade }));

/** The classes that have exactly these deviations, mm: holes first. */
export function classesWithDeviations(
  size: number,
  { upper, lower }: Deviations,
  edition = DEFAULT_EDITION,
): ToleranceClass[] {
  const wanted = { upper: exact(upper), lower: exact(lower) };
  const tolerances = standardTolerances(size, edition);
  const grades = GRADES.filter((grade) =>
    [0, JS_ROUNDING].includes(difference(tolerances.get(grade) ?? Infinity, upper - lower)),
  );
  const classes = PARTS.flatMap((part) => grades.flatMap((grade) => classesOfGrade(part, grade)));
  return existingZones(classes, size, edition)
    .filter((zone) => sameDeviations(zone, wanted))
    .map((zone) => zone.toleranceClass);
}

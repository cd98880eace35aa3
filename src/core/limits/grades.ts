import { exact, fromMicrometres } from "../decimal";
import { fail } from "../errors";
import { readSize } from "../notation/size";
import { type Grade, GRADES, writeGrade } from "../notation/tolerance-class";
import { stepOf, type StepRow } from "../printed-table";
import { STANDARD_TOLERANCES, TOLERANCE_UNITS } from "./iso286-tables";

/** GOST 25347-82, which course manuals use, or ISO 286-2:2010. They differ in js and JS, and at exactly 1 mm. */
export type Edition = "1982" | "2010";

export const DEFAULT_EDITION: Edition = "1982";

export const otherEdition = (edition: Edition): Edition => (edition === "2010" ? "1982" : "2010");

const FIRST_COARSE_GRADE = 14;

/** Whether a size is too small for a, b, A, B, N from grade 9, and IT14 to IT18. */
export const isSmallSize = (size: number, edition: Edition): boolean =>
  edition === "2010" ? exact(size) <= 1 : exact(size) < 1;

/** The main size step of ISO 286 that holds `size`. */
export const sizeStep = (size: number): StepRow =>
  stepOf(STANDARD_TOLERANCES, readSize(size)) ?? fail("sizeBeyondStandard", { size });

/** The standard tolerance IT, mm. ISO 286-1, sizes up to 3150 mm. */
export function standardTolerance(grade: Grade, size: number, edition = DEFAULT_EDITION): number {
  const name = `IT${writeGrade(grade)}`;
  const tolerance = sizeStep(size).cells[name] ?? fail("gradeAbsent", { grade: writeGrade(grade), size });
  if (grade >= FIRST_COARSE_GRADE && isSmallSize(size, edition)) fail("tooSmallFor", { name, size });
  return fromMicrometres(tolerance);
}

/** The standard tolerances, mm, of the grades that this size has, finest first. */
export function standardTolerances(size: number, edition: Edition): Map<Grade, number> {
  const { cells } = sizeStep(size);
  const grades = GRADES.filter((grade) => grade < FIRST_COARSE_GRADE || !isSmallSize(size, edition));
  return new Map(
    grades.flatMap((grade) => {
      const tolerance = cells[`IT${writeGrade(grade)}`];
      return tolerance === undefined ? [] : [[grade, fromMicrometres(tolerance)] as const];
    }),
  );
}

/** The tolerance unit, µm: tabled up to 500 mm, then I = 0.004·D + 2.1 with D the geometric mean of the step. */
export function toleranceUnit(size: number): number {
  const { over, upTo } = sizeStep(size);
  return stepOf(TOLERANCE_UNITS, upTo)?.cells.i ?? exact(0.004 * Math.sqrt(over * upTo) + 2.1);
}

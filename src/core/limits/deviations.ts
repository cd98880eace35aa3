/** From a class to its deviations, by the rules of ISO 286-1. Figures are in µm until the last step. */
import { exact, fromMicrometres, toMicrometres } from "../decimal";
import { fail } from "../errors";
import type { Deviations } from "../notation/dimension";
import { type Letter, LETTERS, type ToleranceClass, writeClass } from "../notation/tolerance-class";
import { stepOf, type StepRow } from "../printed-table";
import { DEFAULT_EDITION, type Edition, isSmallSize, standardTolerance } from "./grades";
import { DELTA, HOLE_J_DEVIATIONS, SHAFT_LOWER_DEVIATIONS, SHAFT_UPPER_DEVIATIONS } from "./iso286-tables";

/** Above this size, mm, the standard has fewer classes and simpler rules. */
export const LARGE_SIZES_OVER = 500;

const isUpToH = (letter: Letter): boolean => LETTERS.indexOf(letter) <= LETTERS.indexOf("h");

function lookUp(table: readonly StepRow[], column: string, toleranceClass: ToleranceClass, size: number): number {
  const figure = stepOf(table, size)?.cells[column];
  if (figure !== undefined) return figure;
  const steps = table.filter(({ cells }) => column in cells);
  const [over, upTo] = [steps[0]?.over ?? 0, steps.at(-1)?.upTo ?? 0];
  return fail("letterAbsent", { name: writeClass(toleranceClass), size, over, upTo });
}

function requireGrades(toleranceClass: ToleranceClass, size: number, first: number, last: number): void {
  const { grade } = toleranceClass;
  if (grade < first || grade > last) fail("letterLacksGrade", { name: writeClass(toleranceClass), size, first, last });
}

/** ei of shafts j to zc. */
function shaftLower(shaft: ToleranceClass, size: number): number {
  const { letter, grade } = shaft;
  if (letter === "k" && (grade < 4 || grade > 7)) return 0;
  if (letter !== "j") return lookUp(SHAFT_LOWER_DEVIATIONS, letter, shaft, size);
  requireGrades(shaft, size, 5, size <= 3 ? 8 : 7);
  return lookUp(SHAFT_LOWER_DEVIATIONS, grade <= 6 ? "j5,6" : `j${grade}`, shaft, size);
}

/** ES of holes J to ZC. */
function holeUpper(hole: ToleranceClass, size: number): number {
  const { letter, grade } = hole;
  if (letter === "j") {
    requireGrades(hole, size, 6, 8);
    return lookUp(HOLE_J_DEVIATIONS, `J${grade}`, hole, size);
  }
  const mirrored = -lookUp(SHAFT_LOWER_DEVIATIONS, letter, hole, size);
  if (size <= 3) return mirrored;
  const isLarge = size > LARGE_SIZES_OVER;
  if (letter === "k") requireGrades(hole, size, isLarge ? 1 : 3, 8);
  if (isLarge) return mirrored;

  const lastGradeWithDelta = letter === "k" || letter === "m" || letter === "n" ? 8 : 7;
  if (grade > lastGradeWithDelta) return letter === "n" ? 0 : mirrored;
  // The standard's one exception to its own rule.
  if (letter === "m" && grade === 6 && size > 250 && size <= 315) return -9;
  requireGrades(hole, size, 3, 18);
  return mirrored + lookUp(DELTA, `IT${grade}`, hole, size);
}

function halfOfSymmetricZone({ grade }: ToleranceClass, tolerance: number, edition: Edition): number {
  const roundsDown = edition === "1982" && grade >= 7 && grade <= 11;
  return roundsDown ? Math.floor(tolerance / 2) : tolerance / 2;
}

function upperDeviation(toleranceClass: ToleranceClass, size: number, tolerance: number): number {
  const { part, letter } = toleranceClass;
  if (!isUpToH(letter))
    return part === "hole" ? holeUpper(toleranceClass, size) : shaftLower(toleranceClass, size) + tolerance;
  const shaftUpper = lookUp(SHAFT_UPPER_DEVIATIONS, letter, toleranceClass, size);
  return part === "hole" ? tolerance - shaftUpper : shaftUpper;
}

/** Limit deviations of a class, mm. Sizes above 0 up to 3150 mm; a class that the standard lacks is an error. */
export function classDeviations(
  toleranceClass: ToleranceClass,
  nominalSize: number,
  edition = DEFAULT_EDITION,
): Deviations {
  const { part, letter, grade } = toleranceClass;
  const size = exact(nominalSize);
  const tolerance = toMicrometres(standardTolerance(grade, size, edition));
  const needsLargerSize = letter === "a" || letter === "b" || (part === "hole" && letter === "n" && grade >= 9);
  if (needsLargerSize && isSmallSize(size, edition)) fail("tooSmallFor", { name: writeClass(toleranceClass), size });

  if (letter === "js") {
    const half = halfOfSymmetricZone(toleranceClass, tolerance, edition);
    return { upper: fromMicrometres(half), lower: fromMicrometres(-half) };
  }
  const upper = upperDeviation(toleranceClass, size, tolerance);
  return { upper: fromMicrometres(upper), lower: fromMicrometres(upper - tolerance) };
}

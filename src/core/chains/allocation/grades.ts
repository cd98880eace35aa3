/** Grades as allocation uses them. A link under 1 mm, or of 0, counts in the first size step for every grade. */
import { exact, fromMicrometres } from "../../decimal";
import { sizeStep, toleranceUnit } from "../../limits/grades";
import { type Grade, IT01, writeGrade } from "../../notation/tolerance-class";
import type { OpenLink } from "../link";
import { atLink } from "../requirement";

const FINEST_BY_UNITS: Grade = 5;

/** The number of tolerance units in IT5 to IT18, ISO 286-1. */
const UNITS_IN_GRADE = [7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500];

export const unitsInGrade = (grade: Grade): number | undefined => UNITS_IN_GRADE[grade - FINEST_BY_UNITS];

/** By plain difference, and the finer of two equals. */
export function nearestGrade(units: number): Grade {
  const distances = UNITS_IN_GRADE.map((own) => exact(Math.abs(own - units)));
  return FINEST_BY_UNITS + distances.indexOf(Math.min(...distances));
}

/** The coarsest grade with no more units than these, or IT5. */
export const gradeWithin = (units: number): Grade =>
  FINEST_BY_UNITS +
  Math.max(
    0,
    UNITS_IN_GRADE.findLastIndex((own) => own <= units),
  );

const tabledSize = ({ nominal }: OpenLink): number => Math.max(nominal, 1);

/** The tolerance unit i, µm. */
export const linkUnit = (link: OpenLink): number => atLink(link, "nominal", () => toleranceUnit(tabledSize(link)));

/** The link's standard tolerance, mm; for a grade finer than any its size has, that of the finest. */
export function linkTolerance(link: OpenLink, grade: Grade): number {
  const figure = sizeStep(tabledSize(link)).cells[`IT${writeGrade(Math.max(grade, IT01))}`];
  return figure === undefined ? linkTolerance(link, grade + 1) : fromMicrometres(figure);
}

/** Lengths finer than IT7 call for grinding or lapping every link. */
export const isEconomical = (grade: Grade): boolean => grade >= 7;

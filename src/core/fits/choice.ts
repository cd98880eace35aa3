/** Choosing a fit for the clearance that a joint needs. */
import { exact, midpoint } from "../decimal";
import { fail } from "../errors";
import { DEFAULT_EDITION, type Edition } from "../limits/grades";
import { classesOfGrade, existingZones } from "../limits/search";
import { type FitClasses, writeFitClasses } from "../notation/fit";
import { GRADES, type Part, writeClass } from "../notation/tolerance-class";
import { classesOf, type Fit, fitOfZones } from "./fit";
import { RECOMMENDED_FITS, standingOf } from "./recommended";

/** Limits of clearance, mm; an interference is negative. */
export interface ClearanceRange {
  readonly min: number;
  readonly max: number;
}

export interface FitSearch {
  /** Whose basis to search in; the hole's by default. */
  readonly bases?: readonly Part[];
  /** Any letter, not only the recommended fits. */
  readonly anyLetter?: boolean;
  readonly edition?: Edition;
}

const FIT_GRADES = GRADES.filter((grade) => grade >= 4 && grade <= 12);

/** The hole is the harder part to make, so its grade is the shaft's or up to two coarser. */
const GRADE_PAIRS = FIT_GRADES.flatMap((hole) =>
  FIT_GRADES.filter((shaft) => shaft <= hole && hole <= shaft + 2).map((shaft) => ({ hole, shaft })),
);

const fitsOfAnyLetter = (basis: Part): FitClasses[] =>
  GRADE_PAIRS.flatMap((grades): FitClasses[] => {
    const basic = { part: basis, letter: "h", grade: grades[basis] } as const;
    return basis === "hole"
      ? classesOfGrade("shaft", grades.shaft).map((shaft) => ({ hole: basic, shaft }))
      : classesOfGrade("hole", grades.hole).map((hole) => ({ hole, shaft: basic }));
  });

const distinct = <Item>(items: readonly Item[], name: (item: Item) => string): Item[] => [
  ...new Map(items.map((item) => [name(item), item])).values(),
];

/** The fits to choose from that exist at this size. */
export function candidateFits(size: number, search: FitSearch = {}): Fit[] {
  const { bases = ["hole"], anyLetter = false, edition = DEFAULT_EDITION } = search;
  const pairs = bases.flatMap((basis) => (anyLetter ? fitsOfAnyLetter(basis) : RECOMMENDED_FITS[basis]));
  const classes = distinct(
    pairs.flatMap(({ hole, shaft }) => [hole, shaft]),
    writeClass,
  );
  const zones = new Map(existingZones(classes, size, edition).map((zone) => [writeClass(zone.toleranceClass), zone]));
  return distinct(pairs, writeFitClasses).flatMap((pair) => {
    const [hole, shaft] = [zones.get(writeClass(pair.hole)), zones.get(writeClass(pair.shaft))];
    return hole && shaft ? [fitOfZones(hole, shaft)] : [];
  });
}

export function clearanceRange(min: number, max: number): ClearanceRange {
  return exact(min) > exact(max) ? fail("leastAboveGreatest", { min, max }) : { min: exact(min), max: exact(max) };
}

/** How far a fit's clearances reach beyond the range at its two ends together, mm; 0 if it stays within. */
export const overshoot = (fit: Fit, { min, max }: ClearanceRange): number =>
  exact(Math.max(0, min - fit.minClearance) + Math.max(0, fit.maxClearance - max));

/** Those within the range: preferred first, then the widest, which is the cheapest to make, then the best centred. */
export function fitsWithin(candidates: readonly Fit[], range: ClearanceRange): Fit[] {
  const isPreferred = (fit: Fit) => Number(standingOf(classesOf(fit)) === "preferred");
  const offCentre = (fit: Fit) => exact(Math.abs(fit.meanClearance - midpoint(range.min, range.max)));
  return candidates
    .filter((fit) => overshoot(fit, range) === 0)
    .sort(
      (first, second) =>
        isPreferred(second) - isPreferred(first) ||
        second.tolerance - first.tolerance ||
        offCentre(first) - offCentre(second),
    );
}

/** The fits whose clearance stays within `min` to `max`, mm, best first; there may be none. */
export const findFits = (size: number, min: number, max: number, search?: FitSearch): Fit[] =>
  fitsWithin(candidateFits(size, search), clearanceRange(min, max));

/** The candidates by how little they overshoot the range, for when none stays within it. */
export const nearestFits = (candidates: readonly Fit[], range: ClearanceRange): Fit[] =>
  candidates
    .map((fit) => ({ fit, beyond: overshoot(fit, range) }))
    .sort((first, second) => first.beyond - second.beyond)
    .map(({ fit }) => fit);

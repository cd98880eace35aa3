/** The hole-basis and shaft-basis systems at one size. */
import { DEFAULT_EDITION, type Edition } from "../limits/grades";
import { classesOfGrade, existingZones } from "../limits/search";
import { type ClassZone, classZone } from "../limits/zone";
import { type Grade, type Part, type ToleranceClass, writeClass } from "../notation/tolerance-class";
import { type Fit, fitOfZones } from "./fit";
import { RECOMMENDED_FITS } from "./recommended";

export interface FitSystemZones {
  /** The basic part. */
  readonly basis: Part;
  readonly size: number;
  /** H or h of each grade. */
  readonly basics: readonly ClassZone[];
  /** The other part's zones, by grade and then by letter. */
  readonly mates: readonly ClassZone[];
}

export interface SystemScope {
  readonly size: number;
  readonly grades: readonly Grade[];
  /** Every letter, not only those of the recommended fits. */
  readonly anyLetter?: boolean;
  readonly edition?: Edition;
}

const RECOMMENDED_CLASSES = new Set(
  Object.values(RECOMMENDED_FITS).flatMap((fits) => fits.flatMap(({ hole, shaft }) => [hole, shaft].map(writeClass))),
);

/** The standard lists H, h, JS and js in every grade, though few of them make a recommended fit. */
const isInUse = (toleranceClass: ToleranceClass): boolean =>
  ["h", "js"].includes(toleranceClass.letter) || RECOMMENDED_CLASSES.has(writeClass(toleranceClass));

const otherPart = (part: Part): Part => (part === "hole" ? "shaft" : "hole");

export function systemOfBasis(basis: Part, scope: SystemScope): FitSystemZones {
  const { size, grades, anyLetter = false, edition = DEFAULT_EDITION } = scope;
  const classes = grades.flatMap((grade) => classesOfGrade(otherPart(basis), grade));
  return {
    basis,
    size,
    basics: grades.map((grade) => classZone({ part: basis, letter: "h", grade }, size, edition)),
    mates: existingZones(anyLetter ? classes : classes.filter(isInUse), size, edition),
  };
}

/** The fits that a zone forms: a basic one with every mate of its system, any other with the basic zones. */
export function fitsFormedBy(zone: ClassZone, systems: Readonly<Record<Part, FitSystemZones>>): Fit[] {
  const { part, letter } = zone.toleranceClass;
  const mates = letter === "h" ? systems[part].mates : systems[otherPart(part)].basics;
  return mates.map((mate) => (part === "hole" ? fitOfZones(zone, mate) : fitOfZones(mate, zone)));
}

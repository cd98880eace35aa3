import { difference, midpoint, sum } from "../decimal";
import type { Phrase } from "../language";
import { DEFAULT_EDITION } from "../limits/grades";
import { type ClassZone, classZone } from "../limits/zone";
import type { CellValue } from "../notation/cell-value";
import { type FitClasses, parseFit } from "../notation/fit";
import { agreeSize } from "../notation/size";

export type FitType = "clearance" | "transition" | "interference";

/** Which part is the basic one, H or h. */
export type FitSystem = "hole" | "shaft" | "both" | "none";

export const FIT_TYPE_NAMES: Record<FitType, Phrase> = {
  clearance: { en: "clearance", ru: "с зазором" },
  transition: { en: "transition", ru: "переходная" },
  interference: { en: "interference", ru: "с натягом" },
};

export const FIT_SYSTEM_NAMES: Record<FitSystem, Phrase> = {
  hole: { en: "hole", ru: "отверстия" },
  shaft: { en: "shaft", ru: "вала" },
  both: { en: "both", ru: "отверстия и вала" },
  none: { en: "none", ru: "внесистемная" },
};

/** A hole and a shaft of one nominal size. All in mm; clearances are signed, an interference being negative. */
export interface Fit {
  readonly size: number;
  readonly hole: ClassZone;
  readonly shaft: ClassZone;
  readonly type: FitType;
  readonly system: FitSystem;
  /** Smax = ES - ei */
  readonly maxClearance: number;
  /** Smin = EI - es */
  readonly minClearance: number;
  readonly meanClearance: number;
  /** T = TD + Td */
  readonly tolerance: number;
}

function systemOf({ hole, shaft }: FitClasses): FitSystem {
  if (hole.letter === "h") return shaft.letter === "h" ? "both" : "hole";
  return shaft.letter === "h" ? "shaft" : "none";
}

export const classesOf = ({ hole, shaft }: Pick<Fit, "hole" | "shaft">): FitClasses => ({
  hole: hole.toleranceClass,
  shaft: shaft.toleranceClass,
});

/** The fit of two zones of one nominal size. */
export function fitOfZones(hole: ClassZone, shaft: ClassZone): Fit {
  const maxClearance = difference(hole.upper, shaft.lower);
  const minClearance = difference(hole.lower, shaft.upper);
  return {
    size: hole.size,
    hole,
    shaft,
    type: minClearance >= 0 ? "clearance" : maxClearance <= 0 ? "interference" : "transition",
    system: systemOf(classesOf({ hole, shaft })),
    maxClearance,
    minClearance,
    meanClearance: midpoint(maxClearance, minClearance),
    tolerance: sum(hole.tolerance, shaft.tolerance),
  };
}

/** The fit of two classes at a nominal size, mm. ISO 286. */
export const classFit = ({ hole, shaft }: FitClasses, size: number, edition = DEFAULT_EDITION): Fit =>
  fitOfZones(classZone(hole, size, edition), classZone(shaft, size, edition));

/** The fit of a designation: `readFit("H8/x8", 60)` or `readFit("Ø60 H8/x8")`. */
export function readFit(designation: CellValue, size?: CellValue, edition = DEFAULT_EDITION): Fit {
  const written = parseFit(designation);
  return classFit(written, agreeSize(written.size, size), edition);
}

/**
 * ISO 286 as plain look-up tables, in µm. They are computed by core, so every special rule (Δ, the grades of j, k
 * and N, M6, small sizes) is already in the figures and no formula repeats it. Only js and JS are left out.
 */
import { toMicrometres } from "../../core/decimal";
import { attempt, KvalitetError } from "../../core/errors";
import { classDeviations } from "../../core/limits/deviations";
import { DEFAULT_EDITION, standardTolerances, toleranceUnit } from "../../core/limits/grades";
import * as tables from "../../core/limits/iso286-tables";
import { type Grade, GRADES, type Letter, LETTERS, type Part } from "../../core/notation/tolerance-class";

/** A figure for each size step; undefined where the standard has none. */
export type Figures = readonly (number | undefined)[];

/** The bound of small sizes, which have a step of their own since some classes do not exist there. */
export const SMALL_SIZE = 1;

const BOUNDS = [
  ...new Set([SMALL_SIZE, ...Object.values(tables).flatMap((table) => table.map(({ upTo }) => upTo))]),
].sort((first, second) => first - second);

export const STEPS = BOUNDS.map((upTo, index) => ({ over: BOUNDS[index - 1] ?? 0, upTo }));

const SIZES = STEPS.map(({ over, upTo }) => (over + upTo) / 2);

export function toleranceFigures(grade: Grade): Figures {
  return SIZES.map((size) => {
    const tolerance = standardTolerances(size, DEFAULT_EDITION).get(grade);
    return tolerance && toMicrometres(tolerance);
  });
}

export const unitFigures = (): Figures => SIZES.map(toleranceUnit);

/** The fundamental deviation of a letter over a run of grades. */
export interface DeviationRow {
  readonly part: Part;
  readonly letter: Letter;
  readonly firstGrade: Grade;
  readonly lastGrade: Grade;
  readonly side: "upper" | "lower";
  readonly figures: Figures;
}

/** Where the grade itself does not exist, any figure will do, so that such a gap does not split a run of grades. */
const ANY = Symbol("any");

type Entry = number | undefined | typeof ANY;

function rowsOfLetter(part: Part, letter: Letter, tolerances: ReadonlyMap<Grade, Figures>): DeviationRow[] {
  const isUpToH = LETTERS.indexOf(letter) <= LETTERS.indexOf("h");
  const side = isUpToH === (part === "shaft") ? "upper" : "lower";
  const runs: { firstGrade: Grade; lastGrade: Grade; entries: Entry[] }[] = [];
  for (const grade of GRADES) {
    const entries = SIZES.map((size, step): Entry => {
      if (tolerances.get(grade)?.[step] === undefined) return ANY;
      const deviations = attempt(() => classDeviations({ part, letter, grade }, size));
      return deviations instanceof KvalitetError ? undefined : toMicrometres(deviations[side]);
    });
    const run = runs.at(-1);
    if (run?.entries.every((entry, step) => entry === ANY || entries[step] === ANY || entry === entries[step])) {
      run.lastGrade = grade;
      run.entries = run.entries.map((entry, step) => (entry === ANY ? entries[step] : entry));
    } else {
      runs.push({ firstGrade: grade, lastGrade: grade, entries });
    }
  }
  return runs.flatMap(({ entries, ...grades }) => {
    const figures = entries.map((entry) => (entry === ANY ? undefined : entry));
    return figures.some((figure) => figure !== undefined) ? [{ part, letter, side, figures, ...grades }] : [];
  });
}

let computedRows: DeviationRow[] | undefined;

/** Takes tens of thousands of look-ups, so it is computed once. */
export function deviationRows(): readonly DeviationRow[] {
  const tolerances = new Map(GRADES.map((grade) => [grade, toleranceFigures(grade)]));
  return (computedRows ??= (["shaft", "hole"] as const).flatMap((part) =>
    LETTERS.filter((letter) => letter !== "js").flatMap((letter) => rowsOfLetter(part, letter, tolerances)),
  ));
}

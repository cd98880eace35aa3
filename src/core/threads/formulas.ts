/** The formulas behind the tables of ISO 965-1. Pitches and diameters in mm, results in µm; undefined where none applies. */
import { exact } from "../decimal";
import { holdsFor } from "../marked-table";
import { BOLT_PITCH_TOLERANCES } from "./pitch-diameter-tables";

// prettier-ignore
const R40 = [
  100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300,
  315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950, 1000,
];

type ByGrade = Partial<Record<number, number>>;

const GRADE_FACTORS: ByGrade = { 3: 0.5, 4: 0.63, 5: 0.8, 6: 1, 7: 1.25, 8: 1.6, 9: 2 };
const NUT_PITCH_FACTORS: ByGrade = { 4: 0.85, 5: 1.06, 6: 1.32, 7: 1.7, 8: 2.12 };
const DEVIATION_BASES: Partial<Record<string, number>> = { g: 15, f: 30, e: 50 };

const FINEST_PITCH = 0.2;
const COARSEST_PITCH = 8;

/** The nearest R40 number, then whole µm. A half goes to the even number, as in the tables: 26.5 is 26, 31.5 is 32. */
function standardFigure(pitch: number, micrometres: number | undefined): number | undefined {
  if (!micrometres || pitch < FINEST_PITCH || pitch > COARSEST_PITCH) return undefined;
  const decade = 10 ** (Math.floor(Math.log10(micrometres)) - 2);
  const distance = (number: number) => Math.abs(number * decade - micrometres);
  const preferred = exact(decade * R40.reduce((best, number) => (distance(number) < distance(best) ? number : best)));
  return preferred % 1 === 0.5 ? 2 * Math.round(preferred / 2) : Math.round(preferred);
}

const times = (factor: number | undefined, base: number | undefined) => factor && base && factor * base;

/** 15 + 11P for g and G, 30 + 11P for f and F, 50 + 11P for e and E; negative for a bolt. */
export function deviationByFormula(position: string, pitch: number): number | undefined {
  const base = DEVIATION_BASES[position.toLowerCase()];
  return times(position === position.toLowerCase() ? -1 : 1, standardFigure(pitch, base && base + 11 * pitch));
}

/** Td(6) = 180·P^(2/3) - 3.15/√P */
export const boltMajorByFormula = (grade: number, pitch: number): number | undefined =>
  standardFigure(pitch, times(GRADE_FACTORS[grade], 180 * pitch ** (2 / 3) - 3.15 / Math.sqrt(pitch)));

/** TD1(6) = 433P - 190·P^1.22 up to P = 0.8, then 230·P^0.7 */
export const nutMinorByFormula = (grade: number, pitch: number): number | undefined =>
  standardFigure(
    pitch,
    times(GRADE_FACTORS[grade], pitch <= 0.8 ? 433 * pitch - 190 * pitch ** 1.22 : 230 * pitch ** 0.7),
  );

/** Td2(6) = 90·P^0.4·d^0.1, with d the geometric mean of the diameter's step. */
function pitchToleranceBase(pitch: number, diameter: number): number | undefined {
  // So coarse a thread has too little core left for its tolerances and gauges.
  if (pitch > diameter / 2) return undefined;
  const { over, to } = BOLT_PITCH_TOLERANCES.find((row) => holdsFor(row, diameter)) ?? {};
  return over && to && 90 * pitch ** 0.4 * Math.sqrt(over.value * to.value) ** 0.1;
}

export const boltPitchByFormula = (grade: number, pitch: number, diameter: number): number | undefined =>
  standardFigure(pitch, times(GRADE_FACTORS[grade], pitchToleranceBase(pitch, diameter)));

export const nutPitchByFormula = (grade: number, pitch: number, diameter: number): number | undefined =>
  standardFigure(pitch, times(NUT_PITCH_FACTORS[grade], pitchToleranceBase(pitch, diameter)));

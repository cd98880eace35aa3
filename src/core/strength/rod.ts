/** A stepped round rod held at one end, under axial forces. Tension is positive. */
import type { Matrix } from "../notation/cell-value";
import { tableReader } from "../notation/table";
import { ALONG, DIRECTION, directedLoad, magnitudeIn, MAX_ROWS, requireColumn, SEGMENT_LENGTH } from "./columns";
import { denoise, exceeds, greatest, readMagnitude, runningTotals, totalsFromEnd } from "./precision";
import { ALLOWABLE, DIAMETER, ELASTIC_MODULUS } from "./quantities";
import { roundArea } from "./round-section";

export interface RodSegment {
  /** m. */
  readonly length: number;
  /** mm; for sizing, only the proportions count. */
  readonly diameter: number;
  /** At the segment's far end, kN; positive away from the held end. */
  readonly force: number;
  /** The row of the user's table. */
  readonly row?: number;
}

export const DIAMETER_OR_RATIO = { en: "d or ratio", ru: "d или доля" };

export const ROD_COLUMNS = {
  length: SEGMENT_LENGTH,
  diameter: { title: DIAMETER, names: ["d", "ratio", "доля", ...Object.values(DIAMETER_OR_RATIO)], unit: "mm" },
  force: { title: { en: "Force", ru: "Сила" }, names: ["F", "P", "load", "нагрузка"], unit: "kN" },
  direction: DIRECTION,
} as const;

const readTable = tableReader<keyof typeof ROD_COLUMNS>({
  columns: ROD_COLUMNS,
  maxRows: MAX_ROWS,
  withoutHeader: ["length", "diameter", "force"],
});

/** Reads rows of `length diameter force`, from the held end. */
export function readRod(matrix: Matrix): RodSegment[] {
  const table = readTable(matrix);
  requireColumn(table, "force", ROD_COLUMNS);
  return table.rows.map((row) => ({
    length: magnitudeIn(row, "length", ROD_COLUMNS),
    diameter: magnitudeIn(row, "diameter", ROD_COLUMNS),
    force: directedLoad(row, "force", ALONG),
    row: row.position,
  }));
}

export interface SolvedRodSegment extends RodSegment {
  /** N, kN. */
  readonly axialForce: number;
  /** mm². */
  readonly area: number;
  /** σ = N/A, MPa. */
  readonly stress: number;
  /** Δl = σ·l/E, mm. */
  readonly elongation: number;
  /** Of the far end, mm. */
  readonly displacement: number;
}

/** N on each segment: the sum of the forces beyond its cut. */
export const axialForces = (segments: readonly RodSegment[]) => totalsFromEnd(segments.map(({ force }) => force));

/** E in MPa. */
export function solveRod(segments: readonly RodSegment[], modulus: number): SolvedRodSegment[] {
  readMagnitude(modulus, ELASTIC_MODULUS);
  const forces = axialForces(segments);
  const stressed = segments.map((segment, index) => {
    const [axialForce, area] = [forces[index] ?? 0, roundArea(segment.diameter)];
    const stress = (1000 * axialForce) / area;
    return { ...segment, axialForce, area, stress, elongation: (1000 * stress * segment.length) / modulus };
  });
  const displacements = runningTotals(stressed.map(({ elongation }) => elongation));
  return stressed.map((segment, index) => ({
    ...segment,
    area: denoise(segment.area),
    stress: denoise(segment.stress),
    elongation: denoise(segment.elongation),
    displacement: displacements[index] ?? 0,
  }));
}

/** Allowable stresses, MPa. They differ for a brittle material. */
export interface Allowables {
  readonly tension: number;
  readonly compression: number;
}

export const allowableFor = (load: number, { tension, compression }: Allowables): number =>
  readMagnitude(load < 0 ? compression : tension, ALLOWABLE);

export interface RodSizing {
  /** Each segment's diameter over the thinnest one's. */
  readonly ratios: readonly number[];
  /** What each segment asks of the thinnest one: √(4|N|/(π[σ])) over its ratio, mm. */
  readonly bases: readonly number[];
  /** The greatest of those: the least diameter of the thinnest segment at which all hold. */
  readonly base: number;
}

/** Sizes a rod whose diameters keep the proportions of those given. */
export function sizeRod(segments: readonly RodSegment[], allowables: Allowables): RodSizing {
  const thinnest = Math.min(...segments.map(({ diameter }) => diameter));
  const ratios = segments.map(({ diameter }) => denoise(diameter / thinnest));
  const needed = axialForces(segments).map((force) =>
    denoise(Math.sqrt((4000 * Math.abs(force)) / (Math.PI * allowableFor(force, allowables)))),
  );
  const bases = needed.map((diameter, index) => denoise(diameter / (ratios[index] ?? 1)));
  return { ratios, bases, base: Math.max(...bases) };
}

/** The rod with its thinnest segment of this diameter, and the others in proportion. */
export const scaleRod = (segments: readonly RodSegment[], { ratios }: RodSizing, base: number): RodSegment[] =>
  segments.map((segment, index) => ({ ...segment, diameter: denoise(base * (ratios[index] ?? 1)) }));

export interface RodCheck {
  /** Of the segment that uses most of its allowable stress, from 1. */
  readonly number: number;
  /** Its |σ| and [σ]. */
  readonly stress: number;
  readonly allowable: number;
  readonly holds: boolean;
}

export function checkRod(segments: readonly SolvedRodSegment[], allowables: Allowables): RodCheck {
  const checks = segments.map(({ stress }, index) => {
    const [magnitude, allowable] = [Math.abs(stress), allowableFor(stress, allowables)];
    return { number: index + 1, stress: magnitude, allowable, holds: !exceeds(magnitude, allowable) };
  });
  return greatest(checks, ({ stress, allowable }) => stress / allowable);
}

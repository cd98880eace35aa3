/** A stepped round shaft in torsion. A torque is positive counter-clockwise, seen from the far end. */
import { fail } from "../errors";
import type { Matrix } from "../notation/cell-value";
import { tableReader, type TableRow } from "../notation/table";
import {
  APPLIED_TORQUE,
  directedLoad,
  DIRECTION,
  magnitudeIn,
  MAX_ROWS,
  refuseBareTwin,
  requireColumn,
  SEGMENT_LENGTH,
  TURNING,
} from "./columns";
import { denoise, readMagnitude, runningTotals, totalsFromEnd } from "./precision";
import { DIAMETER, SHEAR_MODULUS } from "./quantities";
import { N_MM, polarInertia, polarModulus, type SectionRule } from "./round-section";

export interface TorsionSegment {
  /** m. */
  readonly length: number;
  /** mm. */
  readonly diameter: number;
  readonly bore: number;
  /** At the segment's far end, kN·m. */
  readonly torque: number;
}

const COLUMNS = {
  length: SEGMENT_LENGTH,
  diameter: { title: DIAMETER, names: ["d", "outer diameter", "наружный диаметр"], unit: "mm" },
  torque: APPLIED_TORQUE,
  bore: {
    title: { en: "Bore", ru: "Отверстие" },
    names: ["d0", "inner diameter", "внутренний диаметр", "диаметр отверстия"],
    unit: "mm",
  },
  direction: DIRECTION,
} as const;

const readTable = tableReader<keyof typeof COLUMNS>({
  columns: COLUMNS,
  maxRows: MAX_ROWS,
  withoutHeader: ["length", "diameter", "torque", "bore"],
});

/** Lengths of 1, 2, 3 m may be real, but not with more kN·m of torque than mm of diameter. */
const isNumbered = (row: TableRow<keyof typeof COLUMNS>, index: number): boolean =>
  row.number("length") === index + 1 && (row.optionalNumber("torque") ?? 0) > row.number("diameter");

/** Reads rows of `length diameter torque [bore]`, from the first section. */
export function readTorsion(matrix: Matrix): TorsionSegment[] {
  const table = readTable(matrix);
  requireColumn(table, "torque", COLUMNS);
  refuseBareTwin(table, "diameter", "bore");
  const hasFourthColumn = table.rows.some((row) => row.optionalNumber("bore"));
  if (!table.header && hasFourthColumn && table.rows.every(isNumbered)) fail("rowsNumbered");
  return table.rows.map((row) => {
    const [length, diameter] = [magnitudeIn(row, "length", COLUMNS), magnitudeIn(row, "diameter", COLUMNS)];
    const bore = row.optionalNumber("bore") ?? 0;
    if (bore < 0 || denoise(bore / diameter) >= 1) row.read("bore", () => fail("boreTooLarge", { bore, diameter }));
    return { length, diameter, bore, torque: directedLoad(row, "torque", TURNING) };
  });
}

export interface SolvedTorsionSegment extends TorsionSegment {
  /** T, kN·m. */
  readonly innerTorque: number;
  /** τ = T/Wp, MPa. */
  readonly stress: number;
  /** Δφ = T·l/(G·Ip), rad. */
  readonly twist: number;
  /** Of the far end against the first section, rad. */
  readonly rotation: number;
}

/** The first section takes the balance of the torques. G in MPa. */
export function solveTorsion(
  segments: readonly TorsionSegment[],
  modulus: number,
  rule: SectionRule = "exact",
): SolvedTorsionSegment[] {
  readMagnitude(modulus, SHEAR_MODULUS);
  const torques = totalsFromEnd(segments.map(({ torque }) => torque));
  const twists = segments.map(
    ({ length, diameter, bore }, index) =>
      (N_MM * (torques[index] ?? 0) * 1000 * length) / (modulus * polarInertia(diameter, rule, bore)),
  );
  const rotations = runningTotals(twists);
  return segments.map((segment, index) => {
    const innerTorque = torques[index] ?? 0;
    const stress = denoise((N_MM * innerTorque) / polarModulus(segment.diameter, rule, segment.bore));
    return { ...segment, innerTorque, stress, twist: denoise(twists[index] ?? 0), rotation: rotations[index] ?? 0 };
  });
}

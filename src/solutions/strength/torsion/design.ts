/** What the torsion task finds, with the cells of the figures that its input cells fall back on. */
import { at, fail } from "../../../core/errors";
import { TURNING } from "../../../core/strength/columns";
import {
  type DriverPlacing,
  type LineSegment,
  lineShaft,
  placeDrivingPulley,
  type Pulley,
} from "../../../core/strength/driver";
import { largestMagnitude } from "../../../core/strength/precision";
import { diameterForTorsion, type TwistedSection, twistedSection } from "../../../core/strength/round-section";
import { type SolvedTorsionSegment, solveTorsion } from "../../../core/strength/torsion";
import { type Cell, keyResult, result } from "../../model/cell";
import { call, fx, type Native } from "../../model/formula";
import { columnOf } from "../../model/table-parts";
import { cellAt, cleanly, COMPUTED_SIZE, greatestMagnitude, MOMENT, POSITION } from "../cells";
import { adoptedDiameter, magnitudeOf, modulusFactor, orUsual, signedLoad, STEEL } from "../shared-fields";
import type { Writing } from "../writing";
import { TORSION_FIELDS, type TorsionGivens } from "./fields";

export interface ShaftOption extends TwistedSection {
  readonly required: number;
  readonly requiredCell: Cell;
  readonly diameterCell: Cell;
  /** The formula of Wp/D³. */
  readonly unitModulus: Native;
}

export interface TorsionDesign {
  readonly placing: DriverPlacing;
  readonly all: readonly Pulley[];
  readonly segments: readonly LineSegment[];
  readonly solved: readonly SolvedTorsionSegment[];
  readonly peak: number;
  readonly allowable: number;
  readonly modulus: number;
  readonly solid: ShaftOption;
  readonly hollow?: ShaftOption;
  /** The signed torque on each of `all`, T on each segment, and the peak. */
  readonly cells: { readonly applied: readonly Cell[]; readonly inner: readonly Cell[]; readonly peak: Cell };
}

function torqueCells(
  { pulleys: grid }: TorsionGivens,
  all: readonly Pulley[],
  segments: readonly LineSegment[],
  peak: number,
): TorsionDesign["cells"] {
  const applied = all.map(({ torque, row }) =>
    result(
      torque,
      row ? signedLoad(cellAt(grid, row, "torque"), cellAt(grid, row, "direction"), TURNING) : undefined,
      MOMENT,
    ),
  );
  const driver = all.findIndex(({ row }) => !row);
  if (driver >= 0) {
    const sides = [applied.slice(0, driver), applied.slice(driver + 1)].filter(({ length }) => length > 0);
    const [first = null, second = 0] = sides.map(columnOf);
    applied[driver] = result(all[driver]?.torque ?? 0, fx`-SUM(${first},${second})`, MOMENT);
  }
  const last = applied.slice(-1);
  const inner = segments.map(({ innerTorque }, index) =>
    result(innerTorque, cleanly(fx`SUM(${columnOf([...applied.slice(index + 1, index + 2), ...last])})`), MOMENT),
  );
  return { applied, inner, peak: keyResult(peak, greatestMagnitude(inner), MOMENT) };
}

export function designShaft(given: TorsionGivens, driven: readonly Pulley[], writing: Writing): TorsionDesign {
  if (driven.every(({ torque }) => torque === 0)) at({ field: "pulleys" }, () => fail("noLoad"));
  const rule = given.rule.value;
  const allowable = magnitudeOf("allowable", orUsual(given.allowable, STEEL.allowableShear), TORSION_FIELDS.allowable);
  const modulus = magnitudeOf("modulus", orUsual(given.modulus, STEEL.shearModulus), TORSION_FIELDS.modulus);
  const placing = placeDrivingPulley(driven);
  const x = given.driver.withDefault(placing.x, call("STRENGTH.DRIVER", given.pulleys.range, "x"), POSITION);
  const { all, segments } = at({ field: "driver" }, () => lineShaft(driven, x));
  const peak = largestMagnitude(segments.map(({ innerTorque }) => innerTorque));
  const cells = torqueCells(given, all, segments, peak);

  const optionFor = (field: "diameter" | "outerDiameter", ratio?: number): ShaftOption => {
    const required = at({ field: "ratio" }, () => diameterForTorsion(peak, allowable, rule, ratio));
    const solidModulus = fx`2*${modulusFactor(given.rule, writing)}`;
    const unitModulus = ratio === undefined ? solidModulus : fx`${solidModulus}*(1-1/${given.ratio.cell}^4)`;
    const requiredCell = result(
      required,
      fx`(10^6*${cells.peak}/(${unitModulus}*${given.allowable.cell}))^(1/3)`,
      COMPUTED_SIZE,
    );
    const diameter = adoptedDiameter(field, given[field], requiredCell, given.series);
    return {
      ...twistedSection(peak, diameter, rule, ratio),
      required,
      requiredCell,
      diameterCell: given[field].cell,
      unitModulus,
    };
  };
  const solid = optionFor("diameter");
  const hollow = given.ratio.value === undefined ? undefined : optionFor("outerDiameter", given.ratio.value);
  const stepped = segments.map(({ length, end }) => ({
    length,
    diameter: solid.diameter,
    bore: 0,
    torque: end.torque,
  }));
  return {
    placing,
    all,
    segments,
    solved: solveTorsion(stepped, modulus, rule),
    peak,
    allowable,
    modulus,
    solid,
    hollow,
    cells,
  };
}

/** Round sections: diameters mm, moments kN·m, stresses MPa. */
import { fail } from "../errors";
import { denoise, readMagnitude } from "./precision";
import { ALLOWABLE } from "./quantities";

/** `exact`: W = πd³/32 and Wp = πd³/16. `school`: 0.1·d³ and 0.2·d³. */
export type SectionRule = "exact" | "school";

const BENDING_FACTORS = { exact: Math.PI / 32, school: 0.1 };

/** From kN·m to N·mm. */
export const N_MM = 1e6;

export const roundArea = (diameter: number, bore = 0): number => (Math.PI * (diameter ** 2 - bore ** 2)) / 4;

/** W, mm³. */
export const bendingModulus = (diameter: number, rule: SectionRule): number => BENDING_FACTORS[rule] * diameter ** 3;

/** Wp, mm³. */
export const polarModulus = (diameter: number, rule: SectionRule, bore = 0): number =>
  2 * bendingModulus(diameter, rule) * (1 - (bore / diameter) ** 4);

/** Ip = Wp·d/2, mm⁴. */
export const polarInertia = (diameter: number, rule: SectionRule, bore = 0): number =>
  (polarModulus(diameter, rule, bore) * diameter) / 2;

/** The diameter at which |M|/W = [σ]. */
export const diameterForBending = (moment: number, allowable: number, rule: SectionRule): number =>
  denoise(Math.cbrt((N_MM * Math.abs(moment)) / (readMagnitude(allowable, ALLOWABLE) * bendingModulus(1, rule))));

const THINNEST_WALL = 1.001;

/** The outer diameter at which |T|/Wp = [τ]; `ratio` is D/d of a hollow shaft. */
export function diameterForTorsion(torque: number, allowable: number, rule: SectionRule, ratio = Infinity): number {
  if (!(ratio >= THINNEST_WALL)) fail("hollowRatio", { ratio });
  const unitModulus = polarModulus(1, rule, 1 / ratio);
  return denoise(Math.cbrt((N_MM * Math.abs(torque)) / (readMagnitude(allowable, ALLOWABLE) * unitModulus)));
}

/** A section under a torque. */
export interface TwistedSection {
  readonly diameter: number;
  readonly bore: number;
  /** mm². */
  readonly area: number;
  /** |τ| at the surface and at the bore. */
  readonly stress: number;
  readonly boreStress: number;
}

/** `ratio` is D/d of a hollow shaft. */
export function twistedSection(torque: number, diameter: number, rule: SectionRule, ratio = Infinity): TwistedSection {
  const bore = diameter / ratio;
  const stress = (N_MM * Math.abs(torque)) / polarModulus(diameter, rule, bore);
  const area = denoise(roundArea(diameter, bore));
  return { diameter, bore: denoise(bore), area, stress: denoise(stress), boreStress: denoise(stress / ratio) };
}

/** |M|/W. */
export const roundBendingStress = (moment: number, diameter: number, rule: SectionRule): number =>
  denoise((N_MM * Math.abs(moment)) / bendingModulus(diameter, rule));

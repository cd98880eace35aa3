/**
 * Factors of a fatigue check. Diameters mm, stresses MPa, Rz µm. Those named estimates stand in for charts;
 * their formulas are unconfirmed.
 */
import { fail } from "../errors";
import type { Phrase } from "../language";
import { printedRows } from "../printed-table";
import { denoise } from "./precision";

export const checkConcentration = (value: number, what: Phrase): number =>
  value >= 1 ? value : fail("concentrationBelowOne", { what, value });

/** Far from the data they were made for, the estimates run down to zero. */
export const checkEstimate = (value: number, name: Phrase): number =>
  value > 0.01 ? value : fail("noEstimate", { name });

const SMALLEST_SPECIMEN = 7.5;

/** Beyond this diameter the size effect grows no more. */
const LARGEST_SIZE = 150;

const sizeEffect = (diameter: number): number =>
  0.154 * Math.log10(Math.min(Math.max(diameter, SMALLEST_SPECIMEN), LARGEST_SIZE) / SMALLEST_SPECIMEN);

/** K2 = 1 − 0.154·lg(d/7.5) to 150 mm, then 0.8. */
export const sizeFactor = (diameter: number): number =>
  diameter > LARGEST_SIZE ? 0.8 : denoise(1 - sizeEffect(diameter));

/** K3 = 1 − 0.154·lg K·lg(d/7.5). */
export const estimateNotchSize = (diameter: number, concentration: number): number =>
  denoise(1 - Math.log10(concentration) * sizeEffect(diameter));

/** The base value of Kσ/Kd under a pressed hub: 0.38 + 1.48·lg d to 150 mm, then 3.6. */
export const estimatePressBase = (diameter: number): number =>
  diameter > LARGEST_SIZE ? 3.6 : denoise(0.38 + 1.48 * Math.log10(diameter));

/** ξ′ = 0.305 + 0.0014·σu. */
export const estimatePressStrength = (ultimate: number): number => denoise(0.305 + 0.0014 * ultimate);

/** ξ″ = 0.65 + 0.014·p to 25 MPa, then 1. */
export const estimatePressPressure = (pressure: number): number => denoise(0.65 + 0.014 * Math.min(pressure, 25));

/** KF = 1 − 0.22·lg Rz·(lg(σu/20) − 1), and 1 for Rz ≤ 1 µm. Roughness never strengthens, so it is at most 1. */
export const estimateSurface = (roughness: number, ultimate: number): number =>
  denoise(1 - 0.22 * Math.log10(Math.max(roughness, 1)) * Math.max(0, Math.log10(ultimate / 20) - 1));

/** The net section at a transverse hole: its moduli are ξ·W and ξk·Wp. */
const HOLE = printedRows(`
  d1/d    xi   xik
  0    1     1
  0.05 0.925 0.964
  0.10 0.850 0.926
  0.15 0.775 0.884
  0.20 0.700 0.840
  0.25 0.625 0.791
  0.30 0.550 0.740
  0.35 0.475 0.686
  0.40 0.400 0.630
  0.45 0.330 0.573
  0.50 0.270 0.515
  0.55 0.215 0.458
  0.60 0.17  0.40
`);

const HOLE_STEP = 0.05;

/** ξ or ξk for the ratio d1/d, interpolated along a straight line between the table's rows. */
export function holeFactor(factor: "xi" | "xik", ratio: number): number {
  const position = denoise(ratio / HOLE_STEP);
  const [below, above] = [HOLE[Math.floor(position)], HOLE[Math.ceil(position)]];
  if (!below || !above) return fail("holeTooLarge", { ratio });
  return denoise(Number(below[factor]) + (Number(above[factor]) - Number(below[factor])) * (position % 1));
}

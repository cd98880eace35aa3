import { normalDistribution } from "../normal-law";
import type { Fit } from "./fit";

export interface FitChances {
  /** Standard deviation of the clearance, mm: √(TD² + Td²) / 6. */
  readonly sigma: number;
  /** The mean clearance in sigmas; negative for a mean interference. */
  readonly z: number;
  /** Share of assemblies with a clearance, 0 to 1: Φ(z). */
  readonly clearance: number;
  readonly interference: number;
}

/** How assemblies divide when each part's size is normal, centred in its zone, with σ = T/6. */
export function fitChances({ hole, shaft, meanClearance }: Fit): FitChances {
  const sigma = Math.hypot(hole.tolerance, shaft.tolerance) / 6;
  const z = meanClearance / sigma;
  return { sigma, z, clearance: normalDistribution(z), interference: normalDistribution(-z) };
}

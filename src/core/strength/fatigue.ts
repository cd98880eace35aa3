/** Safety factors against fatigue, after GOST 25.504-82. Stresses in MPa. */
import { fail } from "../errors";
import { type Phrase, same } from "../language";
import { denoise, readMagnitude } from "./precision";

/** One kind of stress, normal or shear, at the place being checked. */
export interface CyclicStress {
  /** The cycle's stress of greatest magnitude; its sign does not count. */
  readonly max: number;
  /** R = min/max. */
  readonly asymmetry: number;
  /** σ₋₁ or τ₋₁. */
  readonly enduranceLimit: number;
  /** Kσ/Kd or Kτ/Kd. */
  readonly concentration: number;
  /** ψ, where it is not to be found from the ultimate strength. */
  readonly sensitivity?: number;
}

export interface FatigueData {
  readonly bending?: CyclicStress;
  readonly torsion?: CyclicStress;
  readonly ultimate: number;
  /** KF. */
  readonly surface: number;
}

export interface FatigueMethod {
  /** Only the amplitude grows on overload, while the mean stress stays. */
  readonly amplitudeOnly?: boolean;
  /** Takes ψσ by the formula for alloy steels. */
  readonly alloy?: boolean;
}

export interface CycleSafety extends Required<CyclicStress> {
  readonly amplitude: number;
  readonly mean: number;
  /** KF or KFτ. */
  readonly surface: number;
  /** K = K/Kd + 1/KF − 1. */
  readonly reduction: number;
  readonly safety: number;
}

export interface Fatigue {
  readonly bending?: CycleSafety;
  readonly torsion?: CycleSafety;
  /** n = nσ·nτ/√(nσ² + nτ²), or the only one there is. */
  readonly safety: number;
}

export const ULTIMATE: Phrase = { en: "Ultimate strength σu", ru: "Предел прочности σв" };
const ENDURANCE_LIMIT: Phrase = { en: "Endurance limit", ru: "Предел выносливости" };

export const checkAsymmetry = (ratio: number): number =>
  Math.abs(ratio) <= 1 ? ratio : fail("asymmetryOutOfRange", { ratio });

export const checkEndurance = (limit: number, ultimate: number): number =>
  readMagnitude(limit, ENDURANCE_LIMIT) < ultimate ? limit : fail("enduranceAboveUltimate", { limit, ultimate });

function cycleSafety(
  stress: CyclicStress,
  surface: number,
  sensitivityFor: (reduction: number) => number,
  { amplitudeOnly }: FatigueMethod,
): CycleSafety {
  const { asymmetry, enduranceLimit, concentration } = stress;
  const max = Math.abs(stress.max);
  const [amplitude, mean] = [(max * (1 - checkAsymmetry(asymmetry))) / 2, (max * (1 + asymmetry)) / 2];
  const reduction = readMagnitude(denoise(readMagnitude(concentration, same("K/Kd")) + 1 / surface - 1), same("K"));
  const sensitivity = stress.sensitivity ?? sensitivityFor(reduction);
  if (!(sensitivity >= 0 && sensitivity < 1)) fail("sensitivityOutOfRange", { value: sensitivity });
  const safety = amplitudeOnly
    ? Math.max(0, enduranceLimit - sensitivity * mean) / (reduction * amplitude)
    : enduranceLimit / (reduction * amplitude + sensitivity * mean);
  if (!Number.isFinite(safety)) fail("noCyclicStress");
  return {
    ...{ ...stress, max, reduction },
    amplitude: denoise(amplitude),
    mean: denoise(mean),
    surface: denoise(surface),
    sensitivity: denoise(sensitivity),
    safety: denoise(safety),
  };
}

/**
 * nσ = σ₋₁/(K·σa + ψ·σm), or (σ₋₁ − ψ·σm)/(K·σa) when only the amplitude grows; nτ likewise, with
 * KFτ = 0.575·KF + 0.425. ψσ = 0.02 + 2·10⁻⁴·σu, or K·s/(2σu − s) with s = σ₋₁/K; ψτ = 0.01 + 10⁻⁴·σu.
 */
export function fatigueSafety(data: FatigueData, method: FatigueMethod = {}): Fatigue {
  const ultimate = readMagnitude(data.ultimate, ULTIMATE);
  const surface = readMagnitude(data.surface, same("KF"));
  const [normal, shear] = [data.bending, data.torsion].map((stress) => (stress?.max ? stress : undefined));
  for (const stress of [normal, shear]) if (stress) checkEndurance(stress.enduranceLimit, ultimate);

  const normalSensitivity = (reduction: number) => {
    const limit = normal?.enduranceLimit ?? 0;
    return method.alloy ? limit / (2 * ultimate - limit / reduction) : 0.02 + 2e-4 * ultimate;
  };
  const bending = normal && cycleSafety(normal, surface, normalSensitivity, method);
  const torsion = shear && cycleSafety(shear, 0.575 * surface + 0.425, () => 0.01 + 1e-4 * ultimate, method);
  const factors = [bending, torsion].flatMap((cycle) => (cycle ? [cycle.safety] : []));
  if (factors.length === 0) fail("noCyclicStress");
  return { bending, torsion, safety: denoise(1 / Math.hypot(...factors.map((factor) => 1 / factor))) };
}

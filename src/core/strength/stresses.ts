/** Stresses in a rolled section and at a point of it, MPa. */
import { denoise } from "./precision";
import { type Profile, profileProperty } from "./profiles";

export interface PrincipalStresses {
  readonly sigma1: number;
  readonly sigma3: number;
  /** From the member's axis to the direction of σ1, degrees counter-clockwise. */
  readonly angle: number;
  readonly tauMax: number;
  /** By the maximum shear theory: √(σ² + 4τ²). */
  readonly equivalent: number;
}

/** σ1,3 = σ/2 ± √(σ² + 4τ²)/2 and tan 2α = −2τ/σ. A positive τ turns the element clockwise, as a positive Q does. */
export function principalStresses(sigma: number, tau: number): PrincipalStresses {
  const equivalent = Math.hypot(sigma, 2 * tau);
  return {
    sigma1: denoise((sigma + equivalent) / 2, equivalent),
    sigma3: denoise((sigma - equivalent) / 2, equivalent),
    angle: denoise((Math.atan2(0 - 2 * tau, sigma) * 90) / Math.PI),
    tauMax: denoise(equivalent / 2),
    equivalent: denoise(equivalent),
  };
}

/** From the neutral axis to where the web meets a flange, mm. */
export const junctionHeight = ({ figures: { h, t } }: Profile): number => denoise(h / 2 - t);

/** The first moment of one piece's flange, taken as a rectangle: b·t·(h − t)/2, cm³. */
export const flangeMoment = ({ figures: { h, b, t } }: Profile): number => denoise((b * t * (h - t)) / 2000);

export interface SectionStresses {
  /** At the bottom fibre, which a sagging moment stretches: M/Wx. */
  readonly sigma: number;
  /** At the neutral axis, by Zhuravsky's formula: Q·Sx/(Ix·s). */
  readonly tau: number;
  /** In the web, where it meets the bottom flange. */
  readonly junctionSigma: number;
  readonly junctionTau: number;
}

/** M in kN·m and Q in kN; a pair of pieces shares them equally. */
export function sectionStresses(profile: Profile, moment: number, shear: number): SectionStresses {
  const { s, Sx } = profile.figures;
  const inertia = profileProperty(profile, "Ix");
  const tauOf = (firstMoment: number) => denoise((100 * shear * firstMoment) / (inertia * s));
  return {
    sigma: denoise((1000 * moment) / profileProperty(profile, "Wx")),
    tau: tauOf(Sx),
    junctionSigma: denoise((100 * moment * junctionHeight(profile)) / inertia),
    junctionTau: tauOf(flangeMoment(profile)),
  };
}

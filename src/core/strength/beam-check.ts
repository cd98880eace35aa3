/** The full strength check of a rolled beam by the maximum shear theory: √(σ² + 4τ²) ≤ [σ] at three points. */
import { fail } from "../errors";
import type { Beam } from "./beam";
import { beamExtreme, type BeamStation, beamValue, stationsOn } from "./beam-curves";
import { sumOfSquares } from "./polynomial";
import { denoise, exceeds, greatest } from "./precision";
import {
  chooseProfile,
  FAMILY_NAMES,
  type Profile,
  type ProfileFamily,
  profileProperty,
  profilesOf,
  stressLimit,
} from "./profiles";
import { principalStresses, type SectionStresses, sectionStresses } from "./stresses";

/** The outer fibre, the neutral axis, and where the web meets a flange. */
export const CHECKED_POINTS = ["fibre", "axis", "junction"] as const;

export type CheckedPoint = (typeof CHECKED_POINTS)[number];

/** The section where one of the points is stressed most. */
export interface DangerousSection extends BeamStation {
  readonly moment: number;
  readonly shear: number;
  readonly stresses: SectionStresses;
  /** At the point itself. */
  readonly sigma: number;
  readonly tau: number;
  readonly equivalent: number;
}

export interface BeamCheck {
  readonly profile: Profile;
  readonly sections: Readonly<Record<CheckedPoint, DangerousSection>>;
  /** The greatest equivalent stress, MPa. */
  readonly equivalent: number;
  readonly holds: boolean;
}

function sectionAt(beam: Beam, profile: Profile, point: CheckedPoint, { x, side }: BeamStation): DangerousSection {
  const [moment, shear] = [beamValue(beam, "moment", x, side), beamValue(beam, "shear", x, side)];
  const stresses = sectionStresses(profile, moment, shear);
  const sigma = { fibre: stresses.sigma, axis: 0, junction: stresses.junctionSigma }[point];
  const tau = { fibre: 0, axis: stresses.tau, junction: stresses.junctionTau }[point];
  return { x, side, moment, shear, stresses, sigma, tau, equivalent: principalStresses(sigma, tau).equivalent };
}

/** σ² + 4τ² is a polynomial on each segment, so its greatest value is found exactly too. */
function worstJunction(beam: Beam, profile: Profile): DangerousSection {
  const { junctionSigma, junctionTau } = sectionStresses(profile, 1, 1);
  const stations = beam.segments.flatMap((segment) => {
    const squared = sumOfSquares([
      [junctionSigma, segment.moment],
      [2 * junctionTau, segment.shear],
    ]);
    return stationsOn(segment, squared);
  });
  const sections = stations.map((station) => sectionAt(beam, profile, "junction", station));
  return greatest(sections, ({ equivalent }) => equivalent);
}

/** Where M peaks under a force, the side with the greater Q is the one to show. */
function worstFibre(beam: Beam, profile: Profile): DangerousSection {
  const { x, side } = beamExtreme(beam, "moment");
  const own = sectionAt(beam, profile, "fibre", { x, side });
  const other = sectionAt(beam, profile, "fibre", { x, side: side === "left" ? "right" : "left" });
  return other.moment === own.moment ? greatest([own, other], ({ shear }) => shear) : own;
}

export const dangerousSections = (beam: Beam, profile: Profile): BeamCheck["sections"] => ({
  fibre: worstFibre(beam, profile),
  axis: sectionAt(beam, profile, "axis", beamExtreme(beam, "shear")),
  junction: worstJunction(beam, profile),
});

export const worstOf = (sections: BeamCheck["sections"]): DangerousSection =>
  greatest(Object.values(sections), ({ equivalent }) => equivalent);

/** √(σ² + 4τ²) ≤ [σ] at three points of the section. `allowable` is in MPa, and `overstress` a fraction of it. */
export function checkBeam(beam: Beam, profile: Profile, allowable: number, overstress = 0): BeamCheck {
  const sections = dangerousSections(beam, profile);
  const { equivalent } = worstOf(sections);
  return { profile, sections, equivalent, holds: !exceeds(equivalent, stressLimit(allowable, overstress)) };
}

export interface BeamSizing {
  /** Sections that bear the bending moment but fail the full check, from the lightest. */
  readonly rejected: readonly BeamCheck[];
  readonly check: BeamCheck;
}

/** The lightest section of a family that passes the full check. */
export function sizeBeam(beam: Beam, allowable: number, family: ProfileFamily, overstress = 0): BeamSizing {
  const lightest = chooseProfile(beamExtreme(beam, "moment").value, allowable, family, overstress);
  const rejected: BeamCheck[] = [];
  for (const profile of profilesOf(family).filter(({ figures }) => figures.mass >= lightest.figures.mass)) {
    const check = checkBeam(beam, profile, allowable, overstress);
    if (check.holds) return { rejected, check };
    rejected.push(check);
  }
  const stress = Math.ceil(rejected.at(-1)?.equivalent ?? 0);
  return fail("noSectionPassesCheck", { family: FAMILY_NAMES[family], stress });
}

/** EI in kN·m², with E in MPa. */
export const bendingStiffness = (profile: Profile, modulus: number): number =>
  denoise((modulus * profileProperty(profile, "Ix")) / 1e5);

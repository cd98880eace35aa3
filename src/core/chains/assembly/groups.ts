/** Selective assembly: parts made to economical tolerances are sorted into groups, and assembled group with group. */
import { ceilRatio, exact, weightedSum } from "../../decimal";
import type { Phrase } from "../../language";
import type { Deviations } from "../../notation/dimension";
import { summedTolerance } from "../check";
import { type Chain, toleranceOf } from "../link";
import { requiredTolerance } from "../requirement";

export interface SizeGroup {
  /** Each link's part of its zone, in the chain's order. */
  readonly links: readonly Deviations[];
  readonly closing: Deviations;
  readonly meetsRequirement: boolean;
}

export interface SelectiveAssembly {
  /** g = ⌈T′Δ/TΔ⌉. */
  readonly count: number;
  /** Σ |ξ|·T′ of each side. All groups give one closing link only if the two are equal. */
  readonly increasingTolerance: number;
  readonly decreasingTolerance: number;
  /** Whether every group does. */
  readonly meetsRequirement: boolean;
  /** Counted from 1, the smallest parts first. */
  readonly group: (number: number) => SizeGroup;
}

export const groupVerdict = (meetsRequirement: boolean): Phrase =>
  meetsRequirement ? { en: "ok", ru: "годно" } : { en: "out", ru: "вне допуска" };

/** Sorts the links into ⌈T′Δ/TΔ⌉ groups, T′Δ being the sum of their tolerances as made. */
export function selectiveAssembly(chain: Chain, required: Deviations): SelectiveAssembly {
  const { links } = chain;
  const count = Math.max(1, ceilRatio(summedTolerance(links), requiredTolerance(chain, required)));
  const increasing = summedTolerance(links.filter(({ ratio }) => ratio > 0));
  const decreasing = summedTolerance(links.filter(({ ratio }) => ratio < 0));
  const atLowerLimits = weightedSum(links.map(({ ratio, lower }) => [ratio, lower]));

  function group(number: number): SizeGroup {
    const closing = {
      upper: exact(atLowerLimits + (number * increasing - (number - 1) * decreasing) / count),
      lower: exact(atLowerLimits + ((number - 1) * increasing - number * decreasing) / count),
    };
    return {
      links: links.map((link) => ({
        upper: exact(link.lower + (number * toleranceOf(link)) / count),
        lower: exact(link.lower + ((number - 1) * toleranceOf(link)) / count),
      })),
      closing,
      meetsRequirement: closing.upper <= required.upper && closing.lower >= required.lower,
    };
  }

  // The closing link drifts evenly from group to group, so the first and the last decide.
  const meetsRequirement = group(1).meetsRequirement && group(count).meetsRequirement;
  return { count, increasingTolerance: increasing, decreasingTolerance: decreasing, meetsRequirement, group };
}

import { difference } from "../../decimal";
import type { Chain } from "../link";
import type { SizeLimits } from "../measure";
import { scatterOf, standardDeviation } from "./scatter";
import { tailOf } from "./tail";

/** The closing link's law: the convolution of the links' own. */
export interface ClosingLaw {
  readonly mean: number;
  readonly sigma: number;
  /** The share of assemblies smaller than `size`, 0 to 1. */
  readonly below: (size: number) => number;
  readonly above: (size: number) => number;
}

/** A drawing can do with less `accuracy` than the default of 1e-10, and gets its points sooner. */
export function closingLaw(chain: Chain, accuracy?: number): ClosingLaw {
  const scatter = scatterOf(chain);
  const tail = tailOf(scatter, accuracy);
  const { mean } = scatter;
  return {
    mean,
    sigma: standardDeviation(scatter),
    below: (size) => tail(difference(mean, size)),
    above: (size) => tail(difference(size, mean)),
  };
}

export function shareOutside({ below, above }: ClosingLaw, { min, max }: SizeLimits): number {
  const share = (min === undefined ? 0 : below(min)) + (max === undefined ? 0 : above(max));
  return Number(Math.min(share, 1).toPrecision(12));
}

/** The share of assemblies outside these sizes, 0 to 1, without sampling. */
export const rejectShare = (chain: Chain, limits: SizeLimits): number => shareOutside(closingLaw(chain), limits);

import { total } from "../../arithmetic";
import { sum } from "../../decimal";
import { closingNominal, meanDeviation } from "../check";
import { type Chain, dispersionOf, toleranceOf } from "../link";

/**
 * The closing link as its mean plus independent parts about zero. The normal links add up to one normal part,
 * and a triangular law is the sum of two equal uniform ones.
 */
export interface Scatter {
  readonly mean: number;
  /** σ of the normal part. */
  readonly sigma: number;
  /** The half-width of each uniform part. */
  readonly halfWidths: readonly number[];
}

export function scatterOf(chain: Chain): Scatter {
  const variances: number[] = [];
  const halfWidths: number[] = [];
  for (const link of chain.links) {
    const variance = dispersionOf(link) * ((link.ratio * toleranceOf(link)) / 2) ** 2;
    if (variance === 0) continue;
    if (link.law === "uniform") halfWidths.push(Math.sqrt(3 * variance));
    else if (link.law === "triangular") halfWidths.push(Math.sqrt(1.5 * variance), Math.sqrt(1.5 * variance));
    else variances.push(variance);
  }
  return {
    mean: sum(closingNominal(chain), meanDeviation(chain.links)),
    sigma: Math.sqrt(total(variances)),
    halfWidths,
  };
}

export const standardDeviation = ({ sigma, halfWidths }: Omit<Scatter, "mean">): number =>
  Math.sqrt(sigma ** 2 + total(halfWidths.map((half) => half ** 2 / 3)));

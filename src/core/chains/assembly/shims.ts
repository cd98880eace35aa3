/** Adjustment with a fixed compensator: one of a set of rings or shims is chosen for each assembly. */
import { ceilRatio, difference, exact, roundTo, sum } from "../../decimal";
import { fail } from "../../errors";
import type { Deviations } from "../../notation/dimension";
import { checkChain, type ClosingLink, closingNominal, summedTolerance } from "../check";
import { type Chain, type Link, toleranceOf } from "../link";
import { measureOf } from "../measure";
import { atLink, compensatorOf, requiredTolerance } from "../requirement";
import { closingLaw, shareOutside } from "../statistics/rejects";

/** One size of the set; its deviations are from the compensator's nominal. */
export interface Shim extends Deviations {
  readonly min: number;
  readonly max: number;
  /** It serves the assemblies whose R lies from here to there. */
  readonly from: number;
  readonly to: number;
  /** What those assemblies' closing link then has. */
  readonly closing: Deviations;
}

export interface ShimSet {
  readonly compensator: Link;
  /** The chain without the compensator. */
  readonly others: Chain;
  /** R, the signed sum of the other links. */
  readonly rest: ClosingLink;
  /** C = TΔ - |ξk|·Tk. */
  readonly step: number;
  /** N = ⌈(Rmax - Rmin)/C⌉. */
  readonly count: number;
  /** Counted from 1, for the smallest R first. */
  readonly shim: (number: number) => Shim;
}

/** The sizes of a fixed compensator, the link with the role `balance`, in steps of C = TΔ − |ξ|·T. */
export function shimSet(chain: Chain, required: Deviations): ShimSet {
  const { inMessage } = measureOf(chain);
  const compensator = compensatorOf(chain);
  const { ratio, nominal } = compensator;
  const [allowed, used] = [requiredTolerance(chain, required), summedTolerance([compensator])];
  const step = difference(allowed, used);
  if (step <= 0) {
    atLink(compensator, "upper", () =>
      fail("compensatorTooCoarse", { used: inMessage(used), allowed: inMessage(allowed) }),
    );
  }
  const others = { ...chain, links: chain.links.filter((link) => link !== compensator) };
  const rest = checkChain(others);
  const count = Math.max(1, ceilRatio(rest.tolerance, step));
  const closingSize = closingNominal(chain);
  const smallestClosing = sum(closingSize, required.lower);

  function shim(number: number): Shim {
    const from = sum(rest.min, (number - 1) * step);
    const min = exact(difference(smallestClosing, from) / ratio - (ratio < 0 ? toleranceOf(compensator) : 0));
    const max = sum(min, toleranceOf(compensator));
    const to = Math.min(sum(from, step), rest.max);
    const closing = {
      upper: sum(to, ratio * (ratio < 0 ? min : max), -closingSize),
      lower: sum(from, ratio * (ratio < 0 ? max : min), -closingSize),
    };
    return { min, max, upper: difference(max, nominal), lower: difference(min, nominal), from, to, closing };
  }

  const thinnest = Math.min(shim(1).min, shim(count).min);
  if (thinnest <= 0) atLink(compensator, "nominal", () => fail("compensatorVanishes", { size: inMessage(thinnest) }));
  return { compensator, others, rest, step, count, shim };
}

/** The share of assemblies that takes each of these sizes, by the other links' laws, to a hundredth of a percent. */
export function shimShares({ others }: ShimSet, shims: readonly Shim[]): number[] {
  const law = closingLaw(others, 1e-6);
  return shims.map(({ from, to }) => roundTo(1 - shareOutside(law, { min: from, max: to }), 0.0001));
}

/** Fitting: stock is cut from a compensator at assembly until the closing link is right. */
import { difference, exact, sum } from "../../decimal";
import { fail } from "../../errors";
import type { Deviations } from "../../notation/dimension";
import { extremeDeviations, summedTolerance } from "../check";
import type { Chain, Link } from "../link";
import { measureOf } from "../measure";
import { atLink, compensatorOf, requiredTolerance } from "../requirement";

export interface CompensatorFitting {
  /** The greatest stock to remove: (T′Δ - TΔ)/|ξk|, or 0 if the links are accurate enough. */
  readonly stock: number;
  /** Whether removing stock makes the closing link larger. */
  readonly enlarges: boolean;
  /** Moves the compensator's zone so that no assembly needs stock added. */
  readonly shift: number;
  /** With its corrected deviations. */
  readonly compensator: Link;
  /** The chain with that compensator. */
  readonly corrected: Chain;
  /** Its closing link before fitting, and after. */
  readonly unfitted: Deviations;
  readonly fitted: Deviations;
}

/** The stock Z = (T′Δ − TΔ)/|ξ| to remove at assembly from the link with the role `balance`, and its corrected zone. */
export function compensatorFitting(chain: Chain, required: Deviations): CompensatorFitting {
  const given = compensatorOf(chain);
  const excess = difference(summedTolerance(chain.links), requiredTolerance(chain, required));
  const stock = exact(Math.max(excess, 0) / Math.abs(given.ratio));
  const grows = given.kind === "hole";
  const enlarges = grows === given.ratio > 0;
  const limit = enlarges ? "upper" : "lower";
  const shift = exact(difference(required[limit], extremeDeviations(chain.links)[limit]) / given.ratio);
  const compensator = { ...given, upper: sum(given.upper, shift), lower: sum(given.lower, shift) };

  const smallest = sum(
    given.nominal,
    grows ? compensator.lower : Math.min(compensator.lower, compensator.upper - stock),
  );
  // A link of nominal 0 is an offset rather than a part, and may be of either sign.
  if (given.nominal > 0 && smallest <= 0) {
    atLink(given, "nominal", () => fail("compensatorVanishes", { size: measureOf(chain).inMessage(smallest) }));
  }
  const corrected = { ...chain, links: chain.links.map((link) => (link === given ? compensator : link)) };
  const unfitted = extremeDeviations(corrected.links);
  const gain = stock * Math.abs(given.ratio);
  const fitted = enlarges
    ? { ...unfitted, lower: sum(unfitted.lower, gain) }
    : { ...unfitted, upper: difference(unfitted.upper, gain) };
  return { stock, enlarges, shift, compensator, corrected, unfitted, fitted };
}

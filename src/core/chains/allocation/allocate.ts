/** Allocation: from the required closing link to every link's deviations. */
import { difference, exact, sum, weightedSum } from "../../decimal";
import { fail } from "../../errors";
import type { Deviations } from "../../notation/dimension";
import type { Grade } from "../../notation/tolerance-class";
import { closingNominal, meanDeviation, summedTolerance } from "../check";
import { type Chain, hasDeviations, type Link, type LinkKind, middleOf, type OpenLink } from "../link";
import { measureOf } from "../measure";
import type { Stacking } from "../method";
import { compensatorOf, requiredTolerance } from "../requirement";
import { Budget } from "./budget";
import { type AllocationRule, type GradeTry, shareTolerance } from "./tolerances";

export interface AllocationSettings extends Stacking {
  /** `grade` by default. */
  readonly rule?: AllocationRule;
}

export interface AllocatedLink extends Link {
  /** Absent for a fixed link, the balancing one, and equal tolerances. */
  readonly grade?: Grade;
}

/** Itself a chain that can be checked. Its balancing link has that role, whether it was marked or chosen. */
export interface Allocation extends Chain<AllocatedLink> {
  readonly tries: readonly GradeTry[];
}

/** With no kind given, increasing links count as holes and decreasing ones as shafts. */
export const kindOf = ({ kind, ratio }: OpenLink): LinkKind => kind ?? (ratio > 0 ? "hole" : "shaft");

const zoneAbout = (middle: number, tolerance: number): Deviations => {
  const lower = exact(middle - tolerance / 2);
  return { upper: sum(lower, tolerance), lower };
};

const placedZone = (link: OpenLink, tolerance: number): Deviations =>
  zoneAbout({ hole: tolerance / 2, shaft: -tolerance / 2, other: 0 }[kindOf(link)], tolerance);

/** Eck = (EcΔ - Σ ξ·Ec)/ξk. By probability it is the means that add up, so each Ec stands for Ec + α·T/2. */
function balancingZone(
  link: OpenLink,
  tolerance: number,
  others: readonly Link[],
  required: Deviations,
  byMeans: boolean,
) {
  const theirs = byMeans ? meanDeviation(others) : weightedSum(others.map((other) => [other.ratio, middleOf(other)]));
  const skew = byMeans ? ((link.alpha ?? 0) * tolerance) / 2 : 0;
  return zoneAbout(difference(middleOf(required), theirs) / link.ratio - skew, tolerance);
}

/** Gives every link that is not `fixed` its deviations, so that the closing link gets the required ones. */
export function allocateChain(
  chain: Chain<OpenLink>,
  required: Deviations,
  settings: AllocationSettings = {},
): Allocation {
  const budget = new Budget(chain, requiredTolerance(chain, required), settings);
  const { shares, balanceTolerance, tries } = shareTolerance(budget, settings.rule ?? "grade");
  const placed = new Map<OpenLink, AllocatedLink>(budget.fixed.map((link) => [link, link]));
  for (const [link, { tolerance, grade }] of shares)
    placed.set(link, Object.assign({}, link, placedZone(link, tolerance), { grade }));
  const zone = balancingZone(
    budget.balance,
    balanceTolerance,
    [...placed.values()],
    required,
    settings.method === "prob",
  );
  const links = chain.links.map((link): AllocatedLink => placed.get(link) ?? { ...link, ...zone, role: "balance" });
  return { ...chain, links, tries };
}

/** The one link whose role is `balance`, from the closing link and the others, by max-min. */
export function solveLink(chain: Chain<OpenLink>, closing: Deviations & { readonly nominal: number }): Link {
  const unknown = compensatorOf(chain);
  const known = chain.links.filter((link) => link !== unknown);
  if (known.length > 0 && !known.some(hasDeviations)) fail("noDeviations");
  const others = known.map((link) => (hasDeviations(link) ? link : { ...link, upper: 0, lower: 0 }));
  const { inMessage } = measureOf(chain);
  const [allowed, used] = [requiredTolerance(chain, closing), summedTolerance(others)];
  if (used >= allowed) fail("knownLinksUseAll", { used: inMessage(used), allowed: inMessage(allowed) });
  const nominal = exact(difference(closing.nominal, closingNominal({ links: others })) / unknown.ratio);
  if (nominal < 0) fail("unknownLinkNegative", { nominal: inMessage(nominal) });
  const tolerance = difference(allowed, used) / Math.abs(unknown.ratio);
  return { ...unknown, nominal, ...balancingZone(unknown, tolerance, others, closing, false) };
}

/** The check of a chain: from its links to the closing link. */
import { total } from "../arithmetic";
import { exact, sum, weightedSum } from "../decimal";
import type { Deviations } from "../notation/dimension";
import { type Chain, dispersionOf, type Link, meanOf, type OpenLink, toleranceOf } from "./link";
import type { SizeLimits } from "./measure";
import { type ChainMethod, checkedRiskFactor, type Stacking, USUAL_RISK_FACTOR } from "./method";

export interface ClosingLink extends Deviations {
  readonly nominal: number;
  readonly middle: number;
  readonly tolerance: number;
  readonly min: number;
  readonly max: number;
}

/** AΔ = Σ ξ·A. */
export const closingNominal = ({ links }: Chain<OpenLink>): number =>
  weightedSum(links.map(({ ratio, nominal }) => [ratio, nominal]));

/** Each link at the limit that makes the closing link largest, then smallest. */
export const extremeDeviations = (links: readonly Link[]): Deviations => ({
  upper: weightedSum(links.map(({ ratio, upper, lower }) => [ratio, ratio > 0 ? upper : lower])),
  lower: weightedSum(links.map(({ ratio, upper, lower }) => [ratio, ratio > 0 ? lower : upper])),
});

/** Σ |ξ|·T. */
export const summedTolerance = (links: readonly Link[]): number =>
  weightedSum(links.map((link) => [Math.abs(link.ratio), toleranceOf(link)]));

const squaredSpread = (link: Link): number => dispersionOf(link) * (link.ratio * toleranceOf(link)) ** 2;

/** Σ ξ²·λ²·T², which is (2σ)² of the closing link. */
const summedSquares = (links: readonly Link[]): number => total(links.map(squaredSpread));

/** Σ ξ·(Ec + α·T/2). */
export const meanDeviation = (links: readonly Link[]): number =>
  weightedSum(links.map((link) => [link.ratio, meanOf(link)]));

/** RSS + 0.5·(max-min - RSS)/(√n - 1), and at most max-min. */
function modifiedRss(rss: number, links: readonly Link[]): number {
  const maxMin = summedTolerance(links);
  if (rss >= maxMin || links.length === 1) return Math.min(rss, maxMin);
  return Math.min(maxMin, rss + (0.5 * (maxMin - rss)) / (Math.sqrt(links.length) - 1));
}

function closingZone(links: readonly Link[], { method = "maxmin", t = USUAL_RISK_FACTOR }: Stacking) {
  if (method === "maxmin") {
    const { upper, lower } = extremeDeviations(links);
    return { upper, lower, middle: exact((upper + lower) / 2), tolerance: summedTolerance(links) };
  }
  const rss = checkedRiskFactor(t) * Math.sqrt(summedSquares(links));
  const tolerance = method === "prob" ? rss : modifiedRss(rss, links);
  const middle = meanDeviation(links);
  return {
    upper: exact(middle + tolerance / 2),
    lower: exact(middle - tolerance / 2),
    middle,
    tolerance: exact(tolerance),
  };
}

/** Max-min: TΔ = Σ |ξ|·T. Probabilistic: TΔ = t·√(Σ ξ²·λ²·T²). ESΔ, EIΔ = EcΔ ± TΔ/2. */
export function checkChain(chain: Chain, stacking: Stacking = {}): ClosingLink {
  const nominal = closingNominal(chain);
  const zone = closingZone(chain.links, stacking);
  return { nominal, ...zone, min: sum(nominal, zone.lower), max: sum(nominal, zone.upper) };
}

/** Each link's part, 0 to 1: of the tolerance by max-min, else of the variance. */
export function linkShares({ links }: Chain, method: ChainMethod = "maxmin"): number[] {
  const parts = links.map((link) =>
    method === "maxmin" ? Math.abs(link.ratio) * toleranceOf(link) : squaredSpread(link),
  );
  const whole = total(parts);
  return parts.map((part) => (whole > 0 ? Number((part / whole).toPrecision(12)) : 0));
}

export const staysWithin = (closing: ClosingLink, { min = -Infinity, max = Infinity }: SizeLimits): boolean =>
  closing.min >= min && closing.max <= max;

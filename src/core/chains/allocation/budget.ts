/** The closing link's tolerance as a budget that the links spend: |ξ|·T each by max-min, ξ²·λ²·T² by probability. */
import { total } from "../../arithmetic";
import { exact, roundTo, toMicrometres } from "../../decimal";
import { fail } from "../../errors";
import { type Chain, dispersionOf, hasDeviations, type Link, type OpenLink, toleranceOf } from "../link";
import { measureOf } from "../measure";
import { checkedRiskFactor, type Stacking, USUAL_RISK_FACTOR } from "../method";
import { atLink, markedLink } from "../requirement";
import { linkUnit } from "./grades";

export class Budget {
  readonly fixed: readonly Link[];
  /** The links to be given tolerances, the balancing one among them. */
  readonly free: readonly OpenLink[];
  readonly balance: OpenLink;
  /** What the fixed links leave: B = TΔ - Σ |ξ|·T, or V = (TΔ/t)² - Σ ξ²·λ²·T². */
  readonly left: number;
  private readonly isProbabilistic: boolean;

  constructor(
    readonly chain: Chain<OpenLink>,
    readonly tolerance: number,
    { method = "maxmin", t = USUAL_RISK_FACTOR }: Stacking,
  ) {
    if (method === "mrss") fail("mrssNotAllocated");
    this.isProbabilistic = method === "prob";
    this.fixed = chain.links
      .filter(({ role }) => role === "fixed")
      .map((link) => (hasDeviations(link) ? link : atLink(link, "upper", () => fail("fixedWithoutDeviations"))));
    this.free = chain.links.filter(({ role }) => role !== "fixed");
    this.balance =
      markedLink(chain) ?? largestFirst(this.free).find(({ ratio }) => ratio !== 0) ?? fail("nothingToAllocate");

    const factor = this.isProbabilistic ? checkedRiskFactor(t) : 1;
    const spent = total(this.fixed.map((link) => this.cost(link, toleranceOf(link))));
    const used = exact(factor * this.root(spent));
    if (used >= tolerance) {
      const { inMessage } = measureOf(chain);
      fail("fixedLinksUseAll", { used: inMessage(roundTo(used, 1e-5)), allowed: inMessage(tolerance) });
    }
    this.left = (this.isProbabilistic ? (tolerance / factor) ** 2 : tolerance) - spent;
  }

  cost(link: OpenLink, tolerance: number): number {
    return this.isProbabilistic ? dispersionOf(link) * (link.ratio * tolerance) ** 2 : Math.abs(link.ratio) * tolerance;
  }

  /** Σ |ξ|·w or Σ ξ²·λ²·w² over the free links. */
  weightOf(weight: (link: OpenLink) => number): number {
    return total(this.free.map((link) => this.cost(link, weight(link))));
  }

  /** The factor k for which tolerances k·w spend all that is left. */
  scaleOf(weight: (link: OpenLink) => number): number {
    return this.root(this.left / this.weightOf(weight));
  }

  /** The number of tolerance units a = B/Σ |ξ|·i, or √(V/Σ ξ²·λ²·i²). */
  get units(): number {
    if (this.chain.angular) fail("anglesHaveNoGrades");
    return exact(this.scaleOf(linkUnit) * toMicrometres(1));
  }

  /** Tk when the other free links cost `spent`: as it is if it is a decimal figure, else rounded down; 0 if none is left. */
  balanceTolerance(spent: number): number {
    const tolerance = this.root(Math.max(this.left - spent, 0) / this.cost(this.balance, 1));
    const figure = roundTo(tolerance, 1e-6);
    const isFigure = Math.abs(tolerance - figure) < 1e-12 * Math.max(1, this.tolerance);
    return isFigure ? figure : roundTo(tolerance, measureOf(this.chain).resolution, "down");
  }

  private root(cost: number): number {
    return this.isProbabilistic ? Math.sqrt(cost) : cost;
  }
}

/** Links of one size keep their order. */
export const largestFirst = (links: readonly OpenLink[]): OpenLink[] =>
  [...links].sort((first, second) => second.nominal - first.nominal);

/** A planar or spatial chain given by a formula, made linear about the nominal sizes: ξ = ∂f/∂A. */
import { exact, sum } from "../../decimal";
import { fail } from "../../errors";
import { toLatinTwins } from "../../notation/text";
import { toDegrees, toSeconds } from "../angle";
import { checkChain, type ClosingLink } from "../check";
import { type Link, linkNames } from "../link";
import type { Stacking } from "../method";
import { atLink } from "../requirement";
import { type Expression, parseFormula } from "./parse";

/** A link that a formula names. Its nominal may be negative; an angular one is in seconds of arc. */
export interface FormulaLink extends Omit<Link, "ratio"> {
  readonly angular?: boolean;
}

export interface LinearisedChain {
  readonly closing: ClosingLink;
  /** For each link, per mm or per degree; 0 for one that the formula does not name. */
  readonly ratios: readonly number[];
}

/** A value with its derivatives by the links it depends on. */
interface Sloped {
  readonly value: number;
  readonly slopes: ReadonlyMap<FormulaLink, number>;
}

const LARGEST_RESULT = 1e12;

const describes = ({ nominal, upper, lower, law, alpha, cpk, angular }: FormulaLink): string =>
  [nominal, upper, lower, law, alpha, cpk, angular].join();

/** A name as written comes first, so that D and d can be two links; then look-alike letters, then any case. */
function linkFinder(links: readonly FormulaLink[]): (name: string) => FormulaLink | undefined {
  const names = linkNames({ links }, "en");
  const indexes = [(name: string) => name, toLatinTwins, (name: string) => toLatinTwins(name.toLowerCase())].map(
    (fold) => {
      const byName = new Map<string, FormulaLink[]>();
      links.forEach((link, index) => {
        const key = fold(names[index] ?? "");
        if (!byName.get(key)?.push(link)) byName.set(key, [link]);
      });
      return (name: string) => byName.get(fold(name));
    },
  );
  return (name) => {
    const [link, ...namesakes] = indexes.map((find) => find(name)).find(Boolean) ?? [];
    const other = link && namesakes.find((each) => each.name !== link.name || describes(each) !== describes(link));
    return other ? atLink(other, "name", () => fail("linkNameRepeated", { name })) : link;
  };
}

function evaluate(expression: Expression, find: ReturnType<typeof linkFinder>): Sloped {
  if ("value" in expression) return { value: expression.value, slopes: new Map() };
  if ("name" in expression) {
    const link = find(expression.name);
    if (link) return { value: link.angular ? toDegrees(link.nominal) : link.nominal, slopes: new Map([[link, 1]]) };
    return /^(pi|π)$/i.test(expression.name) ? { value: Math.PI, slopes: new Map() } : fail("formulaName", expression);
  }
  const args = expression.args.map((arg) => evaluate(arg, find));
  const [value, ...partials] = expression.operation(...args.map((arg) => arg.value));
  if (!Number.isFinite(value)) fail("formulaUndefined");
  const slopes = new Map<FormulaLink, number>();
  args.forEach((arg, index) => {
    for (const [link, slope] of arg.slopes) slopes.set(link, (slopes.get(link) ?? 0) + (partials[index] ?? 0) * slope);
  });
  return { value, slopes };
}

/** The closing link that `formula` makes of the links' names. A name used twice is the same link. */
export function lineariseChain(links: readonly FormulaLink[], formula: string, stacking?: Stacking): LinearisedChain {
  const { value, slopes } = evaluate(parseFormula(formula), linkFinder(links));
  if (!(Math.abs(value) < LARGEST_RESULT)) fail("formulaUndefined");
  const ratios = links.map((link) => {
    const slope = slopes.get(link) ?? 0;
    return Math.abs(slope) < LARGEST_RESULT
      ? Number(slope.toPrecision(14)) + 0
      : atLink(link, "nominal", () => fail("formulaNotSmooth"));
  });
  const linear = links
    .map((link, index) => ({ ...link, ratio: (ratios[index] ?? 0) / (link.angular ? toSeconds(1) : 1) }))
    .filter(({ ratio }) => ratio !== 0);
  const zone = checkChain({ links: linear }, stacking);
  const nominal = exact(value);
  return { closing: { ...zone, nominal, min: sum(nominal, zone.lower), max: sum(nominal, zone.upper) }, ratios };
}

/** How a chain's names, sizes and sums are written in prose, equations and drawings, as lengths or as angles. */
import { writeAngle } from "../../core/chains/angle";
import { type Chain, closingName, linkNames, type OpenLink } from "../../core/chains/link";
import { roundTo } from "../../core/decimal";
import { writeDeviations } from "../../core/limits/drawing-text";
import type { Deviations } from "../../core/notation/dimension";
import { significant } from "../../core/notation/write-number";
import { MM } from "../../core/unit-names";
import type { Run } from "../figures/lettering";
import type { Tex } from "../model/tex";
import { asOperand, signedSum, texDigits, trueMinus } from "../model/typesetting";
import type { Wording } from "../model/wording";

export type Dimension = Deviations & { readonly nominal: number };

/** A sum or a list of more terms than this shows its first ones and its last. */
const MOST_TERMS = 12;

/** A figure that someone could have typed is kept; a root or a cosine is cut to a tenth of a micrometre. */
const shortened = (value: number): number => (roundTo(value, 1e-6) === value ? value : roundTo(value, 1e-4));

/** `A1` as A with the index 1, and `AΔ` likewise. */
function splitName(name: string): [string, string?] {
  const [, letter, index] = /^(\p{L})(\d+|Δ)$/u.exec(name) ?? [];
  return letter ? [letter, index] : [name];
}

export function nameRuns(name: string): Run[] {
  const [letter, index] = splitName(name);
  const signs = [...letter];
  return index ? [letter, { sub: index }] : [signs.length > 14 ? `${signs.slice(0, 13).join("")}…` : letter];
}

/** The first items and the last, with `gap` for those between if they are many. */
export const abridged = <Item, Written>(
  items: readonly Item[],
  write: (item: Item) => Written,
  gap: Written,
): Written[] =>
  items.length > MOST_TERMS ? [...items.slice(0, 4).map(write), gap, ...items.slice(-1).map(write)] : items.map(write);

export type ChainWording = ReturnType<typeof chainWording>;

export function chainWording(chain: Chain<OpenLink>, wording: Wording) {
  const { language, say, tex, number } = wording;
  const { angular } = chain;
  const names = linkNames(chain, language);
  // Allocation and fitting return copies of the links, which keep their rows.
  const namesByRow = new Map(chain.links.map(({ row }, index) => [row, names[index] ?? ""]));
  const nameOf = ({ row }: OpenLink): string => namesByRow.get(row) ?? "";

  const angle = (value: number, signed: boolean) =>
    trueMinus(writeAngle(value, language, { signed, decimals: 1 }))
      .replace("'", "′")
      .replace('"', "″");
  const size = (value: number): string => (angular ? angle(value, false) : number(shortened(value)));
  const deviation = (value: number): string => (angular ? angle(value, true) : wording.signed(shortened(value)));
  const unit = angular ? "" : ` ${say(MM)}`;

  /** Upper and lower, or a single ±. */
  function deviations({ upper, lower }: Deviations): string[] {
    if (angular) return upper > 0 && upper === -lower ? [`±${size(upper)}`] : [deviation(upper), deviation(lower)];
    return writeDeviations({ upper: shortened(upper), lower: shortened(lower) }, language).map(trueMinus);
  }

  /** Our own digits and marks as mathematics. */
  const asTex = (text: string): Tex => ({
    tex: texDigits(text).tex.replace("−", "-").replace("±", "\\pm ").replace(/[°′″]/g, "\\text{$&}"),
  });
  const figure = (value: number): Tex => asTex(size(value));
  const withUnit = (piece: Tex): Tex => (angular ? piece : tex`${piece}\ ${say(MM)}`);

  function symbol(name: string): Tex {
    const [letter, index] = splitName(name);
    return index ? tex`${letter}_{${index}}` : tex`${letter}`;
  }

  /** Σ weight·value written out, as in 77 − 3 − 0.5·12. */
  function weighted<Item>(items: readonly Item[], termOf: (item: Item) => readonly [weight: number, value: Tex]): Tex {
    const terms = abridged<Item, readonly [number, Tex]>(
      items,
      (item) => {
        const [weight, value] = termOf(item);
        return [weight, Math.abs(weight) === 1 ? value : tex`${significant(Math.abs(weight))}\cdot ${value}`];
      },
      [1, tex`\dots`],
    );
    return { tex: signedSum(terms).tex.replace(/^-(?=0 )/, "") };
  }

  const closing = closingName(chain, language);
  return {
    ...wording,
    angular,
    closing,
    nameOf,
    names: (links: readonly OpenLink[]): string => abridged(links, nameOf, "…").join(", "),
    size,
    deviation,
    amount: (value: number): string => size(value) + unit,
    /** As on a drawing, a deviation of zero is left out: 16 0/−0.027 would read as 160. */
    dimension: (of: Dimension): string => {
      const written = deviations(of).filter((text) => text !== "0");
      return `${size(of.nominal)} ${written.join("/")}`.trim() + unit;
    },
    share: (value: number): string =>
      (value > 0 && value < 1e-7 ? `< ${number(0.00001)}` : number(significant(100 * value, 3))) +
      say({ en: "%", ru: " %" }),

    dimensionRuns: (of: Dimension): Run[] => {
      const [over = "", under] = deviations(of);
      if (under === undefined) return [size(of.nominal) + over];
      const stack = of.upper === 0 ? { sub: under } : of.lower === 0 ? { sup: over } : { over, under };
      return of.upper === 0 && of.lower === 0 ? [size(of.nominal)] : [size(of.nominal), stack];
    },

    closingTex: symbol(closing),
    nameTex: (link: OpenLink): Tex => symbol(nameOf(link)),
    figure,
    /** A figure that follows an operator. */
    term: (value: number): Tex => asOperand(value, figure(value)),
    result: (value: number): Tex => withUnit(figure(value)),
    signedResult: (value: number): Tex => withUnit(asTex(deviation(value))),
    weighted,

    dimensionTex: (of: Dimension): Tex => {
      const [over = tex``, under] = deviations(of).map(asTex);
      return withUnit(under ? tex`{${figure(of.nominal)}}^{${over}}_{${under}}` : tex`${figure(of.nominal)}${over}`);
    },
  };
}

/** The steps that the chain tasks share. */
import {
  checkChain,
  type ClosingLink,
  closingNominal,
  extremeDeviations,
  summedTolerance,
} from "../../core/chains/check";
import {
  type Chain,
  dispersionOf,
  LAW_DIVISORS,
  type Link,
  meanOf,
  middleOf,
  type OpenLink,
  toleranceOf,
} from "../../core/chains/link";
import { riskOf, type Stacking } from "../../core/chains/method";
import type { Deviations } from "../../core/notation/dimension";
import { significant } from "../../core/notation/write-number";
import type { Step } from "../model/solution";
import type { Tex } from "../model/tex";
import type { ChainWording } from "./chain-wording";

export function nominalStep(chain: Chain<OpenLink>, words: ChainWording): Step {
  const { say, tex, names, weighted, figure, result, closingTex } = words;
  const listed = (side: readonly OpenLink[]) => names(side) || say({ en: "none", ru: "нет" });
  const increasing = listed(chain.links.filter(({ ratio }) => ratio > 0));
  const decreasing = listed(chain.links.filter(({ ratio }) => ratio < 0));
  const terms = weighted(chain.links, ({ ratio, nominal }) => [ratio, figure(nominal)]);
  return {
    title: say({ en: "Nominal size of the closing link", ru: "Номинальный размер замыкающего звена" }),
    text: say({
      en: `Increasing links: ${increasing}. Decreasing links: ${decreasing}.`,
      ru: `Увеличивающие звенья: ${increasing}. Уменьшающие звенья: ${decreasing}.`,
    }),
    equations: [tex`${closingTex}=\sum\xi_i A_i=${terms}=${result(closingNominal(chain))}`],
  };
}

export function requiredStep(
  required: Deviations,
  { say, tex, figure, term, result, signedResult }: ChainWording,
): Step {
  const { upper, lower } = required;
  return {
    title: say({
      en: "Required tolerance and middle of the closing link",
      ru: "Требуемые допуск и середина поля замыкающего звена",
    }),
    equations: [
      tex`T_\Delta=ES_\Delta-EI_\Delta=${figure(upper)}-${term(lower)}=${result(toleranceOf(required))}`,
      tex`Ec_\Delta=\frac{ES_\Delta+EI_\Delta}{2}=\frac{${figure(upper)}+${term(lower)}}{2}=${signedResult(middleOf(required))}`,
    ],
  };
}

/** Σ |ξ|·T written out. */
export const toleranceTerms = (links: readonly Link[], { weighted, figure }: ChainWording): Tex =>
  weighted(links, (link) => [Math.abs(link.ratio), figure(toleranceOf(link))]);

/** Σ ξ²·λ²·w² written out, with λ² as the fraction that tables give. */
export function squareTerms<Of extends OpenLink>(
  links: readonly Of[],
  valueOf: (link: Of) => Tex,
  { tex, weighted, angular }: ChainWording,
): Tex {
  return weighted(links, (link) => {
    const square = angular ? tex`(${valueOf(link)})^2` : tex`{${valueOf(link)}}^2`;
    const divisor = link.cpk ? significant(1 / dispersionOf(link)) : LAW_DIVISORS[link.law ?? "normal"];
    return [link.ratio ** 2, tex`\frac{${square}}{${divisor}}`];
  });
}

/** Σ ξ·Ec written out; with `byMeans`, Σ ξ·(Ec + α·T/2). */
export const middleTerms = (links: readonly Link[], byMeans: boolean, { weighted, term }: ChainWording): Tex =>
  weighted(links, (link) => [link.ratio, term(byMeans ? meanOf(link) : middleOf(link))]);

export const isSkewed = (links: readonly OpenLink[], { method }: Required<Stacking>): boolean =>
  method !== "maxmin" && links.some(({ alpha }) => alpha);

export function riskText(t: number, { say, number, share }: ChainWording): string {
  const risk = share(riskOf(t) / 100);
  return say({
    en: `t = ${number(t)} stands for a risk of ${risk}; λ² is 1/9 for a normal law, 1/6 for a triangular and 1/3 for a uniform one.`,
    ru: `Коэффициент t = ${number(t)} отвечает риску ${risk}; λ² равно 1/9 для нормального закона, 1/6 для треугольного и 1/3 для равномерного.`,
  });
}

export function toleranceEquations(chain: Chain, { method, t }: Required<Stacking>, words: ChainWording): Tex[] {
  const { tex, figure, result } = words;
  const { links } = chain;
  const [maxMin, rss] = [summedTolerance(links), checkChain(chain, { method: "prob", t }).tolerance];
  const summed = tex`\sum|\xi_i|T_i=${toleranceTerms(links, words)}=${result(maxMin)}`;
  if (method === "maxmin") return [tex`T_\Delta=${summed}`];
  const squares = squareTerms(links, (link) => figure(toleranceOf(link)), words);
  const rooted = tex`t\sqrt{\sum\xi_i^2\lambda_i^2T_i^2}=${t}\sqrt{${squares}}=${result(rss)}`;
  if (method === "prob") return [tex`T_\Delta=${rooted}`];
  const { tolerance } = checkChain(chain, { method, t });
  const modified = tex`T_1+\frac{T_2-T_1}{2(\sqrt n-1)}=${figure(rss)}+\frac{${figure(maxMin)}-${figure(rss)}}{2(\sqrt{${links.length}}-1)}`;
  const isCapped = tolerance === maxMin || tolerance === rss;
  return [
    tex`T_1=${rooted}`,
    tex`T_2=${summed}`,
    tex`T_\Delta=${isCapped ? tex`T_{${tolerance === maxMin ? 2 : 1}}` : modified}=${result(tolerance)}`,
  ];
}

export function middleEquation(
  { links }: Chain,
  stacking: Required<Stacking>,
  closing: ClosingLink,
  words: ChainWording,
): Tex {
  const { tex, signedResult } = words;
  const byMeans = isSkewed(links, stacking);
  const formula = byMeans ? tex`\sum\xi_i(Ec_i+\alpha_i T_i/2)` : tex`\sum\xi_i Ec_i`;
  return tex`Ec_\Delta=${formula}=${middleTerms(links, byMeans, words)}=${signedResult(closing.middle)}`;
}

export function deviationEquations(
  { middle, tolerance, upper, lower }: ClosingLink,
  { tex, figure, signedResult }: ChainWording,
): Tex[] {
  return [
    tex`ES_\Delta=Ec_\Delta+\frac{T_\Delta}{2}=${figure(middle)}+\frac{${figure(tolerance)}}{2}=${signedResult(upper)}`,
    tex`EI_\Delta=Ec_\Delta-\frac{T_\Delta}{2}=${figure(middle)}-\frac{${figure(tolerance)}}{2}=${signedResult(lower)}`,
  ];
}

/** Both limits straight from the links' own. `mark` is the prime of a closing link that is not the final one. */
export function extremeEquations(links: readonly Link[], words: ChainWording, mark = words.tex``): Tex[] {
  const { say, tex, weighted, term, signedResult } = words;
  const [up, down] = [say({ en: "inc", ru: "ув" }), say({ en: "dec", ru: "ум" })];
  const factor = links.every(({ ratio }) => Math.abs(ratio) === 1) ? tex`` : tex`|\xi|\,`;
  const extremes = extremeDeviations(links);
  const symbols = { upper: tex`ES`, lower: tex`EI` };
  const equation = (own: keyof Deviations, opposite: keyof Deviations) => {
    const terms = weighted(links, (link) => [link.ratio, term(link[link.ratio > 0 ? own : opposite])]);
    const formula = tex`\sum ${factor}${symbols[own]}_{${up}}-\sum ${factor}${symbols[opposite]}_{${down}}`;
    return tex`${symbols[own]}${mark}_\Delta=${formula}=${terms}=${signedResult(extremes[own])}`;
  };
  return [equation("upper", "lower"), equation("lower", "upper")];
}

export const CHECK_OF_LIMITS = { en: "Check of both limits", ru: "Проверка обоих предельных отклонений" };

import { checkChain, type ClosingLink, closingNominal, linkShares } from "../../core/chains/check";
import { closingName, linkNames, middleOf, toleranceOf } from "../../core/chains/link";
import { readStacking } from "../../core/chains/method";
import { readChain, readOpenChain } from "../../core/chains/reading/links";
import { matrix, single } from "../arguments";
import { outputFor, readChainOptions, type Shown, WORDS } from "./output";

function check(links: unknown, method: unknown, t: unknown, options: unknown) {
  const chosen = readChainOptions(options);
  const stacking = readStacking(single(method), single(t));
  const chain = readChain(matrix(links), chosen.edition);
  return { chain, stacking, closing: checkChain(chain, stacking), output: outputFor(chain, chosen) };
}

function closingItem(item: keyof ClosingLink, as: "size" | "amount" | "deviation", ...args: Parameters<typeof check>) {
  const { closing, output } = check(...args);
  return output[as](closing[item]);
}

/**
 * Nominal size of the closing link, mm.
 * @ru Номинальный размер замыкающего звена, мм.
 * @customfunction CHAIN.NOM CHAIN.NOM
 * @example =CHAIN.NOM({77,0.2,0,1;75,-0.05,-0.15,-1}) → 2
 */
export function chainNom(links: unknown[][], method?: unknown, t?: unknown, chainOptions?: unknown): unknown {
  const chosen = readChainOptions(chainOptions);
  // The nominal depends on neither, but a slip in them should not pass unseen.
  readStacking(single(method), single(t));
  const chain = readOpenChain(matrix(links), chosen.edition, "check");
  return outputFor(chain, chosen).size(closingNominal(chain));
}

/**
 * Tolerance of the closing link, mm.
 * @ru Допуск замыкающего звена, мм.
 * @customfunction CHAIN.TOL CHAIN.TOL
 * @example =CHAIN.TOL({77,0.2,0,1;75,-0.05,-0.15,-1}) → 0.3
 */
export function chainTol(links: unknown[][], method?: unknown, t?: unknown, chainOptions?: unknown): unknown {
  return closingItem("tolerance", "amount", links, method, t, chainOptions);
}

/**
 * Upper deviation of the closing link, mm.
 * @ru Верхнее отклонение замыкающего звена, мм.
 * @customfunction CHAIN.ES CHAIN.ES
 * @example =CHAIN.ES({77,0.2,0,1;75,-0.05,-0.15,-1}) → 0.35
 */
export function chainEs(links: unknown[][], method?: unknown, t?: unknown, chainOptions?: unknown): unknown {
  return closingItem("upper", "deviation", links, method, t, chainOptions);
}

/**
 * Lower deviation of the closing link, mm.
 * @ru Нижнее отклонение замыкающего звена, мм.
 * @customfunction CHAIN.EI CHAIN.EI
 * @example =CHAIN.EI({77,0.2,0,1;75,-0.05,-0.15,-1}) → 0.05
 */
export function chainEi(links: unknown[][], method?: unknown, t?: unknown, chainOptions?: unknown): unknown {
  return closingItem("lower", "deviation", links, method, t, chainOptions);
}

/**
 * Middle deviation of the closing link, mm.
 * @ru Координата середины поля допуска замыкающего звена, мм.
 * @customfunction CHAIN.EC CHAIN.EC
 * @example =CHAIN.EC({77,0.2,0,1;75,-0.05,-0.15,-1}) → 0.2
 */
export function chainEc(links: unknown[][], method?: unknown, t?: unknown, chainOptions?: unknown): unknown {
  return closingItem("middle", "deviation", links, method, t, chainOptions);
}

/**
 * Smallest size of the closing link, mm.
 * @ru Наименьший размер замыкающего звена, мм.
 * @customfunction CHAIN.MIN CHAIN.MIN
 * @example =CHAIN.MIN({77,0.2,0,1;75,-0.05,-0.15,-1}) → 2.05
 */
export function chainMin(links: unknown[][], method?: unknown, t?: unknown, chainOptions?: unknown): unknown {
  return closingItem("min", "size", links, method, t, chainOptions);
}

/**
 * Largest size of the closing link, mm.
 * @ru Наибольший размер замыкающего звена, мм.
 * @customfunction CHAIN.MAX CHAIN.MAX
 * @example =CHAIN.MAX({77,0.2,0,1;75,-0.05,-0.15,-1}) → 2.35
 */
export function chainMax(links: unknown[][], method?: unknown, t?: unknown, chainOptions?: unknown): unknown {
  return closingItem("max", "size", links, method, t, chainOptions);
}

/**
 * Each link's middle, deviations, tolerance, ratio and share; the closing link last.
 * @ru Середина поля, отклонения, допуск, передаточное отношение и доля каждого звена; последним — замыкающее звено.
 * @customfunction CHAIN.TABLE CHAIN.TABLE
 * @example =INDEX(CHAIN.TABLE({77,0.2,0,1;75,-0.05,-0.15,-1}),4,6) → 0.3
 */
export function chainTable(links: unknown[][], method?: unknown, t?: unknown, chainOptions?: unknown): unknown[][] {
  const { chain, stacking, closing, output } = check(links, method, t, chainOptions);
  const { say, size, amount, deviation, sizeHeader, amountHeader, language } = output;
  const names = linkNames(chain, language);
  const shares = linkShares(chain, stacking.method);
  const zone = (link: Omit<ClosingLink, "min" | "max">): Shown[] => [
    size(link.nominal),
    ...[link.middle, link.upper, link.lower].map(deviation),
    amount(link.tolerance),
  ];
  return [
    [
      say(WORDS.name),
      sizeHeader(WORDS.nominal),
      ...[WORDS.middle, WORDS.upper, WORDS.lower, WORDS.tolerance].map(amountHeader),
      say(WORDS.ratio),
      say(WORDS.share),
    ],
    ...chain.links.map((link, index) => [
      names[index],
      ...zone({ ...link, middle: middleOf(link), tolerance: toleranceOf(link) }),
      link.ratio,
      shares[index],
    ]),
    [closingName(chain, language), ...zone(closing), "", ""],
  ];
}

import { hasLimits, measureOf, readSizeLimits } from "../../core/chains/measure";
import { readChain } from "../../core/chains/reading/links";
import { rejectShare } from "../../core/chains/statistics/rejects";
import { simulateChain } from "../../core/chains/statistics/simulate";
import { fail } from "../../core/errors";
import type { Phrase } from "../../core/language";
import { isLeftOut, NOT_APPLICABLE } from "../../core/notation/cell-value";
import { readNumber } from "../../core/notation/number";
import { matrix, single } from "../arguments";
import { itemOrAll, outputFor, readChainItem, readChainOptions } from "./output";

function readLimited(links: unknown, min: unknown, max: unknown, options: unknown) {
  const chosen = readChainOptions(options);
  const chain = readChain(matrix(links), chosen.edition);
  return {
    chain,
    limits: readSizeLimits(measureOf(chain), single(min), single(max)),
    output: outputFor(chain, chosen),
  };
}

/**
 * The share of assemblies outside these sizes, 0 to 1, from the links' own laws and without sampling.
 * @ru Доля изделий вне этих размеров, от 0 до 1: по законам распределения звеньев, без моделирования.
 * @customfunction CHAIN.REJECT CHAIN.REJECT
 * @example =CHAIN.REJECT({10,0.3,-0.3,1;5,0.4,-0.4,-1},4.5,5.5) ≈ 0.0027
 */
export function chainReject(
  links: unknown[][],
  closingMin?: unknown,
  closingMax?: unknown,
  chainOptions?: unknown,
): number {
  const { chain, limits } = readLimited(links, closingMin, closingMax, chainOptions);
  return hasLimits(limits) ? rejectShare(chain, limits) : fail("limitsMissing");
}

const optionalNumber = (argument: unknown, what: Phrase): number | undefined =>
  isLeftOut(single(argument)) ? undefined : readNumber(single(argument), what);

/**
 * Monte Carlo assembly: the closing link's mean, sigma, share of rejects, and 0.135 and 99.865 percentiles.
 * @ru Моделирование сборки методом Монте-Карло: среднее, сигма, доля брака и процентили 0,135 и 99,865 замыкающего звена.
 * @customfunction CHAIN.SIMULATE CHAIN.SIMULATE
 * @param trials Number of trials: 100,000 by default, at most 10 million. | Число испытаний: по умолчанию 100 000, не более 10 млн.
 * @param seed A whole number, 1 by default. The same seed gives the same result. | Целое число, по умолчанию 1. При одном и том же числе результат повторяется.
 * @param item One of mean sigma reject low high; without it, all. | Одна из величин mean sigma reject low high; без неё — все.
 * @example =CHAIN.SIMULATE({10,0.3,-0.3,1;5,0.4,-0.4,-1},4.5,5.5,100000,1,"sigma") ≈ 0.17
 */
export function chainSimulate(
  links: unknown[][],
  closingMin?: unknown,
  closingMax?: unknown,
  trials?: unknown,
  seed?: unknown,
  item?: unknown,
  chainOptions?: unknown,
): unknown[][] {
  const { chain, limits, output } = readLimited(links, closingMin, closingMax, chainOptions);
  const wanted = readChainItem(item, ["mean", "sigma", "reject", "low", "high"]);
  if (wanted === "reject" && !hasLimits(limits)) fail("rejectsWithoutLimits");
  const { mean, sigma, reject, low, high } = simulateChain(chain, {
    ...limits,
    trials: optionalNumber(trials, { en: "Number of trials", ru: "Число испытаний" }),
    seed: optionalNumber(seed, { en: "Seed", ru: "Начальное число генератора" }),
  });
  const { size, amount, language } = output;
  const shown = { mean: size(mean), sigma: amount(sigma), reject: hasLimits(limits) ? reject : NOT_APPLICABLE };
  return itemOrAll({ ...shown, low: size(low), high: size(high) }, wanted, language);
}

import { fail } from "../errors";
import type { Phrase } from "../language";
import { normalDistribution } from "../normal-law";
import type { CellValue } from "../notation/cell-value";
import { readOptionalPositive } from "../notation/number";
import { Vocabulary } from "../notation/words";

export type ChainMethod = "maxmin" | "prob" | "mrss";

export interface Stacking {
  /** Max-min by default. */
  readonly method?: ChainMethod;
  /** The risk factor; 3 by default, a risk of 0.27%. */
  readonly t?: number;
}

export const USUAL_RISK_FACTOR = 3;

export const METHOD: Phrase = { en: "Method", ru: "Метод" };
export const RISK_FACTOR: Phrase = { en: "Risk factor t", ru: "Коэффициент риска t" };

export const METHOD_NAMES: Readonly<Record<ChainMethod, Phrase>> = {
  maxmin: { en: "max-min", ru: "максимум-минимум" },
  prob: { en: "probabilistic", ru: "вероятностный" },
  mrss: { en: "modified RSS", ru: "уточнённый RSS" },
};

const METHODS = new Vocabulary<ChainMethod>(METHOD, {
  maxmin: [...Object.values(METHOD_NAMES.maxmin), "wc", "worst case", "minmax", "макс-мин", "максимума-минимума"],
  prob: [...Object.values(METHOD_NAMES.prob), "rss", "statistical", "вер", "теоретико-вероятностный"],
  mrss: Object.values(METHOD_NAMES.mrss),
});

export const RISK_FACTORS = { least: 0.5, greatest: 10 };

/** Beyond its range a number is surely a percentage: 0.27 or 99.73. */
export const checkedRiskFactor = (t: number): number =>
  t >= RISK_FACTORS.least && t <= RISK_FACTORS.greatest ? t : fail("riskFactorRange", { t, ...RISK_FACTORS });

export const readStacking = (method: CellValue, t: CellValue): Required<Stacking> => ({
  method: METHODS.read(method) ?? "maxmin",
  t: checkedRiskFactor(readOptionalPositive(t, RISK_FACTOR) ?? USUAL_RISK_FACTOR),
});

/** The share of a normal law beyond ±t·σ, in percent. */
export const riskOf = (t: number): number => 200 * normalDistribution(-t);

const RISKS = { least: 0.000001, greatest: 60 };

/** The t of a risk in percent, to three decimals as tables give it: 3 for 0.27, 2.576 for 1. */
export function riskFactorOf(risk: number): number {
  if (!(risk >= RISKS.least && risk <= RISKS.greatest)) fail("riskRange", { risk, ...RISKS });
  let [low, high] = [0, RISK_FACTORS.greatest];
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    [low, high] = riskOf(middle) > risk ? [middle, high] : [low, middle];
  }
  return Number(low.toFixed(3));
}

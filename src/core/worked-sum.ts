/** Sizes that are sums of other figures. One formula gives the value, its worked line and its spreadsheet formula. */
import { weightedSum } from "./decimal";

export interface Term {
  readonly symbol: string;
  readonly factor: number;
  readonly value: number;
}

export interface WorkedSum {
  readonly value: number;
  readonly terms: readonly Term[];
}

const TERM = /(?:([+-]) )?(\d?)([a-z]\w*)(\/2)?/gi;

/** Works out a formula written like `d2min - TR/2 + 2F1`. Like terms are collected. */
export function workOut(formula: string, valueOf: (symbol: string) => number): WorkedSum {
  const factors = new Map<string, number>();
  for (const [, sign, times, symbol = "", halved] of formula.matchAll(TERM)) {
    const factor = ((sign === "-" ? -1 : 1) * Number(times || 1)) / (halved ? 2 : 1);
    factors.set(symbol, (factors.get(symbol) ?? 0) + factor);
  }
  const terms = [...factors]
    .filter(([, factor]) => factor !== 0)
    .map(([symbol, factor]) => ({ symbol, factor, value: valueOf(symbol) }));
  return { value: weightedSum(terms.map(({ factor, value }) => [factor, value])), terms };
}

/** Both limits of a formula with `±` in it. */
export const workOutLimits = (
  formula: string,
  valueOf: (symbol: string) => number,
): { max: WorkedSum; min: WorkedSum } => ({
  max: workOut(formula.replace("±", "+"), valueOf),
  min: workOut(formula.replace("±", "-"), valueOf),
});

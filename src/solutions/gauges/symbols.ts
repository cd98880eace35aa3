/** Core's symbols, such as `d2max` or `alpha1`, as a textbook sets them. */
import type { Run } from "../figures/lettering";
import type { Tex } from "../model/tex";

const IRREGULAR: Partial<Record<string, readonly [base: string, index: string]>> = {
  es: ["es", ""],
  EI: ["EI", ""],
  ei: ["ei", "d"],
  ei2: ["ei", "d2"],
  ES2: ["ES", "D2"],
  ES1: ["ES", "D1"],
  H6: ["H/6", ""],
  H12: ["H/12", ""],
  alpha: ["α", ""],
  alpha1: ["α", "1"],
};

const split = (symbol: string) => IRREGULAR[symbol] ?? ([symbol.charAt(0), symbol.slice(1)] as const);

export const symbolText = (symbol: string): string => (/^(alpha|H\d)/.test(symbol) ? split(symbol).join("") : symbol);

export function symbolTex(symbol: string): Tex {
  const [base, index] = split(symbol);
  return { tex: index ? `${base}_{\\text{${index}}}` : base };
}

export function symbolRuns(symbol: string): Run[] {
  const [base, index] = split(symbol);
  return index ? [base, { sub: index }] : [base];
}

/** Sums of loads, written out in letters and in numbers. */
import { denoise, largestMagnitude, total } from "../../core/strength/precision";
import type { Tex } from "../model/tex";
import { signedSum } from "../model/typesetting";
import type { Writing } from "./writing";

/** One term of a sum, in letters and in numbers. */
export interface Term {
  readonly sign: number;
  readonly letters: Tex;
  readonly numbers: Tex;
  /** Without the sign. */
  readonly value: number;
}

export const sumOf = (terms: readonly Term[], form: "letters" | "numbers"): Tex =>
  signedSum(terms.map((term) => [term.sign, term[form]]));

/** The sum in letters and then in numbers, each with its equals sign, as far as that says more than the result. */
export function workedSum(terms: readonly Term[]): Tex[] {
  const [letters, numbers] = [sumOf(terms, "letters"), sumOf(terms, "numbers")];
  const forms = terms.length > 1 || numbers.tex.includes("cdot") ? [letters, numbers] : [letters];
  return terms.length === 0 ? [] : forms.map(({ tex }) => ({ tex: `${tex} =` }));
}

/** What is left of a sum that should be zero, to six digits of its largest term. */
export function residualOf(terms: readonly Term[]): number {
  const values = terms.map(({ sign, value }) => sign * value);
  return denoise(total(values), 1e6 * largestMagnitude(values));
}

/** A load as a term: its magnitude, with the sign of its direction. */
export const loadTerm = (letters: Tex, value: number, { tex }: Writing): Term => ({
  sign: value < 0 ? -1 : 1,
  letters,
  numbers: tex`${Math.abs(value)}`,
  value: Math.abs(value),
});

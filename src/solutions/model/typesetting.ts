/** How numbers and sums are set, the same in every subject. */
import type { Tex } from "./tex";

/** Core writes a keyboard minus, so that its text reads back; a reader is shown the true one. */
export const trueMinus = (text: string): string => text.replaceAll("-", "−");

/** Digits of our own writing as mathematics, where a bare comma would get a space after it. */
export const texDigits = (digits: string): Tex => ({ tex: digits.replace(",", "{,}") });

/** A figure that follows an operator: in brackets if it is negative. */
export const asOperand = (value: number, figure: Tex): Tex => (value < 0 ? { tex: `(${figure.tex})` } : figure);

/** What stands before a term of a sum: the first one has no plus. */
export const termSign = (factor: number, position: number): string => (factor < 0 ? "-" : position > 0 ? "+" : "");

/** Terms, each written without its sign, as a sum. An empty sum is 0. */
export const signedSum = (terms: readonly (readonly [factor: number, term: Tex])[]): Tex => ({
  tex: terms.map(([factor, { tex }], position) => termSign(factor, position) + tex).join(" ") || "0",
});

import { fail } from "../errors";
import type { Phrase } from "../language";
import { type CellValue, isBlank, isLeftOut } from "./cell-value";
import { cleanDesignation, LONGEST_DESIGNATION } from "./text";

/** Digits in a clean designation. A space may only group thousands, so that `1 2` is never 12. */
export const UNSIGNED = String.raw`(?:(?:[1-9]\d{0,2}(?: \d{3})+|\d+)(?:\.\d+)?|\.\d+)`;

/** An exponent needs its sign, since `45E8` is a size and a class. */
const NUMBER = new RegExp(`^[+-]? ?${UNSIGNED}(?:[eE][+-]\\d+)?$`);

/** Far beyond any quantity here, and small enough that products of inputs stay finite. */
const LARGEST = 1e15;

/** The value of digits that `UNSIGNED` matched, with any sign. */
export const matchedNumber = (digits: string): number => Number(digits.replaceAll(" ", "")) + 0;

/** The number in a cell, or undefined if it holds anything else. */
export function parseNumber(value: CellValue): number | undefined {
  if (typeof value === "number") return Number.isNaN(value) ? undefined : value + 0;
  if (typeof value !== "string" || value.length > LONGEST_DESIGNATION) return undefined;
  const text = cleanDesignation(value);
  return NUMBER.test(text) ? matchedNumber(text) : undefined;
}

/** A number that must be there; `what` names it in the message. */
export function readNumber(value: CellValue, what: Phrase): number {
  if (isBlank(value)) fail("valueMissing", { what });
  const number = parseNumber(value) ?? fail("notANumber", { what, text: String(value) });
  return Math.abs(number) > LARGEST ? fail("numberTooLarge", { what }) : number;
}

/** For values of which zero is a real one. */
export const readOptionalNumber = (value: CellValue, what: Phrase): number | undefined =>
  isBlank(value) ? undefined : readNumber(value, what);

export function readPositive(value: CellValue, what: Phrase): number {
  const number = readNumber(value, what);
  return number > 0 ? number : fail("notPositive", { what, value: number });
}

/** For values that cannot be zero, where 0 stands for a blank cell. */
export const readOptionalPositive = (value: CellValue, what: Phrase): number | undefined =>
  isLeftOut(value) ? undefined : readPositive(value, what);

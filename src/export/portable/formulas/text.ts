/**
 * Reading typed text by formula, as core/notation does in code. Nothing here depends on the locale or on wildcards,
 * and what cannot be read is #N/A.
 */
import type { Phrase } from "../../../core/language";
import { LONGEST_DESIGNATION, toLatinTwins } from "../../../core/notation/text";
import { quoted } from "../../../solutions/model/formula";
import type { Step } from "../workings";

type Replacement = readonly [from: string, to: string];

const TEXT: Phrase = { en: "Text", ru: "Текст" };
const IN_LATIN: Phrase = { en: "In Latin letters", ru: "Латиницей" };
const DIGITS: Phrase = { en: "Digits", ru: "Цифры" };

const replacing = (signs: string, by: string): Replacement[] => [...signs].map((sign) => [sign, by]);

const SPACES_AND_DASHES = [
  ...replacing("\u00ad\u200b\ufeff", ""),
  ...replacing("\u00a0\u2009\u202f", " "),
  ...replacing("‐‑‒–—−", "-"),
];

const CYRILLIC = Array.from({ length: 0x60 }, (_, index) => String.fromCharCode(0x400 + index));
const TWINS = CYRILLIC.map((letter): Replacement => [letter, toLatinTwins(letter)]).filter(([from, to]) => from !== to);

export const substituted = (text: string, replacements: readonly Replacement[]): string =>
  replacements.reduce((inner, [from, to]) => `SUBSTITUTE(${inner},${quoted(from)},${quoted(to)})`, text);

/** One kind of space and one kind of minus, and a decimal point. */
export const tidied = (value: string): string =>
  `TRIM(${substituted(`(${value})&""`, [...SPACES_AND_DASHES, [",", "."]])})`;

/** Whether the sign at `position` is one of `signs`; false past the end. */
export const hasSign = (text: string, signs: string, position: string | number = 1): string =>
  `ISNUMBER(FIND(MID(${text}&"##",${position},1),${quoted(signs)}))`;

export const hasDigit = (text: string, position = 1): string => hasSign(text, "0123456789", position);

/** The text after its first `count` signs. */
export const after = (text: string, count: string | number): string =>
  `TRIM(MID(${text},${count}+1,${LONGEST_DESIGNATION}))`;

/** The digits and points that the text starts with: all before the first sign that is left when they are removed. */
export const leadingDigits = (text: string): string =>
  `LEFT(${text},FIND(LEFT(${substituted(text, replacing("0123456789.", ""))}&"#"),${text}&"#")-1)`;

/** A designation in its clean form. A blank cell, or the 0 that stands for one, is empty text. */
export function cleanDesignation(step: Step, value: string): string {
  const text = step(TEXT, tidied(value));
  const bare = after(text, `IF(${hasSign(text, "Øø⌀∅фФ")},1,0)`);
  return step(IN_LATIN, `IF(LEN(${text})>${LONGEST_DESIGNATION},NA(),IF(${text}="0","",${substituted(bare, TWINS)}))`);
}

/** The number in tidy text such as `-0.05`; empty text stays empty. VALUE alone would take dates and local marks. */
export function decimalOf(step: Step, title: Phrase | string, text: string): string {
  const digits = step(DIGITS, `SUBSTITUTE(${after(text, `IF(${hasSign(text, "+-")},1,0)`)},".","",1)`);
  const isNumber = `AND(EXACT(TEXT(VALUE(${digits}),REPT("0",LEN(${digits}))),${digits}),RIGHT(${text})<>".")`;
  const value = `IF(LEFT(${text})="-",-1,1)*VALUE(${digits})/10^MAX(0,LEN(${text})-FIND(".",${text}&"."))`;
  return step(title, `IF(${text}="","",IF(IFERROR(${isNumber},FALSE),${value},NA()))`);
}

/** The number in a cell, be it stored as a number or as text; a blank is empty text. */
export function numberOf(step: Step, title: Phrase | string, value: string): string {
  const typed = decimalOf(step, title, step(TEXT, `IF(ISNUMBER(${value}),"",${tidied(value)})`));
  return step(title, `IF(ISNUMBER(${value}),${value},${typed})`);
}

export const exactly = (formula: string): string => `ROUND(${formula},9)`;

/** The result of the first test that holds. */
export const firstOf = (cases: readonly (readonly [test: string, result: string])[], otherwise: string): string =>
  cases.reduceRight((rest, [test, result]) => `IF(${test},${result},${rest})`, otherwise);

import { fail } from "../errors";

export const LONGEST_DESIGNATION = 200;

const CYRILLIC_TWINS = "АВСЕНКМОРТХУЅЈІавсенкмортхуѕјі";
const LATIN_TWINS = "ABCEHKMOPTXYSJIabcehkmoptxysji";
const TWIN = new RegExp(`[${CYRILLIC_TWINS}]`, "g");

/** Replaces Cyrillic letters by the Latin ones they look like. */
export const toLatinTwins = (text: string): string =>
  text.replace(TWIN, (letter) => LATIN_TWINS.charAt(CYRILLIC_TWINS.indexOf(letter)));

/** One kind of space and one kind of minus, and nothing invisible. */
export const tidy = (text: string): string =>
  text
    .replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .trim();

/** `60 мм` or `20±0.1 mm` without the unit that it has anyway. */
export const withoutMillimetres = (text: string): string => text.replace(/(?<=[\d\s)])(mm|мм)\s*$/i, "");

/** A typed designation in its clean form: tidy, in Latin letters, with decimal points and no diameter sign. */
export function cleanDesignation(text: string): string {
  if (text.length > LONGEST_DESIGNATION) fail("textTooLong", { limit: LONGEST_DESIGNATION });
  return toLatinTwins(tidy(text).replace(/^[Øø⌀∅фФφΦ] ?/, "")).replace(/,(?=\d)/g, ".");
}

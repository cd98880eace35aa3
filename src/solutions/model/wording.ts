import type { Language, Phrase } from "../../core/language";
import { type NumberStyle, writeNumber } from "../../core/notation/write-number";
import { type Tex, type TexWriter, texWriter } from "./tex";
import { texDigits, trueMinus } from "./typesetting";

/** How a task speaks in the reader's language. */
export interface Wording {
  readonly language: Language;
  readonly say: (phrase: Phrase) => string;
  /** A number for prose and drawings: the language's decimal mark and a true minus. */
  readonly number: (value: number, style?: NumberStyle) => string;
  /** A deviation: with its sign, and zero without. */
  readonly signed: (value: number, style?: NumberStyle) => string;
  readonly tex: TexWriter;
  /** A result with its unit, to end an equation. */
  readonly quantity: (value: number, unit: Phrase, style?: NumberStyle) => Tex;
  /** The `options` argument that makes a cell function answer in this language. */
  readonly languageOption: "ru" | null;
}

export function wordingFor(language: Language): Wording {
  const tex = texWriter(language);
  const number: Wording["number"] = (value, style) => trueMinus(writeNumber(value, language, style));
  return {
    language,
    say: (phrase) => phrase[language],
    number,
    signed: (value, style) => number(value, { ...style, signed: true }),
    tex,
    quantity: (value, unit, style) => tex`${texDigits(writeNumber(value, language, style))}\ ${unit[language]}`,
    languageOption: language === "ru" ? "ru" : null,
  };
}

import { toMicrometres } from "../core/decimal";
import type { Language, Phrase } from "../core/language";
import { DEFAULT_EDITION, type Edition } from "../core/limits/grades";
import { isLeftOut } from "../core/notation/cell-value";
import { Vocabulary } from "../core/notation/words";
import { MM, UM } from "../core/unit-names";
import { single } from "./arguments";

export interface Options<Word extends string = never> {
  readonly language: Language;
  readonly edition: Edition;
  /** The unit of deviations, tolerances and clearances, for labels. */
  readonly unit: Phrase;
  /** A deviation, tolerance or clearance in that unit. */
  readonly inUnit: (millimetres: number) => number;
  readonly has: (word: Word) => boolean;
}

const OPTION: Phrase = { en: "Option", ru: "Параметр" };
const COMMON_WORDS = { um: ["µm", "μm", "мкм"], ru: ["рус"], "2010": [] };

const wordsOf = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

/** Makes a reader of the `options` argument that knows the common words and a function's own. */
export function optionsReader<Word extends string>(
  ownWords: Readonly<Record<Word, readonly string[]>>,
): (argument: unknown) => Options<Word> {
  const vocabulary = new Vocabulary<string>(OPTION, { ...COMMON_WORDS, ...ownWords });
  return (argument) => {
    const value = single(argument);
    const words = new Set(isLeftOut(value) ? [] : wordsOf(String(value)).map((word) => vocabulary.read(word)));
    return {
      language: words.has("ru") ? "ru" : "en",
      edition: words.has("2010") ? "2010" : DEFAULT_EDITION,
      unit: words.has("um") ? UM : MM,
      inUnit: words.has("um") ? toMicrometres : (millimetres) => millimetres,
      has: (word) => words.has(word),
    };
  };
}

export const readOptions = optionsReader<never>({});

const common = new Vocabulary(OPTION, COMMON_WORDS);

/** Whether the options ask for Russian, even if they are otherwise unreadable. */
export const asksForRussian = (argument: unknown): boolean =>
  typeof argument === "string" && wordsOf(argument).some((word) => common.find(word) === "ru");

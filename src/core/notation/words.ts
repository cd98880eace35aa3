import { fail } from "../errors";
import type { Phrase } from "../language";
import { type CellValue, isLeftOut } from "./cell-value";
import { tidy, toLatinTwins } from "./text";

/** Drops what people vary freely inside a word. A lone or final sign stays, since `-` can be a word itself. */
const squeeze = (text: string): string =>
  toLatinTwins(tidy(text).replaceAll("ё", "е").replaceAll("Ё", "Е")).replace(/[ ._]|(?<=.)-(?=\D)/g, "");

/** The form in which words are compared: any case, spacing, hyphens and look-alike letters. */
export const foldWord = (text: string): string => squeeze(text.toLowerCase());

const REMEMBERED = 64;

/** A closed set of words, each with the other spellings that mean it. */
export class Vocabulary<Word extends string> {
  readonly words: readonly Word[];
  private readonly meanings = new Map<string, Word>();
  /** A long table repeats a few words, and folding one is costly. */
  private readonly lately = new Map<string, Word | undefined>();

  /** `what` names the argument in messages. */
  constructor(
    private readonly what: Phrase,
    spellings: Readonly<Record<Word, readonly string[]>>,
  ) {
    this.words = Object.keys(spellings) as Word[];
    for (const word of this.words) {
      for (const spelling of [word, ...spellings[word]]) this.meanings.set(foldWord(spelling), word);
    }
  }

  find(value: CellValue): Word | undefined {
    const text = String(value ?? "");
    if (!this.lately.has(text)) {
      if (this.lately.size >= REMEMBERED) this.lately.clear();
      this.lately.set(text, this.meanings.get(foldWord(text)));
    }
    return this.lately.get(text);
  }

  /** The word meant, or undefined if it is left out. An unknown word is an error. */
  read(value: CellValue): Word | undefined {
    if (isLeftOut(value)) return undefined;
    return (
      this.find(value) ?? fail("unknownWord", { what: this.what, text: String(value), known: this.words.join(", ") })
    );
  }
}

const ITEM: Phrase = { en: "Item", ru: "Величина" };

/**
 * The item asked for, or undefined if it is left out. Case is free, except in the letters
 * by which two items differ (`Dmax`, `dmax`). `aliases` gives other names, such as Russian ones.
 */
export function readItem<Item extends string>(
  value: CellValue,
  items: readonly Item[],
  aliases: Readonly<Record<string, NoInfer<Item>>> = {},
): Item | undefined {
  if (isLeftOut(value)) return undefined;
  const text = String(value);
  const asWritten = items.find((item) => item === text);
  if (asWritten) return asWritten;

  const folded = foldWord(text);
  const names = [...items.map((item) => [item, item] as const), ...Object.entries(aliases)];
  const matches = names.filter(([name]) => foldWord(name) === folded);
  const [first] = matches;
  if (!first) return fail("unknownWord", { what: ITEM, text, known: items.join(", ") });
  if (matches.every(([, item]) => item === first[1])) return first[1];

  const typed = squeeze(text);
  const spellings = matches.map(([name]) => squeeze(name));
  const isShared = (letter: string, index: number) => spellings.every((spelling) => spelling[index] === letter);
  const chosen = spellings.findIndex((spelling) =>
    spelling.split("").every((letter, index) => isShared(letter, index) || typed[index] === letter),
  );
  return matches[chosen]?.[1] ?? fail("ambiguousItem", { text, known: matches.map(([name]) => name).join(" / ") });
}

import { tidy } from "../../../core/notation/text";
import { quoted } from "../../../solutions/model/formula";
import type { Step } from "../workings";
import { firstOf, tidied } from "./text";

/** What a word in a cell stands for. */
export interface Meanings {
  /** The spellings to know. Core reads more, too loosely for a formula; add those that stand in the sheet. */
  readonly spellings: readonly (string | number)[];
  /** A formula for a spelling that core reads, else undefined. */
  readonly meaningOf: (spelling: string) => string | undefined;
  readonly otherwise: (word: string) => string;
}

export function readWord(step: Step, title: Parameters<Step>[0], value: string, meanings: Meanings): string {
  const word = step(title, `LOWER(${tidied(value)})`);
  const tests = new Map<string, Set<string>>();
  for (const spelling of meanings.spellings) {
    const meaning = typeof spelling === "string" ? meanings.meaningOf(spelling) : undefined;
    if (meaning === undefined) continue;
    const test = `EXACT(${word},${quoted(tidy(String(spelling)).toLowerCase())})`;
    tests.set(meaning, (tests.get(meaning) ?? new Set<string>()).add(test));
  }
  const cases = [...tests].map(([meaning, any]) => [`OR(${[...any].join(",")})`, meaning] as const);
  return step(title, firstOf(cases, meanings.otherwise(word)));
}

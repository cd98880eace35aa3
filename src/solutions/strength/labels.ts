/** Names and values as the strength tasks write them, in prose and in drawings. */
import type { Phrase } from "../../core/language";
import { significant } from "../../core/notation/write-number";
import type { Run } from "../figures/lettering";
import type { Wording } from "../model/wording";

/** A letter with its index: `F₁`, `R_A`. */
export interface Name {
  readonly letter: string;
  readonly index?: string | number;
}

export const nameRuns = ({ letter, index }: Name): Run[] =>
  index === undefined ? [letter] : [letter, { sub: String(index) }];

export const rounded = (value: number, { number }: Wording): string => number(significant(value));

export const withUnit = (value: number, unit: Phrase, wording: Wording): string =>
  `${rounded(value, wording)} ${wording.say(unit)}`;

/** `F₁ = 12 kN`. */
export const caption = (name: Name, value: number, unit: Phrase, wording: Wording): Run[] => [
  ...nameRuns(name),
  ` = ${withUnit(value, unit, wording)}`,
];

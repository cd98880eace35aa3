/** How the STRENGTH functions answer: one item, or the whole table with its labels. */
import { fail } from "../../core/errors";
import type { Language, Phrase } from "../../core/language";
import { readOptionalPositive } from "../../core/notation/number";
import { readItem } from "../../core/notation/words";
import type { SectionRule } from "../../core/strength/round-section";
import { single } from "../arguments";
import { optionsReader } from "../options";

/** A value is made only when asked for, since an item that does not exist for this input fails. */
export type Quantity = readonly [value: () => string | number, unit?: Phrase];

export type Quantities = Readonly<Record<string, Quantity>>;

/** Without an item: a row of name, value and unit for each of `shown`. */
export function answer(
  quantities: Quantities,
  item: unknown,
  language: Language,
  shown = Object.keys(quantities),
): unknown[][] {
  const wanted = readItem(single(item), Object.keys(quantities));
  if (wanted) return [[quantities[wanted]?.[0]()]];
  return shown.map((name) => [name, quantities[name]?.[0](), quantities[name]?.[1]?.[language] ?? ""]);
}

const SEGMENT: Phrase = { en: "Segment", ru: "Участок" };

/** An item of one segment or of all in a column; without an item, a header and a row a segment. */
export function answerBySegment<Segment>(
  segments: readonly Segment[],
  columns: Readonly<Record<string, readonly [value: (segment: Segment) => number, unit: Phrase]>>,
  item: unknown,
  segment: unknown,
  language: Language,
): unknown[][] {
  const wanted = readItem(single(item), Object.keys(columns));
  const number = readOptionalPositive(single(segment), SEGMENT);
  const chosen =
    number === undefined
      ? segments
      : [segments[number - 1] ?? fail("noSuchSegment", { segment: number, count: segments.length })];
  if (wanted) return chosen.map((each) => [columns[wanted]?.[0](each)]);
  return [
    [SEGMENT[language], ...Object.entries(columns).map(([name, [, unit]]) => `${name}, ${unit[language]}`)],
    ...chosen.map((each, index) => [number ?? index + 1, ...Object.values(columns).map(([value]) => value(each))]),
  ];
}

const readSchool = optionsReader({ school: ["школьный", "учебный"] });

export function readRoundOptions(argument: unknown): { language: Language; rule: SectionRule } {
  const { language, has } = readSchool(argument);
  return { language, rule: has("school") ? "school" : "exact" };
}

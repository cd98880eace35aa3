/** How a chain's figures reach a cell: in mm or µm, or as angles. */
import { writeAngle } from "../../core/chains/angle";
import { measureOf } from "../../core/chains/measure";
import { fail } from "../../core/errors";
import type { Language, Phrase } from "../../core/language";
import { readItem } from "../../core/notation/words";
import { UM } from "../../core/unit-names";
import { single } from "../arguments";
import { type Options, optionsReader } from "../options";

export const CHAIN_WORDS = { dms: ["гмс"] };

export const readChainOptions = optionsReader(CHAIN_WORDS);

export type Shown = string | number;

/** What spills call things. In a header they are words that the reader of links knows, or passes over. */
export const WORDS = {
  name: { en: "name", ru: "звено" },
  nominal: { en: "nominal", ru: "номинал" },
  upper: { en: "upper", ru: "верхнее" },
  lower: { en: "lower", ru: "нижнее" },
  middle: { en: "middle", ru: "середина" },
  tolerance: { en: "tolerance", ru: "допуск" },
  min: { en: "min", ru: "наименьший" },
  max: { en: "max", ru: "наибольший" },
  ratio: { en: "ratio", ru: "ξ" },
  share: { en: "share", ru: "доля" },
  count: { en: "count", ru: "число" },
  check: { en: "check", ru: "проверка" },
  step: { en: "step", ru: "ступень" },
  stock: { en: "stock", ru: "припуск" },
  shift: { en: "shift", ru: "поправка" },
  mean: { en: "mean", ru: "среднее" },
  sigma: { en: "sigma", ru: "сигма" },
  reject: { en: "reject", ru: "брак" },
  low: { en: "low", ru: "низ" },
  high: { en: "high", ru: "верх" },
} satisfies Record<string, Phrase>;

type Word = keyof typeof WORDS;

/** An item by its English or Russian name. */
export const readChainItem = <Item extends Word>(item: unknown, items: readonly Item[]): Item | undefined =>
  readItem(single(item), items, Object.fromEntries(items.map((each) => [WORDS[each].ru, each])));

/** The item asked for, or all of them, a labelled row each. */
export function itemOrAll(values: Partial<Record<Word, Shown>>, item: unknown, language: Language): Shown[][] {
  const rows = Object.entries(values) as [Word, Shown][];
  const wanted = readChainItem(
    item,
    rows.map(([word]) => word),
  );
  return wanted ? [[values[wanted] ?? ""]] : rows.map(([word, value]) => [WORDS[word][language], value]);
}

export type Output = ReturnType<typeof outputFor>;

export function outputFor(chain: { readonly angular?: boolean }, options: Options<"dms">) {
  const { language, unit, inUnit, has } = options;
  if (chain.angular && unit === UM) fail("micrometresOfAngle");
  const { show, unit: ownUnit } = measureOf(chain);
  const asText = chain.angular === true && has("dms");
  const size = (value: number): Shown => (asText ? writeAngle(value, language) : show(value));
  const amount = (value: number): Shown => (chain.angular ? size(value) : inUnit(value));
  const say = (phrase: Phrase) => phrase[language];
  /** Millimetres go without saying. */
  const sizeHeader = (word: Phrase) => (chain.angular ? `${say(word)}, ${say(ownUnit)}` : say(word));
  return {
    language,
    say,
    size,
    amount,
    deviation: (value: number): Shown => (asText ? writeAngle(value, language, { signed: true }) : amount(value)),
    sizeHeader,
    amountHeader: (word: Phrase) => (unit === UM ? `${say(word)}, ${say(UM)}` : sizeHeader(word)),
  };
}

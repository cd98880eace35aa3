/** How a chain's figures reach a cell: in mm or µm, or as angles. */
import { writeAngle } from "../../core/chains/angle";
import { measureOf } from "../../core/chains/measure";
import { LINK_COLUMNS } from "../../core/chains/reading/words";
import { fail } from "../../core/errors";
import type { Phrase } from "../../core/language";
import { UM } from "../../core/unit-names";
import { type Options, optionsReader } from "../options";

export const CHAIN_WORDS = { dms: ["гмс"] };

export const readChainOptions = optionsReader(CHAIN_WORDS);

export type Shown = string | number;

export type Output = ReturnType<typeof outputFor>;

export const WORDS = {
  name: { en: "name", ru: LINK_COLUMNS.name.title.ru },
  nominal: { en: "nominal", ru: LINK_COLUMNS.nominal.title.ru },
  upper: { en: "upper", ru: "ES" },
  lower: { en: "lower", ru: "EI" },
  middle: { en: "middle", ru: "Середина" },
  tolerance: { en: "tolerance", ru: LINK_COLUMNS.tolerance.title.ru },
  ratio: { en: "ratio", ru: "ξ" },
  share: { en: "share", ru: "Доля" },
} satisfies Record<string, Phrase>;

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

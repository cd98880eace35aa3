/** What selective assembly, fitting and adjustment share: links with economical tolerances and a required closing link. */
import { checkChain } from "../../core/chains/check";
import { measureOf } from "../../core/chains/measure";
import { readChain } from "../../core/chains/reading/links";
import { at } from "../../core/errors";
import type { Language, Phrase } from "../../core/language";
import { type Cell, type NumberFormat, result, SIZE } from "../model/cell";
import { call, exactly, type Formula, fx } from "../model/formula";
import type { Givens } from "../model/given";
import type { Step } from "../model/solution";
import { quantityTable } from "../model/tables";
import type { Wording } from "../model/wording";
import { chainWording } from "./chain-wording";
import { chainNotes } from "./check-steps";
import { linkTable } from "./link-table";
import { exampleLinks, linksField, TOLERANCED_COLUMNS } from "./links-field";
import { givenRequired, REQUIRED_FIELDS } from "./required-fields";
import { nominalStep, requiredStep, toleranceTerms } from "./steps";

const WITH_ROLE = [...TOLERANCED_COLUMNS, "role"] as const;

export const COMPENSATED_FIELDS = {
  links: linksField("check", WITH_ROLE, {
    en: "Economical deviations in mm; ξ is +1 or −1. Give the compensator the role “balance”.",
    ru: "Экономичные отклонения в мм; ξ равно +1 или −1. Компенсатору задайте роль «увязочное».",
  }),
  ...REQUIRED_FIELDS,
};

/** A gear and a ring in a case. */
export const compensatedExample = (language: Language) => ({
  links: exampleLinks(language, WITH_ROLE, [
    [50, 0.2, 0, 1],
    [45, 0, -0.4, -1],
    [5, 0, -0.05, -1, "balance"],
  ]),
  upper: 0.2,
  lower: 0,
});

/** A cell of a function's spill. */
export const spilled = (
  spill: Formula,
  row: number,
  column: number,
  value: string | number,
  format?: NumberFormat,
): Cell => result(value, fx`INDEX(${spill},${row},${column})`, format);

export type Assembly = ReturnType<typeof readAssembly>;

export function readAssembly(given: Givens<typeof COMPENSATED_FIELDS>, wording: Wording) {
  const { links, upper, lower } = given;
  const chain = at({ field: "links" }, () => readChain(links.matrix));
  const required = givenRequired(chain, given);
  const words = chainWording(chain, wording);
  const { say, tex, dimension } = words;
  const { show, unit } = measureOf(chain);
  const asMade = checkChain(chain);
  const target = `${words.closing} = ${dimension(required)}`;
  const economicalStep: Step = {
    title: say({
      en: "Closing tolerance with the economical tolerances",
      ru: "Производственный допуск замыкающего звена",
    }),
    equations: [tex`T'_\Delta=\sum|\xi_i|T'_i=${toleranceTerms(chain.links, words)}=${words.result(asMade.tolerance)}`],
  };
  const withUnit = (phrase: Phrase) => `${say(phrase)}, ${say(unit)}`;
  return {
    ...{ chain, required, asMade, words, show, target, withUnit },
    /** One of the method's functions on the task's inputs. */
    ask: (name: string, item: string | null = null) =>
      call(name, links.range, upper.cell, lower.cell, item, wording.languageOption),
    statement: (method: Phrase) =>
      say({
        en: `The links ${words.names(chain.links)} are made to economical tolerances. Achieve the closing link ${target} by ${method.en}.`,
        ru: `Звенья ${words.names(chain.links)} изготовлены с экономичными допусками. Обеспечить замыкающее звено ${target} ${method.ru}.`,
      }),
    linksTable: linkTable(links, chain, wording),
    /** The two tolerances that every method starts from, then its own results. */
    summary: (title: Phrase, rows: readonly (readonly [string, Cell])[]) =>
      quantityTable("summary", say(title), [
        [
          withUnit({ en: "Required tolerance", ru: "Требуемый допуск" }),
          result(show(required.tolerance), exactly`${upper.cell}-${lower.cell}`, SIZE),
        ],
        [
          withUnit({ en: "Tolerance as made", ru: "Производственный допуск" }),
          result(show(asMade.tolerance), call("CHAIN.TOL", links.range), SIZE),
        ],
        ...rows,
      ]),
    firstSteps: [nominalStep(chain, words), requiredStep(required, words), economicalStep],
    notes: chainNotes(chain, {}, words),
  };
}

import type { Phrase } from "../../../core/language";
import { quoted } from "../../../solutions/model/formula";
import type { Step } from "../workings";
import { exactly } from "./text";

/** The `options` argument, which a task may compute from its inputs. */
export interface Options {
  readonly is2010: string;
  readonly has: (...spellings: string[]) => string;
  readonly say: (phrase: Phrase) => string;
  /** A deviation, a tolerance or a clearance in the unit asked for. */
  readonly inUnit: (millimetres: string) => string;
}

const has = (options: string, ...spellings: string[]): string =>
  `OR(${spellings.map((word) => `ISNUMBER(FIND(" ${word} "," "&(${options})&" "))`).join(",")})`;

export const readEdition = (step: Step, options: string): string => step("ISO 286:2010", has(options, "2010"));

export function readOptions(step: Step, options: string): Options {
  const words = step({ en: "Options", ru: "Параметры" }, `LOWER(${options})`);
  const isRussian = step({ en: "In Russian", ru: "По-русски" }, has(words, "ru", "рус"));
  const scale = step({ en: "Units in 1 mm", ru: "Единиц в 1 мм" }, `IF(${has(words, "um", "µm", "мкм")},1000,1)`);
  return {
    is2010: readEdition(step, words),
    has: (...spellings) => has(words, ...spellings),
    say: ({ en, ru }) => `IF(${isRussian},${quoted(ru)},${quoted(en)})`,
    inUnit: (millimetres) => exactly(`(${millimetres})*${scale}`),
  };
}

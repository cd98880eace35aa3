import type { Edition } from "../../core/limits/grades";
import type { ChoiceField } from "../model/fields";
import { fx, type Operand } from "../model/formula";
import type { Given } from "../model/given";
import type { Wording } from "../model/wording";

export const EDITION_FIELD: ChoiceField<Edition> & { advanced: true } = {
  kind: "choice",
  advanced: true,
  label: { en: "Standard", ru: "Стандарт" },
  hint: {
    en: "They differ in js and JS of grades 7 to 11: the older one drops the half micrometre.",
    ru: "Различаются поля js и JS квалитетов 7–11: в старом стандарте полмикрометра отбрасывают.",
  },
  choices: [
    { value: "1982", label: { en: "GOST 25347-82", ru: "ГОСТ 25347-82" } },
    { value: "2010", label: { en: "ISO 286:2010", ru: "ISO 286:2010" } },
  ],
};

/** The `options` argument that follows the edition's cell and the reader's language. */
export function editionOptions(edition: Given<Edition>, { languageOption }: Wording): Operand {
  const language = languageOption ?? "";
  return fx`IF(RIGHT(${edition.cell},4)="2010",${`${language} 2010`.trim()},${language})`;
}

import { toMicrometres } from "../../core/decimal";
import { attempt, KvalitetError } from "../../core/errors";
import { type Phrase, same } from "../../core/language";
import { LARGE_SIZES_OVER } from "../../core/limits/deviations";
import { type Edition, otherEdition } from "../../core/limits/grades";
import { classZone, sameDeviations, type Zone } from "../../core/limits/zone";
import { writeClass } from "../../core/notation/tolerance-class";
import type { ChoiceField } from "../model/fields";
import { fx, type Operand } from "../model/formula";
import type { Given } from "../model/given";
import type { Wording } from "../model/wording";

const EDITION_NAMES: Record<Edition, Phrase> = {
  "1982": { en: "GOST 25347-82", ru: "ГОСТ 25347-82" },
  "2010": { en: "ISO 286:2010", ru: "ISO 286:2010" },
};

export const EDITION_FIELD: ChoiceField<Edition> & { advanced: true } = {
  kind: "choice",
  advanced: true,
  label: { en: "Standard", ru: "Стандарт" },
  hint: {
    en: "They differ in js and JS of grades 7 to 11: the older one drops the half micrometre.",
    ru: "Различаются поля js и JS квалитетов 7–11: в старом стандарте полмикрометра отбрасывают.",
  },
  choices: [
    { value: "1982", label: EDITION_NAMES["1982"] },
    { value: "2010", label: EDITION_NAMES["2010"] },
  ],
};

/** The `options` argument that follows the edition's cell and the reader's language. */
export function editionOptions(edition: Given<Edition>, { languageOption }: Wording): Operand {
  const language = languageOption ?? "";
  return fx`IF(RIGHT(${edition.cell},4)="2010",${`${language} 2010`.trim()},${language})`;
}

/** The standard whose tables give the deviations at this size. */
export const tablesAt = (size: number, edition: Edition): Phrase =>
  size > LARGE_SIZES_OVER ? same("ISO 286") : EDITION_NAMES[edition];

/** Says where the other edition gives one of these zones other deviations, or none; empty if they agree. */
export function editionNotes(zones: readonly Zone[], edition: Edition, { say, number }: Wording): string[] {
  const [rounded, withdrawn] = [new Set<string>(), new Set<string>()];
  for (const zone of zones) {
    const { toleranceClass, size } = zone;
    if (!toleranceClass) continue;
    const other = attempt(() => classZone(toleranceClass, size, otherEdition(edition)));
    const name = `${number(size)} ${writeClass(toleranceClass)}`;
    if (other instanceof KvalitetError) withdrawn.add(name);
    else if (!sameDeviations(zone, other)) {
      const [older, newer] = (edition === "1982" ? [zone, other] : [other, zone]).map(
        ({ upper }) => `±${number(toMicrometres(upper))}`,
      );
      rounded.add(
        say({ en: `${name} is ${older} µm against ${newer} µm`, ru: `${name} — ${older} мкм против ${newer} мкм` }),
      );
    }
  }
  const used = say(EDITION_NAMES[edition]);
  const [roundedList, withdrawnList] = [[...rounded].join("; "), [...withdrawn].join("; ")];
  const rounding = {
    en: `GOST 25347-82 lowers an odd tolerance of js and JS by 1 µm in grades 7 to 11, while ISO 286:2010 keeps the half: ${roundedList}. This solution follows ${used}. A part made to the older figures meets both.`,
    ru: `ГОСТ 25347-82 уменьшает нечётный допуск полей js и JS квалитетов 7–11 на 1 мкм, а ISO 286:2010 сохраняет половину микрометра: ${roundedList}. Расчёт выполнен по ${used}. Деталь, годная по старому стандарту, годна и по новому.`,
  };
  const withdrawal = {
    en: `GOST 25347-82 allows these classes from 1 mm, but ISO 286:2010 only over 1 mm: ${withdrawnList}.`,
    ru: `ГОСТ 25347-82 допускает эти поля от 1 мм, а ISO 286:2010 — только свыше 1 мм: ${withdrawnList}.`,
  };
  return [...(roundedList ? [say(rounding)] : []), ...(withdrawnList ? [say(withdrawal)] : [])];
}

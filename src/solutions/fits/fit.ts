import { fitChances } from "../../core/fits/chances";
import { type Fit, type FitSystem, readFit } from "../../core/fits/fit";
import type { Phrase } from "../../core/language";
import { SIZE } from "../model/cell";
import { defineTask } from "../model/task";
import type { Wording } from "../model/wording";
import { chanceTable } from "./chances";
import { listRangeNotes } from "./character";
import { EDITION_FIELD, editionNotes, editionOptions } from "./edition";
import { fitBell } from "./figures/fit-bell";
import { fitParts } from "./figures/fit-parts";
import { fitZones } from "./figures/fit-zones";
import { fitName, percentage } from "./fit-name";
import { fitSteps } from "./fit-steps";
import { limitsInWords } from "./limits-in-words";
import { summaryColumn, summaryTable } from "./summary-table";

const IN_SYSTEM: Record<FitSystem, Phrase> = {
  hole: { en: "It is in the hole-basis system", ru: "Она выполнена в системе отверстия" },
  shaft: { en: "It is in the shaft-basis system", ru: "Она выполнена в системе вала" },
  both: { en: "It is in both systems", ru: "Она относится к обеим системам" },
  none: { en: "It is in neither system", ru: "Она внесистемная" },
};

const TOO_COARSE: Phrase = {
  en: "A least limit size is not above zero: the class is too coarse for so small a part. Choose a finer one.",
  ru: "Наименьший предельный размер не больше нуля: поле допуска слишком грубое для такой малой детали. Выберите более точное.",
};

function conclusionOf(fit: Fit, wording: Wording): string {
  const { say, number } = wording;
  const [name, limits] = [fitName(fit, wording), limitsInWords(fit, wording)];
  const [system, tolerance] = [say(IN_SYSTEM[fit.system]), number(fit.tolerance, SIZE)];
  const summary = say({
    en: `${name} is ${limits}. ${system}, and its tolerance is ${tolerance} mm.`,
    ru: `${name} — ${limits}. ${system}, её допуск равен ${tolerance} мм.`,
  });
  if (fit.type !== "transition") return summary;
  const chances = fitChances(fit);
  const [clearance, interference] = [percentage(chances.clearance, wording), percentage(chances.interference, wording)];
  return `${summary} ${say({
    en: `The chance of a clearance is ${clearance}, and of an interference ${interference}.`,
    ru: `Вероятность зазора ${clearance}, натяга ${interference}.`,
  })}`;
}

export const task = defineTask({
  fields: {
    fit: {
      kind: "text",
      label: { en: "Fit", ru: "Посадка" },
      hint: { en: "Size, hole and shaft: 60 H8/x8", ru: "Размер, отверстие и вал: 60 H8/x8" },
    },
    edition: EDITION_FIELD,
  },
  example: () => ({ fit: "60 H8/x8" }),

  solve({ fit: designation, edition }, wording) {
    const { say } = wording;
    const fit = readFit(designation.value, undefined, edition.value);
    const name = fitName(fit, wording);
    const column = summaryColumn(designation.cell, fit, editionOptions(edition, wording), wording);
    const isTransition = fit.type === "transition";
    return {
      title: say({ en: `Fit ${name}`, ru: `Посадка ${name}` }),
      statement: say({
        en: `For the fit ${name}, find the system and type, the limit deviations, limit sizes and tolerances of both parts, the clearances or interferences, and the fit tolerance. Draw the tolerance zones, and dimension the parts and their assembly.`,
        ru: `Для посадки ${name} определить систему и тип, предельные отклонения, предельные размеры и допуски деталей, зазоры или натяги и допуск посадки. Построить схему полей допусков, обозначить размеры на эскизах деталей и соединения.`,
      }),
      tables: [summaryTable([column], wording), ...(isTransition ? [chanceTable(fit, column, wording)] : [])],
      steps: fitSteps(fit, edition.value, wording),
      figures: [fitZones(fit, wording), fitParts(fit, wording), ...(isTransition ? [fitBell(fit, wording)] : [])],
      notes: [
        ...editionNotes([fit.hole, fit.shaft], edition.value, wording),
        ...listRangeNotes(fit.size, wording),
        ...(Math.min(fit.hole.min, fit.shaft.min) > 0 ? [] : [say(TOO_COARSE)]),
      ],
      conclusion: conclusionOf(fit, wording),
    };
  },
});

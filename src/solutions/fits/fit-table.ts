import { at } from "../../core/errors";
import { type Fit, FIT_TYPE_NAMES, readFit } from "../../core/fits/fit";
import { fitZones } from "../figures/fit-zones";
import { defineTask } from "../model/task";
import { EDITION_FIELD, editionOptions } from "./edition";
import { fitName } from "./fit-name";
import { summaryTable } from "./summary-table";

export const task = defineTask({
  fields: {
    fits: {
      kind: "list",
      maxLength: 50,
      label: { en: "Fits", ru: "Посадки" },
      hint: { en: "Size, hole and shaft: 60 H8/x8", ru: "Размер, отверстие и вал: 60 H8/x8" },
    },
    edition: EDITION_FIELD,
  },
  example: () => ({ fits: ["45 E8/h6", "60 H8/x8", "60 JS8/h7"] }),

  solve({ fits, edition }, wording) {
    const { say } = wording;
    const columns = fits.entries.map(({ value, cell }, index) => ({
      cell,
      fit: value ? at({ row: index + 1 }, () => readFit(value, undefined, edition.value)) : undefined,
    }));
    const solved = columns.flatMap(({ fit }): Fit[] => (fit ? [fit] : []));
    const names = solved.map((fit) => fitName(fit, wording)).join("; ");
    return {
      title:
        solved.length > 1
          ? say({ en: `Fits ${names}`, ru: `Посадки ${names}` })
          : say({ en: `Fit ${names}`, ru: `Посадка ${names}` }),
      statement: say({
        en: `Find the limit deviations, limit sizes, tolerances, and clearances or interferences of ${names}.`,
        ru: `Определить предельные отклонения, предельные размеры, допуски, зазоры или натяги: ${names}.`,
      }),
      tables: [summaryTable(columns, editionOptions(edition, wording), wording)],
      steps: [],
      figures: solved.map((fit, index) => ({ ...fitZones(fit, wording), id: `zones${index + 1}` })),
      notes: [],
      conclusion: `${solved.map((fit) => `${fitName(fit, wording)} — ${say(FIT_TYPE_NAMES[fit.type])}`).join("; ")}.`,
    };
  },
});

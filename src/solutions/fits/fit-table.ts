import { at } from "../../core/errors";
import { FIT_TYPE_NAMES, readFit } from "../../core/fits/fit";
import { defineTask } from "../model/task";
import { EDITION_FIELD, editionNotes, editionOptions } from "./edition";
import { fitZones } from "./figures/fit-zones";
import { fitName } from "./fit-name";
import { summaryColumn, summaryTable } from "./summary-table";

/** A title names no more fits than this. */
const MOST_NAMED = 3;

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
    const entries = fits.entries.map(({ value, cell }, index) => ({
      cell,
      fit: value ? at({ row: index + 1 }, () => readFit(value, undefined, edition.value)) : undefined,
    }));
    const solved = entries.flatMap(({ fit }) => fit ?? []);
    const names = solved.map((fit) => fitName(fit, wording));
    const list = names.join("; ");
    const shortList = names.length > MOST_NAMED ? `${names.slice(0, MOST_NAMED).join("; ")} …` : list;
    const options = editionOptions(edition, wording);
    const columns = entries.map(({ cell, fit }) => summaryColumn(cell, fit, options, wording));
    const zones = solved.flatMap(({ hole, shaft }) => [hole, shaft]);
    return {
      title: `${say(names.length > 1 ? { en: "Fits", ru: "Посадки" } : { en: "Fit", ru: "Посадка" })} ${shortList}`,
      statement: say({
        en: `Find the limit deviations, limit sizes, tolerances, and clearances or interferences of ${list}.`,
        ru: `Определить предельные отклонения, предельные размеры, допуски, зазоры или натяги: ${list}.`,
      }),
      tables: [summaryTable(columns, wording)],
      steps: [],
      // A picture is named by its column, so that clearing one fit leaves the others' pictures as they are.
      figures: entries.flatMap(({ fit }, index) => (fit ? { ...fitZones(fit, wording), id: `zones${index + 1}` } : [])),
      notes: editionNotes(zones, edition.value, wording),
      conclusion: `${solved.map((fit) => `${fitName(fit, wording)} — ${say(FIT_TYPE_NAMES[fit.type])}`).join("; ")}.`,
    };
  },
});

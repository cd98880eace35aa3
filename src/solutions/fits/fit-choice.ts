import { at } from "../../core/errors";
import { candidateFits, clearanceRange, fitsWithin, nearestFits } from "../../core/fits/choice";
import { PARTS } from "../../core/notation/tolerance-class";
import { MM } from "../../core/unit-names";
import { defineTask } from "../model/task";
import { listRangeNotes } from "./character";
import { choiceConclusion, choiceSteps, requirementInWords } from "./choice-steps";
import { candidatesTable } from "./choice-table";
import { EDITION_FIELD, editionNotes, editionOptions } from "./edition";
import { fitCandidates } from "./figures/fit-candidates";
import { fitZones } from "./figures/fit-zones";
import { readTabledSize, SIZE_FIELD } from "./fit-rows";
import { NEED_NAMES, needed } from "./need";

const MOST_SHOWN = 12;
const MOST_MISFITS = 5;

export const task = defineTask({
  fields: {
    size: SIZE_FIELD,
    need: {
      kind: "choice",
      label: { en: "Required", ru: "Требуется" },
      choices: [
        { value: "clearance", label: NEED_NAMES.clearance },
        { value: "interference", label: NEED_NAMES.interference },
      ],
    },
    min: {
      kind: "number",
      label: { en: "At least", ru: "Не менее" },
      unit: MM,
      hint: {
        en: "Negative for a transition fit: a clearance of −0.02 is an interference of 0.02.",
        ru: "Для переходной посадки — со знаком минус: зазор −0,02 означает натяг 0,02.",
      },
    },
    max: { kind: "number", label: { en: "At most", ru: "Не более" }, unit: MM },
    basis: {
      kind: "choice",
      label: { en: "Choose from", ru: "Выбирать из" },
      hint: {
        en: "The recommended fits of one system, or any letter on H or h in grades 4 to 12.",
        ru: "Рекомендуемые посадки одной системы или любые отклонения с H или h в квалитетах 4–12.",
      },
      choices: [
        { value: "hole", label: { en: "hole basis", ru: "системы отверстия" } },
        { value: "shaft", label: { en: "shaft basis", ru: "системы вала" } },
        { value: "all", label: { en: "all fits", ru: "всех посадок" } },
      ],
    },
    edition: EDITION_FIELD,
  },
  example: () => ({ size: 50, need: "clearance", min: 0.02, max: 0.11, basis: "hole" }),

  solve(given, wording) {
    const { say, number } = wording;
    const [need, basis, edition] = [given.need.value, given.basis.value, given.edition.value];
    const size = readTabledSize(given.size.value);
    const range = needed(
      at({ field: "max" }, () => clearanceRange(given.min.value, given.max.value)),
      need,
    );
    const search = basis === "all" ? { bases: PARTS, anyLetter: true, edition } : { bases: [basis], edition };
    const candidates = candidateFits(size, search);
    const found = fitsWithin(candidates, range);
    const shown = found.length > 0 ? found.slice(0, MOST_SHOWN) : nearestFits(candidates, range).slice(0, MOST_MISFITS);
    const choice = { need, range, found, shown, searchedAll: basis === "all" };
    const [best] = found;

    const cells = { size: given.size.cell, min: given.min.cell, max: given.max.cell };
    const requirement = requirementInWords(choice, wording);
    const zones = shown.flatMap(({ hole, shaft }) => [hole, shaft]);
    return {
      title: say({
        en: `Fit for Ø${number(size)}: ${requirement}`,
        ru: `Выбор посадки для Ø${number(size)}: ${requirement}`,
      }),
      statement: say({
        en: `Choose a standard fit for a joint of Ø${number(size)} mm. Required: ${requirement}.`,
        ru: `Подобрать стандартную посадку для соединения Ø${number(size)} мм. Требуется ${requirement}.`,
      }),
      tables: [candidatesTable(choice, cells, editionOptions(given.edition, wording), wording)],
      steps: choiceSteps(choice, wording),
      figures: [fitCandidates(shown, range, need, wording), ...(best ? [fitZones(best, wording)] : [])],
      notes: [...editionNotes(zones, edition, wording), ...listRangeNotes(size, wording)],
      conclusion: choiceConclusion(choice, wording),
      verdict: best ? "pass" : "fail",
    };
  },
});

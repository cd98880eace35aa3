import { at, fail } from "../../../core/errors";
import { denoise } from "../../../core/strength/precision";
import { MPA } from "../../../core/strength/quantities";
import {
  type Allowables,
  axialForces,
  checkRod,
  readRod,
  scaleRod,
  sizeRod,
  solveRod,
} from "../../../core/strength/rod";
import { MM } from "../../../core/unit-names";
import { defineTask } from "../../model/task";
import { rodDiagramsFigure, rodSchemeFigure } from "../figures/rod-figures";
import { adoptedDiameter, magnitudeOf, orUsual, STEEL } from "../shared-fields";
import { strengthSentence, type Writing, writingFor } from "../writing";
import { ROD_FIELDS, type RodGivens } from "./fields";
import { rodSteps } from "./steps";
import { rodForceCells, rodTables } from "./tables";

const segmentsOf = ({ segments }: RodGivens) => at({ field: "segments" }, () => readRod(segments.matrix));

function allowablesOf(given: RodGivens): Allowables {
  const safety = magnitudeOf("safety", given.safety.value, ROD_FIELDS.safety);
  const from = (field: "limit" | "compressionLimit") =>
    denoise(magnitudeOf(field, given[field].value, ROD_FIELDS[field]) / safety);
  return {
    tension: from("limit"),
    compression: from(given.material.value === "brittle" ? "compressionLimit" : "limit"),
  };
}

function notesOn(
  { material, compressionLimit, goal, diameter }: RodGivens,
  isCompressed: boolean,
  { say }: Writing,
): string[] {
  const notes = [
    isCompressed && {
      en: "Compressed segments are checked for strength only, not for buckling.",
      ru: "Сжатые участки проверены только на прочность, но не на устойчивость.",
    },
    material.value === "ductile" &&
      compressionLimit.value !== undefined && {
        en: "A ductile material has one limit for tension and compression, so the strength in compression is not used.",
        ru: "У пластичного материала предел один для растяжения и сжатия, поэтому предел прочности при сжатии не использован.",
      },
    goal.value === "check" &&
      diameter.value !== undefined && {
        en: "A check takes the diameters from the table of segments, so the thinnest diameter taken is not used.",
        ru: "При проверке диаметры берутся из таблицы участков, поэтому принятый наименьший диаметр не использован.",
      },
  ];
  return notes.filter((note) => note !== false).map(say);
}

export const task = defineTask({
  fields: ROD_FIELDS,
  example: () => ({
    segments: [
      { length: 0.2, diameter: 1.5, force: 60, direction: "→" },
      { length: 0.15, diameter: 1.5 },
      { length: 0.25, diameter: 1, force: 55, direction: "←" },
      { length: 0.15, diameter: 1 },
      { length: 0.2, diameter: 1.5, force: 30, direction: "→" },
    ],
    limit: 240,
    safety: 1.5,
    modulus: STEEL.elasticModulus,
  }),

  sketch: (given, wording) => rodSchemeFigure(segmentsOf(given), given.goal.value === "size", wording),

  solve(given, wording) {
    const writing = writingFor(wording);
    const { say, amount, number } = writing;
    const segments = segmentsOf(given);
    if (segments.every(({ force }) => force === 0)) at({ field: "segments" }, () => fail("noLoad"));
    const isSizing = given.goal.value === "size";
    const allowables = allowablesOf(given);
    const modulus = magnitudeOf("modulus", orUsual(given.modulus, STEEL.elasticModulus), ROD_FIELDS.modulus);
    const sizing = sizeRod(segments, allowables);
    const cells = rodForceCells(given, segments, axialForces(segments), allowables, sizing);
    const sized = isSizing
      ? scaleRod(segments, sizing, adoptedDiameter("diameter", given.diameter, cells.base, given.series))
      : segments;
    const solved = solveRod(sized, modulus);
    const check = checkRod(solved, allowables);

    const sizes = [...new Set(solved.map(({ diameter }) => diameter))]
      .map((size) => `Ø${number(size, { maxDecimals: 3 })}`)
      .join("; ");
    const end = amount(solved.at(-1)?.displacement ?? 0, MM);
    const data = `[n] = ${number(given.safety.value)}; E = ${amount(modulus, MPA)}`;
    const goal = say(
      isSizing
        ? { en: "choose the diameters in their given proportions", ru: "подобрать диаметры в заданном соотношении" }
        : { en: "check its strength", ru: "проверить прочность" },
    );
    return {
      title: say({ en: `Stepped rod ${sizes}`, ru: `Ступенчатый стержень ${sizes}` }),
      statement: say({
        en: `For the stepped rod shown in the scheme, draw the diagrams of axial force, stress and displacement, and ${goal} (${data}).`,
        ru: `Для ступенчатого стержня, показанного на схеме, построить эпюры продольных сил, напряжений и перемещений и ${goal} (${data}).`,
      }),
      tables: rodTables(given, solved, cells, writing),
      steps: rodSteps(given, solved, allowables, sizing, modulus, writing),
      figures: [rodSchemeFigure(segments, isSizing, wording), rodDiagramsFigure(solved, wording)],
      notes: notesOn(
        given,
        solved.some(({ stress }) => stress < 0),
        writing,
      ),
      conclusion: [
        say({
          en: `The diameters are ${sizes}; segment ${check.number} is the dangerous one.`,
          ru: `Диаметры: ${sizes}; опасный участок — ${check.number}-й.`,
        }),
        strengthSentence(check.holds, check.stress, check.allowable, writing),
        say({ en: `The free end moves by ${end}.`, ru: `Перемещение свободного конца ${end}.` }),
      ].join(" "),
      verdict: check.holds ? "pass" : "fail",
    };
  },
});

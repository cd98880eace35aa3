import { at, fail } from "../../core/errors";
import { fitsFormedBy, systemOfBasis } from "../../core/fits/system";
import { type Edition, standardTolerance } from "../../core/limits/grades";
import { type ClassZone, readZone } from "../../core/limits/zone";
import { type Grade, readGrade, writeClass, writeGrade } from "../../core/notation/tolerance-class";
import { defineTask } from "../model/task";
import { EDITION_FIELD, editionNotes, editionOptions } from "./edition";
import { systemZones } from "./figures/system-zones";
import { readTabledSize, SIZE_FIELD } from "./fit-rows";
import { fitsByType, formedSteps, gradeStep, systemStep } from "./system-steps";
import { formedFitsTable, zonesTable } from "./system-tables";

/** A grade that the standard lacks at this size fails here, at its own field. */
function readGradeAt(text: string, size: number, edition: Edition): Grade {
  const grade = readGrade(text);
  standardTolerance(grade, size, edition);
  return grade;
}

function readClassZone(text: string, size: number, edition: Edition): ClassZone {
  const { toleranceClass, ...zone } = readZone(text, size, edition);
  return toleranceClass ? { ...zone, toleranceClass } : fail("classExpected", { text });
}

export const task = defineTask({
  fields: {
    size: SIZE_FIELD,
    grade: { kind: "text", label: { en: "Grade", ru: "Квалитет" }, hint: { en: "7 or IT7", ru: "7 или IT7" } },
    secondGrade: { kind: "text", optional: true, label: { en: "Second grade", ru: "Второй квалитет" } },
    class: {
      kind: "text",
      optional: true,
      label: { en: "Given class", ru: "Заданное поле допуска" },
      hint: {
        en: "H or h is paired with every zone of its system; any other class, with the basic part.",
        ru: "H или h сочетается со всеми полями своей системы, любое другое поле — с основной деталью.",
      },
    },
    letters: {
      kind: "choice",
      advanced: true,
      label: { en: "Zones to show", ru: "Показывать поля" },
      choices: [
        { value: "recommended", label: { en: "recommended", ru: "рекомендуемые" } },
        { value: "all", label: { en: "all", ru: "все" } },
      ],
    },
    edition: EDITION_FIELD,
  },
  example: () => ({ size: 40, grade: "6", secondGrade: "7", class: "H7" }),

  solve(given, wording) {
    const { say, number } = wording;
    const edition = given.edition.value;
    const size = readTabledSize(given.size.value);
    const typedGrades = (["grade", "secondGrade"] as const)
      .filter((field) => given[field].value)
      .map((field) => at({ field }, () => readGradeAt(given[field].value, size, edition)));
    const grades = [...new Set(typedGrades)].sort((first, second) => first - second);
    const zone = given.class.value
      ? at({ field: "class" }, () => readClassZone(given.class.value, size, edition))
      : undefined;

    const scope = { size, grades, anyLetter: given.letters.value === "all", edition };
    const systems = { hole: systemOfBasis("hole", scope), shaft: systemOfBasis("shaft", scope) };
    const zones = [...systems.shaft.mates, ...systems.hole.mates];
    const fits = zone ? fitsFormedBy(zone, systems) : [];
    const options = editionOptions(given.edition, wording);

    const subject = `Ø${number(size)}, ${grades.map((grade) => `IT${writeGrade(grade)}`).join(", ")}`;
    const className = zone && writeClass(zone.toleranceClass);
    const [holes, shafts] = [systems.shaft.mates.length, systems.hole.mates.length];
    return {
      title: say({ en: `Systems of fits at ${subject}`, ru: `Системы посадок для ${subject}` }),
      statement: say({
        en: `Draw the tolerance zones of the hole-basis and shaft-basis systems at ${subject}.${className ? ` Find the type and limits of each fit that ${className} forms.` : ""}`,
        ru: `Построить схемы полей допусков в системе отверстия и в системе вала для ${subject}.${className ? ` Определить тип и предельные значения посадок, которые образует поле ${className}.` : ""}`,
      }),
      tables: [
        ...(zone ? [formedFitsTable(fits, given.size.cell, options, wording)] : []),
        zonesTable(zones, given.size.cell, options, wording),
      ],
      steps: [
        gradeStep(size, grades, edition, wording),
        systemStep(systems.hole, wording),
        systemStep(systems.shaft, wording),
        ...(zone ? formedSteps(zone, fits, wording) : []),
      ],
      figures: [systemZones(systems.hole, wording), systemZones(systems.shaft, wording)],
      notes: editionNotes(zone ? [zone, ...zones] : zones, edition, wording),
      conclusion: zone
        ? fitsByType(fits, wording)
        : say({
            en: `The hole-basis diagram has ${shafts} zones of shafts, and the shaft-basis diagram ${holes} of holes.`,
            ru: `Полей допусков валов в системе отверстия: ${shafts}; полей допусков отверстий в системе вала: ${holes}.`,
          }),
    };
  },
});

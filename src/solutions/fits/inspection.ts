import { at, fail } from "../../core/errors";
import { writeZone } from "../../core/limits/drawing-text";
import { judgeSize, MEASURED_SIZE, partOf } from "../../core/limits/inspection";
import { MOST_MEASUREMENTS, PART_NAME, readMeasurements } from "../../core/limits/measurements";
import { readZone, type Zone } from "../../core/limits/zone";
import { isBlank } from "../../core/notation/cell-value";
import { readNumber } from "../../core/notation/number";
import { readSize } from "../../core/notation/size";
import type { Part } from "../../core/notation/tolerance-class";
import { MM } from "../../core/unit-names";
import type { GivenGrid } from "../model/given";
import { defineTask } from "../model/task";
import { EDITION_FIELD, editionNotes } from "./edition";
import { measurementChart } from "./figures/measurements";
import { SIZE_FIELD } from "./fit-rows";
import { type InspectedPart, inspectionConclusion, inspectionSteps } from "./inspection-steps";
import { FEATURE_NAMES, inspectionTables } from "./inspection-tables";

/** A row whose size is still blank is a part not yet measured. */
function inspect({ rows }: GivenGrid, zone: Zone, part: Part | undefined): InspectedPart[] {
  if (rows.filter((row) => !row.isBlank).length > MOST_MEASUREMENTS) fail("tableTooLong", { limit: MOST_MEASUREMENTS });
  const parts = rows.flatMap((row, index) => {
    const value = row.cell("measured")?.value;
    if (isBlank(value)) return [];
    return at({ row: row.position, column: "measured" }, () => {
      const size = readNumber(value, MEASURED_SIZE);
      const name = String(row.cell("name")?.value ?? "") || String(index + 1);
      return { row, position: index + 1, name, size, verdict: judgeSize(zone, size, part) };
    });
  });
  return parts.length > 0 ? parts : fail("valueMissing", { what: MEASURED_SIZE });
}

export const task = defineTask({
  fields: {
    class: {
      kind: "text",
      label: { en: "Class or dimension", ru: "Поле допуска или размер" },
      hint: { en: "H7, 25 H7 or 25 ±0.1", ru: "H7, 25 H7 или 25 ±0,1" },
    },
    size: {
      ...SIZE_FIELD,
      optional: true,
      hint: { en: "May be left out when it is written above.", ru: "Можно не указывать, если он записан выше." },
    },
    measurements: {
      kind: "grid",
      label: { en: "Measurements", ru: "Измерения" },
      columns: [
        { key: "name", label: PART_NAME, kind: "text" },
        { key: "measured", label: MEASURED_SIZE, unit: MM, kind: "number" },
      ],
      adopt: (table) =>
        readMeasurements(table).rows.map((row) => ({
          name: row.cell("name"),
          measured: row.optionalNumber("measured"),
        })),
    },
    feature: {
      kind: "choice",
      advanced: true,
      label: { en: "Kind of feature", ru: "Вид поверхности" },
      hint: {
        en: "For a dimension without a class: tells rework from scrap.",
        ru: "Для размера без поля допуска: позволяет отличить исправимый брак от неисправимого.",
      },
      choices: [
        { value: "auto", label: FEATURE_NAMES.auto },
        { value: "hole", label: FEATURE_NAMES.hole },
        { value: "shaft", label: FEATURE_NAMES.shaft },
      ],
    },
    edition: EDITION_FIELD,
  },
  example: () => ({
    class: "H7",
    size: 25,
    measurements: [25.008, 25.015, 24.996, 25.021, 25.011, 25.026, 25.004, 25.013].map((measured, index) => ({
      name: String(index + 1),
      measured,
    })),
  }),

  solve(given, wording) {
    const { say, language } = wording;
    const size = given.size.value;
    if (size) at({ field: "size" }, () => readSize(size));
    const zone = at({ field: "class" }, () => readZone(given.class.value, size, given.edition.value));
    const stated = given.feature.value === "auto" ? undefined : given.feature.value;
    const part = at({ field: "feature" }, () => partOf(zone, stated));
    const parts = at({ field: "measurements" }, () => inspect(given.measurements, zone, part));
    const inspection = { zone, part, parts };
    const name = writeZone(zone, "both", language);
    return {
      title: say({ en: `Inspection of ${name}`, ru: `Контроль размера ${name}` }),
      statement: say({
        en: `The drawing gives the size ${name}. Judge each measured part, and say which rejects can be reworked.`,
        ru: `На чертеже задан размер ${name}. Дать заключение о годности измеренных деталей и определить вид брака.`,
      }),
      tables: inspectionTables(inspection, given, wording),
      steps: inspectionSteps(inspection, wording),
      figures: [measurementChart(zone, parts, wording)],
      notes: editionNotes([zone], given.edition.value, wording),
      conclusion: inspectionConclusion(inspection, wording),
      verdict: parts.every(({ verdict }) => verdict === "ok") ? "pass" : "fail",
    };
  },
});

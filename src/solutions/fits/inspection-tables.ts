import { difference } from "../../core/decimal";
import type { Edition } from "../../core/limits/grades";
import { VERDICT_NAMES } from "../../core/limits/inspection";
import { type Cell, DEVIATION, keyResult, result, SIZE } from "../model/cell";
import { call, exactly, fx, range } from "../model/formula";
import type { Given, GivenGrid, GivenRow } from "../model/given";
import type { Table } from "../model/solution";
import { unlessBlank } from "../model/table-parts";
import { gridTable, quantityTable } from "../model/tables";
import type { Wording } from "../model/wording";
import { editionOptions } from "./edition";
import { countOf, type Inspection, VERDICT_TOTALS, verdictsFor } from "./inspection-steps";

/** The last two are also words of TOL.CHECK's options. */
export const FEATURE_NAMES = {
  auto: { en: "as the class says", ru: "по полю допуска" },
  hole: { en: "hole", ru: "отверстие" },
  shaft: { en: "shaft", ru: "вал" },
};

interface InspectionInputs {
  readonly class: { readonly cell: Cell };
  readonly size: { readonly cell: Cell };
  readonly feature: { readonly cell: Cell };
  readonly edition: Given<Edition>;
  readonly measurements: GivenGrid;
}

/** The limits, the measurements with a verdict each, and the totals. */
export function inspectionTables(inspection: Inspection, given: InspectionInputs, wording: Wording): Table[] {
  const { say } = wording;
  const { zone, part, parts } = inspection;
  const options = editionOptions(given.edition, wording);
  const lookUp = (name: string) => call(name, given.class.cell, given.size.cell, options);
  const feature = given.feature.cell;
  const checkOptions = fx`${options}&IF(${feature}=${say(FEATURE_NAMES.auto)},""," "&${feature})`;

  const upper = result(zone.upper, lookUp("TOL.ES"), DEVIATION);
  const max = result(zone.max, lookUp("TOL.MAX"), SIZE);
  const byRow = new Map(parts.map((each) => [each.row, each]));
  const measuredIn = (row: GivenRow) => row.cell("measured") ?? null;
  const deviationOf = (row: GivenRow) => {
    const size = byRow.get(row)?.size;
    const formula = unlessBlank(measuredIn(row), exactly`${measuredIn(row)}-${max}+${upper}`);
    return result(size === undefined ? "" : difference(size, zone.size), formula, DEVIATION);
  };
  const verdictOf = (row: GivenRow) => {
    const verdict = byRow.get(row)?.verdict;
    const check = call("TOL.CHECK", given.class.cell, given.size.cell, measuredIn(row), checkOptions);
    return result(verdict ? say(VERDICT_NAMES[verdict]) : "", unlessBlank(measuredIn(row), check));
  };
  const measurements = gridTable("measurements", say({ en: "Measurements", ru: "Измерения" }), given.measurements, [
    { title: say({ en: "Deviation, mm", ru: "Отклонение, мм" }), cell: deviationOf },
    { title: say({ en: "Verdict", ru: "Заключение" }), cell: verdictOf },
  ]);

  const [first, last] = [measurements.rows[1]?.at(-1), measurements.rows.at(-1)?.at(-1)];
  const verdicts = first && last ? range(first, last) : null;
  const totals = verdictsFor(part).map((verdict): [string, Cell] => [
    say(VERDICT_TOTALS[verdict]),
    keyResult(countOf(inspection, verdict), fx`COUNTIF(${verdicts},${say(VERDICT_NAMES[verdict])})`),
  ]);
  return [
    quantityTable("limits", say({ en: "Limits, mm", ru: "Пределы, мм" }), [
      [say({ en: "Upper deviation", ru: "Верхнее отклонение" }), upper],
      [say({ en: "Lower deviation", ru: "Нижнее отклонение" }), result(zone.lower, lookUp("TOL.EI"), DEVIATION)],
      [say({ en: "Greatest limit size", ru: "Наибольший предельный размер" }), max],
      [say({ en: "Least limit size", ru: "Наименьший предельный размер" }), result(zone.min, lookUp("TOL.MIN"), SIZE)],
    ]),
    measurements,
    quantityTable("totals", say({ en: "Totals, parts", ru: "Итого, деталей" }), totals),
  ];
}

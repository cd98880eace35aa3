import { isLeftOut, type Matrix } from "../notation/cell-value";
import { parseNumber } from "../notation/number";
import { type Table, tableReader } from "../notation/table";
import { MEASURED_SIZE } from "./inspection";

export const MOST_MEASUREMENTS = 1000;

export const PART_NAME = { en: "Part", ru: "Деталь" };

const readTable = tableReader<"name" | "measured">({
  columns: {
    name: { title: PART_NAME, names: ["№", "№ п/п", "No", "#", "Номер", "Номер детали", "№ детали"] },
    measured: {
      title: MEASURED_SIZE,
      names: [
        "size",
        "actual",
        "actual size",
        "measurement",
        "Размер",
        "Измеренный размер",
        "Измерение",
        "Замер",
        "diameter",
        "Диаметр",
      ],
      unit: "mm",
    },
  },
  maxRows: MOST_MEASUREMENTS,
  withoutHeader: (rows) => (rows.some((cells) => !isLeftOut(cells[1])) ? ["name", "measured"] : ["measured"]),
});

/** Measured sizes as people keep them: a column, with or without the parts' names, or one row of three or more. */
export function readMeasurements(matrix: Matrix): Table<"name" | "measured"> {
  const [row = [], ...otherRows] = matrix;
  const isOneRow = otherRows.length === 0 && row.filter((cell) => parseNumber(cell) !== undefined).length > 2;
  return readTable(isOneRow ? row.map((cell) => [cell]) : matrix);
}

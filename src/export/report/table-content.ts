/** What of a solution's tables goes on paper: the data apart from the results, and no room left for typing. */
import { type Cell, cellText, label } from "../../solutions/model/cell";
import { captionOf } from "../../solutions/model/fields";
import type { Table } from "../../solutions/model/solution";
import { gridTable, quantityTable } from "../../solutions/model/tables";
import type { Solved } from "../../solutions/model/task";

const isBlank = (cell: Cell | undefined): boolean => !cell || cell.value === "";
const isInput = ({ role }: Cell): boolean => role === "input";
const isResult = ({ role }: Cell): boolean => role === "result" || role === "key";

export const isHeaderRow = (row: readonly Cell[]): boolean => row[0]?.role === "header";

export const widthOf = (rows: Table["rows"]): number =>
  rows.reduce((widest, { length }) => Math.max(widest, length), 0);

function withoutBlanks(table: Table): Table {
  const rows = table.rows.filter((row) => {
    const values = row.filter((cell) => isInput(cell) || isResult(cell));
    return !(values.length > 0 ? values : row).every(isBlank);
  });
  const isUsed = Array.from({ length: widthOf(rows) }, (_, column) =>
    rows.some((row) => !isBlank(row[column]) && row[column]?.role !== "header"),
  );
  const kept = rows.map((row) => row.filter((_, column) => isUsed[column]));
  return { ...table, rows: kept.filter(({ length }) => length > 0) };
}

const printable = (tables: readonly Table[]): Table[] =>
  tables.map(withoutBlanks).filter(({ rows }) => rows.length > 0);

/** Made from the fields, since a task's own tables may hold results beside the inputs. */
export function dataTables({ task, given, language }: Solved): Table[] {
  const quantities: [string, Cell][] = [];
  const grids: Table[] = [];
  for (const [key, field] of Object.entries(task.fields)) {
    const each = given[key];
    if (!each) continue;
    const caption = captionOf(field)[language];
    if ("range" in each) {
      grids.push(gridTable(key, caption, each));
    } else if ("cell" in each) {
      quantities.push([caption, each.cell]);
    } else {
      const entries = each.entries.map(({ cell }) => cellText(cell, language)).filter(Boolean);
      quantities.push([caption, { ...label(entries.join("; ")), role: "input" }]);
    }
  }
  const title = { en: "Given data", ru: "Исходные данные" }[language];
  return printable([quantityTable("given", title, quantities), ...grids]);
}

export const resultTables = ({ solution }: Solved): Table[] =>
  printable(
    solution.tables.filter(
      ({ rows }) => rows.some((row) => row.some(isResult)) || !rows.some((row) => row.some(isInput)),
    ),
  );

/** What of a solution's tables goes on paper: the data apart from the results, and no room left for typing. */
import type { Phrase } from "../../core/language";
import type { Cell } from "../../solutions/model/cell";
import { captionOf } from "../../solutions/model/fields";
import type { Table } from "../../solutions/model/solution";
import { gridTable, quantityTable } from "../../solutions/model/tables";
import { GIVEN_DATA, type Solved } from "../../solutions/model/task";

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

const ASSUMED: Phrase = { en: "Assumed values", ru: "Принятые значения" };

/** The inputs that are not tables, each with its caption. */
function quantities({ task, given, language }: Solved): [string, Cell][] {
  return Object.entries(task.fields).flatMap(([key, field]): [string, Cell][] => {
    const each = given[key];
    const caption = captionOf(field)[language];
    if (!each || "range" in each) return [];
    if ("cell" in each) return [[caption, each.cell]];
    const entries = each.entries.map(({ value }) => value).filter(Boolean);
    return [[caption, { role: "input", value: entries.join("; ") }]];
  });
}

/** Made from the fields, since a task's own tables may hold results beside the inputs. */
export function dataTables(solved: Solved): Table[] {
  const grids = Object.entries(solved.given).flatMap(([key, grid]) => {
    if (!("range" in grid)) return [];
    const home = solved.solution.tables.find(({ rows }) => rows.some((row) => row.includes(grid.range.from)));
    return [gridTable(key, home?.title ?? "", grid)];
  });
  const typed = quantities(solved).filter(([, { formula }]) => !formula);
  return printable([quantityTable("given", GIVEN_DATA[solved.language], typed), ...grids]);
}

/** An input that was left to its default is the task's doing, so it stands with the results. */
export function resultTables(solved: Solved): Table[] {
  const own = solved.solution.tables.filter(({ rows }) => rows.flat().some(isResult) || !rows.flat().some(isInput));
  const shown = new Set(own.flatMap(({ rows }) => rows.flat()));
  const assumed = quantities(solved).filter(([, cell]) => cell.formula && !shown.has(cell));
  return printable([...own, quantityTable("assumed", ASSUMED[solved.language], assumed)]);
}

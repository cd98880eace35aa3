/** The two shapes of table that most tasks need. */
import { type Cell, header, label } from "./cell";
import type { GivenGrid, GivenRow } from "./given";
import type { Table } from "./solution";

export interface ComputedColumn {
  readonly title: string;
  /** Asked for blank rows too: give them a formula that shows nothing until the row is filled. */
  readonly cell: (row: GivenRow) => Cell;
}

/** A grid's input cells, with computed columns to their right. */
export function gridTable(id: string, title: string, grid: GivenGrid, computed: readonly ComputedColumn[] = []): Table {
  return {
    id,
    title,
    rows: [
      [...grid.header, ...computed.map((column) => header(column.title))],
      ...grid.rows.map((row) => [...row.cells, ...computed.map((column) => column.cell(row))]),
    ],
  };
}

/** A row a quantity: its name with symbol and unit, then its cell. */
export function quantityTable(id: string, title: string, rows: readonly (readonly [string, Cell])[]): Table {
  return { id, title, rows: rows.map(([name, cell]) => [label(name), cell]) };
}

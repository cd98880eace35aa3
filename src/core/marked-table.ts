/** Printed tables in which some cells are weaker than others. */
import { printedRows } from "./printed-table";

/**
 * Where a figure comes from. `unconfirmed`: a table's cell for which no printed source was found.
 * `1972`: derived from an example to GOST 18107-72. `given`: the user's own.
 */
export type Source = "table" | "unconfirmed" | "formula" | "1972" | "given";

export interface Sourced {
  readonly value: number;
  readonly source: Source;
}

export type MarkedRow = Readonly<Partial<Record<string, Sourced>>>;

/** A `?` after a figure marks it as unconfirmed. */
export const markedCell = (cell: string): Sourced => ({
  value: parseFloat(cell),
  source: cell.endsWith("?") ? "unconfirmed" : "table",
});

export const markedTable = (print: string): MarkedRow[] =>
  printedRows(print).map((row) =>
    Object.fromEntries(Object.entries(row).map(([heading, cell = ""]) => [heading, markedCell(cell)])),
  );

/** Whether the row holds for this size. One without `over` and `to` holds for any. */
export const holdsFor = ({ over, to }: MarkedRow, size: number): boolean =>
  !over || !to || (over.value < size && size <= to.value);

/** A row of a table by size: it holds for over < size ≤ upTo. */
export interface StepRow {
  readonly over: number;
  readonly upTo: number;
  /** By column heading; a cell that the standard leaves empty is absent. */
  readonly cells: Readonly<Partial<Record<string, number>>>;
}

/** Reads a table laid out as in print: a line of headings, then a line a row, with `·` for an empty cell. */
export function printedRows(print: string): Partial<Record<string, string>>[] {
  const [headings = [], ...lines] = print
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  return lines.map((cells) => {
    if (cells.length !== headings.length)
      throw new Error(`A printed row does not match its headings: ${cells.join(" ")}`);
    return Object.fromEntries(
      headings.map((heading, index) => [heading, cells[index]] as const).filter(([, cell]) => cell !== "·"),
    );
  });
}

/** A printed table of numbers whose first two columns are `over` and `to`. */
export function stepTable(print: string): StepRow[] {
  return printedRows(print).map(({ over, to, ...cells }) => ({
    over: Number(over),
    upTo: to === undefined ? Infinity : Number(to),
    cells: Object.fromEntries(Object.entries(cells).map(([heading, cell]) => [heading, Number(cell)])),
  }));
}

export const stepOf = <Row extends Pick<StepRow, "over" | "upTo">>(
  table: readonly Row[],
  size: number,
): Row | undefined => table.find(({ over, upTo }) => over < size && size <= upTo);

import { markedCell, type Sourced } from "../marked-table";
import { THREAD_SERIES } from "./series-table";

/** A standard diameter with its pitches, mm. */
export interface SeriesRow {
  /** 1, 2 or 3: the first is to be preferred. */
  readonly choice: number;
  readonly coarse?: number;
  readonly fine: readonly Sourced[];
}

export function seriesOf(diameter: number): SeriesRow | undefined {
  const row = THREAD_SERIES.find(({ d }) => Number(d) === diameter);
  if (!row) return undefined;
  return {
    choice: Number(row.choice),
    coarse: row.coarse ? Number(row.coarse) : undefined,
    fine: row.fine?.split(",").map(markedCell) ?? [],
  };
}

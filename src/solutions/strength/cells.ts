/** The formats and formulas that the tables of the strength tasks share. */
import { type Cell, decimals } from "../model/cell";
import { type Formula, fx, type Native } from "../model/formula";
import type { GivenGrid } from "../model/given";
import { columnOf } from "../model/table-parts";

export const FORCE = decimals(2);

export const MOMENT = decimals(3);

export const STRESS = decimals(1);

export const POSITION = decimals(3);

export const FACTOR = decimals(3);

export const COMPUTED_SIZE = decimals(2);

/** The input cell that core's `row` of a grid has in a column. */
export function cellAt(grid: GivenGrid, row: number | undefined, key: string): Cell {
  const cell = grid.rows[(row ?? 0) - 2]?.cell(key);
  if (!cell) throw new Error(`A grid has no cell ${key} in row ${row}`);
  return cell;
}

export const greatestMagnitude = (cells: readonly Cell[]): Native =>
  fx`MAX(MAX(${columnOf(cells)}),-MIN(${columnOf(cells)}))`;

/** A sum of loads without its binary noise, so that a zero shows as one. */
export const cleanly = (formula: Formula): Native => fx`ROUND(${formula},12)`;

/** Cells and ranges that the tables of every subject are put together from. */
import type { Phrase } from "../../core/language";
import { NOT_APPLICABLE } from "../../core/notation/cell-value";
import { type Cell, header, result } from "./cell";
import { type CellRange, type Formula, fx, type Operand, range } from "./formula";
import type { Wording } from "./wording";

export const headerRow = (titles: readonly Phrase[], say: Wording["say"]): Cell[] =>
  titles.map((title) => header(say(title)));

/** A result that does not apply. */
export const dash = (): Cell => result(NOT_APPLICABLE);

/** Shows nothing until `input` is filled. */
export const unlessBlank = (input: Operand, formula: Formula): Formula => fx`IF(${input}="","",${formula})`;

/** The range of cells that stand one under another. */
export function columnOf(cells: readonly Cell[]): CellRange {
  const [from, to] = [cells[0], cells.at(-1)];
  if (!from || !to) throw new Error("A column needs a cell");
  return range(from, to);
}

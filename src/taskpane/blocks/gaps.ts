/** Whole rows come and go across a block when the user, or a block beside it, inserts and deletes them. */
import { type Box, holds } from "../../solutions/sheet/address";
import type { Workbook } from "../workbook/workbook";
import type { OpenBlock } from "./open";
import { isFilled } from "./read-inputs";
import { inputAnchor, sectionAnchor } from "./record";

/**
 * By table, the blank rows that were inserted into it, counted from its title. The table is written around them, so
 * that its inputs and results stay in their cells. A blank row of a grid is not among them: it is a row of the grid.
 */
export async function gapsIn(
  workbook: Workbook,
  { stored, record, task, damaged }: OpenBlock,
  tables: readonly string[],
): Promise<Map<string, number[]>> {
  const grids: Box[] = record.fields.flatMap((key) =>
    task.fields[key]?.kind === "grid" ? (stored.anchors[inputAnchor(key)] ?? []) : [],
  );
  const whole = tables.flatMap((id) => {
    const area = stored.anchors[sectionAnchor(id)];
    if (!area || damaged.includes(id)) return [];
    const grid = grids.find(({ row, column }) => holds(area, row, column));
    return [{ id, area: grid ? { ...area, rows: grid.row - area.row + 1 } : area }];
  });
  const contents = await workbook.read(whole.map(({ area }) => area));
  return new Map(
    contents.map((cells, index) => {
      const filled = cells.values.map((line, row) => line.some((_, column) => isFilled(cells, row, column)));
      const last = filled.lastIndexOf(true);
      return [whole[index]?.id ?? "", [...filled.keys()].filter((row) => row < last && !filled[row])];
    }),
  );
}

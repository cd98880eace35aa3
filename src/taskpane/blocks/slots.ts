/**
 * Each section of a written block keeps its own rows. One that outgrows them gets rows inserted under it, and one that
 * shrinks or vanishes keeps them blank, so that the user's references to results stay right and no row is ever deleted.
 */
import { fail } from "../../core/errors";
import type { Box } from "../../solutions/sheet/address";
import type { Area, Edit } from "../workbook/workbook";
import type { OpenBlock } from "./open";
import { sectionAnchor } from "./record";

export interface Slot extends Box {
  readonly id: string;
  /** Where it stood before any rows were inserted; undefined for a new one. */
  readonly before?: Area;
}

export interface SlotPlan {
  readonly slots: readonly Slot[];
  readonly insertRows: NonNullable<Edit["insertRows"]>;
  /** Where a row of the sheet stands after the insertions. */
  readonly moved: (row: number) => number;
}

type Size = Pick<Box, "rows" | "columns">;

/** The stored sections in their order, with each new one put after the wanted section that it follows. */
function mergedOrder(stored: readonly string[], wanted: readonly string[]): string[] {
  const order = [...stored];
  wanted.forEach((id, index) => {
    if (!order.includes(id)) order.splice(order.indexOf(wanted[index - 1] ?? "") + 1, 0, id);
  });
  return order;
}

/** Makes room for `wanted`, which begins with the head. */
export function planSlots(
  { stored, record, head }: OpenBlock,
  wanted: readonly (Size & { readonly id: string })[],
): SlotPlan {
  const areaOf = (id: string) => stored.anchors[sectionAnchor(id)];
  const present = record.sections.map(({ id }) => id).filter(areaOf);
  const insertions: { row: number; count: number }[] = [];
  let [bottom, shift] = [head.row, 0];
  const insert = (count: number) => {
    if (count > 0) insertions.push({ row: bottom, count });
    shift += Math.max(count, 0);
  };

  const slots = mergedOrder(
    present,
    wanted.map(({ id }) => id),
  ).map((id): Slot => {
    const size = wanted.find((section) => section.id === id) ?? { rows: 0, columns: 0 };
    const before = present.includes(id) ? areaOf(id) : undefined;
    if (!before) {
      const row = bottom + shift + 1;
      insert(size.rows + 1);
      return { id, row, column: head.column, rows: size.rows, columns: size.columns };
    }
    if (before.sheet !== head.sheet || before.column !== head.column || before.row < bottom) fail("blockRearranged");
    const row = before.row + shift;
    bottom = before.row + before.rows;
    insert(size.rows - before.rows);
    return {
      id,
      row,
      column: head.column,
      rows: Math.max(size.rows, before.rows),
      columns: Math.max(size.columns, before.columns),
      before,
    };
  });

  return {
    slots,
    // From the bottom up, so that each row number still holds when its turn comes.
    insertRows: [...insertions].reverse(),
    moved: (row) => insertions.reduce((at, insertion) => (insertion.row <= row ? at + insertion.count : at), row),
  };
}

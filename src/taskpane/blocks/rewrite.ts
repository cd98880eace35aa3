/** Writes a solution over the block that it belongs to, without touching what the user put there. */
import { fail } from "../../core/errors";
import type { Rasteriser } from "../../export/rasteriser";
import type { Solved } from "../../solutions/model/task";
import { boxesOverlap, holds } from "../../solutions/sheet/address";
import { HEAD, type Layout, layOut, TEXT } from "../../solutions/sheet/layout";
import type { Area, Edit, Patch, Workbook } from "../workbook/workbook";
import { anchorsOf, isTable, patchOf, picturesEdit, picturesOf, recordOf, sectionRecord, widthsOf } from "./compose";
import { gapsIn, withRoomForText } from "./gaps";
import type { OpenBlock } from "./open";
import { countFilled } from "./read-inputs";
import { type BlockOptions, type BlockRecord, inputAnchor } from "./record";
import { planSlots, type Slot, type SlotPlan } from "./slots";
import { statusLine } from "./status";

export interface Rewrite extends BlockOptions {
  readonly solved: Solved;
  /** From the `sheet`, the input cells are left as they are; from the `pane`, those that differ are written. */
  readonly source: "sheet" | "pane";
}

const inputArea = ({ stored }: OpenBlock, key: string) => stored.anchors[inputAnchor(key)];

/** Whether a field's cells would start where they do now, and a grid keep its width. */
function staysInPlace(block: OpenBlock, key: string, layout: Layout, { moved }: SlotPlan): boolean {
  const [area, box] = [inputArea(block, key), layout.inputs[key]];
  if (!area || !box) return false;
  return (
    area.sheet === block.head.sheet &&
    moved(area.row) === box.row &&
    area.column === box.column &&
    area.columns === box.columns
  );
}

/** Fails if the slots hold more than the block itself wrote there. */
async function requireOwnCells(workbook: Workbook, block: OpenBlock, slots: readonly Slot[]): Promise<void> {
  const growing = Object.entries(block.task.fields).flatMap(([key, { kind }]) =>
    kind === "grid" || kind === "list" ? (inputArea(block, key) ?? []) : [],
  );
  const single = Object.keys(block.task.fields).flatMap((key) => inputArea(block, key) ?? []);
  const checks = slots.flatMap(({ id, before, columns }): { area: Area; allowed: number }[] => {
    if (!before) return [];
    const widening = { ...before, column: before.column + before.columns, columns: columns - before.columns };
    const written = block.record.sections.find((section) => section.id === id)?.filled ?? 0;
    const allowed = written + single.filter((area) => boxesOverlap(area, before)).length;
    return [
      ...(widening.columns > 0 ? [{ area: widening, allowed: 0 }] : []),
      // Users add rows to a grid, and may copy its formulas along.
      ...(growing.some((area) => boxesOverlap(area, before)) ? [] : [{ area: before, allowed }]),
    ];
  });
  const contents = await workbook.read(checks.map(({ area }) => area));
  if (contents.some((each, index) => countFilled(each) > (checks[index]?.allowed ?? 0))) fail("blockHasNoRoom");
}

/** An input cell that already shows its value is only restyled: it may hold the user's own formula. */
async function sparingInputs(workbook: Workbook, block: OpenBlock, rewrite: Rewrite, layout: Layout, plan: SlotPlan) {
  const kept = Object.keys(layout.inputs).flatMap((key) =>
    staysInPlace(block, key, layout, plan) ? (inputArea(block, key) ?? []) : [],
  );
  if (
    rewrite.source === "sheet" &&
    block.record.fields.some((key) => key in layout.inputs && !staysInPlace(block, key, layout, plan))
  ) {
    fail("blockRearranged");
  }
  const contents = rewrite.source === "pane" ? await workbook.read(kept) : [];
  const boxes = kept.map((area) => ({ ...area, row: plan.moved(area.row) }));
  const defaults = Object.entries(layout.inputs).flatMap(([key, box]) =>
    key in block.record.defaults && block.inputs[key] === "" ? [box] : [],
  );

  return ({ row: top, column: left, cells }: Patch): Patch => ({
    row: top,
    column: left,
    cells: cells.map((line, down) =>
      line.map((cell, across) => {
        const [row, column] = [top + down, left + across];
        const index = boxes.findIndex((box) => holds(box, row, column));
        const box = boxes[index];
        if (!box || !cell || cell.formula || defaults.some((each) => holds(each, row, column))) return cell;
        const isSame =
          rewrite.source === "sheet" || contents[index]?.values[row - box.row]?.[column - box.column] === cell.value;
        return isSame ? { ...cell, keepsContent: true } : cell;
      }),
    ),
  });
}

/** An overridden default's outline is kept, in case Undo brings its formula back. */
function mergedDefaults({ record, inputs }: OpenBlock, fresh: BlockRecord): BlockRecord["defaults"] {
  return {
    ...Object.fromEntries(Object.entries(record.defaults).filter(([key]) => inputs[key] !== "")),
    ...fresh.defaults,
  };
}

export async function rewriteBlock(
  workbook: Workbook,
  block: OpenBlock,
  rewrite: Rewrite,
  rasterise: Rasteriser,
): Promise<void> {
  const { solved, source, withSteps, withPictures } = rewrite;
  const { head, record, stored } = block;
  const compact = { origin: head, status: statusLine(solved.language), withSteps };
  const fresh = recordOf(solved, layOut(solved, compact), head.sheet, rewrite);
  const withTables = source === "pane" || block.lacksDefault || fresh.tables !== record.tables;
  const tables = solved.solution.tables.map(({ id }) => id);
  const options = { ...compact, gaps: withTables ? await gapsIn(workbook, block, tables) : undefined };

  const isWritten = (section: { id: string }) => withTables || !isTable(section);
  const wanted = layOut(solved, options).sections.filter(isWritten);
  const textRows = wanted.find(({ id }) => id === TEXT)?.rows ?? 1;
  const plan = planSlots(await withRoomForText(workbook, block, textRows), wanted);
  const layout = layOut(solved, { ...options, rowOf: (id) => plan.slots.find((slot) => slot.id === id)?.row });
  const slots = plan.slots.filter(isWritten);
  const sectionOf = (id: string) => layout.sections.find((section) => section.id === id);

  await requireOwnCells(
    workbook,
    block,
    slots.filter(({ id }) => id !== HEAD),
  );
  const spare = withTables ? await sparingInputs(workbook, block, rewrite, layout, plan) : (patch: Patch) => patch;
  const patches = slots.map((slot): Patch => {
    const section = sectionOf(slot.id);
    // The title is the user's to change, so only the status line under it is written, unless the language changes.
    if (slot.id === HEAD && solved.language === record.language) {
      return { row: slot.row + slot.rows - 1, column: slot.column, cells: section?.cells.slice(-1) ?? [] };
    }
    return spare(patchOf(section ?? { cells: [] }, slot.id === TEXT ? { ...slot, columns: 1 } : slot));
  });

  const next: BlockRecord = {
    ...fresh,
    fields: withTables ? fresh.fields : record.fields,
    shown: source === "sheet" && !withTables ? block.state : fresh.shown,
    defaults: mergedDefaults(block, fresh),
    sections: plan.slots.map(({ id }) => sectionRecord(id, layout)),
    revision: record.revision + 1,
  };
  const list = withPictures && workbook.hasPictures ? await picturesOf(solved.solution.figures, rasterise) : [];
  const widest = Math.max(...plan.slots.map(({ before }) => before?.columns ?? 0));
  const isWider = slots.some(({ columns }) => columns > widest);
  // The rows that a shorter text leaves look free, so they are given up for the user's notes or another block.
  const claimed = slots.map((slot) => (slot.id === TEXT ? { ...slot, rows: textRows } : slot));
  const edit: Edit = {
    sheet: head.sheet,
    automatic: source === "sheet",
    insertRows: plan.insertRows,
    patches,
    widen: withTables ? widthsOf(layout, head.column) : [],
    block: {
      id: stored.id,
      record: JSON.stringify(next),
      anchors: anchorsOf(claimed, withTables ? layout.inputs : {}),
    },
    pictures: { ...picturesEdit(stored.id, layout, head, list), makesWay: isWider },
  };
  await workbook.write(edit);
}

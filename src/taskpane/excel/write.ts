/**
 * Applies an edit in two round trips: look and remember, then write. A batch is not a transaction, so the steps that
 * can be refused come first and are undone from what was remembered, and those that cannot be undone come last.
 */
import { fail, KvalitetError } from "../../core/errors";
import { requireOnSheet } from "../workbook/sheet-edge";
import type { Edit } from "../workbook/workbook";
import { boxOfPatch, writeCells, writeChoices } from "./cells";
import { PictureChange, removePendingPictures } from "./pictures";
import { errorCodeOf, rangeOf, supports, toPoints } from "./run";
import { snapshot } from "./snapshot";
import { anchorName, settingKey } from "./stored-names";

export const supportsPictures = (): boolean => supports("1.10");

const detailOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const rowsAt = (sheet: Excel.Worksheet, { row, count }: { row: number; count: number }) =>
  sheet.getRangeByIndexes(row, 0, count, 1).getEntireRow();

function storeBlocks({ names, settings }: Excel.Workbook, sheet: Excel.Worksheet, { forget = [], block }: Edit): void {
  const anchors = Object.entries(block?.anchors ?? {}).map(([key, box]) => ({
    name: anchorName(block?.id ?? "", key),
    box,
  }));
  for (const item of names.items) {
    if (anchors.some(({ name }) => name === item.name) || forget.some((id) => item.name.startsWith(anchorName(id))))
      item.delete();
  }
  for (const setting of settings.items) if (forget.some((id) => setting.key === settingKey(id))) setting.delete();
  for (const { name, box } of anchors) names.add(name, rangeOf(sheet, box)).visible = false;
  if (block) settings.add(settingKey(block.id), block.record);
}

export async function writeEdit(context: Excel.RequestContext, edit: Edit): Promise<void> {
  const { workbook } = context;
  const { insertRows = [], widen = [] } = edit;
  const patches = (edit.patches ?? []).filter((patch) => boxOfPatch(patch).columns > 0);
  patches.map(boxOfPatch).forEach(requireOnSheet);
  const sheet = workbook.worksheets.getItem(edit.sheet);

  for (const rows of insertRows) rowsAt(sheet, rows).insert("Down");
  sheet.protection.load("protected");
  workbook.names.load("items/name");
  workbook.settings.load("items/key");
  const ranges = patches.map((patch) => rangeOf(sheet, boxOfPatch(patch)));
  const merged = supports("1.13") ? ranges.map((range) => range.getMergedAreasOrNullObject().load("address")) : [];
  const restorers = ranges.map(snapshot);
  const formats = widen.map(({ column }) => sheet.getRangeByIndexes(0, column, 1, 1).format.load("columnWidth"));
  const pictures = supportsPictures() ? new PictureChange(sheet, edit) : undefined;
  await context.sync();

  const columns = widen
    .map(({ column, width }, index) => ({
      column,
      format: formats[index],
      before: formats[index]?.columnWidth ?? 0,
      after: toPoints(width),
    }))
    .filter(({ before, after }) => after > before);
  const setWidths = (which: "before" | "after") =>
    columns.forEach((each) => each.format && (each.format.columnWidth = each[which]));

  let hasWritten = false;
  try {
    if (sheet.protection.protected) fail("sheetProtected");
    if (merged.some((areas) => !areas.isNullObject)) fail("mergedCells");
    hasWritten = true;
    for (const patch of patches) writeCells(sheet, patch);
    setWidths("after");
    const leftOfPictures = columns.filter(({ column }) => column < (edit.pictures?.at.column ?? 0));
    const replacePictures = pictures?.add(
      leftOfPictures.reduce((total, { before, after }) => total + after - before, 0),
    );
    for (const patch of patches) writeChoices(sheet, patch);
    storeBlocks(workbook, sheet, edit);
    replacePictures?.();
    await context.sync();
  } catch (error) {
    // In edit mode Excel refuses the whole batch, and would refuse the way back too.
    if (errorCodeOf(error) === "InvalidOperationInCellEditMode" && insertRows.length === 0) throw error;
    try {
      if (hasWritten) {
        if (pictures) await removePendingPictures(context, sheet);
        restorers.forEach((restore) => restore());
        setWidths("before");
      }
      for (const rows of [...insertRows].reverse()) rowsAt(sheet, rows).delete("Up");
      if (hasWritten || insertRows.length > 0) await context.sync();
    } catch {
      fail("restoreFailed", { detail: detailOf(error) });
    }
    throw error instanceof KvalitetError ? error : new KvalitetError("writeFailed", { detail: detailOf(error) });
  }
}

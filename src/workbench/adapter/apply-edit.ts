import { Direction, type IRange, RANGE_TYPE, Rectangle, type Worksheet } from "@univerjs/core";
import {
  InsertRowByRangeCommand,
  RangeProtectionRuleModel,
  SetColWidthCommand,
  SetSelectionsOperation,
  SetWorksheetColumnCountCommand,
  SetWorksheetRowCountCommand,
  SheetsSelectionsService,
  WorksheetProtectionRuleModel,
} from "@univerjs/sheets";
import { ScrollCommand } from "@univerjs/preset-sheets-core";
import { fail } from "../../core/errors";
import { LARGEST_SHEET, requireOnSheet } from "../../taskpane/workbook/sheet-edge";
import type { Edit } from "../../taskpane/workbook/workbook";
import { rangeOf, type Spreadsheet } from "../engine/spreadsheet";
import type { BlockStore } from "./block-store";
import { removePictures, replacePictures } from "./pictures";
import { transact, type Transaction } from "./transaction";
import { type CellChange, cellRange, changesOf, writeCells } from "./write-cells";

/** Kept free past the last written cell, for pictures and spills. */
const MARGIN = { rows: 200, columns: 20 };

const targetOf = (sheet: Worksheet) => ({ unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() });

const touches = (ranges: readonly IRange[], changes: readonly CellChange[]): boolean =>
  ranges.some((range) => changes.some((change) => Rectangle.contains(range, cellRange(change))));

/** A sheet here starts small, and grows to hold what is written. */
function grow({ run }: Transaction, sheet: Worksheet, places: readonly { row?: number; column?: number }[]): void {
  const rows = places.reduce((most, { row = 0 }) => Math.max(most, row + 1), 0);
  const columns = places.reduce((most, { column = 0 }) => Math.max(most, column + 1), 0);
  requireOnSheet({ row: 0, column: 0, rows, columns });
  const rowCount = Math.min(rows + MARGIN.rows, LARGEST_SHEET.rows);
  const columnCount = Math.min(columns + MARGIN.columns, LARGEST_SHEET.columns);
  if (rowCount > sheet.getRowCount()) run(SetWorksheetRowCountCommand, { ...targetOf(sheet), rowCount });
  if (columnCount > sheet.getColumnCount()) run(SetWorksheetColumnCountCommand, { ...targetOf(sheet), columnCount });
}

function insertRows(
  { injector, book }: Spreadsheet,
  { run }: Transaction,
  sheet: Worksheet,
  row: number,
  count: number,
) {
  const target = targetOf(sheet);
  const selected = injector.get(SheetsSelectionsService).getWorkbookSelections(target.unitId);
  const selections = [...selected.getSelectionsOfWorksheet(target.subUnitId)];
  const range = {
    ...rangeOf({ row, column: 0, rows: count, columns: sheet.getColumnCount() }),
    rangeType: RANGE_TYPE.ROW,
  };
  const scroll = { ...book.getActiveSheet().getScrollState() };
  run(InsertRowByRangeCommand, { ...target, range, direction: Direction.UP });
  // Univer has selected the new rows, and scrolled to them.
  if (selections.length > 0) run(SetSelectionsOperation, { ...target, selections });
  run(ScrollCommand, scroll);
}

export function applyEdit(spreadsheet: Spreadsheet, store: BlockStore, sheet: Worksheet, edit: Edit): void {
  const { injector, book } = spreadsheet;
  const { forget = [], insertRows: insertions = [], patches = [], widen = [], block, pictures } = edit;
  const target = targetOf(sheet);
  const changes = changesOf(patches);
  if (injector.get(WorksheetProtectionRuleModel).getRule(target.unitId, target.subUnitId)) fail("sheetProtected");

  transact(spreadsheet, { joinsPrevious: edit.automatic }, (transaction) => {
    for (const id of forget) {
      transaction.apply(store.replace(id));
      for (const each of book.getWorkbook().getSheets()) removePictures(spreadsheet, transaction, each, id);
    }
    grow(transaction, sheet, [...insertions, ...changes, ...widen, ...(pictures ? [pictures.at] : [])]);
    for (const { row, count } of insertions) insertRows(spreadsheet, transaction, sheet, row, count);

    // Only now are the cells where the patches expect them.
    const locked = injector.get(RangeProtectionRuleModel).getSubunitRuleList(target.unitId, target.subUnitId);
    if (locked.some(({ ranges }) => touches(ranges, changes))) fail("sheetProtected");
    if (touches(sheet.getMergeData(), changes)) fail("mergedCells");
    if (changes.length > 0) writeCells(spreadsheet, transaction, sheet, changes);

    for (const { column, width } of widen) {
      if (width <= sheet.getColumnWidth(column)) continue;
      transaction.run(SetColWidthCommand, { ...target, ranges: [cellRange({ row: 0, column })], value: width });
    }
    if (block) {
      const anchors = Object.entries(block.anchors).map(
        ([key, { row, column, rows, columns }]) => [key, { sheet: edit.sheet, row, column, rows, columns }] as const,
      );
      transaction.apply(store.replace(block.id, { ...block, anchors: Object.fromEntries(anchors) }));
    }
    if (pictures) replacePictures(spreadsheet, transaction, sheet, pictures);
  });
}

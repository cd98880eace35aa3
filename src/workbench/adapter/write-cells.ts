import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  DataValidationType,
  generateRandomId,
  type ICellData,
  type IRange,
  ObjectMatrix,
  Rectangle,
  type Worksheet,
} from "@univerjs/core";
import {
  AddSheetDataValidationCommand,
  ClearRangeDataValidationCommand,
  SheetDataValidationModel,
} from "@univerjs/preset-sheets-data-validation";
import { SetRangeValuesMutation } from "@univerjs/sheets";
import type { Position } from "../../solutions/sheet/address";
import type { Patch, PatchCell } from "../../taskpane/workbook/workbook";
import { cellData } from "../engine/cell-data";
import { rangeOf, type Spreadsheet } from "../engine/spreadsheet";
import type { Transaction } from "./transaction";

export interface CellChange extends Position {
  readonly cell: PatchCell | null;
}

/** One change a cell: a later patch wins. */
export function changesOf(patches: readonly Patch[]): CellChange[] {
  const changes = patches.flatMap(({ row, column, cells }) =>
    cells.flatMap((line, down) =>
      line.flatMap((cell, across) => (cell === undefined ? [] : [{ row: row + down, column: column + across, cell }])),
    ),
  );
  return [...new Map(changes.map((change) => [`${change.row}:${change.column}`, change])).values()];
}

export const cellRange = ({ row, column }: Position): IRange => rangeOf({ row, column, rows: 1, columns: 1 });

function writeChoices({ injector }: Spreadsheet, { run }: Transaction, sheet: Worksheet, changes: CellChange[]): void {
  const target = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
  const taken = injector.get(SheetDataValidationModel).getRules(target.unitId, target.subUnitId);
  const stale = changes
    .map(cellRange)
    .filter((cell) => taken.some(({ ranges }) => ranges.some((range) => Rectangle.contains(range, cell))));
  if (stale.length > 0) run(ClearRangeDataValidationCommand, { ...target, ranges: stale });

  const lists = new Map<string, IRange[]>();
  for (const change of changes) {
    if (!change.cell?.choices) continue;
    const list = JSON.stringify(change.cell.choices);
    lists.set(list, lists.get(list) ?? []);
    lists.get(list)?.push(cellRange(change));
  }
  for (const [formula1, ranges] of lists) {
    const rule = {
      uid: generateRandomId(),
      type: DataValidationType.LIST,
      formula1,
      ranges: Rectangle.mergeRanges(ranges),
      allowBlank: true,
      renderMode: DataValidationRenderMode.ARROW,
      errorStyle: DataValidationErrorStyle.WARNING,
      showErrorMessage: false,
    };
    run(AddSheetDataValidationCommand, { ...target, rule });
  }
}

export function writeCells(
  spreadsheet: Spreadsheet,
  transaction: Transaction,
  sheet: Worksheet,
  changes: CellChange[],
) {
  /** Univer merges new data into a cell, so each is emptied first. */
  const setTo = (data: (change: CellChange) => ICellData | null) =>
    [() => null, data].map((dataOf) => {
      const cells = new ObjectMatrix<ICellData | null>();
      for (const change of changes) cells.setValue(change.row, change.column, dataOf(change));
      const params = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId(), cellValue: cells.getMatrix() };
      return { id: SetRangeValuesMutation.id, params };
    });
  const present = ({ row, column }: Position) => structuredClone(sheet.getCellRaw(row, column) ?? null);
  const wanted = ({ cell, ...position }: CellChange) =>
    cell?.keepsContent ? { ...present(position), s: cellData(cell).s } : cell && cellData(cell);
  transaction.apply({ undos: setTo(present), redos: setTo(wanted) });
  writeChoices(spreadsheet, transaction, sheet, changes);
}

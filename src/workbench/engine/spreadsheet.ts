import type { ICellData, Injector, IRange, Nullable, Worksheet } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import type { FUniver } from "@univerjs/presets";
import type { FWorkbook } from "@univerjs/sheets/facade";
import type { Box, Position } from "../../solutions/sheet/address";

/** The open workbook: Univer's facade where it serves, and its services where it does not. */
export interface Spreadsheet {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
}

/** Of a new sheet. The column width is Excel's, which layouts count on. */
export const SHEET_SIZE = { rowCount: 1000, columnCount: 52, defaultColumnWidth: 64, defaultRowHeight: 22 };

export const rangeOf = ({ row, column, rows, columns }: Box): IRange => ({
  startRow: row,
  startColumn: column,
  endRow: row + rows - 1,
  endColumn: column + columns - 1,
});

export const boxOf = ({ startRow, startColumn, endRow, endColumn }: IRange): Box => ({
  row: startRow,
  column: startColumn,
  rows: endRow - startRow + 1,
  columns: endColumn - startColumn + 1,
});

/** A sheet's cells as calculated and unformatted. Univer keeps spilled values and shared formulas apart from them. */
export function cellsOf(injector: Injector, sheet: Worksheet) {
  const model = injector.get(FormulaDataModel);
  const [unitId, sheetId] = [sheet.getUnitId(), sheet.getSheetId()];
  const spilled = model.getArrayFormulaCellData()[unitId]?.[sheetId] ?? {};
  return {
    at: ({ row, column }: Position): Nullable<ICellData> => spilled[row]?.[column] ?? sheet.getCellRaw(row, column),

    formulaAt({ row, column }: Position): string | undefined {
      const cell = sheet.getCellRaw(row, column);
      return cell?.f || (cell?.si && model.getFormulaStringByCell(row, column, sheetId, unitId)) || undefined;
    },

    /** The cells that the formula at this place fills, if it spills. */
    spillAt({ row, column }: Position): Box | undefined {
      const range = model.getArrayFormulaRange()[unitId]?.[sheetId]?.[row]?.[column];
      return range && spilled[row]?.[column]?.v !== "#SPILL!" ? boxOf(range) : undefined;
    },

    /** Every place that has a value or a format; a spilled one may come twice. */
    positions: (): Position[] =>
      [sheet.getCellMatrix().getMatrix(), spilled].flatMap((matrix) =>
        Object.entries(matrix as Record<string, object>).flatMap(([row, line]) =>
          Object.keys(line).map((column) => ({ row: Number(row), column: Number(column) })),
        ),
      ),
  };
}

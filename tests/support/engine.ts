/** A sheet in Univer without its interface, with cell functions registered as in the workbench. */
import {
  ICommandService,
  type IWorkbookData,
  LocaleType,
  LogLevel,
  Univer,
  UniverInstanceType,
  type Workbook,
} from "@univerjs/core";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { SetRangeValuesMutation, UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import type { Position } from "../../src/solutions/sheet/address";
import { valueOf } from "../../src/workbench/engine/cell-data";
import { recalculated } from "../../src/workbench/engine/recalculation";
import { registerFunctions } from "../../src/workbench/engine/register-functions";
import { cellsOf } from "../../src/workbench/engine/spreadsheet";

const [unitId, subUnitId] = ["book", "sheet"];

export async function openEngine(bodies, functions) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { enUS: {} }, logLevel: LogLevel.ERROR });
  univer.registerPlugins([[UniverFormulaEnginePlugin], [UniverSheetsPlugin], [UniverSheetsFormulaPlugin]]);
  const injector = univer.__getInjector();
  const book = univer.createUnit<IWorkbookData, Workbook>(UniverInstanceType.UNIVER_SHEET, {
    id: unitId,
    sheetOrder: [subUnitId],
    sheets: { [subUnitId]: { id: subUnitId, name: "Sheet1", rowCount: 100_000, columnCount: 200 } },
  });
  registerFunctions(injector, bodies, functions);
  await recalculated(injector);
  const cells = () => cellsOf(injector, book.getActiveSheet());
  return {
    /** Sets cells to Univer's cell data, and waits for the calculation. */
    async write(changes: [Position, object][]) {
      const cellValue = {};
      for (const [{ row, column }, data] of changes) (cellValue[row] ??= {})[column] = { v: null, f: null, ...data };
      injector.get(ICommandService).syncExecuteCommand(SetRangeValuesMutation.id, { unitId, subUnitId, cellValue });
      await recalculated(injector);
    },
    read: (position: Position) => valueOf(cells().at(position)),
    spillAt: (position: Position) => cells().spillAt(position),
    close: () => univer.dispose(),
  };
}

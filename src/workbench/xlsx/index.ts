/** The whole workbook as an .xlsx file. */
import { DataValidationType, Range, type Worksheet as SourceSheet } from "@univerjs/core";
import { IDefinedNamesService } from "@univerjs/engine-formula";
import { SheetDataValidationModel } from "@univerjs/preset-sheets-data-validation";
import { deserializeListOptions } from "@univerjs/sheets";
import ExcelJS, { type Anchor, type Worksheet } from "exceljs";
import { setWidths } from "../../export/portable/cells";
import { quoted } from "../../solutions/model/formula";
import { POINTS_PER_PIXEL } from "../../solutions/sheet/styles";
import { picturesOn } from "../adapter/pictures";
import { recalculated } from "../engine/recalculation";
import { callsOurFunction } from "../engine/register-functions";
import { cellsOf, type Spreadsheet } from "../engine/spreadsheet";
import { copyCells, type XlsxOptions } from "./cells";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const EMU_PER_PIXEL = 9525;

/** Excel refuses a file with a longer list. */
const LONGEST_LIST = 255;

export const usesOurFunctions = ({ book, injector }: Spreadsheet): boolean =>
  book
    .getWorkbook()
    .getSheets()
    .map((sheet) => cellsOf(injector, sheet))
    .some((cells) => cells.positions().some((position) => callsOurFunction(injector, cells.formulaAt(position) ?? "")));

function copyGrid(source: SourceSheet, sheet: Worksheet): void {
  const { rowData, mergeData, defaultRowHeight, freeze, showGridlines } = source.getConfig();
  const columns = Array.from({ length: source.getColumnCount() }, (_, column) => column);
  setWidths(
    sheet,
    columns.map((column) => source.getColumnWidth(column)),
  );
  for (const column of columns) sheet.getColumn(column + 1).hidden = !source.getColVisible(column);
  sheet.properties.defaultRowHeight = defaultRowHeight * POINTS_PER_PIXEL;
  for (const row of Object.keys(rowData).map(Number)) {
    const height = source.getRowHeight(row) * POINTS_PER_PIXEL;
    Object.assign(sheet.getRow(row + 1), { height, hidden: !source.getRowRawVisible(row) });
  }
  for (const { startRow, startColumn, endRow, endColumn } of mergeData) {
    sheet.mergeCellsWithoutStyle(startRow + 1, startColumn + 1, endRow + 1, endColumn + 1);
  }
  const { xSplit, ySplit } = freeze;
  const showGridLines = Boolean(showGridlines);
  sheet.views = [xSplit + ySplit > 0 ? { state: "frozen", xSplit, ySplit, showGridLines } : { showGridLines }];
}

function copyChoices({ injector }: Spreadsheet, source: SourceSheet, sheet: Worksheet): void {
  const rules = injector.get(SheetDataValidationModel).getRules(source.getUnitId(), source.getSheetId());
  for (const { type, formula1 = "", ranges } of rules) {
    if (type !== (DataValidationType.LIST as string)) continue;
    const list = formula1.startsWith("=") ? formula1.slice(1) : quoted(deserializeListOptions(formula1).join(","));
    if (list.length > LONGEST_LIST) continue;
    for (const range of ranges) {
      Range.foreach(range, (row, column) => {
        sheet.getCell(row + 1, column + 1).dataValidation = { type: "list", allowBlank: true, formulae: [list] };
      });
    }
  }
}

/** Our own pictures are PNG already; the user's may be of any kind that the browser shows. */
async function asPng(source: string): Promise<string> {
  if (source.startsWith("data:image/png")) return source;
  const image = await createImageBitmap(await (await fetch(source)).blob());
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  return canvas.toDataURL("image/png");
}

async function copyPictures(spreadsheet: Spreadsheet, source: SourceSheet, sheet: Worksheet): Promise<void> {
  for (const { source: address, sheetTransform, axisAlignSheetTransform, transform } of picturesOn(
    spreadsheet,
    source,
  )) {
    const { column, columnOffset, row, rowOffset } = (sheetTransform ?? axisAlignSheetTransform).from;
    const corner = {
      nativeCol: column,
      nativeColOff: Math.round(columnOffset * EMU_PER_PIXEL),
      nativeRow: row,
      nativeRowOff: Math.round(rowOffset * EMU_PER_PIXEL),
    };
    const image = sheet.workbook.addImage({ base64: await asPng(address), extension: "png" });
    const ext = { width: transform?.width ?? 0, height: transform?.height ?? 0 };
    sheet.addImage(image, { tl: corner as Anchor, ext, editAs: "oneCell" });
  }
}

export async function buildXlsx(spreadsheet: Spreadsheet, options: XlsxOptions): Promise<Blob> {
  const { book, injector } = spreadsheet;
  await recalculated(injector);
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = "Kvalitet";
  for (const source of book.getWorkbook().getSheets()) {
    const sheet = workbook.addWorksheet(source.getName(), { state: source.isSheetHidden() ? "hidden" : "visible" });
    copyCells(injector, source, sheet, options);
    copyGrid(source, sheet);
    copyChoices(spreadsheet, source, sheet);
    await copyPictures(spreadsheet, source, sheet);
  }
  const names = Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(book.getId()) ?? {});
  // exceljs can write only names of ranges.
  workbook.definedNames.model = names.map(({ name, formulaOrRefString }) => ({
    name,
    ranges: [formulaOrRefString.replace(/^=/, "")],
  }));
  return new Blob([await workbook.xlsx.writeBuffer()], { type: XLSX });
}

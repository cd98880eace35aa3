/** Writing cells of a worksheet in the look that blocks have everywhere. */
import type { Cell, Style, Workbook, Worksheet } from "exceljs";
import { xmlText } from "../../solutions/model/xml-text";
import { type Box, boxAddress, type Position } from "../../solutions/sheet/address";
import type { SheetCell } from "../../solutions/sheet/layout";
import {
  BORDER_COLOUR,
  DEFAULT_FONT_SIZE,
  POINTS_PER_PIXEL,
  ROW_HEIGHT,
  SHEET_STYLES,
  type SheetStyle,
} from "../../solutions/sheet/styles";

const A4 = 9;

/** A sheet without grid lines that prints one page wide. */
export const addSheet = (workbook: Workbook, name: string): Worksheet =>
  workbook.addWorksheet(name, {
    properties: { defaultRowHeight: ROW_HEIGHT * POINTS_PER_PIXEL },
    views: [{ showGridLines: false }],
    pageSetup: { paperSize: A4, fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
  });

export const colourOf = (colour: string) => ({ argb: `FF${colour.slice(1)}` });

function styleOf(
  { colour, fill, bold, fontSize = DEFAULT_FONT_SIZE, align, bordered }: SheetStyle,
  format: string,
): Partial<Style> {
  const line = { style: "thin", color: colourOf(BORDER_COLOUR) } as const;
  return {
    numFmt: format,
    font: { name: "Calibri", size: fontSize, bold, color: colourOf(colour) },
    alignment: { horizontal: align },
    ...(fill && { fill: { type: "pattern", pattern: "solid", fgColor: colourOf(fill) } }),
    ...(bordered && { border: { top: line, right: line, bottom: line, left: line } }),
  };
}

/** In a workbook's XML `_x0041_` stands for A, unless its first sign is escaped the same way. */
const storedText = (text: string): string => xmlText(text).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");

/** A formula is stored with its value, which is all that a previewer shows. */
export function writeCell(sheet: Worksheet, { row, column }: Position, written: SheetCell): Cell {
  const { value, formula, style, format } = written;
  const cell = sheet.getCell(row + 1, column + 1);
  const stored = typeof value === "string" ? storedText(value) : value;
  if (formula) cell.value = { formula: formula.slice(1), result: stored };
  else if (stored !== "") cell.value = stored;
  cell.style = styleOf(SHEET_STYLES[style], format);
  return cell;
}

export function writeRows(sheet: Worksheet, origin: Position, rows: readonly (readonly SheetCell[])[]): void {
  rows.forEach((cells, down) =>
    cells.forEach((cell, across) => writeCell(sheet, { row: origin.row + down, column: origin.column + across }, cell)),
  );
}

/** A file measures columns in digits of 7 pixels. */
export function setWidths(sheet: Worksheet, pixels: readonly number[]): void {
  pixels.forEach((width, column) => (sheet.getColumn(column + 1).width = width / 7));
}

export const sheetPrefix = (name: string): string => `'${name.replaceAll("'", "''")}'!`;

export const absolute = (address: string): string => address.replace(/[A-Z]+|\d+/g, "$$$&");

/** An absolute reference that holds from any sheet. */
export const referenceTo = (sheetName: string, place: Position | Box): string =>
  sheetPrefix(sheetName) + absolute(boxAddress({ rows: 1, columns: 1, ...place }));

/** Between the project's cells and Univer's. */
import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type Nullable,
  VerticalAlign,
} from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import type { SheetCell } from "../../solutions/sheet/layout";
import { BORDER_COLOUR, GENERAL_FORMAT, SHEET_STYLES } from "../../solutions/sheet/styles";

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const BORDER = { s: BorderStyleTypes.THIN, cl: { rgb: BORDER_COLOUR } };

function styleData({ style, format }: SheetCell): IStyleData {
  const { colour, fill, bold, fontSize, align, bordered } = SHEET_STYLES[style];
  return {
    cl: { rgb: colour },
    ht: ALIGNMENTS[align],
    vt: VerticalAlign.MIDDLE,
    ...(fill && { bg: { rgb: fill } }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(fontSize && { fs: fontSize }),
    ...(bordered && { bd: { t: BORDER, r: BORDER, b: BORDER, l: BORDER } }),
    ...(format !== GENERAL_FORMAT && { n: { pattern: format } }),
  };
}

/** A constant. Text that reads like an error code is marked, or Univer would take it for the error. */
export function constantData(value: string | number): ICellData {
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (value === "") return {};
  return { v: value, t: ERROR_TYPE_SET.has(value as ErrorType) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export const cellData = (cell: SheetCell): ICellData => ({
  ...(cell.formula ? { f: cell.formula } : constantData(cell.value)),
  s: styleData(cell),
});

/** A blank is `""`, and an error its code. */
export function valueOf(cell: Nullable<ICellData>): string | number | boolean {
  // Text with formatting of its own is a document, which ends in a paragraph mark and a section mark.
  const richText = cell?.p?.body?.dataStream.replace(/\r?\n?$/, "").replaceAll("\r", "\n");
  const value = richText || (cell?.v ?? "");
  return cell?.t === CellValueType.BOOLEAN && value !== "" ? Boolean(value) : value;
}

export const holdsError = (cell: Nullable<ICellData>): boolean =>
  cell?.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(cell?.v as ErrorType);

/** How a written block looks, the same in Excel, the workbench and a saved workbook. */
import type { CellRole, NumberFormat } from "../model/cell";

export type StyleName = CellRole | "title" | "status" | "alert" | "heading" | "step" | "text";

export interface SheetStyle {
  readonly colour: string;
  readonly fill?: string;
  readonly bold?: boolean;
  /** In points. */
  readonly fontSize?: number;
  readonly align: "left" | "center" | "right";
  readonly bordered?: boolean;
}

export const DEFAULT_FONT_SIZE = 11;
/** In pixels. */
export const ROW_HEIGHT = 20;
/** Spreadsheets and documents measure in points, and blocks and drawings in CSS pixels. */
export const POINTS_PER_PIXEL = 0.75;
export const BORDER_COLOUR = "#B8C0CC";

const INK = "#1B1F24";
const ACCENT = "#17457A";

export const SHEET_STYLES: Readonly<Record<StyleName, SheetStyle>> = {
  title: { colour: ACCENT, bold: true, fontSize: 14, align: "left" },
  status: { colour: "#5B6470", fontSize: 9, align: "left" },
  alert: { colour: "#B3261E", bold: true, fontSize: 9, align: "left" },
  heading: { colour: ACCENT, bold: true, align: "left" },
  step: { colour: INK, bold: true, align: "left" },
  text: { colour: INK, align: "left" },
  header: { colour: INK, fill: "#E4EBF5", bold: true, align: "center", bordered: true },
  label: { colour: INK, align: "left", bordered: true },
  input: { colour: "#0B3FA8", fill: "#FFF8D6", align: "right", bordered: true },
  result: { colour: INK, align: "right", bordered: true },
  key: { colour: INK, fill: "#E6F4EA", bold: true, align: "right", bordered: true },
};

export const TEXT_FORMAT = "@";
export const GENERAL_FORMAT = "General";

/** A spreadsheet's format code, in its English form. */
export function formatCode(format: NumberFormat | undefined): string {
  if (!format) return GENERAL_FORMAT;
  const { minDecimals = 0, maxDecimals = minDecimals, signed, percent } = format;
  // With no fixed decimal, 0.## would leave a stray mark after a whole number.
  if (minDecimals === 0 && maxDecimals !== 0) return signed ? "+General;-General;0" : GENERAL_FORMAT;
  const digits = `0${maxDecimals > 0 ? "." : ""}${"0".repeat(minDecimals)}${"#".repeat(maxDecimals - minDecimals)}${percent ? "%" : ""}`;
  return signed ? `+${digits};-${digits};0` : digits;
}

import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IBorderStyleData,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Alignment, Border, BorderStyle, Style } from "exceljs";
import { colourOf } from "../../export/portable/cells";

const HORIZONTAL: Partial<Record<HorizontalAlign, Alignment["horizontal"]>> = {
  [HorizontalAlign.LEFT]: "left",
  [HorizontalAlign.CENTER]: "center",
  [HorizontalAlign.RIGHT]: "right",
  [HorizontalAlign.JUSTIFIED]: "justify",
};

const VERTICAL: Partial<Record<VerticalAlign, Alignment["vertical"]>> = {
  [VerticalAlign.TOP]: "top",
  [VerticalAlign.MIDDLE]: "middle",
};

/** Any other line is written as a thin one. */
const LINES: Partial<Record<BorderStyleTypes, BorderStyle>> = {
  [BorderStyleTypes.HAIR]: "hair",
  [BorderStyleTypes.DOTTED]: "dotted",
  [BorderStyleTypes.DASHED]: "dashed",
  [BorderStyleTypes.DASH_DOT]: "dashDot",
  [BorderStyleTypes.DOUBLE]: "double",
  [BorderStyleTypes.MEDIUM]: "medium",
  [BorderStyleTypes.THICK]: "thick",
};

function colour(given: Nullable<IColorStyle>) {
  const parsed = given?.rgb ? new ColorKit(given.rgb) : undefined;
  return parsed?.isValid ? colourOf(parsed.toHexString().toUpperCase()) : undefined;
}

const line = (border: Nullable<IBorderStyleData>): Partial<Border> | undefined =>
  border && border.s !== BorderStyleTypes.NONE
    ? { style: LINES[border.s] ?? "thin", color: colour(border.cl) }
    : undefined;

export function fileStyle({ n, ff, fs, bl, it, ul, st, cl, bg, bd, ht, vt, tb, tr }: IStyleData): Partial<Style> {
  const fill = colour(bg);
  return {
    numFmt: n?.pattern,
    font: {
      name: ff ?? "Arial",
      size: fs ?? 11,
      color: colour(cl),
      bold: Boolean(bl),
      italic: Boolean(it),
      underline: Boolean(ul?.s),
      strike: Boolean(st?.s),
    },
    alignment: {
      horizontal: ht ? HORIZONTAL[ht] : undefined,
      vertical: vt ? VERTICAL[vt] : undefined,
      wrapText: tb === WrapStrategy.WRAP,
      // Univer turns clockwise, and Excel the other way.
      textRotation: tr?.v ? "vertical" : -(tr?.a ?? 0),
    },
    ...(fill && { fill: { type: "pattern", pattern: "solid", fgColor: fill } }),
    ...(bd && { border: { top: line(bd.t), right: line(bd.r), bottom: line(bd.b), left: line(bd.l) } }),
  };
}

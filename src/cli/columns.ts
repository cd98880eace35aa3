/** Lines up cells of text for a terminal. */
import { oneLine } from "./terminal";

export interface Aligned {
  readonly text: string;
  readonly isRight?: boolean;
}

const GAP = "  ";
const NO_WIDTH = /[\p{M}\p{Cf}]/gu;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}]/gu;

const widthOf = (text: string): number => [...oneLine(text).replace(NO_WIDTH, "").replace(DOUBLE_WIDTH, "  ")].length;

function pad({ text, isRight }: Aligned, width: number): string {
  const padding = " ".repeat(width - widthOf(text));
  return isRight ? padding + text : text + padding;
}

/** Columns that do not fit into `limit` go on below, with the first column repeated. */
export function alignColumns(rows: readonly (readonly Aligned[])[], limit = Infinity): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(({ text }, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(text))));
  }
  const [firstWidth = 0] = widths;
  const bands = [[0]];
  let used = firstWidth;
  widths.forEach((width, column) => {
    if (column === 0 || width === 0) return;
    if (used > firstWidth && used + GAP.length + width > limit) {
      bands.push([0]);
      used = firstWidth;
    }
    bands.at(-1)?.push(column);
    used += GAP.length + width;
  });
  const line = (row: readonly Aligned[], band: readonly number[]) =>
    band.map((column) => pad(row[column] ?? { text: "" }, widths[column] ?? 0)).join(GAP);
  return bands.flatMap((band, index) => [...(index > 0 ? [""] : []), ...rows.map((row) => line(row, band).trimEnd())]);
}

export const indent = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

/** The parts that have lines, with a blank line between them. */
export const paragraphs = (parts: readonly (readonly string[])[]): string[] =>
  parts.flatMap((part) => (part.length > 0 ? ["", ...part] : [])).slice(1);

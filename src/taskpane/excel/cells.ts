/** Queues the writing of cells. Nothing here waits for Excel. */
import type { Box } from "../../solutions/sheet/address";
import { BORDER_COLOUR, DEFAULT_FONT_SIZE, SHEET_STYLES } from "../../solutions/sheet/styles";
import type { Patch, PatchCell } from "../workbook/workbook";
import { rangeOf } from "./run";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export const boxOfPatch = ({ row, column, cells }: Patch): Box => ({
  row,
  column,
  rows: cells.length,
  columns: cells.reduce((widest, { length }) => Math.max(widest, length), 0),
});

/** The patch's cells as a full rectangle, which Excel demands of every array. */
function mapCells<Value>(patch: Patch, pick: (cell: PatchCell | null | undefined) => Value): Value[][] {
  const { columns } = boxOfPatch(patch);
  return patch.cells.map((cells) => Array.from({ length: columns }, (_, column) => pick(cells[column])));
}

/** The cells that have a key, merged into rectangles of one key, since Excel takes long over each range. */
function rectangles(
  patch: Patch,
  keyOf: (cell: PatchCell | null | undefined) => string | undefined,
): (Box & { key: string })[] {
  const found: (Box & { key: string; rows: number })[] = [];
  let above: typeof found = [];
  mapCells(patch, keyOf).forEach((keys, down) => {
    const here: typeof found = [];
    keys.forEach((key, across) => {
      if (key === undefined || keys[across - 1] === key) return;
      const end = keys.findIndex((other, index) => index > across && other !== key);
      const run = {
        key,
        row: patch.row + down,
        column: patch.column + across,
        rows: 1,
        columns: (end < 0 ? keys.length : end) - across,
      };
      const taller = above.find((box) => box.key === key && box.column === run.column && box.columns === run.columns);
      if (taller) Object.assign(taller, { rows: taller.rows + 1 });
      else found.push(run);
      here.push(taller ?? run);
    });
    above = here;
  });
  return found;
}

function applyStyle({ format }: Excel.Range, name: keyof typeof SHEET_STYLES, { rows, columns }: Box): void {
  const { colour, fill, bold = false, fontSize = DEFAULT_FONT_SIZE, align, bordered } = SHEET_STYLES[name];
  format.horizontalAlignment = ALIGNMENTS[align];
  format.font.color = colour;
  format.font.bold = bold;
  format.font.size = fontSize;
  if (fill) format.fill.color = fill;
  if (!bordered) return;
  const inside = [
    ...(rows > 1 ? ["InsideHorizontal" as const] : []),
    ...(columns > 1 ? ["InsideVertical" as const] : []),
  ];
  for (const edge of ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", ...inside] as const) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = BORDER_COLOUR;
  }
}

/** Excel takes a leading apostrophe as a mark of text and drops it, so a real one is doubled. */
export const asEntry = (value: unknown): unknown =>
  typeof value === "string" && value.startsWith("'") ? `'${value}` : value;

export function writeCells(sheet: Excel.Worksheet, patch: Patch): void {
  for (const box of rectangles(patch, (cell) => (cell === undefined ? undefined : "written")))
    rangeOf(sheet, box).clear("Formats");
  const range = rangeOf(sheet, boxOfPatch(patch));
  // Formats come first: only in a text cell do 45E8 and =A stay text. A null leaves its cell alone.
  range.numberFormat = mapCells(patch, (cell) => cell?.format ?? null);
  range.formulas = mapCells(patch, (cell) => {
    if (cell === undefined || cell?.keepsContent) return null;
    return cell === null ? "" : (cell.formula ?? asEntry(cell.value));
  });
  for (const box of rectangles(patch, (cell) => cell?.style))
    applyStyle(rangeOf(sheet, box), box.key as PatchCell["style"], box);
}

/** A typed list is split at its commas, and holds 255 characters. */
function listSource(choices: readonly string[] = []): string {
  const source = choices.join(",");
  return source.length <= 255 && choices.every((choice) => !choice.includes(",")) ? source : "";
}

export function writeChoices(sheet: Excel.Worksheet, patch: Patch): void {
  for (const { key: source, ...box } of rectangles(patch, (cell) =>
    cell === undefined ? undefined : listSource(cell?.choices),
  )) {
    const { dataValidation } = rangeOf(sheet, box);
    dataValidation.clear();
    if (!source) continue;
    dataValidation.rule = { list: { inCellDropDown: true, source } };
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
}

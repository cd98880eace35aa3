/** The parts of an edit that inserting and redrawing a block have in common. */
import { isBlank } from "../../core/notation/cell-value";
import type { Rasteriser } from "../../export/rasteriser";
import type { Figure } from "../../solutions/model/solution";
import type { Solved } from "../../solutions/model/task";
import { type Box, holds } from "../../solutions/sheet/address";
import {
  columnsTaken,
  HEAD,
  type Layout,
  layOut,
  type Section,
  type SheetCell,
  TEXT,
} from "../../solutions/sheet/layout";
import type { Contents, Edit, Patch, Picture } from "../workbook/workbook";
import { inputFrom } from "./read-inputs";
import {
  type BlockOptions,
  type BlockRecord,
  digest,
  formulaOutline,
  inputAnchor,
  RECORD_VERSION,
  sectionAnchor,
  type SectionRecord,
} from "./record";

/** Excel takes 5 MB in one request. */
const PICTURE_BUDGET = 3_500_000;

/** The figures as pictures, from the first, as many as one request holds. */
export async function picturesOf(figures: readonly Figure[], rasterise: Rasteriser): Promise<Picture[]> {
  const pictures = await Promise.all(
    figures.map(async (figure) => {
      const { id, width, height, title, description } = figure;
      return { id, width, height, description: `${title}. ${description}`, png: await rasterise(figure) };
    }),
  );
  let spent = 0;
  return pictures.filter(({ png }) => (spent += png.length) <= PICTURE_BUDGET);
}

export function picturesEdit(
  block: string,
  layout: Layout,
  head: Box,
  list: readonly Picture[],
): NonNullable<Edit["pictures"]> {
  return { block, at: { row: head.row, column: head.column + columnsTaken(layout) }, list };
}

export const isTable = ({ id }: { readonly id: string }): boolean => id !== HEAD && id !== TEXT;

/** Writes a section's cells, and clears the rest of `box`. */
export const patchOf = ({ cells }: Pick<Section, "cells">, box: Box): Patch => ({
  row: box.row,
  column: box.column,
  cells: Array.from({ length: box.rows }, (_, row) =>
    Array.from({ length: box.columns }, (_, column) => cells[row]?.[column] ?? null),
  ),
});

export const widthsOf = ({ widths }: Layout, firstColumn: number): Edit["widen"] =>
  widths.map((width, index) => ({ column: firstColumn + index, width }));

const countWritten = (cells: readonly SheetCell[]): number =>
  cells.filter(({ value, formula }) => formula !== undefined || !isBlank(value)).length;

export function sectionRecord(id: string, { sections }: Layout): SectionRecord {
  const cells = sections.find((section) => section.id === id)?.cells ?? [];
  const labels = cells.flatMap(([first]) => (first && first.style !== "input" ? [first] : []));
  return { id, filled: countWritten(cells.flat()), labels: countWritten(labels) };
}

function cellsIn({ sections }: Layout, box: Box): SheetCell[][] {
  const section = sections.find((each) => holds(each, box.row, box.column));
  const [row, column] = [box.row - (section?.row ?? 0), box.column - (section?.column ?? 0)];
  return section?.cells.slice(row, row + box.rows).map((cells) => cells.slice(column, column + box.columns)) ?? [];
}

/** Tells whether tables need writing again: formulas and fixed cells count, but not inputs, results or the block's place. */
function tablesDigest(solved: Solved): string {
  const { sections } = layOut(solved, { origin: { row: 0, column: 0 }, status: "", withSteps: false });
  const essence = ({ formula, value, style, format }: SheetCell) => [
    formula ?? (style === "input" ? "" : value),
    style,
    format,
  ];
  return digest(sections.filter(isTable).map(({ id, cells }) => [id, cells.map((row) => row.map(essence))]));
}

function defaultOutlines(layout: Layout): Record<string, string> {
  return Object.fromEntries(
    Object.entries(layout.inputs).flatMap(([key, box]) => {
      const formula = cellsIn(layout, box)[0]?.[0]?.formula;
      return formula ? [[key, formulaOutline(formula)]] : [];
    }),
  );
}

/** The digest that the inputs will have when they are read back from the cells of `layout`. */
function writtenState({ task }: Solved, layout: Layout): string {
  const defaults = defaultOutlines(layout);
  const inputs = Object.entries(task.fields).map(([key, field]) => {
    const box = layout.inputs[key];
    const cells = box ? cellsIn(layout, box) : [];
    const each = <Value>(pick: (cell: SheetCell) => Value) => cells.map((row) => row.map(pick));
    const contents: Contents = {
      values: each(({ value }) => value),
      formulas: each(({ formula }) => formula),
      errors: [],
    };
    return [key, inputFrom(field, contents, defaults[key])] as const;
  });
  return digest(Object.fromEntries(inputs));
}

/** The record of a block written whole from `layout`. */
export function recordOf(
  solved: Solved,
  layout: Layout,
  sheet: string,
  { withSteps, withPictures }: BlockOptions,
): BlockRecord {
  return {
    version: RECORD_VERSION,
    revision: 0,
    task: solved.task.id,
    language: solved.language,
    ...{ sheet, withSteps, withPictures },
    fields: Object.keys(layout.inputs),
    shown: writtenState(solved, layout),
    tables: tablesDigest(solved),
    sections: layout.sections.map(({ id }) => sectionRecord(id, layout)),
    defaults: defaultOutlines(layout),
  };
}

const boxOf = ({ row, column, rows, columns }: Box): Box => ({ row, column, rows, columns });

export function anchorsOf(
  sections: readonly (Box & { readonly id: string })[],
  inputs: Layout["inputs"] = {},
): Record<string, Box> {
  return Object.fromEntries([
    ...sections.map((section) => [sectionAnchor(section.id), boxOf(section)] as const),
    ...Object.entries(inputs).map(([key, box]) => [inputAnchor(key), box] as const),
  ]);
}

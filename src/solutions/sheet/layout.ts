/** Lays a solution out as cells: a head, then each table, then the worked solution, one under another. */
import { total } from "../../core/arithmetic";
import type { Language } from "../../core/language";
import { letteringWidth } from "../figures/lettering";
import { type Cell, cellText } from "../model/cell";
import { type FormulaTarget, writeFormula } from "../model/formula";
import { extentOf } from "../model/given";
import { proseLines } from "../model/prose";
import type { Table } from "../model/solution";
import type { Solved } from "../model/task";
import { type Box, boxBetween, cellAddress, type Position } from "./address";
import { DEFAULT_FONT_SIZE, formatCode, SHEET_STYLES, type StyleName, TEXT_FORMAT } from "./styles";

/** A cell as it is written. A value is a constant: text stays text even if it starts with `=`. */
export interface SheetCell {
  readonly value: string | number;
  /** In English, with commas and a leading `=`. */
  readonly formula?: string;
  readonly style: StyleName;
  readonly format: string;
  /** Offered in a drop-down list, which lets other entries through. */
  readonly choices?: readonly string[];
}

export interface Section extends Box {
  /** `head`, `text`, or a table's id. */
  readonly id: string;
  readonly cells: readonly (readonly SheetCell[])[];
}

export interface Layout {
  readonly sections: readonly Section[];
  /** Where each field's input cells stand; a grid's box includes its header. */
  readonly inputs: Readonly<Record<string, Box>>;
  /** The least width of each column from the block's first, in pixels. */
  readonly widths: readonly number[];
  readonly positionOf: (cell: Cell) => Position;
}

export interface LayoutOptions {
  readonly origin: Position;
  /** The line under the title. */
  readonly status: string;
  readonly withSteps: boolean;
  /** The top row of each section, for a block that already stands in a sheet. */
  readonly rowOf?: (sectionId: string) => number | undefined;
  /** By table, the rows to leave blank in it, in rising order and counted from its title. */
  readonly gaps?: ReadonlyMap<string, readonly number[]>;
}

export const HEAD = "head";
export const TEXT = "text";
const PROSE_WIDTH = 76;
export const DEFAULT_COLUMN_WIDTH = 64;

const WIDEST_COLUMN = 340;

export const textCell = (value: string, style: StyleName): SheetCell => ({ value, style, format: TEXT_FORMAT });

function sheetCell(cell: Cell, target: FormulaTarget): SheetCell {
  const { value, role, formula, entry } = cell;
  // A formula in a text cell would not calculate, and a blank cell meant for a number must not be one.
  const isText = !formula && (entry?.isText === true || (typeof value === "string" && !(entry && value === "")));
  return {
    value,
    formula: formula && writeFormula(formula, target),
    style: role,
    format: isText ? TEXT_FORMAT : formatCode(cell.format),
    choices: entry?.choices,
  };
}

/** In pixels, as set in Arial, which is wider than Excel's own fonts. */
function textWidth(text: string, style: StyleName): number {
  const { fontSize = DEFAULT_FONT_SIZE, bold } = SHEET_STYLES[style];
  return letteringWidth(text, { size: (fontSize * 4) / 3, bold });
}

function columnWidths(tables: readonly Table[], language: Language): number[] {
  const widths: number[] = [];
  for (const row of tables.flatMap(({ rows }) => rows)) {
    row.forEach((cell, column) => {
      const texts = [cellText(cell, language), ...(cell.entry?.choices ?? [])];
      const needed = Math.max(...texts.map((text) => textWidth(text, cell.role))) + (cell.entry?.choices ? 26 : 8);
      widths[column] = Math.min(WIDEST_COLUMN, Math.max(widths[column] ?? DEFAULT_COLUMN_WIDTH, Math.ceil(needed)));
    });
  }
  return widths;
}

function proseCells({ solution, language }: Solved, withSteps: boolean): SheetCell[][] {
  const lines = proseLines(withSteps ? solution : { ...solution, steps: [] }, language, PROSE_WIDTH);
  return lines.length > 0 ? lines.map(({ kind, text }) => [textCell(text, kind)]) : [[textCell("", "text")]];
}

function withGaps({ rows }: Table, gaps: readonly number[] = []): Table["rows"] {
  const spaced = [...rows];
  for (const gap of gaps) if (gap > 0 && gap <= spaced.length) spaced.splice(gap - 1, 0, []);
  return spaced;
}

export function layOut(solved: Solved, { origin, status, withSteps, rowOf, gaps }: LayoutOptions): Layout {
  const { task, solution, given, language } = solved;
  const { column } = origin;

  let nextRow = origin.row;
  const claimRows = (id: string, count: number) => {
    const row = rowOf?.(id) ?? nextRow;
    nextRow = row + count + 1;
    return row;
  };
  const section = (id: string, row: number, cells: SheetCell[][]): Section => ({
    id,
    row,
    column,
    rows: cells.length,
    columns: cells.reduce((widest, { length }) => Math.max(widest, length), 1),
    cells,
  });

  const head = section(HEAD, claimRows(HEAD, 2), [
    [textCell(task.title[language], "title")],
    [textCell(status, "status")],
  ]);
  const placed = solution.tables
    .map((table) => ({ ...table, rows: withGaps(table, gaps?.get(table.id)) }))
    .map((table) => ({ table, row: claimRows(table.id, table.rows.length + 1) }));
  const positions = new Map<Cell, Position>();
  for (const { table, row } of placed) {
    table.rows.forEach((cells, down) => {
      cells.forEach((cell, across) => positions.set(cell, { row: row + 1 + down, column: column + across }));
    });
  }
  const positionOf = (cell: Cell): Position => {
    const position = positions.get(cell);
    if (!position) throw new Error(`Task ${task.id} refers to a cell that is in none of its tables: ${cell.value}`);
    return position;
  };

  const target = { addressOf: (cell: Cell) => cellAddress(positionOf(cell)) };
  const tables = placed.map(({ table, row }) =>
    section(table.id, row, [
      [textCell(table.title, "heading")],
      ...table.rows.map((cells) => cells.map((cell) => sheetCell(cell, target))),
    ]),
  );
  const prose = proseCells(solved, withSteps);
  const inputs = Object.entries(given).map(([key, each]) => {
    const { from, to } = extentOf(each);
    return [key, boxBetween(positionOf(from), positionOf(to))] as const;
  });
  return {
    sections: [head, ...tables, section(TEXT, claimRows(TEXT, prose.length), prose)],
    inputs: Object.fromEntries(inputs),
    widths: columnWidths(solution.tables, language),
    positionOf,
  };
}

/** How many columns from the block's first are taken by tables, text and a margin, so that pictures can stand beside them. */
export function columnsTaken({ sections, widths }: Layout): number {
  const lines = sections.flatMap(({ cells }) => cells.flatMap((row) => (row.length === 1 ? row : [])));
  const longestLine = lines.reduce(
    (longest, { value, style }) => Math.max(longest, textWidth(String(value), style)),
    0,
  );
  const overflow = longestLine - total(widths);
  return widths.length + Math.max(1, Math.ceil(overflow / DEFAULT_COLUMN_WIDTH));
}

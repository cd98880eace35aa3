/** A solution as plain text. */
import type { Language } from "../../core/language";
import { type Cell, cellText } from "../../solutions/model/cell";
import { proseLines, wrap } from "../../solutions/model/prose";
import type { Table } from "../../solutions/model/solution";
import type { Solved } from "../../solutions/model/task";
import { alignColumns, indent, paragraphs } from "../columns";
import { filledRows } from "./answer";

export interface Widths {
  readonly proseWidth: number;
  readonly tableWidth: number;
}

const isInputLeftOut = ([, cell, ...rest]: readonly Cell[]): boolean =>
  cell?.role === "input" && cell.value === "" && rest.length === 0;

function tableLines(table: Table, language: Language, width: number): string[] {
  const rows = filledRows(table).filter((cells) => !isInputLeftOut(cells));
  const isNumeric = new Set(
    rows.flatMap((cells) => cells.flatMap(({ value }, column) => (typeof value === "number" ? [column] : []))),
  );
  const aligned = rows.map((cells) =>
    cells.map((cell, column) => ({ text: cellText(cell, language), isRight: column > 0 && isNumeric.has(column) })),
  );
  return rows.length > 0 ? [table.title, ...indent(alignColumns(aligned, width - 2))] : [];
}

export function solutionLines({ solution, language }: Solved, { proseWidth, tableWidth }: Widths): string[] {
  const title = wrap(solution.title, proseWidth);
  const prose = proseLines(solution, language, proseWidth).flatMap(({ kind, text }) =>
    kind === "heading" ? ["", text] : [text],
  );
  return paragraphs([
    [...title, "=".repeat(Math.min(proseWidth, solution.title.length))],
    wrap(solution.statement, proseWidth),
    ...solution.tables.map((table) => tableLines(table, language, tableWidth)),
    prose.slice(1),
  ]);
}

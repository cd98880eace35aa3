/** A table as wide as the text. One that needs more is continued below, with its label columns repeated. */
import {
  AlignmentType,
  Paragraph,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  VerticalAlign,
  WidthType,
  Table as WordTable,
} from "docx";
import { total } from "../../core/arithmetic";
import type { Language } from "../../core/language";
import { type Cell, cellText } from "../../solutions/model/cell";
import type { Table } from "../../solutions/model/solution";
import { trueMinus } from "../../solutions/model/typesetting";
import { xmlText } from "../../solutions/model/xml-text";
import { caption, type Numbered, reference } from "./captions";
import { TABLE_FONT_SIZE, TEXT_WIDTH, twips } from "./styles";
import { isHeaderRow, widthOf } from "./table-content";
import { textWidth } from "./text-width";

const CONTINUED = { en: "Continuation of table", ru: "Продолжение таблицы" };
const PADDING = 4;
const WIDEST_WORD = TEXT_WIDTH / 4;
/** A table of no more rows than this moves to the next page whole. */
const UNBROKEN_ROWS = 25;

interface Column {
  readonly index: number;
  readonly isLabels: boolean;
  /** The width at which no word breaks, and the one at which no cell below the header wraps. */
  readonly least: number;
  readonly wanted: number;
}

function printedText(cell: Cell | undefined, language: Language): string {
  if (!cell) return "";
  const text = cellText(cell, language);
  return typeof cell.value === "number" ? trueMinus(text) : xmlText(text);
}

function measure(rows: Table["rows"], index: number, language: Language): Column {
  const widest = (texts: readonly string[]) =>
    texts.reduce((width, text) => Math.max(width, textWidth(text)), 1) * TABLE_FONT_SIZE + 2 * PADDING;
  const cells = rows.flatMap((row) => row[index] ?? []);
  const body = cells.filter(({ role }) => role !== "header");
  const wanted = widest(body.map((cell) => printedText(cell, language)));
  const words = widest(cells.flatMap((cell) => printedText(cell, language).split(" ")));
  // A long label may take two lines, but not a line a word.
  const least = Math.min(WIDEST_WORD, Math.max(words, wanted / 2));
  return { index, isLabels: body.every(({ role }) => role === "label"), least, wanted: Math.max(least, wanted) };
}

/** Groups of columns that each fit the page, as few and then as even as can be. */
function splitColumns(columns: readonly Column[]): Column[][] {
  const repeated = columns.slice(0, columns[0]?.isLabels && columns[1]?.isLabels ? 2 : 1);
  const others = columns.slice(repeated.length);
  const split = (longest: number) => {
    const parts = [[...repeated]];
    for (const column of others) {
      const part = parts.at(-1) ?? [];
      const fits = total(part.map(({ least }) => least)) + column.least <= TEXT_WIDTH;
      if (fits && part.length - repeated.length < longest) part.push(column);
      else parts.push([...repeated, column]);
    }
    return parts;
  };
  const fewest = split(Infinity);
  const even = split(Math.ceil(others.length / fewest.length));
  return even.length === fewest.length ? even : fewest;
}

/** Spare room goes first to the columns that would wrap, then to all alike. */
function shareWidth(columns: readonly Column[]): number[] {
  const spare = TEXT_WIDTH - total(columns.map(({ least }) => least));
  const lacking = total(columns.map(({ least, wanted }) => wanted - least));
  return columns.map(({ least, wanted }) =>
    spare >= lacking ? wanted + (spare - lacking) / columns.length : least + ((wanted - least) * spare) / lacking,
  );
}

function wordTable(rows: Table["rows"], columns: readonly Column[], language: Language): WordTable {
  const widths = shareWidth(columns).map(twips);
  const wordRow = (row: readonly Cell[], position: number) => {
    const isHeader = isHeaderRow(row);
    const keepNext = isHeader || (rows.length <= UNBROKEN_ROWS && position < rows.length - 1);
    const children = columns.map(({ index }, place) => {
      const cell = row[index];
      const run = new TextRun({ text: printedText(cell, language), bold: isHeader || cell?.role === "key" });
      const alignment = cell?.role === "label" && index === 0 ? AlignmentType.LEFT : AlignmentType.CENTER;
      return new TableCell({
        width: { size: widths[place] ?? 0, type: WidthType.DXA },
        verticalAlign: VerticalAlign.CENTER,
        children: [new Paragraph({ style: "TableText", alignment, keepNext, children: [run] })],
      });
    });
    return new TableRow({ children, cantSplit: true, tableHeader: isHeader && position === 0 });
  };
  return new WordTable({
    layout: TableLayoutType.FIXED,
    width: { size: total(widths), type: WidthType.DXA },
    columnWidths: widths,
    margins: { left: twips(PADDING), right: twips(PADDING) },
    rows: rows.map(wordRow),
  });
}

export function printTable({ title, rows }: Table, item: Numbered, language: Language): (Paragraph | WordTable)[] {
  const columns = Array.from({ length: widthOf(rows) }, (_, index) => measure(rows, index, language));
  const continuation = () =>
    new Paragraph({ style: "TableCaption", children: [new TextRun(`${CONTINUED[language]}\u00a0`), reference(item)] });
  return splitColumns(columns).flatMap((part, index) => [
    index === 0 ? caption(item, title, language) : continuation(),
    wordTable(rows, part, language),
  ]);
}

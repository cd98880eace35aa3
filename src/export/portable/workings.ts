/**
 * Hidden sheets of intermediate results. Classic formulas cannot name a value, so each step of a calculation
 * takes a cell: a sheet holds one kind of calculation, with a row for each use and a column for each step.
 */
import type { Workbook, Worksheet } from "exceljs";
import type { Language, Phrase } from "../../core/language";
import { referenceTo, sheetPrefix } from "./cells";

/** Puts a formula, without its `=`, into the row's next cell and returns a reference to that cell. */
export type Step = (title: Phrase | string, formula: string) => string;

const COLUMN_WIDTH = 16;

export class Workings {
  private readonly results = new Map<string, unknown>();

  constructor(
    private readonly workbook: Workbook,
    private readonly language: Language,
  ) {}

  /** The result of `make`, which runs once for each key. */
  once<Result>(key: readonly unknown[], make: () => Result): Result {
    const name = JSON.stringify(key);
    if (!this.results.has(name)) this.results.set(name, make());
    return this.results.get(name) as Result;
  }

  /** Adds a row to the sheet of its kind, unless one has these arguments. All rows of a kind take the same steps. */
  row<Result>(kind: Phrase, args: readonly unknown[], calculate: (step: Step) => Result): Result {
    return this.once([kind.en, ...args], () => {
      const sheet = this.sheetOf(kind);
      const row = sheet.addRow([]);
      let column = 0;
      return calculate((title, formula) => {
        sheet.getCell(1, column + 1).value = typeof title === "string" ? title : title[this.language];
        row.getCell(column + 1).value = { formula: formula.replaceAll(sheetPrefix(sheet.name), "") };
        return referenceTo(sheet.name, { row: row.number - 1, column: column++ });
      });
    });
  }

  /** A reference to a row of constants, such as the entries of a drop-down list. */
  list(entries: readonly (string | number)[]): string {
    return this.once(["list", ...entries], () => {
      const sheet = this.sheetOf({ en: "lists", ru: "списки" });
      const { number } = sheet.addRow([...entries]);
      return referenceTo(sheet.name, { row: number - 1, column: 0, rows: 1, columns: entries.length });
    });
  }

  private sheetOf(kind: Phrase): Worksheet {
    return this.once(["sheet", kind.en], () => {
      const sheet = this.workbook.addWorksheet(`_${kind[this.language]}`, {
        state: "hidden",
        properties: { defaultColWidth: COLUMN_WIDTH },
      });
      sheet.addRow([]).font = { bold: true };
      return sheet;
    });
  }
}

/** The range between two references of one sheet. */
export const rangeBetween = (first: string, last: string): string =>
  `${first}:${last.slice(last.lastIndexOf("!") + 1)}`;

import { fail } from "../errors";
import type { Phrase } from "../language";
import { type CellValue, isLeftOut } from "./cell-value";
import { parseNumber } from "./number";
import { LONGEST_DESIGNATION, tidy } from "./text";
import { isUnit, namesOfUnitsLike, powerBetween, type Unit } from "./units";
import { foldWord } from "./words";

export interface ColumnSchema {
  /** Names the column in messages, and is a header for it, as its key is. */
  readonly title: Phrase;
  /** Other headers that mean this column. */
  readonly names?: readonly string[];
  /** The unit that values are converted to when the header names another. */
  readonly unit?: Unit;
}

export interface Column {
  readonly index: number;
  /** The power of ten from the header's unit to the schema's. */
  readonly power: number;
}

export type ColumnMap<Key extends string> = Partial<Record<Key, Column>>;

/** `ES, мкм`, `upper (µm)` and `length cm` each give a name and a unit. */
function splitHeader(header: string): string[] {
  return tidy(header)
    .split(/[,;:()[\]]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .flatMap((part) => {
      const [, name, last] = /^(.+) (\S+)$/.exec(part) ?? [];
      return name && last && isUnit(last) ? [name, last] : [part];
    });
}

/** Finds a schema's columns by what people write above them. */
export class HeaderReader<Key extends string> {
  private readonly keys = new Map<string, Key>();

  constructor(private readonly columns: Readonly<Record<Key, ColumnSchema>>) {
    for (const key of Object.keys(columns) as Key[]) {
      const { title, names = [] } = columns[key];
      for (const name of [key, title.en, title.ru, ...names]) this.keys.set(foldWord(name), key);
    }
  }

  /** Two known names, or one that stands alone, and no numbers: a link that happens to be named ES is no header. */
  isHeader(row: readonly CellValue[], width: number): boolean {
    const filled = row.filter((cell) => !isLeftOut(cell));
    if (filled.some((cell) => parseNumber(cell) !== undefined)) return false;
    return filled.filter((cell) => this.keyOf(cell)).length >= Math.min(2, width);
  }

  read(row: readonly CellValue[]): ColumnMap<Key> {
    const found: ColumnMap<Key> = {};
    row.forEach((cell, index) => {
      const key = this.keyOf(cell);
      if (!key) return;
      const earlier = found[key];
      if (earlier) fail("columnRepeated", { first: String(row[earlier.index]), second: String(cell) });
      found[key] = { index, power: this.powerOf(String(cell), key) };
    });
    return found;
  }

  private keyOf(cell: CellValue): Key | undefined {
    if (typeof cell !== "string" || cell.length > LONGEST_DESIGNATION) return undefined;
    return this.keys.get(foldWord(cell)) ?? this.keyOfName(splitHeader(cell)[0] ?? "");
  }

  /** A name may be followed by its own symbol: `Верхнее отклонение ES`. */
  private keyOfName(name: string): Key | undefined {
    const whole = this.keys.get(foldWord(name));
    const [, words, symbol] = /^(.+) (\S+)$/.exec(name) ?? [];
    if (whole || !words || !symbol) return whole;
    const key = this.keys.get(foldWord(words));
    return key === this.keys.get(foldWord(symbol)) ? key : undefined;
  }

  private powerOf(header: string, key: Key): number {
    const { unit } = this.columns[key];
    if (!unit || this.keys.has(foldWord(header))) return 0;
    const [written, ...others] = splitHeader(header)
      .slice(1)
      .filter((part) => this.keyOfName(part) !== key);
    if (written === undefined) return 0;
    const power = others.length === 0 ? powerBetween(written, unit) : undefined;
    return power ?? fail("unknownUnit", { header, known: namesOfUnitsLike(unit).join(", ") });
  }
}

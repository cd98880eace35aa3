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
  /** The unit of another quantity that the column may hold instead, as a chain's links may be angles. */
  readonly otherUnit?: Unit;
  /** Symbols that may follow a name, but are no header by themselves: `Nominal Ai`, `ES(Ai)`. */
  readonly symbols?: readonly string[];
}

export interface Column {
  readonly index: number;
  /** The power of ten from the header's unit to the schema's. */
  readonly power: number;
  /** Which of the schema's units the header's one converts to; absent if the header names none. */
  readonly unit?: Unit;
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
      found[key] = { index, ...this.unitOf(String(cell), key) };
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
    return key && this.isSymbolOf(symbol, key) ? key : undefined;
  }

  private isSymbolOf(text: string, key: Key): boolean {
    const folded = foldWord(text);
    return this.keys.get(folded) === key || (this.columns[key].symbols ?? []).some((own) => foldWord(own) === folded);
  }

  private unitOf(header: string, key: Key): Omit<Column, "index"> {
    const units = [this.columns[key].unit, this.columns[key].otherUnit].filter((unit) => unit !== undefined);
    if (units.length === 0 || this.keys.has(foldWord(header))) return { power: 0 };
    const [written, ...others] = splitHeader(header)
      .slice(1)
      .filter((part) => this.keyOfName(part) !== key && !this.isSymbolOf(part, key));
    if (written === undefined) return { power: 0 };
    for (const unit of others.length === 0 ? units : []) {
      const power = powerBetween(written, unit);
      if (power !== undefined) return { power, unit };
    }
    return fail("unknownUnit", { header, known: units.flatMap(namesOfUnitsLike).join(", ") });
  }
}

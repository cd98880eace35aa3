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

/** `ES, мкм`, `upper (µm)`, `length cm` and `ES в мкм` each give a name and a unit. */
function splitHeader(header: string): string[] {
  return tidy(header)
    .split(/[,;:()[\]]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .flatMap((part) => {
      const ways = [/^(.+?) (?:in |в )?(\S+)$/, /^(.+?) ?\/ ?(\S+)$/].map((way) => way.exec(part)?.slice(1) ?? []);
      return isUnit(part) ? [part] : (ways.find(([, last]) => last && isUnit(last)) ?? [part]);
    });
}

/** The words of a title that may state its table's unit: not `H` or `m`, which are names too, nor the unit of a number. */
const unitsAnnounced = (title: string): string[] =>
  tidy(title)
    .split(/[\s,;:()[\]]+/)
    .filter((word, index, words) => word.length > 1 && !/\d$/.test(words[index - 1] ?? "") && isUnit(word));

/** Finds a schema's columns by what people write above them. */
export class HeaderReader<Key extends string> {
  private readonly keys = new Map<string, Key>();

  constructor(private readonly columns: Readonly<Record<Key, ColumnSchema>>) {
    for (const key of Object.keys(columns) as Key[]) {
      const { title, names = [] } = columns[key];
      for (const name of [key, title.en, title.ru, ...names]) this.keys.set(foldWord(name), key);
    }
  }

  /** How many of the row's cells are known names. A row with a number has none: a link may be named ES. */
  countNames(row: readonly CellValue[]): number {
    const filled = row.filter((cell) => !isLeftOut(cell));
    return filled.some((cell) => parseNumber(cell) !== undefined)
      ? 0
      : filled.filter((cell) => this.keyOf(cell)).length;
  }

  /**
   * One header from two rows, if the second holds only units or names: `Deviations, µm` over `ES` and `EI`
   * gives `ES, µm` and `EI, µm`.
   */
  joined(upper: readonly CellValue[], lower: readonly CellValue[]): CellValue[] | undefined {
    const isOwnUnit = (cell: CellValue) => typeof cell === "string" && isUnit(splitHeader(cell).join());
    if (!lower.every((cell) => isLeftOut(cell) || isOwnUnit(cell) || this.keyOf(cell))) return undefined;
    let spanning: string[] = [];
    return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
      const [above, below] = [upper[index], lower[index]];
      if (!isLeftOut(above)) spanning = splitHeader(String(above)).filter(isUnit);
      if (isLeftOut(below)) return above;
      if (isOwnUnit(below)) return `${String(above ?? "")}, ${String(below)}`;
      return splitHeader(String(below)).some(isUnit) ? below : [below, ...spanning].join(", ");
    });
  }

  /** A unit that a title announces (`deviations in µm`) would be lost, since only headers give units. */
  refuseUnitOfTitle(title: readonly CellValue[], header: readonly CellValue[]): void {
    const own = Object.values<ColumnSchema>(this.columns).flatMap(({ unit }) => unit ?? []);
    const named = header.flatMap((cell) => splitHeader(String(cell ?? "")));
    for (const word of unitsAnnounced(title.join(" "))) {
      const alike = own.filter((unit) => powerBetween(word, unit) !== undefined);
      const isKnown = (unit: Unit) =>
        [unit, ...named].some((name) => powerBetween(name, unit) === powerBetween(word, unit));
      if (alike.length > 0 && !alike.some(isKnown)) fail("unitInTitle", { unit: word });
    }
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

/** How the strength tasks write numbers, sums and cells. Results have four significant digits. */
import type { Phrase } from "../../core/language";
import { significant } from "../../core/notation/write-number";
import { denoise, largestMagnitude, total } from "../../core/strength/precision";
import { MPA } from "../../core/strength/quantities";
import { type Name, withUnit } from "../figures/strength/member";
import { type Cell, decimals, header, result } from "../model/cell";
import { captionOf } from "../model/fields";
import { type CellRange, type Formula, fx, type Native, range } from "../model/formula";
import type { GivenGrid } from "../model/given";
import type { Tex, TexWriter } from "../model/tex";
import type { Wording } from "../model/wording";

export const FORCE = decimals(2);
export const MOMENT = decimals(3);
export const STRESS = decimals(1);
export const POSITION = decimals(3);
export const FACTOR = decimals(3);
export const COMPUTED_SIZE = decimals(2);

/** Beyond this many rows a worked solution gives results without spelling out every sum. */
export const MOST_WORKED_ROWS = 24;

export interface Writing extends Wording {
  /** A result with its unit, to end an equation. */
  readonly result: (value: number, unit: Phrase) => Tex;
  /** The same for prose. */
  readonly amount: (value: number, unit: Phrase) => string;
  /** A label with its unit. */
  readonly titled: (title: Phrase | string, unit?: Phrase) => string;
  readonly headers: (...titles: string[]) => Cell[];
  readonly symbol: (name: Name) => Tex;
  /** An index that the two languages spell differently. */
  readonly index: (en: string, ru: string) => string;
}

export function writingFor(wording: Wording): Writing {
  const { say, quantity } = wording;
  const tex: TexWriter = (parts, ...pieces) =>
    wording.tex(parts, ...pieces.map((piece) => (typeof piece === "number" ? significant(piece) : piece)));
  return {
    ...wording,
    tex,
    result: (value, unit) => quantity(significant(value), unit),
    amount: (value, unit) => withUnit(value, unit, wording),
    titled: (title, unit) =>
      say(captionOf({ label: typeof title === "string" ? { en: title, ru: title } : title, unit })),
    headers: (...titles) => titles.map(header),
    symbol: ({ letter, index }) => (index === undefined ? { tex: letter } : tex`${{ tex: letter }}_{${String(index)}}`),
    index: (en, ru) => say({ en, ru }),
  };
}

/** One term of a sum, in letters and in numbers. */
export interface Term {
  readonly sign: number;
  readonly letters: Tex;
  readonly numbers: Tex;
  /** Without the sign. */
  readonly value: number;
}

export function sumOf(terms: readonly Term[], form: "letters" | "numbers"): Tex {
  const written = terms.map((term, index) => `${term.sign < 0 ? "-" : index > 0 ? "+" : ""}${term[form].tex}`);
  return { tex: written.join(" ") || "0" };
}

/** The sum in letters and then in numbers, each with its equals sign, as far as that says more than the result. */
export function workedSum(terms: readonly Term[]): Tex[] {
  const [letters, numbers] = [sumOf(terms, "letters"), sumOf(terms, "numbers")];
  const forms = terms.length > 1 || numbers.tex.includes("cdot") ? [letters, numbers] : [letters];
  return terms.length === 0 ? [] : forms.map(({ tex }) => ({ tex: `${tex} =` }));
}

/** What is left of a sum that should be zero, to six digits of its largest term. */
export function residualOf(terms: readonly Term[]): number {
  const values = terms.map(({ sign, value }) => sign * value);
  return denoise(total(values), 1e6 * largestMagnitude(values));
}

/** A number fit to be a factor or a term: bracketed if it is negative. */
export const bracketed = (value: number, { tex }: Writing): Tex => (value < 0 ? tex`(${value})` : tex`${value}`);

/** A load as a term: its magnitude, with the sign of its direction. */
export const loadTerm = (letters: Tex, value: number, { tex }: Writing): Term => ({
  sign: value < 0 ? -1 : 1,
  letters,
  numbers: tex`${Math.abs(value)}`,
  value: Math.abs(value),
});

export const comparison = (holds: boolean): Tex => ({ tex: holds ? String.raw`\le` : ">" });

export const dash = (): Cell => result("—");

/** The input cell that core's `row` of a grid has in a column. */
export function cellAt(grid: GivenGrid, row: number | undefined, key: string): Cell {
  const cell = grid.rows[(row ?? 0) - 2]?.cell(key);
  if (!cell) throw new Error(`A grid has no cell ${key} in row ${row}`);
  return cell;
}

/** The range of cells that stand one under another. */
export function columnOf(cells: readonly Cell[]): CellRange {
  const [from, to] = [cells[0], cells.at(-1)];
  if (!from || !to) throw new Error("A column needs a cell");
  return range(from, to);
}

export const greatestMagnitude = (cells: readonly Cell[]): Native =>
  fx`MAX(MAX(${columnOf(cells)}),-MIN(${columnOf(cells)}))`;

/** A sum of loads without its binary noise, so that a zero shows as one. */
export const cleanly = (formula: Formula): Native => fx`ROUND(${formula},12)`;

/** Says whether a stress is within its limit. */
export const strengthSentence = (holds: boolean, stress: number, limit: number, { say, amount }: Writing): string =>
  holds
    ? `${say({ en: "It is strong enough", ru: "Прочность обеспечена" })}: ${amount(stress, MPA)} ≤ ${amount(limit, MPA)}.`
    : `${say({ en: "It is not strong enough", ru: "Прочность не обеспечена" })}: ${amount(stress, MPA)} > ${amount(limit, MPA)}.`;

export const verdictOf = (holds: boolean): "pass" | "fail" => (holds ? "pass" : "fail");

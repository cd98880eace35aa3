/** Spreadsheet formulas over cells that have no address yet. */
import type { Cell } from "./cell";

/** The rectangle from one cell to another. */
export interface CellRange {
  readonly from: Cell;
  readonly to: Cell;
}

/** A string is a text constant, and `null` a skipped argument. */
export type Operand = Formula | Cell | CellRange | string | number | null;

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Operand[];
}

export interface Native {
  readonly kind: "native";
  readonly parts: readonly string[];
  readonly operands: readonly Operand[];
}

export type Formula = Call | Native;

/**
 * A call of one of our cell functions. Give it input cells, not other calls' results:
 * each level of custom functions that feed one another costs Excel up to half a second.
 */
export function call(name: string, ...args: Operand[]): Call {
  return { kind: "call", name, args: args.slice(0, args.findLastIndex((arg) => arg !== null) + 1) };
}

/** Native formula text in English with commas, using only functions that Excel 2016 and LibreOffice have. */
export const fx = (parts: TemplateStringsArray, ...operands: Operand[]): Native => ({
  kind: "native",
  parts,
  operands,
});

/** Operands with native text between them, as in `joined("+", cells)`. */
export const joined = (separator: string, operands: readonly Operand[]): Native => ({
  kind: "native",
  parts: ["", ...operands.slice(1).map(() => separator), ""],
  operands,
});

/** Native arithmetic without its binary noise. */
export const exactly = (parts: TemplateStringsArray, ...operands: Operand[]): Native =>
  fx`ROUND(${fx(parts, ...operands)},9)`;

export const range = (from: Cell, to: Cell): CellRange => ({ from, to });

/** Text as a formula's constant. */
export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

export interface FormulaTarget {
  addressOf(cell: Cell): string;
  /** Writes a call some other way, for a workbook that has no add-in. */
  writeCall?(call: Call, write: (operand: Operand) => string): string;
}

/** The formula's text with its leading `=`. Nested native text is pasted as it is, so bracket it where needed. */
export function writeFormula(formula: Formula, target: FormulaTarget): string {
  function write(operand: Operand): string {
    if (operand === null) return "";
    if (typeof operand === "number") return String(operand);
    if (typeof operand === "string") return quoted(operand);
    if ("role" in operand) return target.addressOf(operand);
    if ("from" in operand) return `${target.addressOf(operand.from)}:${target.addressOf(operand.to)}`;
    if (operand.kind === "native") {
      return operand.parts.map((part, index) => part + write(operand.operands[index] ?? null)).join("");
    }
    return target.writeCall?.(operand, write) ?? `${operand.name}(${operand.args.map(write).join(",")})`;
  }
  return `=${write(formula)}`;
}

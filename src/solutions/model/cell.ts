import type { Language } from "../../core/language";
import { type NumberStyle, writeNumber } from "../../core/notation/write-number";
import type { Formula } from "./formula";

export interface NumberFormat extends NumberStyle {
  /** Show a share of 0 to 1 as a percentage. */
  readonly percent?: boolean;
}

/** Sizes, tolerances and clearances in mm. */
export const SIZE: NumberFormat = { minDecimals: 3, maxDecimals: 5 };
export const DEVIATION: NumberFormat = { ...SIZE, signed: true };
export const decimals = (count: number): NumberFormat => ({ minDecimals: count, maxDecimals: count });
export const percent = (count: number): NumberFormat => ({ ...decimals(count), percent: true });

/** `key` is a result that answers the task. */
export type CellRole = "header" | "label" | "input" | "result" | "key";

/** What an input cell offers to the user who edits it in a sheet. */
export interface Entry {
  /** Formatted as text, so that 45E8 stays a designation. */
  readonly isText: boolean;
  readonly choices?: readonly string[];
}

/** Formulas refer to a cell by identity, so a cell that is referred to stands in exactly one place. */
export interface Cell {
  readonly role: CellRole;
  /** What core computed; the formula gives the same in a spreadsheet. */
  readonly value: string | number;
  readonly formula?: Formula;
  readonly format?: NumberFormat;
  readonly entry?: Entry;
}

export const header = (value: string): Cell => ({ role: "header", value });

export const label = (value: string | number): Cell => ({ role: "label", value });

/** A computed cell. One without a formula is rewritten by the pane when the inputs change. */
export const result = (value: string | number, formula?: Formula, format?: NumberFormat): Cell => ({
  role: "result",
  value,
  formula,
  format,
});

export const keyResult = (value: string | number, formula?: Formula, format?: NumberFormat): Cell => ({
  ...result(value, formula, format),
  role: "key",
});

/** The cell as a reader sees it. */
export function cellText({ value, format }: Cell, language: Language): string {
  if (typeof value === "string") return value;
  return format?.percent ? `${writeNumber(value * 100, language, format)}%` : writeNumber(value, language, format);
}

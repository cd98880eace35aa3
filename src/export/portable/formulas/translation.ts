/** What it takes to write one of our cell functions in classic formulas. */
import type { CellRange, Operand } from "../../../solutions/model/formula";
import type { Givens } from "../../../solutions/model/given";
import type { Reference } from "../reference-sheet";
import type { Workings } from "../workings";

export interface Book {
  readonly workings: Workings;
  /** Adds the reference sheet when it is first needed. */
  readonly reference: () => Reference;
}

export interface Context extends Book {
  /** An argument as a formula that holds on any sheet; one that is left out is empty text. */
  readonly write: (operand: Operand | undefined) => string;
}

/** Adds the workings of a call and returns the formula of its result. */
export type Writer = (context: Context) => string;

/** Undefined for arguments that classic formulas cannot serve, such as those that ask for a spill. */
export type Translation = (args: readonly Operand[], given: Givens) => Writer | undefined;

export type Translations = Readonly<Partial<Record<string, Translation>>>;

export const isRange = (operand: Operand | undefined): operand is CellRange =>
  typeof operand === "object" && operand !== null && "from" in operand;

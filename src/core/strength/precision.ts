import { fail } from "../errors";
import type { Phrase } from "../language";
import { type CellValue, isLeftOut } from "../notation/cell-value";
import { readPositive } from "../notation/number";

const DIGITS = 12;
const EQUAL_WITHIN = 1e-9;

/** Far below any size, stress or modulus, and large enough that dividing by its powers stays finite. */
const SMALLEST = 1e-6;

const orderOf = (value: number): number => Math.floor(Math.log10(Math.abs(value)));

/** Drops binary noise: keeps the digits that stand within twelve of `scale`, the largest figure the value came from. */
export function denoise(value: number, scale = value): number {
  if (value === 0) return 0;
  const digits = DIGITS - Math.max(0, orderOf(scale) - orderOf(value));
  return digits < 1 ? 0 : Number(value.toPrecision(digits));
}

export const largestMagnitude = (values: readonly number[]): number =>
  values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);

/** The sum of each value and all before it. */
export function runningTotals(values: readonly number[]): number[] {
  const scale = largestMagnitude(values);
  let sum = 0;
  return values.map((value) => denoise((sum += value), scale));
}

/** The sum of each value and all after it. */
export const totalsFromEnd = (values: readonly number[]): number[] => runningTotals([...values].reverse()).reverse();

export const total = (values: readonly number[]): number => runningTotals(values).at(-1) ?? 0;

/** Whether `value` is over a limit that is not negative, by more than noise. */
export const exceeds = (value: number, limit: number): boolean => value > limit * (1 + EQUAL_WITHIN);

/** The item whose measure is greatest in magnitude, and the first of equals. There must be one. */
export const greatest = <Item>(items: readonly Item[], measure: (item: Item) => number): Item =>
  items.reduce((best, item) => (exceeds(Math.abs(measure(item)), Math.abs(measure(best))) ? item : best));

/** A quantity that is divided by: a size, a stress, a modulus. */
export function readMagnitude(value: CellValue, what: Phrase): number {
  const number = readPositive(value, what);
  return number < SMALLEST ? fail("magnitudeTooSmall", { what }) : number;
}

export const readOptionalMagnitude = (value: CellValue, what: Phrase): number | undefined =>
  isLeftOut(value) ? undefined : readMagnitude(value, what);

/**
 * Arithmetic on decimal figures. Values travel as plain numbers, but are combined as whole billionths,
 * so that 0.1 + 0.2 is 0.3 and no threshold or ceiling flips on binary noise.
 */
const SCALE = 1e9;

const toUnits = (value: number): number => Math.round(value * SCALE);

/** Adding zero turns -0 into 0. */
const fromUnits = (units: number): number => units / SCALE + 0;

/** The decimal figure that a computed value stands for: rounded to nine places, and never -0. */
export function exact(value: number): number {
  return Math.abs(value) < 1e6 ? fromUnits(toUnits(value)) : Number(value.toPrecision(15));
}

/** Σ weight·value, rounded once. Whole parts are kept apart, so that long sums of large sizes stay exact. */
export function weightedSum(terms: Iterable<readonly [weight: number, value: number]>): number {
  let whole = 0;
  let units = 0;
  for (const { 0: weight, 1: value } of terms) {
    const integer = Math.trunc(value);
    const weighted = weight * integer;
    whole += Math.trunc(weighted);
    units += (weighted % 1) * SCALE + weight * toUnits(value - integer);
  }
  return Math.abs(whole) < 1e6 ? fromUnits(whole * SCALE + Math.round(units)) : exact(whole + units / SCALE);
}

export const sum = (...values: number[]): number => weightedSum(values.map((value) => [1, value]));

export const difference = (minuend: number, subtrahend: number): number => exact(exact(minuend) - exact(subtrahend));

export const midpoint = (first: number, second: number): number => exact((exact(first) + exact(second)) / 2);

/** The least whole n with n·divisor ≥ dividend. */
export const ceilRatio = (dividend: number, divisor: number): number =>
  Math.ceil(toUnits(dividend) / toUnits(divisor)) + 0;

export type Rounding = "down" | "up" | "nearest";

/** Rounds to a multiple of `step`; `nearest` takes halves away from zero. */
export function roundTo(value: number, step: number, rounding: Rounding = "nearest"): number {
  const steps = toUnits(value) / toUnits(step);
  const nearest = Math.sign(steps) * Math.round(Math.abs(steps));
  const count = rounding === "nearest" ? nearest : rounding === "up" ? Math.ceil(steps) : Math.floor(steps);
  return fromUnits(count * toUnits(step));
}

export const fromMicrometres = (micrometres: number): number => exact(micrometres / 1000);

export const toMicrometres = (millimetres: number): number => exact(toUnits(millimetres) / 1e6);

/** What a chain's formula may do, each operation with its partial derivatives. Angles are in degrees, in and out. */
import { cosineOf } from "../angle";

/** The value, then its derivative by each argument. */
export type Operation = (...args: number[]) => [value: number, ...slopes: number[]];

const RADIAN = Math.PI / 180;

const sineOf = (degrees: number): number => cosineOf(90 - degrees);

const power: Operation = (base, exponent) => [
  base ** exponent,
  exponent === 0 ? 0 : exponent * base ** (exponent - 1),
  base ** exponent * Math.log(base),
];

export const OPERATORS = {
  "+": (a, b) => [a + b, 1, 1],
  "-": (a, b) => [a - b, 1, -1],
  "*": (a, b) => [a * b, b, a],
  "/": (a, b) => [a / b, 1 / b, -a / b ** 2],
  "^": power,
  negate: (a) => [-a, -1],
} satisfies Record<string, Operation>;

/** At a corner there is no derivative. */
const lesser = (a: number, b: number): number => (a === b ? Number.NaN : Number(a < b));

const tan: Operation = (x) => [sineOf(x) / cosineOf(x), RADIAN / cosineOf(x) ** 2];
const cot: Operation = (x) => [cosineOf(x) / sineOf(x), -RADIAN / sineOf(x) ** 2];
const asin: Operation = (x) => [Math.asin(x) / RADIAN, 1 / RADIAN / Math.sqrt(1 - x * x)];
const acos: Operation = (x) => [Math.acos(x) / RADIAN, -1 / RADIAN / Math.sqrt(1 - x * x)];
const atan: Operation = (x) => [Math.atan(x) / RADIAN, 1 / RADIAN / (1 + x * x)];
const sqrt: Operation = (x) => [Math.sqrt(x), 0.5 / Math.sqrt(x)];
const log10: Operation = (x) => [Math.log10(x), 1 / x / Math.LN10];

/** A function takes as many arguments as it declares. */
export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    ...{ sqrt, корень: sqrt, tan, tg: tan, cot, ctg: cot, log10, lg: log10, pow: power },
    ...{ asin, arcsin: asin, acos, arccos: acos, atan, arctan: atan, arctg: atan },
    sin: (x) => [sineOf(x), cosineOf(x) * RADIAN],
    cos: (x) => [cosineOf(x), -sineOf(x) * RADIAN],
    abs: (x) => [Math.abs(x), x / Math.abs(x)],
    exp: (x) => [Math.exp(x), Math.exp(x)],
    ln: (x) => [Math.log(x), 1 / x],
    hypot: (a, b) => [Math.hypot(a, b), a / Math.hypot(a, b), b / Math.hypot(a, b)],
    min: (a, b) => [Math.min(a, b), lesser(a, b), lesser(b, a)],
    max: (a, b) => [Math.max(a, b), lesser(b, a), lesser(a, b)],
    pi: () => [Math.PI],
  }),
);

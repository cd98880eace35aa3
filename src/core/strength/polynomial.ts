/** Coefficients, from the constant term up. */
export type Polynomial = readonly number[];

export const evaluate = (polynomial: Polynomial, z: number): number =>
  polynomial.reduceRight((value, coefficient) => value * z + coefficient, 0);

export const derivative = (polynomial: Polynomial): Polynomial =>
  polynomial.slice(1).map((coefficient, power) => coefficient * (power + 1));

export const integral = (polynomial: Polynomial, atZero: number): Polynomial => [
  atZero,
  ...polynomial.map((coefficient, power) => coefficient / (power + 1)),
];

/** Σ (weight·polynomial)². */
export function sumOfSquares(terms: readonly (readonly [weight: number, polynomial: Polynomial])[]): Polynomial {
  const sum: number[] = [];
  for (const [weight, polynomial] of terms) {
    polynomial.forEach((first, i) => {
      polynomial.forEach((second, j) => (sum[i + j] = (sum[i + j] ?? 0) + weight ** 2 * first * second));
    });
  }
  return sum;
}

/** No value between 0 and `length` is greater in magnitude. */
export const boundOf = (polynomial: Polynomial, length: number): number => evaluate(polynomial.map(Math.abs), length);

const NOISE = 1e-11;
const HALVINGS = 60;

function bisect(polynomial: Polynomial, from: number, to: number): number {
  const startsPositive = evaluate(polynomial, from) > 0;
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (from + to) / 2;
    if (evaluate(polynomial, middle) > 0 === startsPositive) from = middle;
    else to = middle;
  }
  return to;
}

/**
 * Every point strictly between 0 and `length` where the sign changes, to the last digit. A polynomial is monotonic
 * between the sign changes of its derivative, so none can be missed.
 */
export function signChanges(polynomial: Polynomial, length: number): number[] {
  if (polynomial.length < 2) return [];
  const noise = NOISE * boundOf(polynomial, length);
  const knots = [0, ...signChanges(derivative(polynomial), length), length]
    .map((z) => ({ z, value: evaluate(polynomial, z) }))
    .filter(({ value }) => Math.abs(value) > noise);
  return knots.flatMap(({ z, value }, index) => {
    const next = knots[index + 1];
    return next && next.value > 0 !== value > 0 ? [bisect(polynomial, z, next.z)] : [];
  });
}

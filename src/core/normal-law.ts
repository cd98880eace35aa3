const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** The standard normal density φ(z). */
export const normalDensity = (z: number): number => Math.exp(-(z * z) / 2) / ROOT_TWO_PI;

/** P(Z > z) for z ≥ 0: a power series near the centre, Laplace's continued fraction in the tail. */
function upperTail(z: number): number {
  if (z < 2.5) {
    let series = 0;
    for (let term = z, n = 3; series + term !== series; n += 2) {
      series += term;
      term *= (z * z) / n;
    }
    return 0.5 - normalDensity(z) * series;
  }
  let fraction = z;
  for (let n = 80; n > 0; n--) fraction = z + n / fraction;
  return normalDensity(z) / fraction;
}

/** The standard normal distribution Φ(z), to about 13 significant digits far into the lower tail. */
export function normalDistribution(z: number): number {
  if (Number.isNaN(z)) return z;
  return z < 0 ? upperTail(-z) : 1 - upperTail(z);
}

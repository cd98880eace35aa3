/**
 * The tail of a sum of one normal and many uniform parts, without sampling. The sum's characteristic function is
 * φ(ω) = exp(-σ²ω²/2)·Π sin(hω)/(hω), and on a range ±L that holds the whole law its density is the Fourier series
 * (1 + 2·Σ φ(ωk)·cos(ωk·x))/2L with ωk = πk/L, which is integrated term by term.
 */
import { total } from "../../arithmetic";
import { normalDistribution } from "../../normal-law";
import { type Scatter, standardDeviation } from "./scatter";

type Parts = Omit<Scatter, "mean">;

/** P(X > x) for a law that is symmetric about zero. */
export type Tail = (x: number) => number;

/** No such sum has more than exp(-8²/2) ≈ 1e-14 of itself beyond eight standard deviations. */
const SIGMAS = 8;

/** Below this hω, three terms of the series of ln(sin u/u) are as good as the sine. */
const SMALL_ARGUMENT = 0.15;

const reachOf = (parts: Parts): number =>
  Math.min(total(parts.halfWidths) + SIGMAS * parts.sigma, SIGMAS * standardDeviation(parts));

/** Element i is Σ hᵖ from the i-th part on. */
function sumsFrom(halfWidths: readonly number[], power: number): number[] {
  let running = 0;
  return [...halfWidths]
    .reverse()
    .map((half) => (running += half ** power))
    .reverse();
}

/**
 * φ(ω1), φ(ω2) … until `isEnough(k, bound)`, where the bound holds for every later |φ|. `halfWidths` descend, and
 * the narrow ones are taken together, so that thousands of them cost no more than one.
 */
function coefficients({ sigma, halfWidths }: Parts, reach: number, isEnough: (k: number, bound: number) => boolean) {
  const [squares, fourths, sixths] = [sumsFrom(halfWidths, 2), sumsFrom(halfWidths, 4), sumsFrom(halfWidths, 6)];
  const values: number[] = [];
  let wide = 0;
  for (let k = 1, bound = 1; !isEnough(k, bound); k++) {
    const omega = (Math.PI * k) / reach;
    while ((halfWidths[wide] ?? 0) * omega >= SMALL_ARGUMENT) wide++;
    const square = omega * omega;
    const narrow =
      (squares[wide] ?? 0) / 6 + square * ((fourths[wide] ?? 0) / 180 + (square * (sixths[wide] ?? 0)) / 2835);
    let value = Math.exp(-square * (sigma ** 2 / 2 + narrow));
    bound = value;
    for (let part = 0; part < wide; part++) {
      const u = (halfWidths[part] ?? 0) * omega;
      value *= Math.sin(u) / u;
      bound *= u < 2 ? Math.exp((-u * u) / 6) : 1 / u;
    }
    values.push(value);
  }
  return values;
}

/** Where the normal part is the widest, φ dies out within a few dozen terms. */
function smoothTail(parts: Parts): Tail {
  const reach = reachOf(parts);
  const terms = coefficients(parts, reach, (_, bound) => bound < 1e-15);
  return (x) => {
    const angle = (Math.PI * x) / reach;
    const series = terms.reduce((sum, term, index) => sum + (term * Math.sin((index + 1) * angle)) / (index + 1), 0);
    return 0.5 - (angle / 2 + series) / Math.PI;
  };
}

/**
 * A wide uniform part has corners that a series would need millions of terms for, so it is integrated exactly:
 * P(U + Y > x) = (G(x - h) - G(x + h))/2h, where G(y) is the mean of max(Y - y, 0) and only the rest Y is a series.
 */
function corneredTail(widest: number, rest: Parts, accuracy: number): Tail {
  const reach = reachOf(rest);
  const weight = reach / Math.PI ** 2;
  const terms = coefficients(rest, reach, (k, bound) => (2 * weight * bound) / (k * widest) < accuracy);
  function excess(y: number): number {
    if (Math.abs(y) >= reach) return Math.max(-y, 0);
    const angle = (Math.PI * (reach - y)) / reach;
    const series = terms.reduce((sum, term, index) => {
      const k = index + 1;
      return sum + ((k % 2 ? -term : term) * 2 * Math.sin((k * angle) / 2) ** 2) / (k * k);
    }, 0);
    return (reach - y) ** 2 / (4 * reach) + weight * series;
  }
  return (x) => (excess(x - widest) - excess(x + widest)) / (2 * widest);
}

/** A normal law's tail is right to 13 digits however far out; any other, to within `accuracy`. */
export function tailOf(parts: Parts, accuracy = 1e-10): Tail {
  const { sigma } = parts;
  const halfWidths = [...parts.halfWidths].sort((first, second) => second - first);
  const [widest, ...others] = halfWidths;
  if (widest === undefined) return sigma > 0 ? (x) => normalDistribution(-x / sigma) : (x) => (x < 0 ? 1 : 0);
  const tail =
    widest > sigma ? corneredTail(widest, { sigma, halfWidths: others }, accuracy) : smoothTail({ sigma, halfWidths });
  const reach = reachOf(parts);
  const upper = (x: number) => (x >= reach ? 0 : Math.max(0, Number(tail(x).toFixed(12))));
  return (x) => (x < 0 ? 1 - upper(-x) : upper(x));
}

/** Monte Carlo assembly. Trials are counted as they come, so memory does not grow with their number. */
import { difference, sum, exact } from "../../decimal";
import { fail } from "../../errors";
import type { Chain } from "../link";
import type { SizeLimits } from "../measure";
import { BLOCK, RandomBlocks } from "./random";
import { scatterOf } from "./scatter";

export interface SimulationSettings extends SizeLimits {
  /** 100,000 by default. */
  readonly trials?: number;
  /** A whole number, 1 by default. */
  readonly seed?: number;
}

export interface Simulation {
  readonly mean: number;
  readonly sigma: number;
  /** The share of trials outside the limits, 0 to 1. */
  readonly reject: number;
  /** The 0.135 and 99.865 percentiles, which for a normal law are the mean ± 3σ. */
  readonly low: number;
  readonly high: number;
}

const MOST_TRIALS = 10_000_000;
const MOST_DRAWS = 200_000_000;
const TAIL_SHARE = 0.00135;

/** Keeps only the largest values seen, which is all that a high percentile needs. */
class UpperTail {
  /** Values up to this one can no longer be among those kept. */
  threshold = -Infinity;
  private readonly rank: number;
  private readonly needed: number;
  private readonly values: Float64Array;
  private count = 0;

  constructor(trials: number) {
    this.rank = (trials - 1) * TAIL_SHARE;
    this.needed = Math.min(trials, Math.floor(this.rank) + 2);
    this.values = new Float64Array(2 * this.needed);
  }

  add(value: number): void {
    this.values[this.count++] = value;
    if (this.count === this.values.length) this.trim();
  }

  /** Interpolated between two neighbours in rank, as PERCENTILE.INC does. */
  percentile(): number {
    this.trim();
    const [inner = 0, outer = inner] = this.values.subarray(0, this.count);
    return outer + (this.rank % 1) * (inner - outer);
  }

  private trim(): void {
    this.values.subarray(0, this.count).sort();
    this.values.copyWithin(0, this.count - this.needed, this.count);
    this.count = this.needed;
    this.threshold = this.values[0] ?? -Infinity;
  }
}

/** Sums over offsets from the expected mean, which are small, so that the variance loses no digits. */
class Tally {
  sum = 0;
  squares = 0;
  rejects = 0;
  readonly upper: UpperTail;
  readonly lower: UpperTail;

  constructor(
    trials: number,
    private readonly least: number,
    private readonly greatest: number,
  ) {
    this.upper = new UpperTail(trials);
    this.lower = new UpperTail(trials);
  }

  count(block: Float64Array, length: number): void {
    const { least, greatest, upper, lower } = this;
    let [sum, squares, rejects] = [0, 0, 0];
    for (let index = 0; index < length; index++) {
      const offset = block[index] as number;
      sum += offset;
      squares += offset * offset;
      rejects += Number(offset < least) + Number(offset > greatest);
      if (offset > upper.threshold) upper.add(offset);
      if (-offset > lower.threshold) lower.add(-offset);
    }
    this.sum += sum;
    this.squares += squares;
    this.rejects += rejects;
  }
}

/** The same links, trials and seed give the same result. */
export function simulateChain(
  chain: Chain,
  { min, max, trials = 100_000, seed = 1 }: SimulationSettings = {},
): Simulation {
  if (!Number.isInteger(trials) || trials < 1 || trials > MOST_TRIALS)
    fail("trialsRange", { trials, limit: MOST_TRIALS });
  if (trials * chain.links.length > MOST_DRAWS) {
    fail("tooManyDraws", { links: chain.links.length, limit: Math.floor(MOST_DRAWS / chain.links.length) });
  }
  if (!Number.isInteger(seed)) fail("seedNotWhole", { seed });

  const { mean, sigma, halfWidths } = scatterOf(chain);
  const tally = new Tally(
    trials,
    min === undefined ? -Infinity : difference(min, mean),
    max === undefined ? Infinity : difference(max, mean),
  );
  const random = new RandomBlocks(seed);
  const block = new Float64Array(BLOCK);
  for (let done = 0; done < trials; done += BLOCK) {
    if (sigma > 0) random.setNormal(block, sigma);
    else block.fill(0);
    for (const half of halfWidths) random.addUniform(block, half);
    tally.count(block, Math.min(BLOCK, trials - done));
  }
  const spread = Math.max(tally.squares - tally.sum ** 2 / trials, 0);
  return {
    mean: sum(mean, tally.sum / trials),
    sigma: exact(Math.sqrt(spread / Math.max(trials - 1, 1))),
    reject: tally.rejects / trials,
    low: sum(mean, -tally.lower.percentile()),
    high: sum(mean, tally.upper.percentile()),
  };
}

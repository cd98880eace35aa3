import fc from "fast-check";
import { rejectShare, simulateChain } from "../../src/core/chains";
import { BLOCK, RandomBlocks } from "../../src/core/chains/statistics/random";
import { normalDensity, normalDistribution } from "../../src/core/normal-law";
import { cell, notAvailable, valueError } from "../support/cell-functions";
import { anyLink, SEEDED } from "../support/chain-cases";

const link = (half, law, more = {}) => ({ nominal: 0, upper: half, lower: -half, ratio: 1, law, ...more });
const UNIFORM_FOUR = [["nominal", "upper", "lower", "law"], ...Array(4).fill([0, 0.1, -0.1, "uniform"])];

/** P(X > x) for uniform parts of whole half-widths, by inclusion and exclusion in exact integers. */
function exactTail(halves: number[], x: number) {
  const order = BigInt(halves.length);
  const corners = halves.reduce(
    (all, half) =>
      all.flatMap(([at, sign]) => [
        [at + half, sign],
        [at - half, -sign],
      ]),
    [[0, 1]],
  );
  const volume = corners.reduce((sum, [at, sign]) => sum + (at > x ? BigInt(sign) * BigInt(at - x) ** order : 0n), 0n);
  return Number(volume) / halves.reduce((product, half, index) => product * 2 * half * (index + 1), 1);
}

describe("the share of rejects", () => {
  test("of four uniform links is 1/12 outside half their range, and nothing outside all of it", () => {
    expect(cell("CHAIN.REJECT", UNIFORM_FOUR, -0.2, 0.2)).toBeCloseTo(1 / 12, 10);
    expect(cell("CHAIN.REJECT", UNIFORM_FOUR, -0.4, 0.4)).toBe(0);
  });

  test("takes a limit of 0 as a limit, and a skipped one as none", () => {
    expect([
      cell("CHAIN.REJECT", UNIFORM_FOUR, 0),
      cell("CHAIN.REJECT", UNIFORM_FOUR, null, 0),
      cell("CHAIN.REJECT", UNIFORM_FOUR, 1),
    ]).toEqual([0.5, 0.5, 1]);
    expect(cell("CHAIN.REJECT", UNIFORM_FOUR)).toMatchObject(valueError("smallest"));
    expect(cell("CHAIN.REJECT", UNIFORM_FOUR, 1, 0)).toMatchObject(valueError("Swap"));
  });

  test.each([
    ["3σ of a normal link", link(3, "normal"), 3, 1.349898e-3],
    ["6σ by a cpk of 2", link(1, "normal", { cpk: 2 }), 1, 9.865876e-10],
    ["a mean moved by α to 2σ from the limit", link(3, "normal", { alpha: -1 / 3, ratio: -1 }), 3, 2.275013e-2],
    ["a uniform link's last millionth", link(1, "uniform"), 0.999998, 1e-6],
    ["a triangular link's tip", link(1, "triangular"), 0.998, 2e-6],
    ["an exact link at its limit", link(0, "normal"), 0, 0],
  ])("is right for %s", (_, only, max, expected) => {
    expect(Math.abs(rejectShare({ links: [only] }, { max }) - expected)).toBeLessThanOrEqual(expected * 1e-4);
  });

  test("is within 0.1% of the exact one down to a part per million, however unlike the links", () => {
    const half = fc
      .tuple(fc.integer({ min: 1, max: 9 }), fc.nat(5))
      .map(([digit, power]) => digit * 10 ** power * 1000);
    const part = fc.tuple(half, fc.constantFrom("uniform", "triangular"));
    fc.assert(
      fc.property(fc.array(part, { minLength: 1, maxLength: 5 }), fc.integer({ min: 1, max: 6 }), (parts, decade) => {
        const halves = parts.flatMap(([width, law]) => (law === "uniform" ? [width] : [width / 2, width / 2]));
        let [x, beyond] = [0, halves.reduce((first, second) => first + second)];
        while (beyond - x > 1) {
          const middle = Math.floor((x + beyond) / 2);
          [x, beyond] = exactTail(halves, middle) >= 10 ** -decade ? [middle, beyond] : [x, middle];
        }
        const links = parts.map(([width, law]) => link(width / 1e6, law));
        return Math.abs(rejectShare({ links }, { min: -x / 1e6 }) / exactTail(halves, x) - 1) < 0.001;
      }),
      { ...SEEDED, numRuns: 150 },
    );
  });

  test.each([1e-4, 0.05, 0.9, 1.1, 30])(
    "matches the closed form for a uniform link and a normal one of σ = %d",
    (sigma) => {
      const excess = (y) => sigma * normalDensity(y / sigma) - y * normalDistribution(-y / sigma);
      for (const max of [0.3, 1 + sigma, 1 + 4 * sigma]) {
        const expected = (excess(max - 1) - excess(max + 1)) / 2;
        expect(
          Math.abs(rejectShare({ links: [link(1, "uniform"), link(3 * sigma, "normal")] }, { max }) - expected),
        ).toBeLessThan(2e-10);
      }
    },
  );

  test("of 10,000 uniform links is the normal law's", () => {
    const links = Array(10_000).fill(link(Math.sqrt(3) / 100, "uniform"));
    expect(rejectShare({ links }, { max: 4.75 }) / 1.017083e-6).toBeCloseTo(1, 2);
  });
});

describe("the generator", () => {
  test("has the normal law's tails, on both sides and past the ziggurat's edge", () => {
    // P(Z > z), from printed tables.
    const TAILS = [
      [0.5, 0.3085375],
      [1, 0.1586553],
      [2, 0.0227501],
      [3, 1.349898e-3],
      [3.5, 2.326291e-4],
      [4, 3.167124e-5],
      [4.5, 3.397673e-6],
    ];
    const [random, block, blocks] = [new RandomBlocks(1), new Float64Array(BLOCK), 10_000];
    const halves = new Int32Array(40);
    for (let done = 0; done < blocks; done++) {
      random.setNormal(block, 2);
      for (let index = 0; index < block.length; index++) halves[(block[index] + 20) | 0]++;
    }
    for (const [z, share] of TAILS) {
      const expected = share * blocks * BLOCK;
      for (const bins of [halves.slice(20 + 2 * z), halves.slice(0, 20 - 2 * z)]) {
        expect(Math.abs(bins.reduce((first, second) => first + second) - expected)).toBeLessThan(
          4 * Math.sqrt(expected),
        );
      }
    }
  });
});

describe("the simulation", () => {
  test("finds the mean, σ and percentiles of known laws", () => {
    const near = (value) => expect.closeTo(value, 1.5);
    const run = (law) => simulateChain({ links: [link(3, law, { nominal: 10 })] }, { trials: 500_000 });
    expect(run("normal")).toMatchObject({
      mean: near(10),
      sigma: near(1),
      low: expect.closeTo(7, 1),
      high: expect.closeTo(13, 1),
    });
    expect(run("uniform")).toMatchObject({
      sigma: near(Math.sqrt(3)),
      low: expect.closeTo(7.0081, 2.5),
      high: expect.closeTo(12.9919, 2.5),
    });
    expect(run("triangular")).toMatchObject({ sigma: near(Math.sqrt(1.5)), high: near(13 - 3 * Math.sqrt(0.0027)) });
  });

  test.each([1, 2, 700, 5000])("gives the percentiles that sorting all %d trials would", (trials) => {
    const random = new RandomBlocks(7);
    const drawn = Array.from({ length: 5 }, () => new Float64Array(BLOCK)).flatMap(
      (block) => (random.setNormal(block, 1), [...block]),
    );
    const sorted = drawn.slice(0, trials).sort((first, second) => first - second);
    const percentile = (share) => {
      const rank = share * (trials - 1);
      return expect.closeTo(sorted[Math.floor(rank)] * (1 - (rank % 1)) + sorted[Math.ceil(rank)] * (rank % 1), 8);
    };
    expect(simulateChain({ links: [link(3, "normal")] }, { trials, seed: 7 })).toMatchObject({
      low: percentile(0.00135),
      high: percentile(0.99865),
    });
  });

  test("agrees with the share found without sampling", () => {
    fc.assert(
      fc.property(fc.array(anyLink, { minLength: 1, maxLength: 6 }), fc.nat(), (links, seed) => {
        const { mean, sigma } = simulateChain({ links }, { trials: 100 });
        const limits = { min: mean - sigma, max: mean + 2 * sigma };
        return (
          Math.abs(
            simulateChain({ links }, { ...limits, trials: 20_000, seed }).reject - rejectShare({ links }, limits),
          ) < 0.015
        );
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  test("repeats for a seed, differs for another, and takes blanks as its defaults", () => {
    const run = (...args) => cell("CHAIN.SIMULATE", UNIFORM_FOUR, -0.2, 0.2, ...args);
    expect(run(0, 0)).toEqual(run(100_000, 1));
    expect(run(0, 2)).not.toEqual(run());
    expect(run(0, 2 ** 32 + 1)).not.toEqual(run());
  });

  test.each([
    [valueError("10000000"), [UNIFORM_FOUR, 0, 1, 10_000_001]],
    [valueError("whole"), [UNIFORM_FOUR, 0, 1, 10.5]],
    [valueError("whole"), [UNIFORM_FOUR, 0, 1, 10, 0.5]],
    [valueError("at most 9523809 trials"), [Array(21).fill([5, 1, 0, 1]), 0, 1, 10_000_000]],
    [notAvailable("without limits"), [UNIFORM_FOUR, null, null, 10, 1, "reject"]],
  ])("refuses %#", (error, args) => {
    expect(cell("CHAIN.SIMULATE", ...args)).toMatchObject(error);
  });
});

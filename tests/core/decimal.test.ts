import fc from "fast-check";
import {
  ceilRatio,
  difference,
  exact,
  midpoint,
  roundTo,
  sum,
  toMicrometres,
  weightedSum,
} from "../../src/core/decimal";
import { normalDistribution } from "../../src/core/normal-law";

test("sums of decimal figures equal the sums of their whole micrometres", () => {
  const micrometres = fc.array(fc.integer({ min: -1e8, max: 1e8 }), { maxLength: 300, size: "max" });
  fc.assert(
    fc.property(
      micrometres,
      (list) => sum(...list.map((each) => each / 1000)) === list.reduce((a, b) => a + b, 0) / 1000,
    ),
    { seed: 1 },
  );
});

test("the largest chain still sums exactly", () => {
  expect(weightedSum(Array(10_000).fill([1, 99_999.999]))).toBe(999_999_990);
});

test("no result shows noise or is -0", () => {
  expect([
    sum(0.1, 0.2),
    difference(0.3, 0.1),
    midpoint(0.089, 0.05),
    toMicrometres(0.0105),
    weightedSum([[0.1, 3]]),
  ]).toEqual([0.3, 0.2, 0.0695, 10.5, 0.3]);
  expect([exact(-0), exact(-1e-12), sum(-0), roundTo(-0.2, 1)]).toEqual([0, 0, 0, 0]);
});

test("a ceiling does not flip on noise", () => {
  expect([ceilRatio(0.2 + 0.4, 0.15), ceilRatio(0.601, 0.15)]).toEqual([4, 5]);
  expect([roundTo(0.29, 0.01, "down"), roundTo(0.07, 0.01, "up"), roundTo(-0.0025, 0.001)]).toEqual([
    0.29, 0.07, -0.003,
  ]);
});

// Values of the printed tables of the normal distribution.
test.each([
  [0, 0.5],
  [1, 0.841344746068543],
  [-2, 0.022750131948179],
  [-3, 0.00134989803163],
  [-5, 2.866515719e-7],
])("Φ(%d) is %d", (z, printed) => expect(normalDistribution(z) / printed).toBeCloseTo(1, 9));

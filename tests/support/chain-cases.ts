import fc from "fast-check";

export const SEEDED = { seed: 2026, numRuns: 300 };

/** The course's check: its closing link is 2 +0.78/+0.05. */
export const COURSE_CHAIN = [
  [77, 0.2, 0, 1],
  [3, 0, -0.08, -1],
  [12, 0, -0.09, -1],
  [36, 0, -0.17, -1],
  [15, 0, -0.09, -1],
  [9, -0.05, -0.15, -1],
];

export const FULL_HEADER = ["name", "nominal", "upper", "lower", "ratio", "role"];

/** A gear and a ring in a case. */
export const GEARBOX = [
  FULL_HEADER,
  ["case", 50, 0.2, 0, 1, ""],
  ["gear", 45, 0, -0.4, -1, ""],
  ["ring", 5, 0, -0.05, -1, "balance"],
];

/** A course's exercise list: the increasing link, five decreasing ones, and the closing link's two deviations. */
// prettier-ignore
export const DESIGN_VARIANTS = [
  [73, 8, 10, 16, 26, 12, 0.168, -0.048],
  [115, 3, 18, 16, 60, 17, 0.325, 0.04],
  [233, 48, 29, 36, 100, 19, 0.725, 0.084],
  [131, 3, 21, 17, 75, 14, 0.319, 0.006],
  [112, 2, 16, 21, 55, 16, 0.155, -0.045],
  [107, 1, 36, 25, 34, 10, 0.146, -0.04],
  [186, 2, 25, 22, 125, 11.5, 0.482, 0.039],
  [68, 1, 15, 12, 30, 9, 0.255, 0.043],
  [164, 7, 20, 27, 95, 14, 0.416, 0.083],
  [200, 1, 23, 34, 130, 11, 0.546, -0.018],
  [186, 2, 20, 24, 120, 19, 0.842, 0.145],
  [244, 2, 27, 34, 160, 20, 0.627, 0.02],
  [264, 9, 46, 40, 150, 18, 1.285, -0.082],
  [200, 1, 23, 34, 130, 11, 0.546, -0.018],
  [186, 2, 20, 24, 120, 19, 0.842, 0.145],
  [157, 14, 31, 10, 93, 9, 0.455, -0.05],
  [155, 17, 31, 13, 86, 7, 0.65, -0.1],
  [145, 9, 34, 19, 74, 8, 0.95, 0.05],
  [163, 13, 38, 24, 78, 9, 0.75, 0.15],
  [156, 17, 40, 28, 55, 15, 0.75, 0.15],
  [152, 14, 39.5, 29, 52, 17, 0.45, -0.15],
  [157, 18, 41, 30, 51, 16, 0.35, -0.35],
  [158, 15, 40, 31, 53, 18, 0.04, -0.01],
  [161, 16, 42, 32, 50, 20, 0.55, 0.05],
  [157, 14, 40, 30, 53.5, 19, 0.45, -0.15],
];

export const anyLink = fc
  .record({
    nominal: fc.integer({ min: 0, max: 6000 }).map((tenths) => tenths / 10),
    ratio: fc.constantFrom(1, 1, 1, -1, -1, -1, 0.5, -2, 3, Math.SQRT1_2),
    law: fc.constantFrom("normal", "triangular", "uniform"),
    kind: fc.constantFrom(undefined, "hole", "shaft", "other"),
    alpha: fc.constantFrom(0, 0, 0.2, -0.3),
    from: fc.integer({ min: -300, max: 300 }),
    width: fc.integer({ min: 1, max: 400 }),
  })
  .map(({ from, width, ...link }) => ({ ...link, lower: from / 1000, upper: (from + width) / 1000 }));

export const anyRequired = (least, greatest) =>
  fc
    .tuple(fc.integer({ min: -500, max: 500 }), fc.integer({ min: least, max: greatest }))
    .map(([from, width]) => ({ lower: from / 1000, upper: (from + width) / 1000 }));

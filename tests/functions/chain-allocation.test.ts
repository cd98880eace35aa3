import fc from "fast-check";
import { allocateChain, checkChain, solveLink } from "../../src/core/chains";
import { attempt, KvalitetError } from "../../src/core/errors";
import { cell, notAvailable, valueError } from "../support/cell-functions";
import { anyLink, anyRequired, DESIGN_VARIANTS, FULL_HEADER, SEEDED } from "../support/chain-cases";

const RULES = ["grade", "mixed", "equal"] as const;
const COURSE = [
  ["nominal", "ratio", "role"],
  [73, 1],
  [8, -1, "balance"],
  [10, -1],
  [16, -1],
  [26, -1],
  [12, -1],
];
const WITH_BEARING = [FULL_HEADER, ["A1", 21, 0, 0, -1], ["bearing", 25, 0, -0.12, -1, "fixed"], ["A3", 47, 9, 8, 1]];

const deviations = (...args) =>
  cell("CHAIN.DESIGN", ...args)
    .slice(1)
    .map((row) => row.slice(2, 4));
const grades = (...args) =>
  cell("CHAIN.DESIGN", ...args)
    .slice(1)
    .map((row) => row[6]);

test("the course's allocation", () => {
  expect(cell("CHAIN.UNITS", COURSE, 0.216)).toBeCloseTo(216 / 7.13, 8);
  expect(cell("CHAIN.GRADE", COURSE, 0.216)).toBe("IT8");
  expect(deviations(COURSE, 0.168, -0.048)).toEqual([
    [0.046, 0],
    [0.048, -0.013],
    [0, -0.022],
    [0, -0.027],
    [0, -0.033],
    [0, -0.027],
  ]);
});

test.each([
  [1, "IT5"],
  [32.5, "IT8"],
  [32.6, "IT9"],
  [9000, "IT18"],
])("a = %d is %s", (units, grade) => {
  expect(cell("CHAIN.GRADE", [[10, 1]], (units * 0.9) / 1000)).toBe(grade);
});

test("a nominal of 0 counts in the first step, and one over 500 mm has its own unit", () => {
  expect(
    cell(
      "CHAIN.UNITS",
      [
        [0, 1],
        [600, 1],
      ],
      1,
    ),
  ).toBeCloseTo(1000 / (0.55 + 0.004 * Math.sqrt(500 * 630) + 2.1), 6);
  expect(
    deviations(
      [
        [0, 1],
        [10, 1],
      ],
      0.6,
      0,
    )[0],
  ).toEqual([0.25, 0]);
});

test("two grades: the largest links move up while the balancing link keeps the finer grade", () => {
  // IT8 leaves 0.061 for a link that needs 0.022: 73 takes 0.028 more, and 26 would take another 0.019.
  expect(grades(COURSE, 0.168, -0.048, 0, 0, "mixed")).toEqual(["IT9", "", "IT8", "IT8", "IT8", "IT8"]);
  expect(deviations(COURSE, 0.168, -0.048, 0, 0, "mixed")[1]).toEqual([0.048, 0.015]);
});

test("a grade that leaves the balancing link too little gives way to a finer one", () => {
  // a = 33.7 is nearest to IT9, whose 0.248 for the others is more than there is.
  expect([cell("CHAIN.GRADE", COURSE, 0.24), cell("CHAIN.GRADE", COURSE, 0.24, 0, 0, "final")]).toEqual(["IT9", "IT8"]);
  // IT4 of the others is 0.028 and IT3 is 0.018; the balancing link needs IT1, 0.001.
  expect(grades(COURSE, 0.02, 0)[0]).toBe("IT3");
  expect(cell("CHAIN.DESIGN", COURSE, 0.002, 0)).toMatchObject(notAvailable("selective assembly"));
});

test("zones lie by kind, and equal tolerances are rounded down", () => {
  const links = [
    ["nominal", "ratio", "kind"],
    [10, 1, "shaft"],
    [10, -1, "hole"],
    [10, 1, "other"],
    [50, -1],
  ];
  expect(deviations(links, 0.103, 0, 0, 0, "equal")).toEqual([
    [0, -0.025],
    [0.025, 0],
    [0.0125, -0.0125],
    [-0.0625, -0.0905],
  ]);
});

test("a bought part keeps its deviations, and says so when it leaves nothing", () => {
  expect(deviations(WITH_BEARING, 0.4, 0, 0, 0, "equal")).toEqual([
    [0, -0.14],
    [0, -0.12],
    [0.14, 0],
  ]);
  // √(0.4² - 0.12²)/√2 = 0.2698; the rest is √(0.1456 - 0.269²) = 0.2706.
  expect(
    cell("CHAIN.DESIGN", WITH_BEARING, 0.4, 0, "prob", 0, "equal")
      .slice(1)
      .map((row) => row[5]),
  ).toEqual([0.269, 0.12, 0.27]);
  expect(cell("CHAIN.DESIGN", WITH_BEARING, 0.1, 0)).toMatchObject(notAvailable("alone use 0.12 of the 0.1 allowed"));
});

test.each([
  ["only checks", [COURSE, 0.2, 0, "mrss"]],
  ["only one of", [COURSE, 0.2, 0, 0, 0, "mixed equal"]],
  ["is below the lower", [COURSE, 0, 0.2]],
  ["Row 8: Only one link", [[...COURSE, [1, 1, "balance"]], 0.2, 0]],
  ["Row 8: A fixed link", [[...COURSE, [1, 1, "fixed"]], 0.2, 0]],
  ["nothing to allocate", [[FULL_HEADER, WITH_BEARING[2]], 0.2, 0]],
  [
    "equal tolerances",
    [
      [
        ["30°", 1],
        ["20°", -1],
      ],
      "10'",
      0,
    ],
  ],
])("refuses with %s", (says, args) => {
  expect(cell("CHAIN.DESIGN", ...args)).toMatchObject(valueError(says));
});

test.each(["", "um", "ru", "мкм ru"])("the spill with options '%s' is itself links, with their laws", (options) => {
  const links = [
    ["nominal", "incline", "law", "alpha", "cpk"],
    [80, 0, "uniform", 0.2],
    [20, 120, "triangular"],
    [9, 90],
    [30, 180, "", 0, 1.5],
  ];
  const spill = cell("CHAIN.DESIGN", links, 0.3, 0.1, "prob", 2, options);
  expect(cell("CHAIN.EC", spill, "prob", 2)).toBe(0.2);
  expect(cell("CHAIN.TOL", spill, "prob", 2)).toBeGreaterThan(0.2 - (0.001 * 2) / Math.sqrt(3));
  expect(cell("CHAIN.TOL", spill, "prob", 2)).toBeLessThanOrEqual(0.2);
});

test.each(["equal", "equal dms ru"])("an angular chain allocated with '%s' reads back", (options) => {
  const spill = cell(
    "CHAIN.DESIGN",
    [
      ["100°20'", 1],
      ["20°", -1],
      ["30°", -1],
    ],
    "+10'",
    "-10'",
    0,
    0,
    options,
  );
  expect(["NOM", "ES", "EI"].map((name) => cell(`CHAIN.${name}`, spill, 0, 0, "dms"))).toEqual([
    "50°20'",
    "+10'",
    "-10'",
  ]);
});

test("an aligned spill has a row for each row of the table", () => {
  const spill = cell(
    "CHAIN.DESIGN",
    [["Chain"], ["nominal", "ratio"], [10, 1], [""], [5, -1], [""]],
    0.1,
    0,
    0,
    0,
    "aligned",
  );
  expect(spill.map(([, nominal]) => nominal)).toEqual(["", "nominal", 10, "", 5, ""]);
});

describe.each(RULES)("by the rule %s", (rule) => {
  test.each(DESIGN_VARIANTS)("the exercise that starts with %d checks back", (...variant) => {
    const links = variant.slice(0, 6).map((nominal, index) => [nominal, index ? -1 : 1]);
    const [upper, lower] = variant.slice(6);
    const checked = (method) =>
      ["ES", "EI"].map((name) =>
        cell(`CHAIN.${name}`, cell("CHAIN.DESIGN", links, upper, lower, method, 0, rule), method),
      );
    expect(checked("maxmin")).toEqual([upper, lower]);
    // The balancing link's tolerance is rounded down to a micrometre.
    const [high, low] = checked("prob");
    for (const margin of [upper - high, low - lower]) expect(margin >= 0 && margin <= 0.0005).toBe(true);
  });

  test.each(["maxmin", "prob"] as const)("any chain allocated by %s fills the required limits", (method) => {
    let allocated = 0;
    const link = fc
      .tuple(anyLink, fc.nat(5))
      .map(([each, lot]) => ({ ...each, role: lot ? undefined : ("fixed" as const) }));
    fc.assert(
      fc.property(fc.array(link, { minLength: 1, maxLength: 9 }), anyRequired(20, 3000), (links, required) => {
        const allocation = attempt(() => allocateChain({ links }, required, { method, rule }));
        if (allocation instanceof KvalitetError)
          return /fixedLinksUseAll|nothingToAllocate|toleranceTooFine/.test(allocation.code);
        allocated++;
        const { upper, lower } = checkChain(allocation, { method });
        const margins = [required.upper - upper, lower - required.lower];
        const keepsFixed = links.every((each, index) => !each.role || allocation.links[index] === each);
        return (
          keepsFixed &&
          margins.every((margin) => margin > -3e-9 && margin < 0.003) &&
          allocation.links.every((each) => each.upper > each.lower)
        );
      }),
      SEEDED,
    );
    expect(allocated).toBeGreaterThan(200);
  });
});

describe("the unknown link", () => {
  const LINKS = [FULL_HEADER, ["A", 50, 0, -0.1, 1, ""], ["X", "", "", "", -1, "balance"]];

  test("closes the chain, or says why it cannot", () => {
    expect(cell("CHAIN.SOLVE", LINKS, 20, 0.2, -0.2)).toEqual([
      ["nominal", 30],
      ["upper", 0.1],
      ["lower", -0.2],
      ["tolerance", 0.3],
    ]);
    expect(cell("CHAIN.SOLVE", LINKS, 20, 0.02, -0.02)).toMatchObject(notAvailable("0.1 of the 0.04"));
    expect(cell("CHAIN.SOLVE", LINKS, 60, 0.2, -0.2)).toMatchObject(notAvailable("negative"));
    expect(cell("CHAIN.SOLVE", LINKS.slice(0, 2), 20, 0.2, -0.2)).toMatchObject(valueError("balance"));
  });

  test("is found again from the closing link that it gave", () => {
    fc.assert(
      fc.property(anyLink, fc.array(anyLink), ({ nominal, upper, lower, ratio }, others) => {
        const closing = checkChain({ links: [{ nominal: nominal + 1, upper, lower, ratio }, ...others] });
        const found = solveLink({ links: [{ nominal: 0, ratio, role: "balance" }, ...others] }, closing);
        expect(found).toMatchObject({
          nominal: expect.closeTo(nominal + 1, 7),
          upper: expect.closeTo(upper, 7),
          lower: expect.closeTo(lower, 7),
        });
      }),
      SEEDED,
    );
  });
});

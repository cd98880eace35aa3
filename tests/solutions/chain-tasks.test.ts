import fc from "fast-check";
import { readChain } from "../../src/core/chains";
import { KvalitetError } from "../../src/core/errors";
import { LANGUAGES } from "../../src/core/language";
import { CHAIN_TASKS } from "../../src/solutions/chains";
import { describeInBrowser } from "../support/browser";
import { anyLink, anyRequired, COURSE_CHAIN, SEEDED } from "../support/chain-cases";
import { useFigureCheck } from "../support/figures";
import { liveDifferences, liveSheet } from "../support/live-sheet";
import { proseOf, solve, tableOf, valuesOf } from "../support/tasks";

const grid = (rows) => rows.map(([nominal, upper, lower, ratio, more]) => ({ nominal, upper, lower, ratio, ...more }));
const COURSE = grid(COURSE_CHAIN);
const BALANCE = { role: "balance" };

const MIXED = [
  { name: "Housing with a very long name", nominal: 120, class: "H9", ratio: "ув", law: "uniform" },
  {},
  { name: "=B", nominal: "36h11", ratio: "-", law: "triangular", alpha: 0.2 },
  { name: "<pin>", nominal: 40, upper: 0.05, lower: -0.05, ratio: -1, incline: 45, cpk: 1.33 },
  { name: "ring_1", nominal: 20, upper: "—", lower: -0.04, ratio: -1, ...BALANCE },
];
const ANGLES = [
  { nominal: "90°", upper: "+10'", lower: "-10'", ratio: 1 },
  { nominal: "30°15'±5'", ratio: -1 },
  { nominal: "20°", class: "+2'/-1'30\"", ratio: -1, ...BALANCE },
];
const MANY = Array.from({ length: 40 }, (_, index) => ({
  nominal: 10 + index,
  upper: 0.01,
  lower: -0.02,
  ratio: index % 3 ? 1 : -1,
}));
const WITH_BEARING = grid([
  [21, "", "", -1, { kind: "other" }],
  [25, 0, -0.12, -1, { role: "fixed" }],
  [47, "", "", 1],
]);

const CASES: [string, object][] = [
  ["chain", { links: COURSE, min: 2.1, max: 2.6 }],
  ["chain", { links: COURSE, method: "prob", risk: 1, max: 9 }],
  ["chain", { links: MIXED, method: "prob", min: 35.75, max: 35.9 }],
  ["chain", { links: MIXED, method: "mrss", t: 2, min: 50, max: 60 }],
  ["chain", { links: ANGLES, min: 39.6, max: 40 }],
  ["chain", { links: MANY, method: "prob", min: 0 }],
  ["chain", { links: grid([[10, 0.1, -0.1, -1, { law: "uniform" }]]), method: "prob", min: -10.05, max: -10.05 }],
  [
    "chain",
    {
      links: [
        { nominal: 20, upper: 0.1, lower: 0 },
        { nominal: -19, upper: 0, lower: -0.1 },
      ],
    },
  ],
  ["chain-allocation", { links: COURSE, upper: 0.3, lower: 0, rule: "mixed" }],
  ["chain-allocation", { links: COURSE, upper: 0.02, lower: 0 }],
  ["chain-allocation", { links: WITH_BEARING, upper: 0.4, lower: 0, rule: "equal" }],
  ["chain-allocation", { links: WITH_BEARING, upper: 0.4, lower: 0, method: "prob", risk: 1 }],
  ["chain-allocation", { links: MIXED, upper: 0.4, lower: -0.1, method: "prob", rule: "equal" }],
  ["chain-allocation", { links: ANGLES, upper: 0.5, lower: 0, rule: "equal" }],
  ["chain-groups", { links: MIXED, upper: 0.03, lower: 0 }],
  ["chain-groups", { links: ANGLES, upper: 0.25, lower: 0 }],
  ["chain-fitting", { links: MIXED, upper: 0.1, lower: 0 }],
  [
    "chain-fitting",
    {
      links: grid([
        [50, 0.2, 0, 1, BALANCE],
        [45, 0, -0.4, -1],
      ]),
      upper: 0.1,
      lower: 0,
    },
  ],
  ["chain-fitting", { links: ANGLES, upper: 1, lower: 0 }],
  ["chain-shims", { links: MIXED, upper: 0.06, lower: 0 }],
  ["chain-shims", { links: ANGLES, upper: 0.25, lower: 0 }],
  ["chain-compare", { links: MIXED, upper: 0.03, lower: 0, risk: 1 }],
  ["chain-compare", { links: COURSE, upper: 0.5, lower: 0.3 }],
  ["chain-compare", { links: ANGLES, upper: 0.25, lower: 0 }],
];
const ALL = [...CHAIN_TASKS.map(({ id }) => [id, undefined]), ...CASES];

test.each(CASES.map((each, index) => [...each, LANGUAGES[index % 2]] as const))(
  "%# the formulas of %s give its values in a spreadsheet",
  async (id, inputs, language) => {
    expect(await liveDifferences(await solve(id, inputs, language), 1e-6)).toEqual([]);
  },
);

test("a link typed into the spare row counts at once, as numbers or as a dimension", async () => {
  const solved = await solve("chain");
  const [, nominal, , , ratio, , tolerance] = tableOf(solved.solution, "links").at(-1);
  const sheet = await liveSheet(solved);
  await sheet.set([nominal, "1h11"], [ratio, -1]);
  expect(sheet.read(tolerance)).toBe(0.06);
  expect(
    tableOf(solved.solution, "closing")
      .slice(0, 3)
      .map(([, cell]) => sheet.read(cell)),
  ).toEqual([1, 0.84, 0.05]);
  sheet.close();
});

test("the allocated links follow the required limits and the rule in the sheet", async () => {
  const solved = await solve("chain-allocation", undefined, "ru");
  const sheet = await liveSheet(solved);
  await sheet.set(
    [solved.given.upper.cell, 0.6],
    [solved.given.lower.cell, 0],
    [solved.given.rule.cell, "равные допуски"],
  );
  expect(
    tableOf(solved.solution, "links")
      .slice(1, -1)
      .map((row) => sheet.read(row.at(-2))),
  ).toEqual(Array(6).fill(0.1));
  sheet.close();
});

describe("worked solutions", () => {
  test("the check ends in both limits, taken from the links' own", async () => {
    const text = proseOf(await solve("chain"));
    expect(text).toContain("= 0.2 + 0.08 + 0.09 + 0.17 + 0.09 + 0.1 = 0.73 mm");
    expect(text).toContain("= 0.2 − (−0.08) − (−0.09) − (−0.17) − (−0.09) − (−0.15) = +0.78 mm");
    expect(text).toContain("= 0 − 0 − 0 − 0 − 0 − (−0.05) = +0.05 mm");
  });

  test.each([
    [{ min: 2.05, max: 2.78 }, "pass"],
    [{ min: 2.051 }, "fail"],
    [{ max: 2.779 }, "fail"],
    [{ min: 0 }, "pass"],
    [{}, undefined],
  ])("the check against %j is a %s", async (limits, verdict) => {
    expect((await solve("chain", { links: COURSE, ...limits })).solution.verdict).toBe(verdict);
  });

  test("a risk of 1% is t = 2.576, and a t that contradicts it is refused", async () => {
    expect((await solve("chain", { links: COURSE, risk: 1 })).given.t.cell.value).toBe(2.576);
    await expect(solve("chain", { links: COURSE, risk: 1, t: 3 })).rejects.toMatchObject({
      code: "riskGivenTwice",
      place: { field: "t" },
    });
  });

  test("a probabilistic tolerance above max-min is said to be so", async () => {
    const links = grid([[10, 0.1, 0, 1, { law: "uniform" }]]);
    expect((await solve("chain", { links, method: "prob" })).solution.notes.join()).toContain(
      "exceeds the max-min one, 0.1 mm",
    );
  });

  test("the course's allocation", async () => {
    const solved = await solve("chain-allocation");
    expect(
      valuesOf(solved.solution, "links")
        .slice(1, -1)
        .map((row) => row.slice(-4, -2)),
    ).toEqual([
      [0.046, 0],
      [0.048, -0.013],
      [0, -0.022],
      [0, -0.027],
      [0, -0.033],
      [0, -0.027],
    ]);
    expect(proseOf(solved)).toContain("216/(1.86 + 0.9 + 0.9 + 1.08 + 1.31 + 1.08) = 30.3");
  });

  test("an allocation shows each grade it tries, and says when the last is uneconomic", async () => {
    const solved = await solve("chain-allocation", { links: COURSE, upper: 0.02, lower: 0 });
    expect(proseOf(solved)).toMatch(/IT5 leaves A1 no tolerance\. IT4 .* IT3 /);
    expect(solved.solution.notes.join()).toContain("uneconomic");
  });

  test("no solution says why, at the links", async () => {
    await expect(solve("chain-allocation", { links: WITH_BEARING, upper: 0.1, lower: 0 })).rejects.toMatchObject({
      message: expect.stringContaining("alone use 0.12 of the 0.1 allowed"),
      place: { field: "links" },
    });
  });

  test("groups that miss fail, with what would help", async () => {
    const { solution } = await solve("chain-groups", { links: COURSE, upper: 0.2, lower: 0 });
    expect(solution.verdict).toBe("fail");
    expect(solution.conclusion).toContain("the increasing links have 0.2 mm, the decreasing ones 0.53 mm");
  });

  test("the comparison sets the five methods side by side", async () => {
    // a = 200/3.85 = 51.9, just nearer to 40 than to 64; by probability 200/2.32 = 86.1, but IT11 would give
    // the two large links 0.16 each, and 0.16·√2 is over 0.2.
    expect(
      valuesOf((await solve("chain-compare")).solution, "comparison")
        .slice(2)
        .map((row) => row.slice(1).filter((value) => value !== "")),
    ).toEqual([
      ["IT9", 0],
      ["IT10", 0.0027],
      [3, 0],
      [0.4, 0],
      [4, 0],
    ]);
  });

  test("any chain gets a solution with no gaps in it, or a worded error", async () => {
    const ids = fc.constantFrom(...CHAIN_TASKS.map(({ id }) => id));
    const choices = fc.record({
      method: fc.constantFrom("maxmin", "prob"),
      rule: fc.constantFrom("grade", "mixed", "equal"),
    });
    let solvedCount = 0;
    await fc.assert(
      fc.asyncProperty(
        ids,
        fc.array(anyLink, { minLength: 1, maxLength: 5 }),
        anyRequired(1, 900),
        choices,
        async (id, [first, ...others], required, chosen) => {
          const inputs = { links: [{ ...first, ...BALANCE }, ...others], ...required, ...chosen, min: required.lower };
          const solved = await solve(id, inputs, "ru").catch((error) =>
            error instanceof KvalitetError ? undefined : Promise.reject(error),
          );
          if (!solved) return;
          solvedCount++;
          expect(JSON.stringify([proseOf(solved), solved.solution.figures])).not.toMatch(
            /undefined|NaN|Infinity|\[object/,
          );
        },
      ),
      { ...SEEDED, numRuns: 150 },
    );
    expect(solvedCount).toBeGreaterThan(100);
  });
});

test.each([
  ["no header", COURSE_CHAIN],
  [
    "dimension texts",
    [
      ["Б1", "77+0,2", "ув"],
      ["Б2", "36h11", "ум"],
      ["Б3", "30D9(+0.117/+0.065)", "ум"],
    ],
  ],
  ["micrometres", [["Chain"], ["ES, мкм", "EI, мкм", "Номинал, см"], [200, 0, 7.7], [0, -80, -0.3]]],
  [
    "every column",
    [
      ["size", "incline", "law", "alpha", "cpk", "kind", "role"],
      ["10±0.1", 60, "Симпсона", 0.1, 1.33, "отв", "компенсатор"],
      ["5h9", 180],
    ],
  ],
  [
    "angles",
    [
      ["30°15'±10'", 1],
      ["10° +5'/-30\"", -1],
    ],
  ],
])("the grid adopts a table with %s and loses nothing", async (_, matrix) => {
  const { task } = await solve("chain");
  const { given } = await solve("chain", { links: task.fields.links.adopt(matrix) }, "ru");
  const linksOf = (rows) => readChain(rows).links.map((link) => ({ ...link, row: 0 }));
  expect(linksOf(given.links.matrix)).toEqual(linksOf(matrix));
});

describeInBrowser("chain drawings", () => {
  const faultsOf = useFigureCheck();

  test.each(LANGUAGES)("keep their labels apart in %s", async (language) => {
    const solved = await Promise.all(ALL.map(([id, inputs]) => solve(id, inputs, language)));
    expect(
      await faultsOf(
        `chains-${language}`,
        solved.flatMap(({ solution }) => solution.figures),
      ),
    ).toEqual([]);
  });
});

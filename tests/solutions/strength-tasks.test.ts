import fc from "fast-check";
import { attempt, KvalitetError } from "../../src/core/errors";
import { readBeamScheme, solveBeam } from "../../src/core/strength";
import { beamValue } from "../../src/core/strength/beam-curves";
import { CURVES } from "../../src/core/strength/beam-spans";
import type { GridField } from "../../src/solutions/model/fields";
import { type GivenGrid, readGivens } from "../../src/solutions/model/given";
import { solveTask } from "../../src/solutions/model/task";
import { wordingFor } from "../../src/solutions/model/wording";
import { nameScheme } from "../../src/solutions/strength/beam/names";
import { BeamTerms } from "../../src/solutions/strength/beam/terms";
import { writingFor } from "../../src/solutions/strength/writing";
import { asGridRows, joints, LENGTH, loads } from "../support/beams";
import { describeInBrowser } from "../support/browser";
import { useFigureCheck } from "../support/figures";
import { liveDifferences, liveSheet } from "../support/live-sheet";
import { solveChanged, STRENGTH_CASES } from "../support/strength-cases";
import { proseOf, solve, valuesOf } from "../support/tasks";

const IDS = ["rod", "torsion", "beam", "shaft", "fatigue"];

const gridOf = ({ fields }) => Object.entries<GridField>(fields).find(([, { kind }]) => kind === "grid") ?? [];

const rowOf = ({ solution }, id, name) =>
  valuesOf(solution, id)
    .find(([title]) => String(title).startsWith(name))
    .slice(1);

describe.each(STRENGTH_CASES)("%s: %s", (id, _, changes) => {
  test.each(["en", "ru"] as const)("has formulas that give its values, and a whole text, in %s", async (language) => {
    const solved = await solveChanged(id, changes, language);
    expect(await liveDifferences(solved, 1e-8)).toEqual([]);
    expect(proseOf(solved)).not.toMatch(/undefined|NaN|Infinity|\[object|= =/);
  });
});

test.each([
  ["beam", "scheme", "value", 50],
  ["rod", "segments", "force", 95],
  ["torsion", "pulleys", "torque", 1.4],
  ["shaft", "pulleys", "angle", 10],
])("the sheet of a %s follows a changed load by itself", async (id, field, key, value) => {
  const before = await solve(id);
  const rows = (before.inputs[field] as object[]).map((row, index) => (index === 2 ? { ...row, [key]: value } : row));
  const after = await solveChanged(id, { [field]: rows });
  const sheet = await liveSheet(before);
  await sheet.set([(before.given[field] as GivenGrid).rows[2].cell(key), value]);
  expect(sheet.differences(before)).not.toEqual([]);
  expect(sheet.differences(after, 1e-8)).toEqual([]);
  sheet.close();
});

test.each([
  ["exact", 56.28, 60],
  ["school", 55.93, 56],
])("the course's torsion example by the %s rule needs %d mm and takes %d", async (rule, required, taken) => {
  const solved = await solveChanged("torsion", { rule });
  expect(solved.solution.conclusion).toContain("between pulleys 3 and 4. The peak torque is 2.8 kN·m");
  expect(rowOf(solved, "sections", "Diameter required")[0]).toBeCloseTo(required, 2);
  expect(rowOf(solved, "sections", "Diameter taken")[0]).toBe(taken);
});

test("a brittle rod is sized by its tension, in the given proportions", async () => {
  // 30 kN on the thin part at 120/1.5 MPa needs 21.85 mm.
  const { solution } = await solveChanged("rod", { material: "brittle", limit: 120, compressionLimit: 500 });
  expect(solution.conclusion).toContain("Ø33; Ø22; segment 4");
});

test("a section or a diameter that is too small fails its check", async () => {
  const changes = {
    beam: { profile: "I16" },
    rod: { diameter: 15 },
    torsion: { outerDiameter: 67 },
    shaft: { diameter: 61 },
  };
  for (const [id, change] of Object.entries(changes)) {
    expect([(await solve(id)).solution.verdict, (await solveChanged(id, change)).solution.verdict]).toEqual([
      "pass",
      "fail",
    ]);
  }
});

describe("a fatigue check", () => {
  test("marks its estimates, and only those", async () => {
    const solved = await solveChanged("fatigue", { base: 3 });
    expect([rowOf(solved, "factors", "Pressed hub"), rowOf(solved, "factors", "Factor for strength")]).toEqual([
      [3, "given"],
      [1.005, "estimate"],
    ]);
    expect(solved.solution.notes[0]).toContain("unconfirmed formulas: KF, ξ′, ξ″.");
  });

  test("scales a shoulder's factor from its specimen", async () => {
    const solved = await solveChanged("fatigue", {
      seat: "shoulder",
      kSigma: 2.25,
      kTau: 1.5,
      cSigma: 0.8,
      diameter: 75,
    });
    const k3 = (diameter) => 1 - 0.154 * Math.log10(2) * Math.log10(diameter / 7.5);
    expect(rowOf(solved, "check", "Concentration")[0]).toBeCloseTo((2 * k3(15)) / (0.846 * k3(75)), 9);
  });

  test("enlarges the shaft to the first normal size that holds", async () => {
    const [taken] = rowOf(await solveChanged("fatigue", { diameter: 41 }), "trials", "Diameter taken");
    const verdictAt = async (diameter) => (await solveChanged("fatigue", { diameter })).solution.verdict;
    expect([taken, await verdictAt(56), await verdictAt(60)]).toEqual([60, "fail", "pass"]);
  });
});

test.each([
  [
    "beam",
    {
      scheme: [
        { kind: "pin", x: 0 },
        { kind: "force ↓", x: 1, value: 2 },
      ],
    },
    "mechanism",
    { field: "scheme" },
  ],
  ["beam", { length: 2 }, "offTheBeam", { field: "scheme", row: 4, column: "x" }],
  ["beam", { allowable: 5 }, "noSectionLargeEnough", { field: "family" }],
  ["rod", { material: "brittle" }, "valueMissing", { field: "compressionLimit" }],
  ["torsion", { driver: 1 }, "driverOnPulley", { field: "driver" }],
  ["torsion", { ratio: 0.8 }, "hollowRatio", { field: "ratio" }],
  [
    "shaft",
    { pulleys: [{ role: "input", x: 1, power: 5, diameter: 200, angle: 0 }] },
    "powerUnbalanced",
    { field: "pulleys" },
  ],
  ["fatigue", { seat: "hub" }, "valueMissing", { field: "kSigma" }],
  ["fatigue", { seat: "hole", kSigma: 2, kTau: 2, hole: 40 }, "holeTooLarge", { field: "hole" }],
])("%s refuses %j at its field", async (id, changes, code, place) => {
  await expect(solveChanged(id, changes)).rejects.toMatchObject({ code, place });
});

test("a beam is drawn while it is still a mechanism", async () => {
  const { task } = await solve("beam");
  const sketch = (scheme) =>
    task.sketch(readGivens(task.fields, { length: 3, scheme }, { language: "en" }), wordingFor("en")).description;
  expect([sketch([]), sketch([{ kind: "pin", x: 0 }])]).toEqual([
    expect.stringContaining("Supports: 0"),
    expect.stringContaining("Supports: 1"),
  ]);
});

test.each(STRENGTH_CASES.filter(([id]) => id !== "fatigue"))(
  "%s (%s) reads its own table back",
  async (id, _, changes) => {
    const solved = await solveChanged(id, changes, "ru");
    const [key, field] = gridOf(solved.task);
    const adopted = await solve(
      id,
      { ...solved.inputs, [key]: field.adopt((solved.given[key] as GivenGrid).matrix) },
      "ru",
    );
    expect(proseOf(adopted)).toBe(proseOf(solved));
  },
);

test("the written sums of a random beam add up to its curves", () => {
  const writing = writingFor(wordingFor("en"));
  fc.assert(
    fc.property(joints, loads, (supports, acting) => {
      const beam = attempt(() => solveBeam(LENGTH, readBeamScheme([...supports, ...acting])));
      fc.pre(!(beam instanceof KvalitetError) && supports.every(([kind]) => kind !== "hinge"));
      if (beam instanceof KvalitetError) return;
      const terms = new BeamTerms(beam, nameScheme(LENGTH, beam.scheme), writing);
      const [turn, lift] = [beamValue(beam, "slope", 0), beamValue(beam, "deflection", 0)];
      for (const x of [2.25, 11.75]) {
        CURVES.forEach((curve, level) => {
          const sum = terms
            .leftOf(curve, x, terms.reactions(true))
            .reduce((total, { sign, value }) => total + sign * value, 0);
          expect(sum + [0, 0, turn, lift + turn * x][level]).toBeCloseTo(beamValue(beam, curve, x), 2);
        });
      }
    }),
    { seed: 6, numRuns: 100 },
  );
});

test.each(IDS)("%s gives a solution or a worded error for any number in any field", async (id) => {
  const { task, inputs } = await solve(id);
  const numberKeys = Object.keys(task.fields).filter((key) => task.fields[key].kind === "number");
  const [gridKey, grid] = gridOf(task);
  const changes = ["", 0, -1, 1e-12, 2e-6, 0.5, 1e6, 1e15, "x"].flatMap((value) => [
    ...numberKeys.map((key) => ({ [key]: value })),
    ...(grid?.columns ?? []).map(({ key }) => ({
      [gridKey]: (inputs[gridKey] as object[]).map((row, index) => (index === 2 ? { ...row, [key]: value } : row)),
    })),
  ]);
  const faults = changes.filter((change) => {
    const outcome = attempt(() => solveTask(task, { ...inputs, ...change }, { language: "en" }).solution);
    if (outcome instanceof KvalitetError) return false;
    const values = outcome.tables.flatMap(({ rows }) => rows.flat().map(({ value }) => String(value)));
    return /NaN|Infinity|∞|undefined/.test(
      JSON.stringify([values, outcome.steps, outcome.conclusion, outcome.figures]),
    );
  });
  expect(faults).toEqual([]);
});

test.each([
  [
    "beam",
    (count) => ({
      length: count,
      scheme: [
        ...asGridRows([["distributed ↓", 0, 5, count]]),
        ...Array.from({ length: count - 1 }, (_, x) => ({
          kind: x % 2 ? "force ↓" : "roller",
          x,
          value: x % 2 ? 3 : "",
        })),
      ],
    }),
  ],
  [
    "rod",
    (count) => ({
      segments: Array.from({ length: count }, (_, index) => ({ length: 1, diameter: 1 + (index % 2), force: 1 })),
    }),
  ],
  ["torsion", (count) => ({ pulleys: Array.from({ length: count }, (_, x) => ({ x, torque: 1 })) })],
  ["shaft", (count) => ({ pulleys: Array.from({ length: count }, (_, index) => ({ x: index / count, Fy: 1 })) })],
])("a %s takes 1000 rows, in drawings of the usual size, and no more", async (id, rowsFor) => {
  const { solution } = await solveChanged(id, rowsFor(1000));
  expect(solution.figures.filter(({ width, height }) => width > 700 || height > 1000)).toEqual([]);
  await expect(solveChanged(id, rowsFor(1001))).rejects.toMatchObject({ code: "tableTooLong" });
});

describeInBrowser("the drawings", () => {
  const faultsOf = useFigureCheck();

  test.each(IDS)("of %s keep their labels apart", async (id) => {
    const cases = STRENGTH_CASES.filter(([each]) => each === id);
    const solved = await Promise.all(cases.map(([, , changes]) => solveChanged(id, changes, "ru")));
    expect(
      await faultsOf(
        `strength-${id}`,
        solved.flatMap(({ solution }) => solution.figures),
      ),
    ).toEqual([]);
  });
});

test("the numbers written for a small principal stress give its result", async () => {
  const scheme = [
    { kind: "fixed", x: 0 },
    { kind: "force", x: 4, value: -5 },
  ];
  const text = proseOf(await solve("beam", { length: 4, allowable: 160, scheme }, "en")).replaceAll("−", "-");
  const [sigma, root, printed] = /σ1 = .* = \((\S+) \+ (\S+)\)\/2 = (\S+) MPa/.exec(text)!.slice(1).map(Number);
  expect(printed).toBeLessThan(0.5);
  expect((sigma + root) / 2 / printed).toBeCloseTo(1, 2);
});

import fc from "fast-check";
import { CELL_FUNCTIONS } from "../../src/functions/registry";
import { cell, CellError, notAvailable, valueError } from "../support/cell-functions";

const SEEDED = { seed: 6, numRuns: 300 };

describe("a rod", () => {
  const ROD = [
    [1, 20, -30],
    [0.5, 10, 10],
  ];

  test("carries the forces beyond each cut, and stretches by Hooke's law", () => {
    expect(cell("STRENGTH.ROD", ROD, 2e5, "N")).toEqual([[-20], [10]]);
    expect(cell("STRENGTH.ROD", ROD, 2e5, "sigma", 2)).toBeCloseTo(400 / Math.PI, 8);
    expect(cell("STRENGTH.ROD", ROD, 2e5, "u", 1)).toBeCloseTo(-1 / Math.PI, 10);
    expect(cell("STRENGTH.ROD", ROD, 2e5, "u", 2)).toBe(0);
  });

  test("is read with a header, units and arrows", () => {
    const table = [
      ["№", "Сила, Н", "Направление", "Длина, см", "d, мм"],
      [1, 30000, "←", 100, 20],
      [2, 10000, "→", 50, 10],
    ];
    expect(cell("STRENGTH.ROD", table, 2e5)).toEqual(cell("STRENGTH.ROD", ROD, 2e5));
  });

  test("is sized by tension, or by compression where that decides", () => {
    expect(cell("STRENGTH.RODSIZE", ROD, 100)).toBeCloseTo(Math.sqrt(400 / Math.PI), 9);
    expect(cell("STRENGTH.RODSIZE", ROD, 100, 20)).toBeCloseTo(Math.sqrt(4000 / Math.PI) / 2, 9);
  });

  test("refuses what it cannot use", () => {
    expect(cell("STRENGTH.ROD", ROD, 2e5, "N", 3)).toMatchObject(notAvailable("no segment 3"));
    expect(cell("STRENGTH.ROD", ROD, 0, "N", 1)).toMatchObject(valueError("above zero"));
    expect(
      cell(
        "STRENGTH.ROD",
        [
          [1, 20, 5],
          [1, 0, 5],
        ],
        2e5,
      ),
    ).toMatchObject(valueError("Row 2: Diameter"));
    expect(
      cell(
        "STRENGTH.ROD",
        [
          ["length", "diameter", "pull"],
          [1, 20, 5],
        ],
        2e5,
      ),
    ).toMatchObject(valueError('no column "Force"'));
  });
});

describe("torsion", () => {
  test("of a hollow shaft follows both rules", () => {
    const tube = [[2, 100, 3, 50]];
    expect(cell("STRENGTH.TORSION", tube, 8e4, "tau", 1)).toBeCloseTo(3e6 / ((Math.PI * (1e8 - 50 ** 4)) / 1600), 9);
    expect(cell("STRENGTH.TORSION", tube, 8e4, "tau", 1, "school")).toBe(16);
    expect(cell("STRENGTH.TORSION", tube, 8e4, "phi", 1, "school")).toBe(0.008);
    expect(cell("STRENGTH.DIAMETER", -3, 16, 2, "school")).toBe(100);
    expect(cell("STRENGTH.DIAMETER", 3, 16, 0.5)).toMatchObject(valueError("above 1"));
    expect(cell("STRENGTH.TORSION", [[2, 50, 3, 50]], 8e4)).toMatchObject(valueError("bore"));
  });

  test("no place for the driving pulley is better than the one found", () => {
    const torque = fc.integer({ min: -9, max: 9 }).filter(Boolean);
    fc.assert(
      fc.property(fc.array(torque, { minLength: 1, maxLength: 7 }), (torques) => {
        const peakWith = (place) => {
          let sum = 0;
          const all = torques.toSpliced(place, 0, -torques.reduce((a, b) => a + b));
          return Math.max(...all.map((each) => Math.abs((sum += each))));
        };
        const least = Math.min(...[...torques.keys(), torques.length].map(peakWith));
        const item = (name) =>
          cell(
            "STRENGTH.DRIVER",
            torques.map((each) => [each]),
            name,
          );
        expect([item("Tmax"), peakWith(item("place"))]).toEqual([least, least]);
      }),
      SEEDED,
    );
  });
});

describe("a pulley shaft", () => {
  // An overhung pulley left of the origin: 5 kN at 0.6 m from the bearing gives M = 3, and T = 4.
  const LOADS = [
    [-0.6, 3, -4, 4],
    [0.5, 0, 0, -4],
  ];

  test("is sized by its equivalent moment", () => {
    const item = (name, options?) => cell("STRENGTH.SHAFT", [[1], [0]], LOADS, 50, name, options);
    expect([item("Mmax"), item("Meq"), item("x"), item("d", "school"), item("Ry1"), item("Ry2")]).toEqual([
      3, 5, 0, 100, 1.8, -4.8,
    ]);
    expect(item("d")).toBeCloseTo(Math.cbrt(32e5 / Math.PI), 9);
  });

  test("has the greater torque at a pulley", () => {
    const torqueAt = (x) => cell("STRENGTH.SHAFTAT", [[0, 1]], LOADS, x, "T");
    expect([-0.6, 0.2, 0.5, 0.7].map(torqueAt)).toEqual([-4, -4, -4, 0]);
    expect(torqueAt(2)).toMatchObject(valueError("off the shaft"));
  });

  test("refuses unbalanced torques and bad bearings, but not rounded torques", () => {
    const shaft = (bearings, loads) => cell("STRENGTH.SHAFT", bearings, loads, 80, "Meq");
    expect(
      shaft(
        [[0, 1]],
        [
          [0.2, 1, 0, 0.7],
          [0.6, 1, 0, -0.5],
        ],
      ),
    ).toMatchObject(valueError("do not balance"));
    expect(
      shaft(
        [[0, 1]],
        [
          [0.2, 0, 0, 0.333],
          [0.4, 0, 0, 0.333],
          [0.6, 0, 0, -0.667],
        ],
      ),
    ).toBe(0.667);
    expect(shaft([[1, 1]], LOADS)).toMatchObject(notAvailable("mechanism"));
    expect(shaft([[0, 1, 2]], LOADS)).toMatchObject(valueError("exactly two"));
  });

  test("gets three times the slack side from a belt", () => {
    expect(cell("STRENGTH.BELT", Math.PI, 30, 500, 270).map(([, value]) => value)).toEqual([1, 4, 8, 12, -12, 0]);
    expect(cell("STRENGTH.BELT", Math.PI, 30, 500, 60, "Fz", 3)).toBe(4);
  });
});

describe("fatigue", () => {
  const BENDING = { "sigma-1": 240, sigmaU: 400, sigmaMax: 100, Rsigma: 0, "Ksigma/Kd": 2.05, KF: 0.8 };
  const TORSION = { "tau-1": 120, sigmaU: 400, tauMax: -20, Rtau: -1, "Ktau/Kd": 2, KF: 1 };
  const fatigue = (data, ...rest) => cell("STRENGTH.FATIGUE", Object.entries(data), ...rest);

  test("with one kind of stress has that one's factor", () => {
    // K = 2.05 + 1.25 − 1 = 2.3, ψ = 0.1, σa = σm = 50.
    expect([fatigue(BENDING, "n"), fatigue({ ...BENDING, tauMax: 0 }, "nsigma"), fatigue(TORSION, "n")]).toEqual([
      2, 2, 3,
    ]);
    expect(fatigue(BENDING, "ntau")).toMatchObject(notAvailable("no varying stress"));
  });

  test("combines the two", () => {
    expect(fatigue({ ...BENDING, ...TORSION, "Ksigma/Kd": 2.3 }, "n")).toBeCloseTo(6 / Math.sqrt(13), 10);
  });

  test("has the variants of the method", () => {
    expect(fatigue(BENDING, "n", "amplitude")).toBeCloseTo(235 / 115, 10);
    const s = 240 / 2.3;
    expect(fatigue(BENDING, "psisigma", "alloy")).toBeCloseTo((2.3 * s) / (800 - s), 10);
    expect(fatigue({ ...TORSION, KF: 0.8 }, "Ktau")).toBeCloseTo(1 + 1 / 0.885, 10);
  });

  test("reads Greek names under a header", () => {
    const rows = [
      ["Величина", "Значение"],
      ["τ-1, МПа", 120],
      ["σв", "400"],
      ["τmax", 20],
      ["Rτ", "−1"],
      ["Kτ/Kd", 2],
      ["kf", 1],
    ];
    expect(cell("STRENGTH.FATIGUE", rows, "n")).toBe(3);
  });

  test.each([
    [{ Rsigma: "" }, 'Add a row "Rsigma"'],
    [{ Rsigma: 2 }, "Row 4: The stress ratio"],
    [{ sigmaU: 200 }, "below the ultimate"],
    [{ sigmaMx: 5 }, '"sigmaMx" is unknown'],
    [{ σmax: 5 }, "given twice"],
  ])("refuses %j", (change, says) => expect(fatigue({ ...BENDING, ...change }, "n")).toMatchObject(valueError(says)));

  test.each([
    ["K2", 200, null, 0.8],
    ["K2", 5, null, 1],
    ["K3", 75, 10, 0.846],
    ["KF", 0.8, 900, 1],
    ["KF", 10, 2000, 0.78],
    ["base", 100, null, 3.34],
    ["base", 151, null, 3.6],
    ["xi1", 500, null, 1.005],
    ["xi2", 10, null, 0.79],
    ["xi2", 40, null, 1],
    ["xi", 0.15, null, 0.775],
    ["xi", 0.25, null, 0.625],
    ["xik", 0.6, null, 0.4],
    ["xik", 0.125, null, 0.905],
  ])("the factor %s of %d and %s is %d", (name, first, second, value) => {
    expect(cell("STRENGTH.FACTOR", name, first, second)).toBe(value);
  });

  test("a hole beyond the table has no factor", () => {
    expect(cell("STRENGTH.FACTOR", "xi", 0.61)).toMatchObject(notAvailable("0 to 0.6"));
  });
});

test("any arguments give finite results or a worded error", () => {
  const number = fc.constantFrom(0, 1, 2, 3, 0.5, -1, 40, 160, 1e-7, 1e-300, 1e15, -1e15, "2,5");
  const word = fc.constantFrom(
    null,
    "",
    true,
    "pin",
    "fixed",
    "hinge",
    "force ↓",
    "couple",
    "linear",
    "x",
    "I20",
    "KF",
    "K3",
    "Mmax",
    "n",
    "→",
  );
  const scalar = fc.oneof({ arbitrary: number, weight: 4 }, { arbitrary: word, weight: 1 });
  const rowsOf = (row) => fc.array(row, { minLength: 1, maxLength: 4 });
  const table = fc.oneof(
    rowsOf(fc.array(scalar, { minLength: 1, maxLength: 5 })),
    rowsOf(fc.tuple(number, number, number)),
    rowsOf(fc.tuple(word, number, number)).map((rows) => [["fixed", 0], ...rows]),
    fc.tuple(number, number).map((row) => [row]),
  );
  const names = [...CELL_FUNCTIONS.keys()].filter((name) => name.startsWith("STRENGTH."));
  let answered = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...names),
      fc.array(fc.oneof(scalar, table), { minLength: 1, maxLength: 4 }),
      (name, args) => {
        const outcome = cell(name, ...args);
        if (outcome instanceof CellError) return void expect(outcome.message).not.toMatch(/undefined|NaN|∞|\{\w+\}/);
        answered++;
        const isSound = (value) => typeof value === "string" || (Number.isFinite(value) && !Object.is(value, -0));
        expect([outcome].flat(2).filter((value) => !isSound(value))).toEqual([]);
      },
    ),
    { seed: 6, numRuns: 8000 },
  );
  expect(answered).toBeGreaterThan(50);
});

import { toMicrometres } from "../../src/core/decimal";
import { attempt, KvalitetError } from "../../src/core/errors";
import { classZone, readZone, standardTolerance, toleranceUnit } from "../../src/core/limits";
import {
  DELTA,
  HOLE_J_DEVIATIONS,
  SHAFT_LOWER_DEVIATIONS,
  SHAFT_UPPER_DEVIATIONS,
  STANDARD_TOLERANCES,
  TOLERANCE_UNITS,
} from "../../src/core/limits/iso286-tables";
import { classesOfGrade, existingZones } from "../../src/core/limits/search";
import { GRADES, LETTERS, writeClass } from "../../src/core/notation/tolerance-class";

function micrometres(designation, edition?) {
  const { upper, lower } = readZone(designation, undefined, edition);
  return [toMicrometres(upper), toMicrometres(lower)];
}

const failureOf = (designation, edition?) =>
  (attempt(() => readZone(designation, undefined, edition)) as KvalitetError).code;

const geometricMean = ({ over, upTo }) => Math.sqrt(Math.max(over, 1) * upTo);
const ascends = (values) => values.every((value, index) => index === 0 || value >= values[index - 1]);

describe("deviations as handbooks print them, µm", () => {
  test.each([
    ["a to h take es from the table", { "25 f7": [-20, -41], "50 g6": [-9, -25], "100 a11": [-380, -600] }],
    ["m to zc take ei from it", { "25 p6": [35, 22], "60 x8": [168, 122], "100 s6": [93, 71] }],
    ["j has columns of its own", { "25 j5": [5, -4], "25 j6": [9, -4], "25 j7": [13, -8], "2 j8": [8, -6] }],
    ["k is tabled for grades 4 to 7 only", { "25 k4": [8, 2], "25 k7": [23, 2], "25 k3": [4, 0], "25 k8": [33, 0] }],
    ["A to H mirror the shafts", { "45 E8": [89, 50], "30 D9": [117, 65], "60 H8": [46, 0] }],
    ["J has a table of its own", { "25 J6": [8, -5], "25 J7": [12, -9], "25 J8": [20, -13] }],
    [
      "K, M and N add Δ up to grade 8",
      { "20 K8": [10, -23], "20 M8": [4, -29], "20 N8": [-3, -36], "50 K7": [7, -18] },
    ],
    ["P to ZC add Δ up to grade 7", { "20 P7": [-14, -35], "20 P8": [-22, -55], "60 S7": [-42, -72] }],
    ["M from grade 9 has no Δ", { "20 M9": [-8, -60] }],
    ["N from grade 9 starts at zero, over 3 mm", { "20 N9": [0, -52], "3 N9": [-4, -29] }],
    ["there is no Δ up to 3 mm", { "2 K7": [0, -10], "2 K9": [0, -25], "2 M7": [-2, -12], "2 P7": [-6, -16] }],
    ["there is no Δ over 500 mm", { "600 K7": [0, -70], "600 M7": [-26, -96], "600 N9": [-44, -219] }],
    ["M6 is an exception at 250 to 315", { "250 M6": [-8, -37], "251 M6": [-9, -41], "315 M6": [-9, -41] }],
    ["a step holds its upper bound", { "30 H7": [21, 0], "30.001 H7": [25, 0], "3150 H7": [210, 0] }],
    ["IT01 is not IT1", { "25 h01": [0, -0.6], "25 h0": [0, -1], "25 h1": [0, -1.5] }],
    [
      "misprints of manuals are not repeated",
      {
        "40 H11": [160, 0],
        "450 F8": [165, 68],
        "2 E9": [39, 14],
        "380 r6": [150, 114],
        "450 h9": [0, -155],
        "5 H6": [8, 0],
        "15 s7": [46, 28],
      },
    ],
  ])("%s", (_, printed) => {
    expect(Object.fromEntries(Object.keys(printed).map((name) => [name, micrometres(name)]))).toEqual(printed);
  });

  test.each([
    ["25 js6", 6.5, 6.5],
    ["25 js7", 10, 10.5],
    ["25 JS8", 16, 16.5],
    ["5 js11", 37, 37.5],
    ["60 JS8", 23, 23],
    ["1100 js7", 52, 52.5],
  ])("%s is ±%d in 1982 and ±%d in 2010", (name, older, newer) => {
    expect([micrometres(name), micrometres(name, "2010")]).toEqual([
      [older, -older],
      [newer, -newer],
    ]);
  });

  test("a computed size keeps to its step in spite of binary noise", () => {
    expect(readZone("H7", 0.1 * 3 * 100).upper).toBe(0.021);
  });
});

describe("classes that the standard lacks", () => {
  test.each([
    ["letterLacksGrade", ["20 K9", "600 K9", "20 j4", "20 j8", "20 j9", "20 J5", "20 J9", "20 K2", "20 M2", "20 P1"]],
    ["letterAbsent", ["20 t6", "24 T7", "14 v6", "18 y6", "60 cd7", "600 a11", "600 x8", "600 j6", "600 J7"]],
    ["gradeAbsent", ["600 h01", "600 H0"]],
    ["sizeBeyondStandard", ["3151 H7"]],
    ["tooSmallFor", ["0.9 a11", "0.9 B11", "0.9 N9", "0.9 h14"]],
  ])("fail with %s", (code, names) => {
    expect(names.map((name) => failureOf(name))).toEqual(names.map(() => code));
  });

  test.each(["1 a11", "1 B11", "1 N9", "1 h14"])("%s exists in 1982 but not in 2010", (name) => {
    expect([failureOf(name), failureOf(name, "2010")]).toEqual([undefined, "tooSmallFor"]);
  });

  test("the message gives the grades that do exist", () => {
    expect(() => readZone("600 K9")).toThrow("grades 1 to 8");
    expect(() => readZone("20 K9")).toThrow("grades 3 to 8");
  });
});

describe("the tables", () => {
  test.each(
    Object.entries({
      STANDARD_TOLERANCES,
      SHAFT_UPPER_DEVIATIONS,
      SHAFT_LOWER_DEVIATIONS,
      HOLE_J_DEVIATIONS,
      DELTA,
      TOLERANCE_UNITS,
    }),
  )("%s has steps from zero with no gap, and figures that grow with size", (_, table) => {
    expect(table.map(({ over }) => over)).toEqual([0, ...table.slice(0, -1).map(({ upTo }) => upTo)]);
    // k drops to zero over 500 mm.
    const columns = [...new Set(table.flatMap(({ cells }) => Object.keys(cells)))].filter((name) => name !== "k");
    const magnitudes = (name) => table.flatMap(({ cells }) => (name in cells ? Math.abs(cells[name]) : []));
    expect(columns.filter((name) => !ascends(magnitudes(name)))).toEqual([]);
  });

  test("deviations rise from letter to letter", () => {
    for (const { cells } of [...SHAFT_UPPER_DEVIATIONS, ...SHAFT_LOWER_DEVIATIONS]) {
      const row = LETTERS.flatMap((letter) => cells[letter] ?? []);
      expect(row).toEqual([...new Set(row)].sort((first, second) => first - second));
    }
  });

  test("five grades coarser is ten times the tolerance, from IT7 on", () => {
    for (const { cells } of STANDARD_TOLERANCES) {
      for (let grade = 7; grade <= 13; grade++) expect(cells[`IT${grade + 5}`]).toBe(10 * cells[`IT${grade}`]);
    }
  });

  test("IT5 to IT11 are their number of tolerance units, but for rounding", () => {
    const units = { 5: 7, 6: 10, 7: 16, 8: 25, 9: 40, 10: 64, 11: 100 };
    for (const { upTo } of STANDARD_TOLERANCES.slice(1)) {
      for (const [grade, count] of Object.entries(units)) {
        const tabled = toMicrometres(standardTolerance(Number(grade), upTo));
        expect(Math.abs(tabled / (count * toleranceUnit(upTo)) - 1)).toBeLessThan(0.1);
      }
    }
  });

  test("the tolerance unit is 0.45·∛D + 0.001·D up to 500 mm, and 0.004·D + 2.1 over it", () => {
    for (const step of TOLERANCE_UNITS) {
      const size = geometricMean(step);
      expect(Math.abs(toleranceUnit(step.upTo) - (0.45 * Math.cbrt(size) + 0.001 * size))).toBeLessThan(0.011);
    }
    expect(toleranceUnit(600)).toBeCloseTo(4.345, 3);
  });

  test("Δ is the step from the grade before", () => {
    for (const { upTo, cells } of DELTA.slice(1)) {
      const tolerance = (grade) => toMicrometres(standardTolerance(grade, upTo));
      for (let grade = 3; grade <= 8; grade++) {
        expect([upTo, grade, cells[`IT${grade}`]]).toEqual([upTo, grade, tolerance(grade) - tolerance(grade - 1)]);
      }
    }
  });
});

describe("every class at every size", () => {
  const SIZES = SHAFT_UPPER_DEVIATIONS.map(({ upTo }) => upTo);

  test("is as wide as its grade in 2010, and in 1982 lies within that zone", () => {
    const classes = GRADES.flatMap((grade) => [...classesOfGrade("hole", grade), ...classesOfGrade("shaft", grade)]);
    const zones = SIZES.flatMap((size) => existingZones(classes, size, "2010"));
    const faulty = zones.filter(({ toleranceClass, size, tolerance, upper, lower }) => {
      const older = classZone(toleranceClass, size, "1982");
      const isWithin = older.upper <= upper && older.lower >= lower && tolerance - older.tolerance < 0.0011;
      return !isWithin || tolerance !== standardTolerance(toleranceClass.grade, size) || Object.is(upper, -0);
    });
    expect(zones.length).toBeGreaterThan(30_000);
    expect(faulty.map(({ size, toleranceClass }) => `${size} ${writeClass(toleranceClass)}`)).toEqual([]);
  });

  test("P7/h6 gives the interference of H7/p6, and so for K to ZC: that is what Δ is for", () => {
    for (const size of SIZES.filter((each) => each > 3 && each <= 500)) {
      for (const letter of LETTERS.slice(LETTERS.indexOf("k"))) {
        const shaft = attempt(() => readZone(`${letter}6`, size));
        if (shaft instanceof KvalitetError) continue;
        const hole = readZone(`${letter.toUpperCase()}7`, size);
        expect(hole.upper - readZone("h6", size).lower).toBeCloseTo(readZone("H7", size).upper - shaft.lower, 9);
      }
    }
  });
});

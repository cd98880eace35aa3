import fc from "fast-check";
import { attempt, KvalitetError } from "../../src/core/errors";
import { type ClassZone, classZone, readZone } from "../../src/core/limits";
import { GRADES, LETTERS, writeClass, writeGrade } from "../../src/core/notation/tolerance-class";
import { cell, CellError, notAvailable, valueError } from "../support/cell-functions";

const SEEDED = { seed: 25347, numRuns: 500 };

const anySize = fc.oneof(
  fc.integer({ min: 1, max: 500 }),
  fc.integer({ min: 1, max: 3_150_000 }).map((n) => n / 1000),
);
const anyEdition = fc.constantFrom("1982", "2010");
const anyZone = fc
  .tuple(fc.constantFrom("hole", "shaft"), fc.constantFrom(...LETTERS), fc.constantFrom(...GRADES), anySize, anyEdition)
  .map(([part, letter, grade, size, edition]) => ({
    zone: attempt(() => classZone({ part, letter, grade }, size, edition)) as ClassZone,
    edition,
    option: edition === "2010" ? "2010" : "",
  }))
  .filter(({ zone }) => !(zone instanceof KvalitetError));

describe("limits of one size", () => {
  test("45 E8 is +89/+50", () => {
    const all = (options) =>
      ["ES", "EI", "EC", "IT", "MAX", "MIN"].map((name) => cell(`TOL.${name}`, "E8", 45, options));
    expect(all("")).toEqual([0.089, 0.05, 0.0695, 0.039, 45.089, 45.05]);
    expect(all("мкм")).toEqual([89, 50, 69.5, 39, 45.089, 45.05]);
  });

  test.each([
    ["Ø60 Н8", 0.046, 0],
    ["60Js8", 0.023, -0.023],
    ["12,5 к6", 0.012, 0.001],
    ["3-0,08", 0, -0.08],
    ["9 −0,05/−0,15", -0.05, -0.15],
    ["30D9(+0.117/+0.065)", 0.117, 0.065],
    ["25 js7 (±0.0105)", 0.0105, -0.0105],
  ])("%s is %d/%d", (text, upper, lower) => {
    expect([cell("TOL.ES", text), cell("TOL.EI", text)]).toEqual([upper, lower]);
  });

  test("TOL.IT takes a grade or a class, and gives js its grade's whole tolerance", () => {
    const grades = ["IT7", 7, "7", "it 7", "H7", "js7"];
    expect(grades.map((grade) => cell("TOL.IT", grade, 25))).toEqual(grades.map(() => 0.021));
    expect(["IT01", "IT0", "IT1"].map((grade) => cell("TOL.IT", grade, 25, "um"))).toEqual([0.6, 1, 1.5]);
    expect(cell("TOL.IT", 19, 25)).toEqual(valueError("IT18"));
  });

  test.each([
    [["K9", 20], notAvailable("grades 3 to 8")],
    [["H7", 3151], notAvailable("3150")],
    [["Q7", 20], valueError('"Q"')],
    [["H7", -5], valueError("above zero")],
    [["H7"], valueError("size is missing")],
    [["60H8", 50], valueError("Two different sizes")],
    [["30D9(+0.1/+0.065)"], valueError("0.117/0.065")],
    [[4.5e9], valueError("45E8")],
    [["H7", 20, "inches"], valueError("inches")],
    [["t6", 20, "ru"], notAvailable("В стандарте нет поля t6")],
  ])("TOL.ES of %j says what is wrong", (args, error) => {
    expect(cell("TOL.ES", ...args)).toEqual(error);
  });
});

describe("ranges", () => {
  test("a blank gives a blank, and a bad cell fails alone", () => {
    const upstream = new CellError("#REF!");
    expect(cell("TOL.ES", [["H7"], ["oops"], [""], [0], [null], [upstream], ["g6"]], 50).flat()).toEqual([
      0.025,
      valueError("oops"),
      "",
      "",
      "",
      upstream,
      -0.009,
    ]);
  });

  test("a row of classes and a column of sizes make a table, with a gap for a blank size", () => {
    expect(cell("TOL.ES", [["H7", "H8"]], [[10], [0], [50]], "um")).toEqual([
      [15, 22],
      ["", ""],
      [25, 39],
    ]);
  });

  test.each([
    ["TOL.UNIT", [[[2], [""], [73]]], [0.55, "", 1.86]],
    ["TOL.GRADE", [25, [[0.03], [0], [0.1]]], ["IT7", "", "IT10"]],
    ["TOL.TEXT", [[["H7"], [""], ["f7"]], 25, 1], ["25 H7", "", "25 f7"]],
    ["TOL.CHECK", ["H7", 25, [[25.01], [0], [25.1]]], ["ok", "", "scrap"]],
    ["TOL.GENERAL", ["m", [[5], [null], [50]]], [0.1, "", 0.3]],
    ["TOL.NORMAL", [[[23], [""], [57]]], [24, "", 60]],
  ])("%s spills too", (name, args, expected) => {
    expect(cell(name, ...args).flat()).toEqual(expected);
  });
});

describe("TOL.TEXT", () => {
  test.each([
    [["D9", 30], "30 D9 (+0.117/+0.065)"],
    [["D9", 30, 1], "30 D9"],
    [["D9", 30, "2"], "30 +0.117/+0.065"],
    [["E8", 45, 0], "45 E8 (+0.089/+0.050)"],
    [["H7", 25], "25 H7 (+0.021/0)"],
    [["h7", 25, 2], "25 0/-0.021"],
    [["Js6", 25], "25 JS6 (±0.0065)"],
    [["js01", 2, 2], "2 ±0.00015"],
    [["k6", 12.5, 3, "ru"], "12,5 k6 (+0,012/+0,001)"],
    [["D9", 30, 2, "um"], "30 +0.117/+0.065"],
    [["77+0,2"], "77 +0.2/0"],
  ])("of %j is %s", (args, text) => {
    expect(cell("TOL.TEXT", ...args)).toBe(text);
  });

  test("refuses an unknown form, and the class of a dimension that has none", () => {
    expect(cell("TOL.TEXT", "H7", 25, 4)).toEqual(valueError("1, 2, 3"));
    expect(cell("TOL.TEXT", "20±0.1", null, 1)).toEqual(notAvailable("TOL.CLASS"));
  });

  test("reads back for any class, form and language", () => {
    fc.assert(
      fc.property(anyZone, fc.constantFrom(1, 2, 3), fc.constantFrom("", "ru", "um"), (given, form, word) => {
        const { zone, edition, option } = given;
        const text = cell("TOL.TEXT", writeClass(zone.toleranceClass), zone.size, form, `${option} ${word}`);
        const toleranceClass = form === 2 ? undefined : zone.toleranceClass;
        expect(readZone(text, undefined, edition)).toEqual({ ...zone, toleranceClass });
      }),
      SEEDED,
    );
  });

  test("reads back for any deviations", () => {
    const deviation = fc.oneof(
      fc.constant(0),
      fc.integer({ min: -9e6, max: 9e6 }).map((n) => n / 1e6),
    );
    const signed = (value) => (value < 0 ? "" : "+") + value.toFixed(6);
    fc.assert(
      fc.property(anySize, deviation, deviation, fc.constantFrom("", "ru"), (size, first, second, word) => {
        const [upper, lower] = [Math.max(first, second), Math.min(first, second)];
        const text = cell("TOL.TEXT", `${size} ${signed(upper)}/${signed(lower)}`, null, null, word);
        expect(readZone(text)).toMatchObject({ size, upper, lower });
      }),
      SEEDED,
    );
  });
});

describe("TOL.GRADE and TOL.CLASS", () => {
  test.each([
    [25, 0.021, "IT7"],
    [25, 0.0329, "IT7"],
    [25, 0.3 - 0.267, "IT8"],
    [25, 0.0006, "IT01"],
    [25, 100, "IT18"],
    [0.5, 100, "IT13"],
  ])("at %d mm, %d mm allows %s", (size, tolerance, grade) => {
    expect(cell("TOL.GRADE", size, tolerance)).toBe(grade);
  });

  test("a tolerance that no grade fits is refused", () => {
    expect(cell("TOL.GRADE", 25, 0.0005)).toEqual(notAvailable("0.0006"));
    expect(cell("TOL.GRADE", 600, 0.008)).toEqual(notAvailable("0.009"));
    expect(cell("TOL.GRADE", 25, 0)).toEqual(valueError("above zero"));
  });

  test("classes with equal deviations stand in a row, which a word narrows", () => {
    expect(cell("TOL.CLASS", 25, 0.033, 0)).toEqual([["H8", "k8"]]);
    expect(cell("TOL.CLASS", 25, 0.033, "", "вал")).toBe("k8");
    expect(cell("TOL.CLASS", 25, 0.01, -0.01, "hole")).toBe("JS7");
    expect(cell("TOL.CLASS", 25, 0.0105, -0.0105, "hole 2010")).toBe("JS7");
  });

  test("a near miss is no match", () => {
    expect(cell("TOL.CLASS", 45, 0.09, 0.05)).toEqual(notAvailable("No class"));
    expect(cell("TOL.CLASS", 45, 0.089, 0.05, "shaft")).toEqual(notAvailable("No class"));
    expect(cell("TOL.CLASS", 45, 0.05, 0.089)).toEqual(valueError("upper one first"));
    expect(cell("TOL.CLASS", 4000, 0.1, 0)).toEqual(notAvailable("3150"));
  });

  test("both find any class again from its figures", () => {
    fc.assert(
      fc.property(anyZone, ({ zone: { toleranceClass, size, upper, lower }, option }) => {
        const name = writeClass(toleranceClass);
        expect([cell("TOL.CLASS", size, upper, lower, option)].flat(2)).toContain(name);
        expect(cell("TOL.GRADE", size, cell("TOL.IT", name, size), option)).toBe(
          `IT${writeGrade(toleranceClass.grade)}`,
        );
      }),
      { ...SEEDED, numRuns: 200 },
    );
  });
});

describe("TOL.CHECK", () => {
  test.each([
    ["25 H7", "", { 24.999: "rework", 25: "ok", 25.021: "ok", 25.0211: "scrap" }],
    ["25 h7", "", { 24.978: "scrap", 24.979: "ok", 25: "ok", 25.001: "rework" }],
    ["20±0.1", "", { 19.8: "out", 19.9: "ok", 20.2: "out" }],
    ["20±0.1", "shaft", { 19.8: "scrap", 20.2: "rework" }],
    ["25 H7", "ru", { 24.9: "исправимый брак", 25.01: "годен", 25.1: "неисправимый брак" }],
    ["25 js7", "", { 25.0105: "rework" }],
    ["25 js7", "2010", { 25.0105: "ok" }],
    ["0+0.05", "", { 0: "ok", 0.06: "out" }],
  ])("%s with %j gives %j", (dimension, options, verdicts) => {
    for (const [measured, verdict] of Object.entries(verdicts)) {
      expect(cell("TOL.CHECK", dimension, null, Number(measured), options)).toBe(verdict);
    }
  });

  test("binary noise does not reject a size on its limit", () => {
    expect(cell("TOL.CHECK", "0.2+0.1", null, 0.1 + 0.2)).toBe("ok");
  });

  test("refuses what cannot be judged", () => {
    expect(cell("TOL.CHECK", "h7", 25, -0.01)).toEqual(valueError("not its deviation"));
    expect(cell("TOL.CHECK", "h7", 25, "n/a")).toEqual(valueError("not a number"));
    expect(cell("TOL.CHECK", "h7", 25, 25, "hole")).toEqual(valueError("contradicts"));
  });
});

test("TOL.REBASE keeps the limits", () => {
  expect(cell("TOL.REBASE", 1.5, -0.1, -0.4, 1.6)).toEqual([[-0.2, -0.5]]);
  expect(cell("TOL.REBASE", 45, 0.089, 0.05, 45.05, "um")).toEqual([[39, 0]]);
  expect(cell("TOL.REBASE", 2, 0.78, 0.05, 0)).toEqual([[2.78, 2.05]]);
  expect(cell("TOL.REBASE", 2, 0, 0.1, 3)).toEqual(valueError("upper one first"));
  expect(cell("TOL.REBASE", 2, 0.1, 0, "")).toEqual(valueError("New nominal size"));
});

describe("TOL.GENERAL", () => {
  test.each([
    [["f", 0.5], 0.05],
    [["m", 30], 0.2],
    [["m", 30.1], 0.3],
    [["ISO 2768-mK", 50], 0.3],
    [["грубый", 4000], 4],
    [["V", 5], 0.5],
    [["m", 50, null, "um"], 300],
    [["m", 3, "radius"], 0.2],
    [["c", 500, "фаска"], 2],
    [["m", 10, "angle"], 60],
    [["v", 0.3, "angle"], 180],
    [["f", 5000, "angle", "um"], 5],
  ])("of %j is ±%d", (args, deviation) => {
    expect(cell("TOL.GENERAL", ...args)).toBe(deviation);
  });

  test.each([
    ["m", 0.49],
    ["m", 0.4, "radius"],
    ["v", 3],
    ["f", 2001],
    ["m", 4001],
  ])("has nothing for %s at %d mm", (...args) => {
    expect(cell("TOL.GENERAL", ...args.slice(0, 3))).toEqual(notAvailable("ISO 2768-1"));
  });

  test("refuses an unknown class or kind", () => {
    expect(cell("TOL.GENERAL", "H7", 50)).toEqual(valueError("f, m, c, v"));
    expect(cell("TOL.GENERAL", "m", 50, "flat")).toEqual(valueError("linear, radius, angle"));
  });
});

describe("TOL.NORMAL", () => {
  test.each([
    [[56.28], 60],
    [[56], 56],
    [[0.1 * 3], 0.3],
    [[11.1], 11.5],
    [[111], 120],
    [[121], 125],
    [[1010], 1060],
    [[9600], 10_000],
    [[101, "Ra10"], 125],
    [[26, "ra 5"], 40],
    [[3000, 20], 3150],
    [[56.28, null, "down"], 56],
    [[99, "Ra5", "вниз"], 63],
    [[57.9, 0, "nearest"], 56],
    [[58, "", "nearest"], 60],
  ])("of %j is %d", (args, size) => {
    expect(cell("TOL.NORMAL", ...args)).toBe(size);
  });

  test.each([5, 10, 20, 40])("Ra%d keeps within 5% of its geometric series", (count) => {
    let size = 0.1;
    for (let index = 1; index <= 5 * count; index++) {
      size = cell("TOL.NORMAL", size * 1.001, `Ra${count}`);
      expect(Math.abs(size / 10 ** (index / count - 1) - 1)).toBeLessThan(0.05);
    }
    expect(size).toBe(10_000);
  });

  test("refuses sizes beyond the table, and unknown words", () => {
    expect(cell("TOL.NORMAL", 10_001)).toEqual(notAvailable("10000"));
    expect(cell("TOL.NORMAL", 0.05)).toEqual(notAvailable("0.1"));
    expect(cell("TOL.NORMAL", -3)).toEqual(valueError("above zero"));
    expect(cell("TOL.NORMAL", 50, "Ra80")).toEqual(valueError("Ra40"));
  });
});

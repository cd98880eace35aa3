import fc from "fast-check";
import { readFit } from "../../src/core/fits";
import { RECOMMENDED_FITS, standingOf } from "../../src/core/fits/recommended";
import { parseFit, writeFitClasses } from "../../src/core/notation/fit";
import { CELL_FUNCTIONS } from "../../src/functions/registry";
import { cell, CellError, notAvailable, valueError } from "../support/cell-functions";
import { COURSE_FITS } from "../support/course-fits";

const wholeTable = (...args) => Object.fromEntries(cell("FIT.TABLE", ...args).map(([name, value]) => [name, value]));
const found = (...args) => [cell("FIT.FIND", ...args)].flat(2);

describe("the course's worked examples", () => {
  test("45 E8/h6", () => {
    // prettier-ignore
    expect(wholeTable("45E8/h6")).toEqual({
      type: "clearance", system: "shaft", size: 45,
      ES: 0.089, EI: 0.05, es: 0, ei: -0.016,
      Dmax: 45.089, Dmin: 45.05, dmax: 45, dmin: 44.984, TD: 0.039, Td: 0.016,
      Smax: 0.105, Smin: 0.05, Sm: 0.0775, Nmax: "—", Nmin: "—", Nm: "—", T: 0.055, PS: "—", PN: "—",
    });
  });

  test("60 H8/x8, in Russian and µm", () => {
    // prettier-ignore
    expect(wholeTable("H8/x8", 60, null, "ru um")).toMatchObject({
      тип: "с натягом", система: "отверстия", es: 168, ei: 122, dmax: 60.168,
      Smax: "—", Nmax: 168, Nmin: 76, Nср: 122, TП: 92,
    });
  });

  test("60 Js8/h7", () => {
    const dashes = { Smin: "—", Nmin: "—", Nm: "—" };
    expect(wholeTable("60Js8/h7")).toMatchObject({ type: "transition", Smax: 0.053, Nmax: 0.023, T: 0.076, ...dashes });
  });
});

describe("one value", () => {
  test.each(COURSE_FITS)("of %s is signed, and agrees with the others", (fit) => {
    const [Smax, Smin, Nmax, Nmin, T] = ["SMAX", "SMIN", "NMAX", "NMIN", "TOL"].map((name) =>
      cell(`FIT.${name}`, fit, null, "um"),
    );
    const item = (name) => cell("FIT.TABLE", fit, null, name, "um");
    expect([Smax, Smin]).toEqual([item("ES") - item("ei"), item("EI") - item("es")]);
    expect([Nmax, Nmin, T, T]).toEqual([0 - Smin, 0 - Smax, Smax - Smin, item("TD") + item("Td")]);
    expect([item("Sm"), item("Nm")]).toEqual([(Smax + Smin) / 2, (Nmax + Nmin) / 2]);
  });

  test.each([
    ["25 H7/h6", "clearance", "both"],
    ["2 H7/p6", "transition", "hole"],
    ["5 H7/p6", "interference", "hole"],
    ["Ø35H7/P6", "interference", "hole"],
    ["50 g6/H7", "clearance", "hole"],
    ["6 Н7\\m6", "transition", "hole"],
    ["50 n7-h6", "transition", "shaft"],
    ["11 G7/k6", "transition", "none"],
  ])("%s is a %s fit, with the system %s", (fit, type, system) => {
    expect([cell("FIT.TYPE", fit), cell("FIT.TABLE", fit, null, "system")]).toEqual([type, system]);
  });

  test("an item's case is free, except where it tells hole from shaft", () => {
    const items = ["SMAX", "DMAX", "dMAX", "Sср"];
    expect(items.map((item) => cell("FIT.TABLE", "45E8/h6", null, item))).toEqual([0.105, 45.089, 45, 0.0775]);
    expect(cell("FIT.TABLE", "45E8/h6", null, "Es")).toEqual(valueError("capitals"));
    expect(cell("FIT.TABLE", "45E8/h6", null, "gap")).toEqual(valueError("Smax"));
  });

  test("spills over ranges", () => {
    expect(cell("FIT.SMIN", [["H7/g6", "", "H7", "H7/t6"]], 20)).toEqual([
      [0.007, "", valueError("not a fit"), notAvailable("t6")],
    ]);
    expect(cell("FIT.TABLE", "H7/p6", [[2], [20]], "type")).toEqual([["transition"], ["interference"]]);
    expect(cell("FIT.TABLE", "")).toBe("");
  });
});

describe("chances", () => {
  test("60 H7/n6 has z = 14.5/5.918 = 2.45, for which tables give 0.99286", () => {
    expect(cell("FIT.TABLE", "H7/n6", 60, "PN", "um")).toBeCloseTo(0.99286, 5);
    expect(wholeTable("60 H7/n6").PS).toBeCloseTo(0.00714, 5);
  });

  test("zones with one middle give even chances", () => {
    expect(wholeTable("60 JS8/js7")).toMatchObject({ PS: 0.5, PN: 0.5, Sm: 0 });
  });

  test.each([
    ["H7/js6", 0, 0.05],
    ["H7/k6", 0.24, 0.68],
    ["H7/m6", 0.6, 0.98],
    ["H7/n6", 0.88, 1],
  ])("%s at 40 mm has interference in %d to %d of assemblies, as handbooks say", (fit, least, most) => {
    const chance = cell("FIT.TABLE", fit, 40, "PN");
    expect(chance).toBeGreaterThan(least);
    expect(chance).toBeLessThan(most);
  });
});

describe("FIT.FIND", () => {
  test("finds the worked examples from their own limits", () => {
    expect(found(60, -0.168, -0.076)).toEqual(["H8/x8"]);
    expect(found(45, 0.05, 0.105, "shaft")).toEqual(["E8/h6"]);
  });

  test("puts a preferred fit before a wider one", () => {
    // H7/f7 has 25 to 75 µm, H8/f8 25 to 103, H8/f7 25 to 89, H7/e7 50 to 100 and H6/f6 25 to 57.
    expect(found(50, 0.02, 0.11)).toEqual(["H7/f7", "H8/f8", "H8/f7", "H7/e7", "H6/f6"]);
  });

  test("`all` takes any letter on H or h, with the hole up to two grades coarser", () => {
    const fits = found(40, -10, 10, "all");
    expect(new Set(fits).size).toBe(fits.length);
    expect(fits).toEqual(expect.arrayContaining(["H4/zc4", "A12/h10", "H8/j6", "H7/h6"]));
    for (const { hole, shaft } of fits.map(parseFit)) {
      expect([hole.letter, shaft.letter]).toContain("h");
      expect([0, 1, 2]).toContain(hole.grade - shaft.grade);
      expect(shaft.grade >= 4 && hole.grade <= 12).toBe(true);
    }
    expect(found(40, -10, 10, "все вал").filter((fit) => !fit.includes("/h"))).toEqual([]);
  });

  test("follows the edition: 25 H8/js7 reaches −10 µm in 1982 and −10.5 in 2010", () => {
    expect(found(25, -0.01, 0.044)).toContain("H8/js7");
    expect(found(25, -0.01, 0.044, "2010")).not.toContain("H8/js7");
  });

  test("lists just the recommended fits that stay within any range", () => {
    const limit = fc.integer({ min: -300, max: 400 }).map((micrometres) => micrometres / 1000);
    const basis = fc.constantFrom("hole", "shaft");
    fc.assert(
      fc.property(fc.integer({ min: 25, max: 500 }), limit, limit, basis, (size, first, second, word) => {
        const [min, max] = [Math.min(first, second), Math.max(first, second)];
        const expected = RECOMMENDED_FITS[word].map(writeFitClasses).filter((name) => {
          const { minClearance, maxClearance } = readFit(name, size);
          return minClearance >= min && maxClearance <= max;
        });
        expect(found(size, min, max, word).sort()).toEqual(expected.length > 0 ? expected.sort() : [notAvailable()]);
      }),
      { seed: 25347, numRuns: 60 },
    );
  });

  test.each([
    [[50, 0.01, 0.011], notAvailable('"all"')],
    [[50, 0.01, 0.011, "all"], notAvailable("selective assembly")],
    [[50, -0.076, -0.168], valueError("least first")],
    [[50, "", 0.1], valueError("Least clearance")],
    [[4000, 0, 1], notAvailable("3150")],
  ])("of %j says what to do", (args, error) => {
    expect(cell("FIT.FIND", ...args)).toEqual(error);
  });

  test("the standard prefers 17 hole-basis and 10 shaft-basis fits", () => {
    const preferred = (basis) => RECOMMENDED_FITS[basis].filter((fit) => standingOf(fit) === "preferred").length;
    expect([preferred("hole"), preferred("shaft")]).toEqual([17, 10]);
  });
});

test("any arguments give values or worded errors, never a crash, NaN or -0", () => {
  const words = ["H7", "js7", "60H8/x8", "H7/g6", "20±0,1", "m", "IT7", "um", "all", "PS", "angle", "Ra10", "down"];
  const argument = fc.oneof(
    fc.constantFrom(null, "", 0, true, 1e15, -1e15, 1e-12, Infinity),
    fc.constantFrom(...words),
    fc.constantFrom(1, 2, 25, 60, 0.046, -0.02),
    fc.double(),
    fc.string({ unit: fc.constantFrom(..."0123456789 Hhjs/+-±,.()"), maxLength: 12 }),
  );
  const names = [...CELL_FUNCTIONS.keys()].filter((name) => /^(TOL|FIT)\./.test(name));
  const isSound = (value) =>
    value instanceof CellError
      ? !/undefined|\{\w+\}/.test(value.message)
      : typeof value === "string"
        ? !/undefined|NaN|∞/.test(value)
        : Number.isFinite(value) && !Object.is(value, -0);
  fc.assert(
    fc.property(fc.constantFrom(...names), fc.array(argument, { minLength: 1, maxLength: 4 }), (name, args) =>
      [cell(name, ...args)].flat(2).every(isSound),
    ),
    { seed: 286, numRuns: 10_000 },
  );
});

import { cell, notAvailable, valueError } from "../support/cell-functions";

const size = (...args) => cell("THREAD.SIZE", ...args);

test("the course's example, M64x2-7H/8g", () => {
  // prettier-ignore
  expect(Object.fromEntries(size("M64x2-7H/8g", null, "um"))).toEqual({
    P: 2, H: 1.732, d: 64, d2: 62.701, d1: 61.835, d3: 61.546, Lmin: 9.5, Lmax: 28,
    es: -38, Td: 450, Td2: 280, ei: -488, ei2: -318, EI: 0, TD2: 300, TD1: 475, ES2: 300, ES1: 475,
    dmax: 63.962, dmin: 63.512, d2max: 62.663, d2min: 62.383, d1max: 61.797,
    Dmin: 64, D2max: 63.001, D2min: 62.701, D1max: 62.31, D1min: 61.835, Smax: 618, Smin: 38,
  });
});

test("a designation without a class has the basic profile alone", () => {
  expect(size("M24").map(([item]) => item)).toEqual(["P", "H", "d", "d2", "d1", "d3", "Lmin", "Lmax"]);
  expect([size("M24", "P"), size("M24", "D2"), size("M28.5x0.65-6g", "d2")]).toEqual([3, 22.051, 28.078]);
});

test("the first grade is the pitch diameter's and the second the crest's", () => {
  expect(["Td2", "Td", "TD2", "TD1"].map((item) => size("M10-4H5H/7h6h", item, "мкм"))).toEqual([170, 236, 112, 236]);
});

test("several starts take the tolerances of their pitch", () => {
  for (const thread of ["M24x3(P1)-6g", "M24xPh3P1-6g"]) {
    expect(["P", "Ph", "d2min"].map((item) => size(thread, item))).toEqual([1, 3, size("M24x1-6g", "d2min")]);
  }
});

test("case is free in an item, but for the letter that names the part", () => {
  expect(["D2MAX", "d2MAX", "tD2", "td2"].map((item) => size("M64x2-7H/8g", item))).toEqual([
    63.001, 62.663, 0.3, 0.28,
  ]);
});

describe("the option formula", () => {
  test("gives what the tables lack", () => {
    // 15 + 7.15 → 22.4; 131.2 → 132; 90·0.65^0.4·31.75^0.1 = 107.0 → 106; 1.32·107.0 → 140; 169.1 → 170.
    const figures = ["es", "Td", "Td2", "TD2", "TD1"].map((item) => size("M28.5x0.65-6H/6g", item, "formula um"));
    expect(figures).toEqual([-22, 132, 106, 140, 170]);
  });

  test("leaves the tables' own cells alone", () => {
    // The formula would give 58.25 → 60.
    expect(size("M6x0.75-6e", "es", "formula um")).toBe(-56);
  });

  test.each(["M8-5h", "M6x0.75-6d", "M3-10h6h", "M700x6-6g", "M100x10-6g", "M1x0.8-6g"])(
    "has nothing for %s",
    (thread) => {
      expect(size(thread, "d2min", "formula")).toEqual(notAvailable());
    },
  );
});

test.each([
  [["M8x0.75-6H/5h"], notAvailable("no grade 5, only 4, 6, 8. 5h6h was probably meant")],
  [["M10-9H"], notAvailable("9H8H")],
  [["M10-3H4H"], notAvailable("grades 4 to 9")],
  [["M8-7H/7e6d"], valueError("7e6e was probably meant")],
  [["M8-6K"], valueError("E, F, G and H")],
  [["M28.5x0.65-6g", "d2min"], notAvailable("formula")],
  [["M3-8g", "dmin"], notAvailable("no Td for")],
  [["M72"], notAvailable("coarse")],
  [["M12x40"], valueError("length of the bolt")],
  [["M24x3(P2)"], valueError("lead")],
  [["M10-6H", "Dmax"], notAvailable("only a lower limit")],
  [["M10-6g", "d1min"], notAvailable("only an upper one")],
  [["M10-6g", "ES"], notAvailable("ES")],
  [["M10-6H", "d2max"], notAvailable("class of a bolt")],
  [["M10-6g", "Smax"], notAvailable("class of a nut")],
  [["M400x8", "Lmin"], notAvailable("engagement")],
  [["M10", "d4"], valueError("Smax, Smin.")],
  [["M10", "d2", "owngrade"], valueError("owngrade")],
  [["Tr20x4"], valueError("not a metric thread")],
  [[0], valueError("enter a value")],
])("%j is refused", (args, error) => {
  expect(size(...args)).toEqual(error);
});

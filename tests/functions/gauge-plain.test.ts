import { cell, notAvailable, valueError } from "../support/cell-functions";

const plain = (...args) => cell("GAUGE.PLAIN", ...args);

describe("the course's example, 75 H7/d8", () => {
  test.each([
    ["H7", "GO", "ПР", 75.0065, 75.0015, 74.997],
    ["H7", "NOGO", "НЕ", 75.0325, 75.0275, undefined],
    ["d8", "GO", "Р-ПР", 74.897, 74.889, 74.905],
    ["d8", "no-go", "не", 74.858, 74.85, undefined],
    ["d8", "K-GO", "К-ПР", 74.8945, 74.8915, undefined],
    ["d8", "K-NOGO", "K-HE", 74.8555, 74.8525, undefined],
    ["d8", "K-WEAR", "К–И", 74.9065, 74.9035, undefined],
  ])("%s %s", (toleranceClass, english, russian, max, min, worn) => {
    expect(plain(toleranceClass, 75, english, "max")).toBe(max);
    expect(plain(`Ø75${toleranceClass}`, 0, russian, "MIN")).toBe(min);
    expect(plain(toleranceClass, 75, english, "worn")).toEqual(worn ?? notAvailable("worn"));
  });

  test("spills a row a gauge", () => {
    expect(plain("H7", 75)).toEqual([
      ["gauge", "max", "min", "worn", "drawing"],
      ["GO", 75.0065, 75.0015, 74.997, "75.0065 -0.005"],
      ["NOGO", 75.0325, 75.0275, "—", "75.0325 -0.005"],
    ]);
    expect(plain("d8", 75, "GO", null, "ru")[1]).toEqual(["ПР", 74.897, 74.889, 74.905, "74,889 +0,008"]);
  });

  test("gives the parameters, and only they follow um", () => {
    const of = (part, items) => items.map((item) => plain("75 H7/d8", null, null, item, `um ${part}`));
    expect(of("hole", ["Z", "Y", "α", "H", "Hs"])).toEqual([4, 3, 0, 5, 3]);
    expect(of("вал", ["Z1", "Y1", "alpha1", "H1", "Hp"])).toEqual([7, 5, 0, 8, 3]);
    expect(plain("H7", 75, "GO", "Z")).toBe(0.004);
    expect(plain("H7", 75, "GO", "max", "um")).toBe(75.0065);
  });
});

test("over 180 mm the margin α moves the NOGO zone and the wear limit inward", () => {
  // 200 H7 is +46/0, with Z 7, Y 6, α 3, H 10; h7 has the same parameters.
  expect(plain("H7", 200).slice(1)).toEqual([
    ["GO", 200.012, 200.002, 199.997, "200.012 -0.01"],
    ["NOGO", 200.048, 200.038, "—", "200.048 -0.01"],
  ]);
  expect(plain("h7", 200, "GO", "worn")).toBe(200.003);
  expect(plain("h7", 200, "NOGO", "min")).toBe(199.952);
});

test("spherical faces take Hs for H", () => {
  expect(plain("H7", 75, "GO", "drawing", "spherical")).toBe("75.0055 -0.003");
  expect(plain("H7", 5, "GO", "max", "spherical")).toEqual(notAvailable("Hs"));
});

describe("drawing sizes", () => {
  test.each([
    [5, "5.0085 +0.0025", "5.003 +0.0025", 5.0135],
    [8, "8.0115 +0.0025", "8.005 +0.0025", 8.0165],
    [200, "200.034 +0.01", "200.014 +0.01", 200.049],
    [350, "350.0405 +0.013", "350.0185 +0.013", 350.059],
  ])("of snap gauges for %d m6 are those of a printed table", (size, go, noGo, worn) => {
    expect([plain("m6", size, "GO", "drawing"), plain("m6", size, "NOGO", "drawing")]).toEqual([go, noGo]);
    expect(plain("m6", size, "GO", "worn")).toBe(worn);
  });

  test("narrow the tolerance of a hole, while max stays unrounded", () => {
    expect(plain("H7", 5, "GO", "max")).toBe(5.00325);
    expect([plain("H7", 5, "GO", "drawing"), plain("H7", 5, "NOGO", "drawing")]).toEqual([
      "5.0035 -0.0025",
      "5.013 -0.0025",
    ]);
  });

  test("are whole micrometres for working gauges from IT15, but not for their check gauges", () => {
    // 8 h15 is 0/-580, with Z1 56, H1 15, Hp 2.5.
    const drawn = ["GO", "NOGO", "K-GO"].map((gauge) => plain("h15", 8, gauge, "drawing"));
    expect(drawn).toEqual(["7.936 +0.015", "7.413 +0.015", "7.945 -0.0025"]);
  });
});

test("the edition moves the gauges of js", () => {
  expect([plain("js7", 25, "GO", "worn"), plain("js7", 25, "GO", "worn", "2010")]).toEqual([25.013, 25.0135]);
});

test.each([
  [["H5", 75], notAvailable("IT6")],
  [["h18", 75], notAvailable("IT17")],
  [["h17", 1.002, "NOGO", "min"], notAvailable("too wide")],
  [["H7", 500.5], notAvailable("500")],
  [["H7", 75, "K-GO"], notAvailable("no check gauges")],
  [["H7", 75, null, "Z1"], notAvailable("Z1")],
  [["H7", 75, null, "max"], valueError("Name the gauge")],
  [["H7", 75, "SET-GO", "max"], valueError("K-WEAR")],
  [["75±0.1"], valueError("no tolerance class")],
  [["75 H7/d8"], valueError("one part")],
  [["75 H7/d8", null, null, null, "hole shaft"], valueError("one part")],
  [["H7", 75, null, null, "shaft"], valueError("contradicts")],
  [["H7"], valueError("size")],
  [[4.5e9], valueError("45E8")],
])("%j is refused", (args, error) => {
  expect(plain(...args)).toEqual(error);
});

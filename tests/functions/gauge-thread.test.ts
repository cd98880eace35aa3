import { cell, notAvailable, valueError } from "../support/cell-functions";

const gauge = (...args) => cell("GAUGE.THREAD", ...args);
const items = (thread, name, names, options?) => names.map((item) => gauge(thread, name, item, options));

describe("the course's example, M64x2-7H/8g", () => {
  test.each([
    ["7H", "ПР", [62.724, 62.71, 62.696]],
    ["7H", "NOGO", [63.015, 63.001, 62.993]],
    ["8g", "GO", [62.664, 62.646, 62.676]],
    ["8g", "НЕ", [62.383, 62.36, 62.391]],
  ])("%s %s is the same in both standards", (threadClass, name, limits) => {
    for (const options of [null, 1972]) {
      expect(items(`M64x2-${threadClass}`, name, ["max", "min", "worn"], options)).toEqual(limits);
    }
  });

  test.each([
    ["К-И", "K-WEAR", 62.679, 62.673],
    ["КПР-ПР", "KGO-GO", 62.6415, 62.6355],
    ["КПР-НЕ", "KGO-NOGO", 62.667, 62.661],
    ["У-ПР", "SET-GO", 62.655, 62.649],
    ["КИ-НЕ", "KWEAR-NOGO", 62.395, 62.387],
    ["КНЕ-ПР", "KNOGO-GO", 62.3555, 62.3475],
    ["КНЕ-НЕ", "KNOGO-NOGO", 62.387, 62.379],
    ["У-НЕ", "SET-NOGO", 62.3715, 62.3635],
  ])("%s of 1972", (russian, english, max, min) => {
    expect(gauge("M64x2-8g", russian, "max", "1972")).toBe(max);
    expect(gauge("M64x2-7H/8g", english, "min", "bolt 1972")).toBe(min);
  });

  test("setting plugs wear only in 1972, down to their ring's smallest size", () => {
    expect(["У-ПР", "У-НЕ"].map((name) => gauge("M64x2-8g", name, "worn", "1972"))).toEqual([62.646, 62.36]);
    expect(gauge("M64x2-8g", "У-ПР", "worn")).toEqual(notAvailable("worn"));
  });

  test("the GO side goes by grade 6 unless its own grade is asked for", () => {
    expect(items("M64x2-8g", "GO", ["T", "TR", "ZR"], "um")).toEqual([180, 18, 8]);
    expect(items("M64x2-8g", "NOGO", ["T", "TR", "WNG"], "um")).toEqual([280, 23, 19.5]);
    expect(items("M64x2-8g", "GO", ["max", "min", "worn"], "owngrade")).toEqual([62.6625, 62.6395, 62.6765]);
    expect(gauge("M64x2-4h", "GO", "T", "um")).toBe(112);
  });

  // From dmax 63.962, d1max 61.797, D1min 61.835, F1 0.2, H/6 0.289, H/12 0.144 and the table's rows for 180, 236 and 280.
  test.each([
    ["7H", "GO", [64.03, 64.002, 61.546, "—"]],
    ["7H", "NOGO", [63.422, 63.394, 61.546, "—"]],
    ["8g", "GO", ["—", 64.117, 61.806, 61.788]],
    ["8g", "NOGO", ["—", 64.12, 61.9945, 61.9485]],
    ["8g", "KGO-GO", [63.973, 63.951, 61.482, "—"]],
    ["8g", "K-WEAR", [63.0815, 63.0705, 61.499, "—"]],
    ["8g", "KWEAR-NOGO", [63.704, 63.676, 61.228, "—"]],
  ])("major and minor diameters of %s %s", (threadClass, name, diameters) => {
    const [header, row] = gauge(`M64x2-${threadClass}`, name);
    expect(header.slice(5)).toEqual(["majorMax", "majorMin", "minorMax", "minorMin"]);
    expect(row.slice(5)).toEqual(diameters);
  });

  test("a drawing size points into the gauge's metal", () => {
    expect(gauge("M64x2-7H", "GO", "drawing")).toBe("62.724 -0.014");
    expect(gauge("M64x2-8g", "GO", "drawing", "ru")).toBe("62,646 +0,018");
  });
});

test("outside the two rows of 1972 only the check plugs fail", () => {
  const rows = gauge("M6-6g", null, null, "1972").slice(1);
  expect(rows.filter(([, max]) => typeof max === "number").map(([name]) => name)).toEqual(["GO", "NOGO"]);
  expect(rows[1].slice(0, 2)).toEqual(["KGO-GO", notAvailable("18107-72")]);
});

test.each([
  [["M1x0.2-3h4h"], notAvailable("24 µm")],
  [["M400x8-9H8H", "NOGO", "max"], notAvailable("1000 µm")],
  [["M64x2-7H", "К-И"], notAvailable("no check gauges")],
  [["M64x2-7H", "GO", "TR"], notAvailable("TR")],
  [["M64x2-8g", "GO", "majorMax"], notAvailable("majorMax")],
  [["M64x2-8g", null, "TR"], valueError("Name the gauge")],
  [["M64x2-7H/8g"], valueError("one part")],
  [["M64x2"], valueError("class")],
  [["M28.5x0.65-6g"], notAvailable("formula")],
])("%j is refused", (args, error) => {
  expect(gauge(...args)).toEqual(error);
});

import fc from "fast-check";
import { attempt, KvalitetError } from "../../src/core/errors";
import { tableReader } from "../../src/core/notation/table";
import { shiftDecimal } from "../../src/core/notation/units";

const read = tableReader({
  columns: {
    length: { title: { en: "Length", ru: "Длина" }, names: ["l"], symbols: ["li"], unit: "m" },
    diameter: { title: { en: "Diameter", ru: "Диаметр" }, unit: "mm" },
    stress: { title: { en: "Stress", ru: "Напряжение" }, unit: "MPa" },
  },
  maxRows: 5,
  withoutHeader: ["length", "diameter"],
});

const pairs = (matrix) => read(matrix).rows.map((row) => [row.number("length"), row.number("diameter")]);

test.each([
  ["no header", [[0.7, 30]]],
  ["a title and empty rows", [["Rod"], ["", null], [0.7, 30], [0, 0], ["0", " "]]],
  [
    "a caption with a number",
    [
      ["Variant", 7],
      ["length", "diameter"],
      [0.7, 30],
    ],
  ],
  ["a title that gives a size", [["Rod of 70 cm"], [0.7, 30]]],
  ["a title in the table's own units", [["Diameters in mm"], [0.7, 30]]],
  ["a title that the header bears out", [["Lengths in cm"], ["length, cm", "diameter"], [70, 30]]],
  [
    "another order and an extra column",
    [
      ["ДИАМЕТР ", "note", "Длина li"],
      ["30", "x", "0,7"],
    ],
  ],
  [
    "units after a comma and in brackets",
    [
      ["length, cm", "Diameter (µm)"],
      [70, 30000],
    ],
  ],
  [
    "units after a word and a slash",
    [
      ["длина в мм", "diameter/cm"],
      [700, 3],
    ],
  ],
  [
    "a line break in a header",
    [
      ["Длина l,\nсм", "Диаметр [м]"],
      [70, 0.03],
    ],
  ],
  [
    "a row of units",
    [
      ["length", "diameter"],
      ["(cm)", "см"],
      [70, 3],
    ],
  ],
])("reads a table with %s", (_, matrix) => {
  expect(pairs(matrix)).toEqual([[0.7, 30]]);
});

test("a lone header keeps its unit in a range that is wider than the table", () => {
  expect(
    read([
      ["length, cm", "", 0],
      [70, "", 0],
    ]).rows[0].number("length"),
  ).toBe(0.7);
});

test.each(["stress, N/mm2", "stress N/mm²", "Напряжение (Н/мм2)"])("%s is in MPa", (header) => {
  expect(read([[header], [160]]).rows[0].number("stress")).toBe(160);
});

test.each([
  [
    "tableEmpty",
    undefined,
    [
      ["length", "diameter"],
      ["", 0],
    ],
  ],
  ["tableEmpty", undefined, []],
  ["tableTooLong", undefined, Array(6).fill([1, 1])],
  [
    "columnRepeated",
    undefined,
    [
      ["length", "Длина"],
      [1, 1],
    ],
  ],
  [
    "columnMissing",
    undefined,
    [
      ["length", "stress"],
      [1, 1],
    ],
  ],
  [
    "unknownUnit",
    undefined,
    [
      ["length, in", "diameter"],
      [1, 1],
    ],
  ],
  [
    "unknownUnit",
    undefined,
    [
      ["length, kN", "diameter"],
      [1, 1],
    ],
  ],
  ["unitInTitle", 1, [["All sizes in cm"], ["length", "diameter"], [1, 1]]],
  ["unitInTitle", 2, [[""], ["Стержень, см"], [1, 1]]],
  [
    "dataAboveHeader",
    1,
    [
      [1, 1],
      ["length", "diameter"],
      [1, 1],
    ],
  ],
  ["tooManyColumns", undefined, [[1, 1, 1]]],
  ["notANumber", 4, [["Rod"], ["length", "diameter"], [], [1, "thick"]]],
  [
    "valueMissing",
    2,
    [
      [1, 1],
      [1, ""],
    ],
  ],
])("refuses with %s at row %s", (code, row, matrix) => {
  const error = attempt(() => pairs(matrix));
  expect([error.code, error.place.row]).toEqual([code, row]);
});

test("a unit moves the decimal mark without binary noise", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e6, max: 1e6 }),
      fc.integer({ min: -6, max: 6 }),
      (digits, power) => shiftDecimal(digits, power) === Number(`${digits}e${power}`),
    ),
    { seed: 1 },
  );
});

test("fuzz table gives finite numbers or a worded error", () => {
  const word = fc.constantFrom(
    "length",
    "diameter, cm",
    "l (m)",
    "mm",
    "(",
    ", ",
    "in cm",
    "0",
    "1,5",
    "",
    null,
    true,
    "__proto__",
  );
  const cell = fc.oneof(word, word, fc.double(), fc.integer({ min: 0, max: 9 }), fc.string({ unit: "binary" }));
  let readCount = 0;
  fc.assert(
    fc.property(fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 4 }), (matrix) => {
      const result = attempt(() => pairs(matrix));
      if (result instanceof KvalitetError) return result.describe("ru").length > 10;
      readCount++;
      return result.flat().every(Number.isFinite);
    }),
    { seed: 1, numRuns: 5000 },
  );
  expect(readCount).toBeGreaterThan(5);
});

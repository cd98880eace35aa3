import fc from "fast-check";
import { attempt, KvalitetError } from "../../src/core/errors";
import { same } from "../../src/core/language";
import { parseDimension } from "../../src/core/notation/dimension";
import { parseFit, writeFitClasses } from "../../src/core/notation/fit";
import { parseNumber, readNumber } from "../../src/core/notation/number";
import { agreeSize } from "../../src/core/notation/size";
import { GRADES, LETTERS, writeClass } from "../../src/core/notation/tolerance-class";
import { readItem, Vocabulary } from "../../src/core/notation/words";
import { significant, writeNumber } from "../../src/core/notation/write-number";

const codeOf = (action) => attempt(action).code;
const check = (property, numRuns = 500) => fc.assert(property, { seed: 286, numRuns });
const thousandths = (min, max) => fc.integer({ min, max }).map((count) => count / 1000);
const language = fc.constantFrom("en", "ru");

describe("numbers", () => {
  test.each([
    ["0,046", 0.046],
    ["−0,05", -0.05],
    ["– 3", -3],
    ["\u00a0Ø12,5 ", 12.5],
    ["1\u202f250,5", 1250.5],
    [",5", 0.5],
    ["1,5E-03", 0.0015],
    ["-0", 0],
  ])("%j is %d", (text, value) => expect(parseNumber(text)).toBe(value));

  test.each(["45E8", "1 2", "1,234.5", "1.2.3", "10, 20", "0x10", "10²", "Infinity", "5%", "", true, NaN])(
    "%j is no number",
    (value) => {
      expect(parseNumber(value)).toBeUndefined();
    },
  );

  test("one too large to compute with is refused", () => {
    expect(codeOf(() => readNumber("1e+999", same("x")))).toBe("numberTooLarge");
  });

  test("what is written reads back", () => {
    check(
      fc.property(
        thousandths(-1e8, 1e8),
        language,
        fc.boolean(),
        (value, each, signed) => parseNumber(writeNumber(value, each, { signed })) === value,
      ),
    );
  });

  test.each([
    [0.0775, { minDecimals: 3 }, "0,0775"],
    [0.05, { minDecimals: 3, signed: true }, "+0,050"],
    [-0.0001, { minDecimals: 2, maxDecimals: 2, signed: true }, "0"],
    [1.005, { maxDecimals: 2 }, "1,01"],
    [1e-7, {}, "0,0000001"],
  ])("%d with %j is written %s", (value, style, text) => expect(writeNumber(value, "ru", style)).toBe(text));

  test("significant digits keep the whole part", () => {
    expect([significant(56.2837), significant(0.00123456, 3), significant(123456.7)]).toEqual([56.28, 0.00123, 123457]);
  });
});

describe("dimensions", () => {
  test.each([
    ["77+0,2", 77, 0.2, 0],
    ["3-0,08", 3, 0, -0.08],
    ["9 -0,05/-0,15", 9, -0.05, -0.15],
    ["20±0,1", 20, 0.1, -0.1],
    ["20 +/-0.1", 20, 0.1, -0.1],
    ["20±0,1 мм", 20, 0.1, -0.1],
    ["φ30 (+0.1)mm", 30, 0.1, 0],
    ["25 0/-0.013", 25, 0, -0.013],
    ["30 (+0.1 -0.2)", 30, 0.1, -0.2],
    ["30 +0.1 0", 30, 0.1, 0],
    ["-19 -0.1", -19, 0, -0.1],
    ["1 200 ±0,5", 1200, 0.5, -0.5],
    ["-0.05/-0.15", undefined, -0.05, -0.15],
  ])("%j", (text, size, upper, lower) => expect(parseDimension(text)).toEqual({ size, deviations: { upper, lower } }));

  test.each([
    ["45E8", 45, "E8"],
    ["ф 45 Е8", 45, "E8"],
    ["12,5 к6", 12.5, "k6"],
    ["Is8", undefined, "JS8"],
    ["10 Za 7", 10, "ZA7"],
    ["10h01", 10, "h01"],
  ])("%j", (text, size, name) => {
    const written = parseDimension(text);
    expect([written.size, writeClass(written.toleranceClass)]).toEqual([size, name]);
  });

  test.each([
    [4.5e9, "numberForClass"],
    ["60", "numberForClass"],
    ["Q7", "unknownLetter"],
    ["H19", "unknownGrade"],
    ["H07", "unknownGrade"],
    ["H7/g6", "unreadableDimension"],
    ["20 0.1", "unreadableDimension"],
    ["20–30", "unreadableDimension"],
    ["20 п6", "unreadableDimension"],
    ["20 -0.1/+0.1", "upperBelowLower"],
    ["H".repeat(201), "textTooLong"],
  ])("%j is refused with %s", (text, code) => expect(codeOf(() => parseDimension(text))).toBe(code));

  test("a size that a formula left noisy agrees with its clean self", () => {
    expect(agreeSize(30, 0.1 * 3 * 100)).toBe(30);
    expect(codeOf(() => agreeSize(30, 30.001))).toBe("sizesDiffer");
  });

  test("any size with any two deviations reads back", () => {
    check(
      fc.property(
        thousandths(1, 3_150_000),
        thousandths(-5000, 5000),
        thousandths(-5000, 5000),
        language,
        (size, a, b, each) => {
          const deviations = { upper: Math.max(a, b), lower: Math.min(a, b) };
          const [upper, lower] = Object.values(deviations).map((value) => writeNumber(value, each, { signed: true }));
          expect(parseDimension(`${writeNumber(size, each)} ${upper}/${lower}`)).toEqual({ size, deviations });
        },
      ),
    );
  });
});

describe("fits", () => {
  test.each([
    ["Ø35H7/P6", "H7/p6"],
    ["h7/g6", "H7/g6"],
    ["g6/H7", "H7/g6"],
    ["Φ60 Іs8/h7 мм", "JS8/h7"],
    ["Н7\\к6", "H7/k6"],
    ["60 Js8 – h7", "JS8/h7"],
  ])("%j is %s", (text, name) => expect(writeFitClasses(parseFit(text))).toBe(name));

  test.each(["H7", "H7/", "H7/g6/h5", "7H/6g", "-5 H7/g6"])("%j is no fit", (text) => {
    expect(codeOf(() => parseFit(text))).toBe("unreadableFit");
  });

  test("every fit reads back, however it is spaced", () => {
    const classOf = (part) =>
      fc.record({ part: fc.constant(part), letter: fc.constantFrom(...LETTERS), grade: fc.constantFrom(...GRADES) });
    const gap = fc.constantFrom("", " ", "\u00a0 ");
    check(
      fc.property(thousandths(1, 3_150_000), classOf("hole"), classOf("shaft"), gap, (size, hole, shaft, space) => {
        const text = ["⌀", writeNumber(size, "ru"), writeClass(hole), "/", writeClass(shaft), ""].join(space);
        expect(parseFit(text)).toEqual({ size, hole, shaft });
      }),
    );
  });
});

test("fuzz: a designation gives finite, ordered figures or a worded error", () => {
  const piece = fc.constantFrom(..."0179.,+-−±/\\() HhEeJjsZcНкØф\u00a0\u200b", "00", " 000", "1e+9", "9".repeat(60));
  check(
    fc.property(
      fc.string({ unit: piece, maxLength: 12 }),
      fc.constantFrom(parseDimension, parseFit),
      (text, parser) => {
        const read = attempt(() => parser(text));
        if (read instanceof KvalitetError) return !/[{}]|undefined|NaN/.test(read.describe("ru") + read.describe("en"));
        const { size = 0, deviations: { upper, lower } = { upper: 0, lower: 0 } } = read;
        return [size, upper, lower].every(Number.isFinite) && upper >= lower;
      },
    ),
    20_000,
  );
});

describe("words", () => {
  const method = new Vocabulary(same("Method"), { maxmin: ["максимум-минимум"], minus: ["-"] });

  test("are read in any case, spacing and hyphenation, and 0 is none", () => {
    expect(["Max-Min", " МАКСИМУМ – минимум", "−", 0].map((word) => method.read(word))).toEqual([
      "maxmin",
      "maxmin",
      "minus",
      undefined,
    ]);
    expect(attempt(() => method.read("constructor")).message).toContain("maxmin, minus");
  });

  test.each([
    ["DMAX", "Dmax"],
    ["dMAX", "dmax"],
    ["td", "Td"],
    ["ТD", "TD"],
    ["SMAX", "Smax"],
  ])("item %s is %s", (typed, item) => expect(readItem(typed, ["Dmax", "dmax", "TD", "Td", "Smax"])).toBe(item));

  test("an item whose case says neither hole nor shaft is refused", () => {
    expect(codeOf(() => readItem("Es", ["ES", "es"]))).toBe("ambiguousItem");
  });
});

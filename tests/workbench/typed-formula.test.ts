import fc from "fast-check";
import { readEntry } from "../../src/workbench/entry/read-entry";
import { readTypedFormula } from "../../src/workbench/entry/typed-formula";

const ARITIES = { SQRT: { least: 1, most: 1 }, POWER: { least: 2, most: 2 }, IF: { least: 2, most: 3 } };
const arity = (name) => ARITIES[name];
const read = (text) => readTypedFormula(text, arity);
const SEEDED = { seed: 286, numRuns: 2000 };

test.each([
  ['=TOL.ES("H8";60)', '=TOL.ES("H8",60)'],
  ['=TOL.ES("H8",60)', '=TOL.ES("H8",60)'],
  ['=TOL.ES("H8";2,5)', '=TOL.ES("H8",2.5)'],
  ['=TOL.ES("2,5H8";;"мкм; ru")', '=TOL.ES("2,5H8",,"мкм; ru")'],
  ["=SUM(1,5;2)", "=SUM(1.5,2)"],
  ["=SUM(1.5;2,5E-3)", "=SUM(1.5,2.5E-3)"],
  ["=A1*0,5", "=A1*0.5"],
  ["=(A1+1,5)*2", "=(A1+1.5)*2"],
  ["=SUM(A1*0,05)", "=SUM(A1*0.05)"],
  ["=ROUND(A1,2)*0,5", "=ROUND(A1,2)*0.5"],
  ["=SQRT(0,25)", "=SQRT(0.25)"],
  ["=POWER(2,03)", "=POWER(2,03)"],
  ["=POWER(2,3)", "=POWER(2,3)"],
  ["=POWER(2,3)*0,5", "=POWER(2,3)*0.5"],
  ["=IF(A1>0,1,2)", "=IF(A1>0,1,2)"],
  ["=SUM(1,2,3)", "=SUM(1,2,3)"],
  ["=SUM(1:1,3:3)", "=SUM(1:1,3:3)"],
  ["=SUM({1,2;3,4})", "=SUM({1,2;3,4})"],
  ["='a;b 1,5'!A1+LOG10(1,5;2)", "='a;b 1,5'!A1+LOG10(1.5,2)"],
  ['=IF(A1="say ""a;b""";1;2)', '=IF(A1="say ""a;b""",1,2)'],
  ["=Корень(сумм(A1:A3;0,5))", "=SQRT(SUM(A1:A3,0.5))"],
])("%s is %s", (typed, formula) => {
  expect(read(typed)).toEqual({ formula, doubtful: false });
});

test.each(["=SUM(1,5)", "=SUM(A1*0,5)", "=MAX(A1*0,5)+0.1"])("%s could be read two ways", (typed) => {
  expect(read(typed)).toEqual({ formula: typed, doubtful: true });
});

test.each(["=SUM(1,2,3;4)", "=IF(A1,1,5;2)", "=SUM(A1,1,5)*0,5", "=SUM({0,05;1})"])("%s is refused", (typed) => {
  expect(read(typed)).toEqual({ mixed: true });
});

const { expression } = fc.letrec<{ expression: (mark: string, separator: string) => string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.nat(99_999).map((units) => (mark) => String(units / 1000).replace(".", mark)),
    fc.constantFrom("A1", "$B$2:C3", '"1,5;"', "'a, b'!A1").map((text) => () => text),
    fc.tuple(tie("expression"), tie("expression")).map(
      ([a, b]) =>
        (m, s) =>
          `${a(m, s)}*${b(m, s)}`,
    ),
    fc
      .array(tie("expression"), { minLength: 1, maxLength: 3 })
      .map((args) => (m, s) => `SUM(${args.map((arg) => arg(m, s)).join(s)})`),
  ),
}));

test("a formula with commas and points is never changed", () => {
  fc.assert(
    fc.property(expression, (write) => {
      const formula = `=${write(".", ",")}`;
      expect(read(formula)).toMatchObject({ formula });
    }),
    SEEDED,
  );
});

test("a formula with semicolons and decimal commas is read right, or the doubt is told", () => {
  fc.assert(
    fc.property(expression, (write) => {
      const typed = `=${write(",", ";")}`;
      const result = read(typed);
      if ("doubtful" in result && result.doubtful) expect(typed.replaceAll('"1,5;"', "")).not.toContain(";");
      else expect(result).toEqual({ formula: `=${write(".", ",")}`, doubtful: false });
    }),
    SEEDED,
  );
});

test("any text keeps all but its marks", () => {
  const soup = fc.string({ unit: fc.constantFrom(..."019,;.(){}\"':eA *"), maxLength: 40 });
  fc.assert(
    fc.property(soup, (text) => {
      const result = read(`=${text}`);
      const marks = /[,;.]/g;
      if ("formula" in result) expect(result.formula.replace(marks, "_")).toBe(`=${text}`.replace(marks, "_"));
    }),
    SEEDED,
  );
});

describe("an entry", () => {
  const entry = (text, language: "en" | "ru" = "en", format?) => readEntry(text, { format, language, arity });

  test.each([
    ["0,046", 0.046],
    ["-0,12", -0.12],
    ["−0,12", -0.12],
    ["+0.1", 0.1],
    ["1.5", 1.5],
    ["1 234,5", 1234.5],
    ["2,1e5", 210_000],
    ["0,27%", 0.0027],
  ])("%s is the number %d", (text, number) => {
    expect(entry(text).cell.v).toBe(number);
    expect(entry(text).notice).toBeUndefined();
  });

  test.each(["60", "H8", "20±0,1", "1,5H7", "1.05.2024", "'0,5"])("%s is left to the spreadsheet", (text) => {
    expect(entry(text)).toBeUndefined();
  });

  test("in a text cell stays text", () => {
    expect(["45E8", "0,5", "=A1"].map((text) => entry(text, "en", "@").cell.v)).toEqual(["45E8", "0,5", "=A1"]);
  });

  test("comes with a notice where its reader may have meant it otherwise", () => {
    expect(entry("1,250")).toMatchObject({ cell: { v: 1.25 }, notice: { en: expect.stringContaining("1.25") } });
    expect(entry("1,250", "ru").notice).toBeUndefined();
    expect(entry("=SUM(1,5)", "ru").notice.ru).toContain("как разделитель");
    expect(entry("=SUM(1,5)", "en").notice).toBeUndefined();
  });
});

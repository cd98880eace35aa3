/** Tables in which a link, a direction or a zone could be lost without a word. */
import { cell, valueError } from "../support/cell-functions";
import { solve } from "../support/tasks";

/** 50 +0.2 and 20 -0.1, with one more column; their difference is at most 30.3. */
const withColumn = (header, first, second) => [
  ["nominal", "upper", "lower", header],
  [50, 0.2, 0, first],
  [20, 0, -0.1, second],
];

const rowsOf = (text) => text.split(";").map((row) => row.split("|"));

describe("directions", () => {
  test.each(["Звено", "Допуск", "Угол", "Закон", "class", "alpha", "role", "Обозначение", "?"])(
    "signs and words under %s are the ratio",
    (header) => {
      expect(cell("CHAIN.MAX", withColumn(header, "+", "-"))).toBe(30.3);
      expect(cell("CHAIN.MAX", withColumn(header, "ув", "ум"))).toBe(30.3);
    },
  );

  test.each([
    ["Вид", 1, -1],
    ["Обозначение", 1, -1],
    ["Характер", "Увеличивающее звено", "Уменьшающее звено"],
    ["Тип", "увеличивает", "уменьшает"],
    ["Dir", "incr.", "decr."],
    ["Type", "Increase", "Decrease"],
  ])("%s may hold %s and %s", (...column) => expect(cell("CHAIN.MAX", withColumn(...column))).toBe(30.3));

  test.each([
    ["k", 2, -0.5, "minus signs"],
    ["Куда", "", "-", "minus signs"],
    ["Тип", "увел-е", "умен-е", "is not a ratio"],
    ["Remark", "an increasing one", "a decreasing one", "is not a ratio"],
  ])("%s with %j and %j is not passed over", (header, first, second, says) => {
    expect(cell("CHAIN.MAX", withColumn(header, first, second))).toMatchObject(valueError(says));
  });

  test("a column that says nothing of directions is passed over", () => {
    expect(cell("CHAIN.MAX", withColumn("Цена", 5, 7))).toBe(70.2);
  });
});

test.each([
  ["50 +0,1/+0,2;-20-0,1", "Row 1: The upper deviation"],
  ["Ø50Q7;-20-0,1", "Row 1: There is no fundamental deviation"],
  ["50 +0,1/+0,2|1;20 -0,1/0|-1", "Row 1: The upper deviation"],
])("the mistyped dimension in %s is neither a title nor a name", (links, says) => {
  expect(cell("CHAIN.NOM", rowsOf(links))).toMatchObject(valueError(says));
});

test("a title may start with a figure", () => {
  expect(cell("CHAIN.MAX", rowsOf("2 вариант;50+0,2;-20-0,1"))).toBe(30.3);
});

describe.each([0, "", null])("with blanks as %j", (blank) => {
  const links = (header, value) => [
    ["Номинал", "ES", "EI", "Знак", header],
    [50, 0.2, blank, 1, blank],
    [20, blank, blank, -1, value],
  ];

  test("a link with only a tolerance is not taken as exact", () => {
    expect(cell("CHAIN.MAX", links("Допуск", 0.1))).toMatchObject(valueError("Row 3"));
  });

  test.each(["Квалитет", "Допуск"])("a class under %s counts", (header) => {
    expect(cell("CHAIN.MAX", links(header, "h9"))).toBe(30.252);
  });
});

test.each([
  ["Номинал|ES|EI|Допуск|ξ;50|0,2|0||1;20|||0,1|-1", "noDeviations"],
  ["Размер|ξ;50+0,2|1;20|-1", "linkWithoutDeviations"],
])("the pane and the command do not take a link of %s for an exact one", async (links, code) => {
  const { task } = await solve("chain");
  expect(() => task.fields.links.adopt(rowsOf(links))).toThrow(expect.objectContaining({ code }));
});

import fc from "fast-check";
import { readChain } from "../../src/core/chains";
import { readAngle, readAngularDimension, writeAngle } from "../../src/core/chains/angle";
import { cell, CellError, valueError } from "../support/cell-functions";
import { anyLink, SEEDED } from "../support/chain-cases";

const limits = (links) => ["CHAIN.MIN", "CHAIN.MAX"].map((name) => cell(name, links));

// Each is 50 +0.1/0 less 20 h9, which is 20 0/-0.052.
test.each([
  [
    "numbers",
    [
      [50, 0.1, 0, 1],
      [20, 0, -0.052, -1],
    ],
  ],
  [
    "names, text numbers and typographic signs",
    [
      ["A1", "50", "+0,1", "", "+"],
      ["H7", "Ø20", "—", "−0,052", "–"],
    ],
  ],
  [
    "an empty name column",
    [
      [0, 50, 0.1, 0, 1],
      [0, 20, 0, -0.052, -1],
    ],
  ],
  [
    "a name missing",
    [
      ["case", 50, 0.1, 0, 1],
      [0, 20, 0, -0.052, -1],
    ],
  ],
  [
    "a range wider than the table",
    [
      [50, 0.1, 0, 1, 0, ""],
      [20, 0, -0.052, -1, 0, ""],
    ],
  ],
  [
    "signed nominals",
    [
      [50, 0.1, 0],
      [-20, 0, -0.052],
    ],
  ],
  [
    "signed nominals and an empty ratio column",
    [
      [50, 0.1, 0, 0],
      [-20, 0, -0.052, 0],
    ],
  ],
  [
    "classes",
    [
      [50, "+0,1/0", "increasing"],
      [20, "h9", "Decreasing"],
    ],
  ],
  [
    "signed nominals with classes",
    [
      ["a", 50, "+0.1/0"],
      ["b", -20, "h9"],
    ],
  ],
  ["dimensions", [["Цепь А"], ["50+0,1", "ув."], ["20h9(0/-0.052)", "УМ"]]],
  ["one column of signed dimensions", [["50+0,1"], ["-20h9"]]],
  [
    "a Russian header",
    [
      ["№", "Звено", "Номинальный размер Ai, мм", "Верхнее отклонение ES(Ai), мкм", "Нижнее отклонение, мкм", "ξ"],
      [1, "А1", 50, 100, 0, 1],
      [2, "А2", 20, 0, -52, -1],
    ],
  ],
  [
    "a header of two levels",
    [
      ["Звено", "Номинал", "Отклонения, мкм", "", "Знак"],
      ["", "", "ES", "EI", ""],
      ["А1", 50, 100, 0, "+"],
      ["А2", 20, 0, -52, "-"],
    ],
  ],
  [
    "directions under any header",
    [
      ["Тип", "Размер", "Примечание"],
      ["ув", "50+0,1", "-"],
      ["ум", "20h9", "-"],
    ],
  ],
  [
    "directions under an unknown header",
    [
      ["Размер", "ES", "EI", "Куда"],
      [50, 0.1, 0, "+"],
      [20, 0, -0.052, "-"],
    ],
  ],
  [
    "directions under the header of the kind",
    [
      ["Размер", "Вид"],
      ["50+0,1", "увеличивающее"],
      ["20h9", "уменьшающее"],
    ],
  ],
  [
    "±1 under an unknown header",
    [
      ["size", "qty", "k"],
      ["50+0,1", 1, 1],
      ["20h9", 1, -1],
    ],
  ],
  [
    "a tolerance column that holds zones",
    [
      ["Номинал", "Допуск", "ξ"],
      [50, "+0,1/0", 1],
      [20, "h9", -1],
    ],
  ],
  [
    "a class in one row, deviations in another",
    [
      ["nominal", "class", "upper", "lower", "ratio"],
      [50, 0, 0.1, 0, 1],
      [20, "h9", 0, 0, -1],
    ],
  ],
  [
    "deviations as text in µm",
    [
      ["nominal, cm", "deviations, µm", "ratio"],
      [5, "+100/0", 1],
      [2, "0/-52", -1],
    ],
  ],
  [
    "names under Размер",
    [
      ["Размер", "Номинал", "ES", "EI"],
      ["А1", 50, 0.1, 0],
      ["А2", -20, 0, -0.052],
    ],
  ],
  [
    "inclines alone",
    [
      ["size", "incline"],
      ["50+0.1", 0],
      ["40 -0.104", "120°"],
    ],
  ],
  [
    "inclines times ratios",
    [
      ["size", "incline", "ratio"],
      ["100+0.2", 60, ""],
      ["40 -0.104", 60, -1],
    ],
  ],
  [
    "directions under the header of the name",
    [
      ["Размер", "Звено"],
      ["50+0,1", "Увеличивающее звено"],
      ["20h9", "уменьшает"],
    ],
  ],
  [
    "±1 under the header of a symbol",
    [
      ["Размер", "Обозначение"],
      ["50+0,1", 1],
      ["20h9", -1],
    ],
  ],
  [
    "a class under Квалитет",
    [
      ["Номинал", "Квалитет", "ES", "EI"],
      [50, 0, 0.1, 0],
      [-20, "h9", 0, 0],
    ],
  ],
  [
    "a class under Допуск beside blank deviations",
    [
      ["Номинал", "Допуск", "ES", "EI"],
      [50, "", 0.1, 0],
      [-20, "h9", "", ""],
    ],
  ],
])("reads links given as %s", (_, links) => {
  expect(limits(links)).toEqual([30, 30.152]);
});

test.each([
  [
    "Row 2: The link has no ratio",
    [
      [10, 0.1, 0, 1],
      [5, 0.1, 0, ""],
    ],
  ],
  [
    "Row 2: The link has no ratio",
    [
      ["size", "ratio"],
      ["10+0.1", ""],
    ],
  ],
  [
    'Row 3: "увл" is not a ratio',
    [
      ["Размер", "Тип"],
      ["10+0,1", "ув"],
      ["5+0,1", "увл"],
    ],
  ],
  ["Row 1: The upper deviation", [[10, -0.1, 0.1, 1]]],
  [
    'Row 2: Nominal: "ten"',
    [
      [10, 0.1, 0, 1],
      ["ten", 0.1, 0, -1],
    ],
  ],
  [
    "Row 2: The link has no nominal",
    [
      ["a", 10, 0.1, 0, 1],
      ["b", "", 0.1, 0, -1],
    ],
  ],
  [
    "Row 2: The link has no deviations",
    [
      [25, "H7", 1],
      [25, "", -1],
    ],
  ],
  [
    "45E8",
    [
      [4.5e9, 1],
      ["45h6", -1],
    ],
  ],
  [
    "2E4",
    [
      [2e4, 1],
      ["2h6", -1],
    ],
  ],
  [
    "45E8",
    [
      ["nominal", "class"],
      [45, 4.5e9],
    ],
  ],
  ["contradicts", [["30D9(+0.117/+0.06)", 1]]],
  [
    "contradicts",
    [
      ["nominal", "class", "upper", "lower"],
      [30, "H7", 0.1, 0],
    ],
  ],
  [
    "given twice",
    [
      ["nominal", "size"],
      [30, "31H7"],
    ],
  ],
  [
    "mean the same",
    [
      ["nominal", "Размер", "ES", "EI"],
      [30, 30, 0.1, 0],
    ],
  ],
  [
    "mean the same",
    [
      ["size", "ratio", "Тип"],
      ["30H7", 1, "ув"],
    ],
  ],
  [
    'no column "Lower"',
    [
      ["nominal", "upper"],
      [30, 0.1],
    ],
  ],
  [
    "no deviations",
    [
      ["Номинал", "Допуск"],
      [10, 0.1],
    ],
  ],
  [
    "no deviations",
    [
      [10, 1],
      [5, -1],
    ],
  ],
  [
    "no deviations",
    [
      [10, 2, 1],
      [5, 2, -1],
    ],
  ],
  ["no deviations", [[10, 0.1, "ув"]]],
  [
    "counts 1, 2, 3",
    [
      [1, 10, 0.1, 0, 1],
      [2, 5, 0.1, 0, -1],
    ],
  ],
  [
    "counts 1, 2, 3",
    [
      [1, 10, 0.1, -0.1],
      [2, 5, 0.1, -0.1],
    ],
  ],
  [
    "counts 1, 2, 3",
    [
      [1, 0.1, 0, 1],
      [2, 0.1, 0, 1],
      [3, 0.1, 0, -1],
    ],
  ],
  [
    "nominal is negative",
    [
      [10, 0.1, 0, 1],
      [-5, 0.1, 0, -1],
    ],
  ],
  [
    "closing link or a total",
    [
      ["А1", 10, 0.1, 0],
      ["Итого", 10, 0.1, 0],
    ],
  ],
  [
    "closing link or a total",
    [
      ["A1", 10, 0.1, 0, 1],
      ["AΔ", 10, 0.1, 0, -1],
    ],
  ],
  ["read only from the header", [["Отклонения в мкм"], [10, 100, 0, 1]]],
  ["read in mm only", [["size, cm"], ["5+0.1"]]],
  ["beyond the limit", [[100001, 0.1, 0, 1]]],
  ["more than 10000 rows", Array(10001).fill([10, 0.1, 0, 1])],
  [
    "from -1 to 1",
    [
      ["size", "alpha"],
      ["5+0.1", 20],
    ],
  ],
  [
    'Law: "Rayleigh" is unknown',
    [
      ["size", "law"],
      ["5+0.1", "Rayleigh"],
    ],
  ],
  [
    "mixes angles and lengths",
    [
      ["30°±5'", 1],
      ["20±0.1", -1],
    ],
  ],
  ["not an angle", [["30°75'", "5'", 0, 1]]],
  [
    'column "k" has minus signs',
    [
      ["size", "k"],
      ["50+0.1", 2],
      ["20h9", -0.5],
    ],
  ],
  [
    'column "dir" has minus signs',
    [
      ["size", "dir"],
      ["50+0.1", ""],
      ["20h9", "-"],
    ],
  ],
  [
    "is not a ratio",
    [
      ["size", "dir"],
      ["50+0.1", "increases"],
      ["20h9", "decreases"],
    ],
  ],
  ["Row 1: The upper deviation", [["50 +0,1/+0,2"], ["-20-0.1"]]],
  ["Row 1: There is no fundamental deviation", [["50Q7"], ["20-0.1"]]],
  [
    "where the zone lies",
    [
      ["Номинал", "Допуск", "ES", "EI"],
      [50, 0.2, 0, 0],
    ],
  ],
])("refuses a table, saying %s", (says, links) => {
  expect(cell("CHAIN.TOL", links)).toMatchObject(valueError(says));
});

test("three bare columns are not allocated", () => {
  expect(
    cell(
      "CHAIN.GRADE",
      [
        [10, 0.1, 1],
        [5, 0.1, -1],
      ],
      0.2,
    ),
  ).toMatchObject(valueError("Three columns"));
});

test("the option 2010 reaches the links' classes", () => {
  const links = [[25, "js7", 1]];
  expect([cell("CHAIN.TOL", links), cell("CHAIN.TOL", links, null, null, "2010")]).toEqual([0.02, 0.021]);
});

test("any order of columns, unit and kind of blank gives the same links", () => {
  const keys = ["nominal", "upper", "lower", "ratio", "law", "alpha", "kind", "note"];
  const order = fc.shuffledSubarray(keys, { minLength: keys.length });
  fc.assert(
    fc.property(
      fc.array(anyLink, { minLength: 1 }),
      order,
      fc.boolean(),
      fc.constantFrom(0, "", null),
      (links, columns, inMicrometres, blank) => {
        const isScaled = (key) => inMicrometres && /upper|lower/.test(key);
        const typed = (link, key) => (isScaled(key) ? Math.round(link[key] * 1000) : (link[key] ?? blank));
        const table = [
          columns.map((key) => (isScaled(key) ? `${key.toUpperCase()}, µm` : key)),
          ...links.flatMap((link) => [columns.map((key) => typed(link, key)), columns.map(() => blank)]),
        ];
        expect(readChain(table).links).toMatchObject(
          links.map((link) => ({ ...link, alpha: link.alpha || undefined })),
        );
      },
    ),
    SEEDED,
  );
});

describe("angles", () => {
  test.each([
    ["30°15'", { nominal: 108900 }],
    ["30,5º ± 10′", { nominal: 109800, upper: 600, lower: -600 }],
    ["45° -20'", { nominal: 162000, upper: 0, lower: -1200 }],
    ["1° 0' 30'' (+1°/+30\")", { nominal: 3630, upper: 3600, lower: 30 }],
    ["10°+5'-10'", { nominal: 36000, upper: 300, lower: -600 }],
    ["10° 0/-5'", { nominal: 36000, upper: 0, lower: -300 }],
    ["0±5'", { nominal: 0, upper: 300, lower: -300 }],
  ])("%s is read in seconds", (text, expected) => {
    expect(readAngularDimension(text, true)).toEqual(expected);
  });

  test("what is written reads back", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -13e6, max: 13e6 }),
        (tenths) => readAngle(writeAngle(tenths / 10, "ru")) === tenths / 10,
      ),
      SEEDED,
    );
  });

  test("thirds of a degree add up exactly", () => {
    const links = [
      ["90°", "+10'", 0, 1],
      ["30°15'", 0, "-10'", -1],
      ["20°", 0, "-10'", -1],
    ];
    expect(limits(links)).toEqual([39.75, 40.25]);
    expect(["CHAIN.NOM", "CHAIN.ES", "CHAIN.TOL"].map((name) => cell(name, links, null, null, "dms"))).toEqual([
      "39°45'",
      "+30'",
      "30'",
    ]);
    expect(cell("CHAIN.TOL", links, null, null, "um")).toMatchObject(valueError("angle"));
  });
});

test("fuzz table gives every function finite numbers or a worded error", () => {
  const pieces = ["10", "0", ",5", "°", "'", '"', "+", "-", "±", "/", "(", ")", " ", "H7", "E8", "ув"];
  const word = fc.constantFrom(
    "nominal",
    "upper",
    "lower",
    "ratio",
    "size",
    "class",
    "role",
    "balance",
    "fixed",
    "incline",
    "cpk",
    "Тип",
    "",
    null,
    true,
  );
  const small = fc.constantFrom(0, 1, -1, 0.1, -0.1, 20, 90, 4000, 1e-12);
  const any = fc.oneof(word, small, small, fc.double(), fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }));
  const damaged = fc.array(fc.tuple(fc.nat(3), fc.nat(5), any), { maxLength: 3 }).map((edits) => {
    const table = [
      ["nominal", "upper", "lower", "ratio", "role", "cpk"],
      [50, 0.2, 0, 1],
      [45, 0, -0.4, -1],
      [5, 0, -0.05, -1, "balance"],
    ];
    for (const [row, column, value] of edits) table[row][column] = value;
    return table.map((row) => Array.from({ length: 6 }, (_, column) => row[column] ?? ""));
  });
  const calls = fc.constantFrom(
    ["TABLE", "mrss"],
    ["UNITS", 0.2],
    ["DESIGN", 0.2, 0, "prob"],
    ["DESIGN", 0.2, 0, 0, 0, "mixed"],
    ["SOLVE", 1, 2, 0],
    ["REJECT", 0.1, 0.3],
    ["SIMULATE", 0, 1, 9],
    ["GROUPS", 0.2, 0],
    ["FITTING", 0.2, 0],
    ["SHIMS", 0.2, 0],
    ["FORMULA", "A1/A2"],
  );
  let answered = 0;
  fc.assert(
    fc.property(
      fc.oneof(damaged, fc.array(fc.array(any, { maxLength: 5 }), { maxLength: 3 })),
      calls,
      (links, [name, ...args]) => {
        const result = cell(`CHAIN.${name}`, links, ...args);
        if (result instanceof CellError) return !/undefined|\{\w+\}/.test(result.message);
        answered++;
        return [result]
          .flat(2)
          .every((value) => typeof value === "string" || (Number.isFinite(value) && !Object.is(value, -0)));
      },
    ),
    { ...SEEDED, numRuns: 6000 },
  );
  expect(answered).toBeGreaterThan(1000);
});

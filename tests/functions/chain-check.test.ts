import fc from "fast-check";
import { checkChain, riskFactorOf } from "../../src/core/chains";
import { cell, notAvailable, valueError } from "../support/cell-functions";
import { anyLink, COURSE_CHAIN, SEEDED } from "../support/chain-cases";

describe("the closing link", () => {
  test("of the course's chain", () => {
    expect(["NOM", "ES", "EI", "EC", "TOL", "MIN", "MAX"].map((name) => cell(`CHAIN.${name}`, COURSE_CHAIN))).toEqual([
      2, 0.78, 0.05, 0.415, 0.73, 2.05, 2.78,
    ]);
    expect(["ES", "MAX"].map((name) => cell(`CHAIN.${name}`, COURSE_CHAIN, 0, 0, "мкм"))).toEqual([780, 2.78]);
  });

  test("comes last in the table, after each link's share", () => {
    expect(
      cell(
        "CHAIN.TABLE",
        [
          ["Б1", 10, 0.3, 0, 1],
          ["Б2", 4, 0, -0.4, -1],
        ],
        "prob",
        0,
        "um",
      ),
    ).toEqual([
      ["name", "nominal", "middle, µm", "upper, µm", "lower, µm", "tolerance, µm", "ratio", "share"],
      ["Б1", 10, 150, 300, 0, 300, 1, 0.36],
      ["Б2", 4, -200, 0, -400, 400, -1, 0.64],
      ["БΔ", 6, 350, 600, 100, 500, "", ""],
    ]);
  });

  test.each([
    ["law", "uniform", 3, Math.sqrt(3)],
    ["law", "triangular", 2, 2 / Math.sqrt(6)],
    ["cpk", 2, 3, 0.5],
  ])("by probability, with %s %s and t = %d", (column, value, t, tolerance) => {
    expect(
      cell(
        "CHAIN.TOL",
        [
          ["size", column],
          ["10+1", value],
        ],
        "rss",
        t,
      ),
    ).toBeCloseTo(tolerance, 8);
  });

  test("is moved by α in the probabilistic method only", () => {
    const links = [
      ["size", "ratio", "alpha"],
      ["10±0.1", -1, 0.2],
    ];
    expect(["wc", "prob"].map((method) => cell("CHAIN.EC", links, method))).toEqual([0, -0.02]);
  });

  test("by modified RSS lies between RSS and max-min", () => {
    const equal = (count, law = "normal") => [["size", "law"], ...Array(count).fill(["10+0.1", law])];
    // Four links: 0.2 + 0.5·(0.4 - 0.2)/(2 - 1).
    expect(
      [equal(4), equal(2), equal(1), equal(2, "uniform")].map((links) => cell("CHAIN.TOL", links, "mrss")),
    ).toEqual([0.3, 0.2, 0.1, 0.2]);
  });

  test("by max-min is reached by some assembly and passed by none", () => {
    fc.assert(
      fc.property(fc.array(anyLink, { minLength: 1, maxLength: 6 }), (links) => {
        const sizes = links.reduce(
          (sums, { nominal, upper, lower, ratio }) =>
            sums.flatMap((sum) => [upper, lower].map((limit) => sum + ratio * (nominal + limit))),
          [0],
        );
        const { min, max } = checkChain({ links });
        expect(min).toBeCloseTo(Math.min(...sizes), 8);
        expect(max).toBeCloseTo(Math.max(...sizes), 8);
      }),
      SEEDED,
    );
  });

  test("of 10,000 links has no binary noise", () => {
    const links = Array(10_000).fill([99_999.1, 0.1, -0.007, 1]);
    expect([cell("CHAIN.NOM", links), cell("CHAIN.TOL", links)]).toEqual([999_991_000, 1070]);
  });

  test.each([0.27, 99.73])("is refused with t = %d, which is a percentage", (t) => {
    expect(cell("CHAIN.TOL", COURSE_CHAIN, "prob", t)).toMatchObject(valueError("percentage"));
  });
});

test("a risk gives the t of the printed table", () => {
  expect([0.1, 0.27, 1, 5, 10].map(riskFactorOf)).toEqual([3.291, 3, 2.576, 1.96, 1.645]);
});

describe("CHAIN.FORMULA", () => {
  const LINKS = [
    ["A", 30, 0.1, -0.1],
    ["B", 40, 0.2, 0],
    ["phi", "60°", "+30'", "-30'"],
    ["x 1", -2, 0.1, 0],
    ["d", 5, 0.1, 0],
    ["D", 8, 0.1, 0],
  ];
  const item = (formula, name, ...more) => cell("CHAIN.FORMULA", LINKS, formula, name, ...more);

  test.each([
    ["sqrt(A^2+B^2)", 50, 0.28],
    ["=√(А² + В²)", 50, 0.28],
    ["hypot(a; b)", 50, 0.28],
    ["A*cos(phi)", 15, 0.1 + (30 * Math.sin(Math.PI / 3) * Math.PI) / 180],
    ["atan(A/B)", (Math.atan(0.75) * 180) / Math.PI, (((40 + 30) * 0.2) / 2500) * (180 / Math.PI)],
    ["A+B-A", 40, 0.2],
    ["-A^2", -900, 12],
    ["2^3^2*0,5+d", 261, 0.1],
    ["(D-d)/2", 1.5, 0.1],
    ["[x 1]^2", 4, 0.4],
    ["pi*d*sin(30°)", 2.5 * Math.PI, 0.05 * Math.PI],
  ])("%s", (formula, nominal, tolerance) => {
    expect(item(formula, "nominal")).toBeCloseTo(nominal, 8);
    expect(item(formula, "tolerance")).toBeCloseTo(tolerance, 8);
  });

  test("gives deviations by either method, each link's ratio, and an angle as text", () => {
    expect(item("sqrt(A^2+B^2)", null)).toEqual(
      expect.arrayContaining([
        ["upper", 0.22],
        ["lower", -0.06],
        ["ratio A", 0.6],
        ["ratio B", 0.8],
        ["ratio d", 0],
      ]),
    );
    expect(item("sqrt(A^2+B^2)", "допуск", "prob")).toBe(0.2);
    expect(item("phi/2+15'", "nominal", null, null, "dms")).toBe("30°15'");
  });

  test.each(["sin", "cos", "tg", "ctg", "asin", "acos", "arctg", "sqrt", "exp", "ln", "lg", "abs"])(
    "the ratio of %s is its slope",
    (name) => {
      const at = (x, wanted) => cell("CHAIN.FORMULA", [["x", x, 1, 0]], `${name}(x)`, wanted);
      const slope = (at(0.601, "nominal") - at(0.599, "nominal")) / 0.002;
      expect(at(0.6, "middle") / (slope / 2)).toBeCloseTo(1, 2);
    },
  );

  test.each([
    ["A+C", valueError('"C"')],
    ["2A", valueError('at "A"')],
    ["(A+B", valueError("ends too soon")],
    ["A.constructor", valueError('at "."')],
    ["constructor(A)", valueError("no function")],
    ["sqrt(A;B)", valueError("must be 1")],
    ["A+".repeat(500) + "A", valueError("1000")],
    ["sqrt(A-B)", notAvailable("root of a negative")],
    ["tan(phi+30)", notAvailable("division by zero")],
    ["abs(A-30)", notAvailable("no derivative")],
  ])("refuses %#", (formula, error) => {
    expect(item(formula, "nominal")).toMatchObject(error);
  });

  test("refuses a name that two different links have, and takes the deepest brackets that fit", () => {
    expect(
      cell(
        "CHAIN.FORMULA",
        [
          ["A", 1, 1, 0],
          ["A", 2, 1, 0],
        ],
        "A",
      ),
    ).toMatchObject(valueError("Row 2"));
    expect(item(`${"(".repeat(499)}A${")".repeat(499)}`, "nominal")).toBe(30);
  });

  test("fuzz: any formula gives a finite number or a worded error", () => {
    const piece = fc.constantFrom(
      "A",
      "phi",
      "[x 1]",
      "0",
      "2,5",
      "1e99",
      "30°",
      ..."+-*/^();[ '",
      "sqrt(",
      "ln(",
      "min(",
      "pi",
    );
    let answered = 0;
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: piece, maxLength: 6 }), fc.string({ unit: "binary" })), (formula) => {
        const result = item(formula, "tolerance");
        return typeof result === "number"
          ? ++answered > 0 && result >= 0 && result < Infinity
          : result.message.length > 10;
      }),
      { ...SEEDED, numRuns: 4000 },
    );
    expect(answered).toBeGreaterThan(50);
  });
});

import fc from "fast-check";
import { same } from "../../src/core/language";
import { GRADES, LETTERS, writeGrade } from "../../src/core/notation/tolerance-class";
import { STEPS } from "../../src/export/portable/standard-tables";
import { result } from "../../src/solutions/model/cell";
import { call } from "../../src/solutions/model/formula";
import { gridTable } from "../../src/solutions/model/tables";
import { cell } from "../support/cell-functions";
import { agrees, asShown, portable, portableLayout, solveMadeUp } from "../support/exports";
import { cellAt, describeInLibreOffice, ERROR, recalculate, valueAt } from "../support/libreoffice";

/** Few enough for a task's table to stay live. */
const SHEET_ROWS = 420;
const KEYS = ["text", "size", "options"];
const FIELDS = {
  rows: { kind: "grid", label: same("Rows"), columns: KEYS.map((key) => ({ key, kind: "text", label: same(key) })) },
};

function argumentsOf(name, item, [text, size, options]) {
  if (name === "TOL.UNIT") return [size];
  if (name === "TOL.NORMAL") return [size, options];
  return item ? [text, size, item, options] : [text, size, options];
}

/** Types each row of text, size and options into a saved workbook, and gives every call's result there and in the add-in. */
async function compare(calls, rows) {
  const solved = solveMadeUp(FIELDS, { rows: rows.slice(0, SHEET_ROWS).map(() => ({ text: "?" })) }, (given) => {
    const columns = calls.map(([name, item]) => ({
      title: name,
      cell: ({ cells }) => result("", call(name, ...argumentsOf(name, item, cells))),
    }));
    return { tables: [gridTable("rows", "Rows", given.rows, columns)] };
  });
  const top = portableLayout(solved).inputs.rows.row + 1;
  const place = ({ worksheets }, index, column) =>
    [worksheets[Math.floor(index / SHEET_ROWS)], { row: top + (index % SHEET_ROWS), column }] as const;
  const bytes = await portable(...Array(Math.ceil(rows.length / SHEET_ROWS)).fill(solved));
  const recalculated = await recalculate(bytes, (workbook) =>
    rows.forEach((row, index) =>
      KEYS.forEach((_, column) => (cellAt(...place(workbook, index, column)).value = row[column] ?? null)),
    ),
  );
  return rows.flatMap((row, index) =>
    calls.map(([name, item], column) => ({
      call: `${name} ${item ?? ""} ${JSON.stringify(row)}`,
      actual: valueAt(...place(recalculated, index, KEYS.length + column)),
      expected: asShown(cell(name, ...argumentsOf(name, item, row))),
    })),
  );
}

const mismatches = (results) => results.filter(({ actual, expected }) => !agrees(actual, expected)).slice(0, 20);
const countNumbers = (results) => results.filter(({ actual }) => typeof actual === "number").length;

const ZONE_CALLS = ["ES", "EI", "EC", "MAX", "MIN", "IT", "UNIT"].map((name) => [`TOL.${name}`]);
const FIT_CALLS = [
  ..."type system size ES EI es ei Dmax Dmin dmax dmin TD Td Smax Smin Sm Nmax Nmin Nm T PS PN"
    .split(" ")
    .map((item) => ["FIT.TABLE", item]),
  ...["SMAX", "SMIN", "NMAX", "NMIN", "TOL", "TYPE"].map((name) => [`FIT.${name}`]),
];

const CLASSES = LETTERS.flatMap((letter) =>
  GRADES.flatMap((grade) => [letter, letter.toUpperCase()].map((letters) => letters + writeGrade(grade))),
);
const SIZES = STEPS.flatMap(({ over, upTo }) => [over + 0.001, upTo]);

// prettier-ignore
const SPECIAL_RULES = [
  ["H8", 60], ["h8", 60], ["M6", 250], ["M6", 251], ["M6", 315], ["M6", 316], ["K9", 3], ["K9", 4], ["K2", 10], ["K7", 600],
  ["N9", 2], ["N9", 4], ["N9", 600], ["k3", 40], ["k4", 40], ["k7", 40], ["k8", 40], ["j8", 3], ["j8", 4], ["J9", 20],
  ["P7", 40], ["P8", 40], ["t6", 24], ["t6", 25], ["h01", 500], ["h01", 501], ["h1", 501], ["H7", 3150], ["H7", 3151],
  ...["js6", "js7", "JS11", "js12"].map((name) => [name, 25]),
  ...["a11", "B12", "N9", "N8", "h14", "h13"].flatMap((name) => [0.9, 1, 1.1].map((size) => [name, size])),
].flatMap(([name, size]) => [[name, size], [name, size, "2010"]]);

// prettier-ignore
const DIMENSIONS = [
  ["60H8"], ["Ø60 Н8"], ["ф 12,5 к6"], ["45E8"], ["60 H 8"], ["25Js7"], ["25 Is7"], ["1 200 h9"], ["\u00a060\u00a0h8 "], [".5h7"],
  ["77+0,2"], ["3-0,08"], ["3−0,08"], ["9 -0,05/-0,15"], ["9-0.05-0.15"], ["20±0,1"], ["20 +/-0.1"], ["20+-0.1"], ["20 0/-0.1"],
  ["20 +0.1 0"], ["20 0 -0.1"], ["20 (+0.2;+0.1)"], ["0±0.05"], ["+0.1/-0.2", 20], ["0/-0.1", 20], ["(+0.1)", 20], ["±0.1", 20],
  ["30D9(+0.117/+0.065)"], ["25js7(±0.0105)"], ["25js7(±0.01)", null, "2010"], ["H8", "60,5"], ["60H8", 60], ["H8", 60, "um"],
  ["IT7", 25], ["7", 25], [7, 25], ["it01", 25, "мкм"], [null, 25], [0, 25], ["H8", 30.000000000000004],
  // Each of these is an error.
  ["H8"], ["60H8", 61], ["H8", -5], ["H8", "1/2"], ["H8", "5%"], ["0H7"], ["-20h7"], ["6 0H8"], ["60H19"], ["60H08"], ["60W7"], ["60H"],
  ["60H*"], ["60?7"], ["60H7.5"], ["1.2.3h7"], [4.5e9], ["20"], ["+0.1", 20], ["20 -0.2/-0.1"], ["20 0.1"], ["20±-0.1"], ["20 +0.1/"],
  ["30D9(+0.118/+0.065)"], ["25js7(±0.011)"], ["IT19", 25], ["IT7"], ["=1+1"], ["60H7/g6"], [`20${" ".repeat(9)}h${"7".repeat(200)}`],
];

// prettier-ignore
const FITS = [
  ["60H8/x8"], ["Ø60 Н8\\х8", null, "ru"], ["H7-g6", 20, "um"], ["35H7/P6"], ["35 h7/g6"], ["35 g6/H7"], ["60 Js8 / h7", null, "ru 2010"],
  ["2H7/p6"], ["20H7/p6"], ["20H7/h6", null, "ru"], ["11 G7/k6"], ["12,5H7/js7"], ["1 250 H8/u8"], [null], ["H7/n6", "40"],
  // Each of these is an error.
  ["H7/g6"], ["20H7"], ["20H7/"], ["20/g6"], ["20H7g6"], ["20H7/g6/h6"], ["20H7/t6"], ["20J9/h6"], ["-20H7/g6"], ["20H7/g6", 21], [4.5e9],
];

/** Texts made of the pieces of designations, most of them nonsense. */
function jumbles(starts, seed) {
  const piece = fc.constantFrom(..."0 1 7 20 0,1 0.05 200 + - ± / \\ ; ( ) . H h js E к Ø * #".split(" "), " ", " ");
  const spoiled = fc
    .tuple(fc.constantFrom(...starts), fc.nat(14), fc.nat(2), fc.array(piece, { maxLength: 3 }))
    .map(([text, at, removed, added]) => text.slice(0, at) + added.join("") + text.slice(at + removed));
  return fc.sample(fc.tuple(spoiled, fc.constantFrom(null, null, 20)), { seed, numRuns: SHEET_ROWS });
}

const textsOf = (rows) => rows.map(([text]) => text).filter((text) => typeof text === "string" && text.length < 30);

describeInLibreOffice("classic formulas give what the cell functions give", () => {
  test("for every class, at the edges of size steps, and under every special rule of both editions", async () => {
    const sizes = fc.sample(fc.constantFrom(...SIZES), { seed: 286, numRuns: CLASSES.length });
    const rows = CLASSES.map((name, index) => [name, sizes[index], index % 3 ? null : "2010"]);
    const results = await compare([["TOL.ES"], ["TOL.EI"]], [...rows, ...SPECIAL_RULES]);
    expect(mismatches(results)).toEqual([]);
    expect(countNumbers(results)).toBeGreaterThan(1200);
  });

  test("for dimensions as people type them", async () => {
    expect(mismatches(await compare(ZONE_CALLS, DIMENSIONS))).toEqual([]);
  });

  test("for verdicts on measured sizes", async () => {
    const calls = [24.97, 24.979, 25, 25.021, 25.022, -1].map((measured) => ["TOL.CHECK", measured]);
    const rows = ["H7", "h7", "+0.021/0", "W7"].flatMap((zone) =>
      [null, "ru hole", "вал"].map((options) => [zone, 25, options]),
    );
    expect(mismatches(await compare(calls, rows))).toEqual([]);
  });

  test("for normal sizes", async () => {
    const sizes = [-1, 0.09, 0.1, 0.101, 15.45, 16, 16.000000000000004, 61.36, 111, 1001, 9999, 10_000, 10_001];
    const rows = sizes.flatMap((size) =>
      [null, "Ra5", "Ra10", "ra20", "Ra40", "Ra80"].map((series) => [null, size, series]),
    );
    expect(mismatches(await compare([["TOL.NORMAL"]], rows))).toEqual([]);
  });

  test("for every item of a fit", async () => {
    expect(mismatches(await compare(FIT_CALLS, FITS))).toEqual([]);
  });

  test.each([
    ["dimensions", [["TOL.MAX"], ["TOL.MIN"]], DIMENSIONS],
    [
      "fits",
      [
        ["FIT.TABLE", "Dmax"],
        ["FIT.TABLE", "dmin"],
      ],
      FITS,
    ],
  ])("or an error, never another number, for spoiled %s", async (_, calls, rows) => {
    const results = await compare(calls, jumbles(textsOf(rows), 7));
    expect(mismatches(results.filter(({ actual }) => actual !== ERROR))).toEqual([]);
    expect(countNumbers(results)).toBeGreaterThan(40);
  });
});

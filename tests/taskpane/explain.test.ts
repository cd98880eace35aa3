import { ExcelWorkbook } from "../../src/taskpane/excel/excel-workbook";
import { explainCell } from "../../src/taskpane/explain/explain";
import { mockOffice } from "../support/office";

const failing = (formula, value = "#VALUE!") => ({ formula, value, isError: true });

/** Explains the cell at `row`, `column` of a sheet that holds `rows`. */
async function explain(rows, row, column) {
  const book = mockOffice();
  book.addSheet("Данные 1").enter(0, 0, "t6");
  rows.forEach((cells, down) =>
    cells.forEach((cell, across) =>
      typeof cell === "object" ? book.active.change(down, across, cell) : book.active.enter(down, across, cell),
    ),
  );
  const workbook = await ExcelWorkbook.connect();
  const { sheets } = await workbook.survey();
  return explainCell(workbook, sheets, { sheet: book.active.id, row, column, rows: 1, columns: 1 });
}

test.each([
  ['=TOL.ES("Q7",20)', "unknownLetter"],
  ["=ROUND(1000*tol.es(A1&7,B1/2),1)", "sizeBeyondStandard"],
  ["=TOL.ES('Данные 1'!$A$1,20)", "letterAbsent"],
  ['=FIT.TABLE("H7/g6",,"Smax")', "sizeMissing"],
  ["=CHAIN.TOL({10,-0.1,0.1,1})", "upperBelowLower"],
])("%s fails with %s", async (formula, code) => {
  expect((await explain([["H", 8000, failing(formula)]], 0, 2)).cause.code).toBe(code);
});

test("a table's failure names its row", async () => {
  const { cause } = await explain([[10, 0.1, 0, 1], [5, "abc", 0, -1], [failing("=CHAIN.TOL(A1:D2)")]], 2, 0);
  expect(cause.describe("ru")).toMatch(/^Строка 2: .*«abc»/);
});

test("an error is followed to the cell in which it arises", async () => {
  const { cell, cause } = await explain(
    [[failing('=TOL.ES("K9",20)', "#N/A"), failing("=A1*2", "#N/A"), failing("=SUM(A2,B1)", "#N/A")]],
    0,
    2,
  );
  expect([cell.column, cause.code]).toEqual([0, "letterLacksGrade"]);
});

test("a spilled cell is explained by its own input", async () => {
  const rows = [
    ["H7", { formula: "=TOL.ES(A1:A3,50)", value: 0.025 }],
    ["Q7", failing(undefined)],
    ["oops", failing(undefined)],
  ];
  expect([(await explain(rows, 1, 1)).cause.code, (await explain(rows, 2, 1)).cause.code]).toEqual([
    "unknownLetter",
    "unreadableDimension",
  ]);
});

test.each(["=TOL.ES(VLOOKUP(1,Z1:Z9,1),20)", "=1+", "=A1"])("no cause is made up for %s", async (formula) => {
  expect(await explain([[failing(formula)]], 0, 0)).toEqual({ cell: expect.anything(), code: "#VALUE!" });
});

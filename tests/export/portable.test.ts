import { LANGUAGES, same } from "../../src/core/language";
import { cellsOf, withRoomToGrow } from "../../src/export/portable/freezing";
import { CELL_FUNCTIONS } from "../../src/functions/registry";
import { TASKS } from "../../src/solutions";
import { result } from "../../src/solutions/model/cell";
import { call, fx } from "../../src/solutions/model/formula";
import { quantityTable } from "../../src/solutions/model/tables";
import { cellAddress } from "../../src/solutions/sheet/address";
import { differences, layoutOf, partsOf, portable, portableLayout, solveMadeUp } from "../support/exports";
import { cellAt, describeInLibreOffice, openWorkbook, recalculate, valueAt } from "../support/libreoffice";
import { solve } from "../support/tasks";

const STATUS = { row: 1, column: 0 };

const examples = (language) => Promise.all(TASKS.map(({ id }) => solve(id, undefined, language)));

function formulasOf(workbook) {
  const formulas = [];
  workbook.eachSheet((sheet) =>
    sheet.eachRow((row) => row.eachCell(({ formula }) => formula && formulas.push(formula))),
  );
  return formulas;
}

function nestingOf(formula) {
  let depth = 0;
  return [...formula].reduce((deepest, sign) => Math.max(deepest, (depth += { "(": 1, ")": -1 }[sign] ?? 0)), 0);
}

describe.each(LANGUAGES)("a workbook of every task in %s", (language) => {
  let solved, bytes, workbook;
  beforeAll(async () => {
    solved = await examples(language);
    bytes = await portable(...solved);
    workbook = await openWorkbook(bytes);
  });

  const differencesIn = ({ worksheets }) =>
    solved.flatMap((each, index) =>
      differences(worksheets[index], withRoomToGrow(each)).map((found) => ({ task: each.task.id, ...found })),
    );

  test("stores every value, for previewers, and every picture", () => {
    expect(differencesIn(workbook)).toEqual([]);
    expect(solved.map((_, index) => workbook.worksheets[index].getImages().length)).toEqual(
      solved.map(({ solution }) => solution.figures.length),
    );
  });

  test("has only classic formulas, within Excel's limits", () => {
    const formulas = formulasOf(workbook);
    const constants = /"(?:[^"]|"")*"/g;
    const bare = formulas.map((formula) => formula.replace(constants, "").replace(/'[^']*'!/g, ""));
    const names = new Set(bare.flatMap((formula) => formula.match(/[A-Z_][\w.]*(?=\()/gi) ?? []));
    expect(names).toContain("EXACT");
    // A function newer than Excel 2007 needs a prefix in the file, and all of ours have a point.
    const newer =
      /\.|^(LET|LAMBDA|XLOOKUP|XMATCH|FILTER|SEQUENCE|IFS|IFNA|SWITCH|MAXIFS|MINIFS|CONCAT|TEXTJOIN|NUMBERVALUE)$/;
    expect([...names].filter((name) => CELL_FUNCTIONS.has(name) || newer.test(name))).toEqual([]);
    expect(
      formulas.filter(
        (formula) => formula.length > 8192 || formula.match(constants)?.some(({ length }) => length > 255),
      ),
    ).toEqual([]);
    expect(bare.filter((formula) => nestingOf(formula) > 64)).toEqual([]);
  });

  describeInLibreOffice("recalculated", () => {
    test("shows the same values, and no warning", async () => {
      const recalculated = await recalculate(bytes);
      expect(differencesIn(recalculated)).toEqual([]);
      const statuses = (book) => solved.map((_, index) => valueAt(book.worksheets[index], STATUS));
      expect(statuses(recalculated)).toEqual(statuses(workbook));
    });
  });
});

describe("a task with calls that classic formulas cannot make", () => {
  const FIELDS = { zone: { kind: "text", label: same("Zone") }, count: { kind: "number", label: same("Count") } };
  const figure = { id: "scheme", title: "Scheme", description: "Zone 60H8", svg: "", width: 100, height: 50 };
  const solved = solveMadeUp(FIELDS, { zone: "60H8", count: 2 }, ({ zone, count }) => {
    const frozen = result(75.0065, call("GAUGE.PLAIN", zone.cell, null, "GO", "max"));
    const rows = Object.entries({
      frozen,
      derived: result(150.013, fx`${frozen}*${count.cell}`),
      constant: result(5),
      native: result(4, fx`${count.cell}*2`),
      lookedUp: result(0.092, fx`${call("TOL.ES", zone.cell)}*${count.cell}`),
    });
    return { tables: [quantityTable("results", "Results", rows)], figures: [figure] };
  });
  const { positionOf, inputs } = layoutOf(solved);
  const places = cellsOf(solved)
    .filter(({ role }) => role === "result")
    .map(positionOf);
  const [frozen, derived, constant, native, lookedUp] = places;

  test("freezes and marks them, and leaves the rest as formulas", async () => {
    const [sheet] = (await openWorkbook(await portable(solved))).worksheets;
    const state = (place) => [Boolean(cellAt(sheet, place).formula), Boolean(cellAt(sheet, place).font.italic)];
    expect([frozen, constant].map(state)).toEqual(Array(2).fill([false, true]));
    expect([derived, native, lookedUp].map(state)).toEqual(Array(3).fill([true, false]));
    expect(valueAt(sheet, frozen)).toBe(75.0065);
    expect(valueAt(sheet, STATUS)).toContain("frozen");
  });

  test("strikes out on a change both frozen cells and those computed from them", async () => {
    const xml = partsOf(await portable(solved))["xl/worksheets/sheet1.xml"];
    const struck = /<conditionalFormatting sqref="([^"]*)"><cfRule[^>]*priority="2"/.exec(xml)[1];
    expect(struck.split(" ").sort()).toEqual([frozen, derived, constant].map(cellAddress).sort());
  });

  describeInLibreOffice("after an edit", () => {
    test("recalculates what is live and warns of the rest, even if only a letter's case has changed", async () => {
      const { worksheets } = await recalculate(await portable(solved, solved, solved), ({ worksheets }) => {
        cellAt(worksheets[0], inputs.count).value = 3;
        cellAt(worksheets[1], inputs.zone).value = "60h8";
      });
      const sheets = worksheets.slice(0, 3);
      expect(sheets.map((sheet) => [native, lookedUp].map((place) => valueAt(sheet, place)))).toEqual([
        [6, 0.138],
        [4, 0],
        [4, 0.092],
      ]);
      const warnings = (sheet) => JSON.stringify(sheet.getSheetValues()).match(/"result":"⚠ [^:.]*/g) ?? [];
      const warned = ['"result":"⚠ The inputs have changed', '"result":"⚠ Drawn for other inputs'];
      expect(sheets.map(warnings)).toEqual([warned, warned, []]);
    });
  });
});

describeInLibreOffice("a user's text", () => {
  test("stays text, be it =1+1, 45E8 or an escape of the file format", async () => {
    const names = ["=1+1", "45E8", "+A1", '"&B1', "_x0041_", "<b>&amp;"];
    const solved = await solve("chain", { links: names.map((name) => ({ name, nominal: 10, upper: 0.1, ratio: 1 })) });
    const { row, column } = portableLayout(solved).inputs.links;
    const [sheet] = (await recalculate(await portable(solved))).worksheets;
    expect(names.map((_, index) => cellAt(sheet, { row: row + 1 + index, column }).value)).toEqual(names);
    expect(valueAt(sheet, STATUS)).not.toContain("⚠");
  });
});

test("a task whose formulas would pass over a new row gets no spare rows, and does not claim to be live", async () => {
  const fields = {
    rows: { kind: "grid", label: same("Rows"), columns: [{ key: "x", kind: "number", label: same("x") }] },
  };
  const solved = solveMadeUp(fields, { rows: [{ x: 1 }] }, ({ rows }) => ({
    tables: [quantityTable("results", "Results", [["Twice", result(2, fx`2*${rows.rows[0].cells[0]}`)]])],
  }));
  expect(withRoomToGrow(solved)).toBe(solved);
  const [sheet] = (await openWorkbook(await portable(solved))).worksheets;
  expect(valueAt(sheet, STATUS)).toContain("a new row or another choice may need Kvalitet");
});

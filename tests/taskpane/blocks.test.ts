/** Blocks in a workbook, through the Excel adapter and a mocked Office. */
import { prepareInsertion } from "../../src/taskpane/blocks/insert";
import { TASKS } from "../../src/solutions";
import { blockBench, OPTIONS, rasterise } from "../support/block-bench";
import { shownAndDue } from "../support/block-edits";
import { solve } from "../support/tasks";

describe.each(TASKS.map(({ id }) => id))("%s", (id) => {
  test("is inserted in four round trips and then needs no redrawing", async () => {
    const bench = await blockBench();
    const before = bench.book.roundTrips;
    await bench.insert(id, undefined, "ru");
    expect(bench.book.roundTrips - before).toBeLessThanOrEqual(4);
    expect(await bench.refreshWrites()).toBe(0);
  });

  test("opens again as the same task with the same solution, and updating it changes nothing", async () => {
    const bench = await blockBench();
    const { solution } = await bench.insert(id);
    const { task, inputs } = await bench.open();
    expect(task.id).toBe(id);
    expect((await solve(id, inputs)).solution.steps).toEqual(solution.steps);
    const cells = bench.contents();
    await bench.update(inputs);
    expect(bench.contents()).toEqual(cells);
  });
});

describe("inserting", () => {
  test("counts the cells that it would cover, those under its pictures too, and writes nothing yet", async () => {
    const { workbook, sheet } = await blockBench();
    sheet.enter(5, 1, "mine");
    sheet.enter(5, 10, 7);
    sheet.enter(500, 1, "far below");
    const insertion = await prepareInsertion(workbook, await solve("fit", { fit: "60 H8/x8" }), OPTIONS, rasterise);
    expect([insertion.covered, sheet.cells.size]).toEqual([2, 3]);
  });

  test("over another block forgets that one and its pictures", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table");
    await bench.insert("fit-table", { fits: ["25 H7/k6"] });
    expect([bench.book.settings.size, bench.sheet.shapes.length]).toEqual([1, 1]);
  });

  test("keeps a name that looks like a formula, and a fit that looks like a number, as text", async () => {
    const bench = await blockBench();
    const names = ["=1+1", "45E8", "'a"];
    await bench.insert("chain", {
      links: names.map((name) => ({ name, nominal: 10, upper: 0.1, lower: 0, ratio: 1 })),
    });
    expect((await bench.open()).inputs.links.slice(0, 3).map(({ name }) => name)).toEqual(names);
  });

  test.each([
    ["severalAreas", [0, 5].map((row) => ({ row, column: 0, rows: 1, columns: 1 }))],
    ["noCellSelected", []],
    ["beyondSheetEdge", [{ row: 1_048_570, column: 0, rows: 1, columns: 1 }]],
  ])("is refused with %s", async (code, selection) => {
    const bench = await blockBench();
    bench.book.selection = selection;
    await expect(bench.insert("fit-table")).rejects.toMatchObject({ code });
  });

  test("into an Excel that lacks pictures writes the rest and says how many are left out", async () => {
    const { workbook, sheet } = await blockBench({ minorApiVersion: 9 });
    const insertion = await prepareInsertion(workbook, await solve("fit-table"), OPTIONS, rasterise);
    await insertion.write();
    expect([insertion.picturesLeftOut, sheet.shapes, sheet.cell(0, 0).value]).toEqual([3, [], "Fit table"]);
  });
});

describe("a block follows its inputs", () => {
  test("after rows were inserted above it and its sheet was renamed", async () => {
    const bench = await blockBench();
    await bench.insert("fit", { fit: "60 H8/x8" });
    bench.sheet.shift("row", 0, 3);
    bench.sheet.name = "Вал's 2";
    await bench.type("fit", "45 E8/h6");
    expect(bench.text()).toMatch(/Smax = ES − ei = .*0\.105 mm/);
    expect(bench.text()).not.toContain("x8");
    expect(bench.sheet.shapes[0].altTextDescription).toContain("E8/h6");
    expect(await bench.refreshWrites()).toBe(0);
  });

  test("with a mistake it says so and shows no stale text or picture, and then recovers", async () => {
    const bench = await blockBench();
    await bench.insert("fit", { fit: "60 H8/x8" });
    const whole = bench.contents();
    await bench.type("fit", "60 Q8/x8");
    expect([bench.status(), bench.sheet.shapes]).toEqual([expect.stringContaining('"Q"'), []]);
    expect(bench.text()).not.toContain("Conclusion");
    await bench.type("fit", "60 H8/x8");
    expect(bench.contents()).toEqual(whole);
  });

  test("a link typed into the spare row gets a new spare row, and what is below moves down whole", async () => {
    const bench = await blockBench();
    await bench.insert("chain");
    const { row, rows, column } = await bench.areaOf("links");
    const [spare, { columns }] = [row + rows - 1, await bench.areaOf("links")];
    bench.sheet.enter(300, 0, "mine");
    for (let across = 0; across < columns; across++)
      bench.sheet.enter(spare, column + across, bench.sheet.cell(spare - 1, column + across).value);
    bench.sheet.enter(spare, column, "New");
    await bench.refreshWrites();
    expect((await bench.areaOf("links")).rows).toBe(rows + 1);
    expect(bench.contents().join()).toMatch(new RegExp(`CHAIN\\.TOL\\(A${row + 1}:[A-Z]${spare + 2}\\b`));
    expect(bench.contents().filter((cell) => cell.endsWith(" mine"))).toEqual([expect.stringMatching(/^3\d\d,0 /)]);
    expect(await bench.refreshWrites()).toBe(0);
  });

  test("a formula of the user's in an input cell outlives a rewriting of the tables", async () => {
    const bench = await blockBench();
    await bench.insert("chain");
    const { row, column } = await bench.areaOf("links");
    bench.sheet.change(row + 1, column + 1, { formula: "=Z1", value: 78 });
    bench.sheet.shift("row", row + 2, 1);
    await bench.refreshWrites();
    await bench.update((await bench.open()).inputs);
    expect(bench.sheet.cell(row + 1, column + 1).formula).toBe("=Z1");
  });

  test("but never writes over a note that the user added to its text", async () => {
    const bench = await blockBench();
    await bench.insert("fit", { fit: "60 H8/x8" });
    const { row } = (await bench.open()).stored.anchors.s_text;
    bench.sheet.shift("row", row + 2, 1);
    bench.sheet.enter(row + 2, 0, "my note");
    await bench.type("fit", "45 E8/h6");
    expect([bench.sheet.cell(row + 2, 0).value, bench.status()]).toEqual([
      "my note",
      expect.stringContaining("out of date"),
    ]);
    expect(await bench.refreshWrites()).toBe(0);
    bench.sheet.enter(row + 2, 0, "");
    await bench.refreshWrites();
    expect([bench.status(), bench.text()]).toEqual([
      expect.stringContaining("yellow"),
      expect.stringContaining("0.105 mm"),
    ]);
  });

  test("a picture that the user moved stays there", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table", { fits: ["25 H7/k6"] });
    Object.assign(bench.sheet.shapes[0], { left: 30, top: 600 });
    await bench.type("fits", "25 H7/f7");
    expect(bench.sheet.shapes).toEqual([
      expect.objectContaining({ left: 30, top: 600, altTextDescription: expect.stringContaining("f7") }),
    ]);
  });

  test("cut and pasted to another sheet, it takes its pictures along", async () => {
    const { book, sheet, ...bench } = await blockBench();
    await bench.insert("fit-table");
    const other = Object.assign(book.addSheet("Other"), { cells: sheet.cells });
    sheet.cells = new Map();
    for (const name of book.names) name.sheet = other;
    await bench.refreshWrites();
    expect([sheet.shapes.length, other.shapes.length, await bench.refreshWrites()]).toEqual([0, 3, 0]);
  });

  test("a gauge parameter can be typed over, and clearing it brings the standard's back", async () => {
    const bench = await blockBench();
    await bench.insert("gauges", { fit: "75 H7/d8" });
    const whole = bench.contents();
    await bench.type("Z", 6);
    // The plug's GO side is Dmin + Z + H/2, with H = 5 µm.
    expect([(await bench.open()).inputs.Z, bench.text()]).toEqual([6, expect.stringContaining("75.0085")]);
    await bench.type("Z", "");
    expect(bench.contents()).toEqual(whole);
    await bench.type("Z", "");
    expect(bench.contents()).toEqual(whole);
  });

  test("undoing a redraw does not start another, which would trap the user's Undo", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table", { fits: ["25 H7/k6"] });
    const settings = new Map(bench.book.settings);
    await bench.type("fits", "25 H7/f7");
    bench.book.settings = settings;
    expect(await bench.refreshWrites()).toBe(0);
  });

  test("nor does undoing one that added a spare row, though the same edit made anew is redrawn", async () => {
    const { sheet, ...bench } = await blockBench();
    await bench.insert("inspection");
    const undoTo = (saved) => (bench.undoTo(saved), bench.refreshWrites());
    const inserted = bench.save();
    const { row, rows } = await bench.areaOf("measurements");
    sheet.enter(row + rows - 1, 1, 25.01);
    const typed = bench.save();
    expect([await bench.refreshWrites(), await bench.refreshWrites()]).toEqual([1, 0]);
    expect([await undoTo(typed), await bench.refreshWrites(), await undoTo(inserted)]).toEqual([0, 0, 0]);
    expect(await undoTo(typed)).toBe(1);
  });

  test("but an Undo that takes back a redraw and only the later of two edits does", async () => {
    const bench = await blockBench();
    await bench.insert("fit", { fit: "25 H7/k6" });
    const inserted = bench.save();
    await bench.type("fit", "25 H7/f7");
    await bench.refreshWrites();
    bench.undoTo(inserted);
    await bench.type("fit", "25 H7/p6");
    expect(bench.sheet.shapes[0].altTextDescription).toContain("p6");
  });

  test("a mistake is named with its field, and a grid's rows are counted as in the pane", async () => {
    const bench = await blockBench();
    await bench.insert("chain");
    bench.sheet.enter((await bench.areaOf("links")).row + 2, 1, "oops");
    await bench.refreshWrites();
    expect(bench.status()).toContain("Links, row 2: ");
  });

  test("blank rows inserted among its inputs and results stay, and so every cell keeps its place", async () => {
    const bench = await blockBench();
    await bench.insert("gauges", { fit: "75 H7/d8" });
    bench.sheet.shift("row", (await bench.open()).stored.anchors.s_gauges.row + 3, 2);
    bench.sheet.shift("row", (await bench.areaOf("Y")).row, 1);
    const whole = bench.contents();
    await bench.type("Z", "");
    expect(bench.contents()).toEqual(whole);
  });

  test("pictures make way for a table that grows wider", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table", { fits: ["25 H7/k6"] });
    await bench.update({ fits: ["f7", "g6", "h6", "k6", "n6", "p6", "r6", "s6"].map((shaft) => `25 H7/${shaft}`) });
    const { columns } = (await bench.open()).stored.anchors.s_summary;
    const edge = Array.from({ length: columns }, (_, column) => bench.sheet.width(column)).reduce((a, b) => a + b);
    expect(Math.min(...bench.sheet.shapes.map(({ left }) => left))).toBeGreaterThanOrEqual(edge);
  });

  test("from the pane too, with more fits and then fewer", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table", { fits: ["25 H7/k6"] });
    await bench.update({ fits: ["25 H7/f7", "30 H7/p6"] });
    expect((await bench.open()).inputs.fits).toEqual(["25 H7/f7", "30 H7/p6"]);
    await bench.update({ fits: ["30 H7/p6"] });
    expect([(await bench.open()).inputs.fits, bench.contents().filter((cell) => /^\d+,3 /.test(cell))]).toEqual([
      ["30 H7/p6"],
      [],
    ]);
  });
});

describe("two blocks, one under the other", () => {
  async function twoBlocks(id) {
    const bench = await blockBench();
    await bench.insert(id);
    const { row, rows } = (await bench.open()).stored.anchors.s_text;
    bench.book.selection = [{ row: row + rows + 1, column: 0, rows: 1, columns: 1 }];
    await bench.insert(id);
    return bench;
  }

  test("both follow one change, though the first pushes the second down", async () => {
    const bench = await twoBlocks("chain-groups");
    for (const { stored } of await bench.openAll()) bench.sheet.enter(stored.anchors.i_upper.row, 1, 0.1);
    await bench.refreshWrites();
    for (const block of await bench.openAll()) {
      const [shown, due] = shownAndDue(bench.sheet, block, block.inputs);
      expect([block.inputs.upper, shown]).toEqual([0.1, due]);
    }
  });

  test.each(["45 E8/h6", "45 Q8/h6"])("the second can take the rows that the text gave up for %s", async (fit) => {
    const bench = await blockBench();
    await bench.insert("fit", { fit: "25 H7/k6" });
    await bench.type("fit", fit);
    const lastRow = Math.max(...bench.contents().map((cell) => Number.parseInt(cell)));
    bench.book.selection = [{ row: lastRow + 3, column: 0, rows: 1, columns: 1 }];
    await bench.insert("thread");
    await bench.type("fit", "25 H7/k6");
    const blocks = await bench.openAll();
    expect(blocks.map(({ task }) => task.id)).toEqual(["fit", "thread"]);
    for (const block of blocks) {
      const [shown, due] = shownAndDue(bench.sheet, block, block.inputs);
      expect(shown).toEqual(due);
    }
  });

  test("a text that shrinks and grows back does not push the second any further", async () => {
    const bench = await twoBlocks("fit");
    const { head } = await bench.open(1);
    for (const fit of ["60 Q8/x8", "60 H8/x8"]) await bench.type("fit", fit);
    expect((await bench.open(1)).head).toEqual(head);
  });

  test("the second one's pictures keep clear of the first one's", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table");
    bench.book.selection = [{ row: 60, column: 0, rows: 1, columns: 1 }];
    bench.sheet.shapes[2].top = 60 * 15;
    await bench.insert("fit-table");
    const [, , last, next] = bench.sheet.shapes;
    expect(next.top).toBeGreaterThanOrEqual(last.top + last.height);
  });
});

describe("a block that is no longer whole", () => {
  test.each([
    ["a result", "s_closing", 3],
    ["a grid's header", "i_links", 0],
  ])("without the row of %s it says so, and Update puts the row back", async (_, anchor, down) => {
    const bench = await blockBench();
    await bench.insert("chain");
    const { stored, inputs } = await bench.open();
    bench.sheet.shift("row", stored.anchors[anchor].row + down, -1);
    await bench.refreshWrites();
    expect([bench.status(), await bench.refreshWrites()]).toEqual([expect.stringContaining("were deleted"), 0]);
    await bench.update((await bench.open()).inputs);
    const [shown, due] = shownAndDue(bench.sheet, await bench.open(), inputs);
    expect(shown).toEqual(due);
  });

  test("without a line of its text it writes the text again", async () => {
    const bench = await blockBench();
    await bench.insert("chain");
    const whole = bench.contents();
    bench.sheet.shift("row", (await bench.open()).stored.anchors.s_text.row + 2, -1);
    await bench.refreshWrites();
    expect(bench.contents()).toEqual(whole);
  });

  test("deleted, it loses its pictures and nothing is written in its place", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table");
    bench.sheet.shift("row", 0, -100);
    await bench.refreshWrites();
    expect([bench.sheet.shapes, bench.contents(), await bench.refreshWrites()]).toEqual([[], [], 0]);
  });

  test("cleared and then put back, it comes back to life", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table");
    const { cells } = bench.sheet;
    bench.sheet.cells = new Map();
    await bench.refreshWrites();
    expect([bench.sheet.shapes, bench.contents()]).toEqual([[], []]);
    bench.sheet.cells = cells;
    await bench.refreshWrites();
    expect(bench.sheet.shapes).toHaveLength(3);
  });

  test("without an input cell, it says so", async () => {
    const bench = await blockBench();
    await bench.insert("fit");
    bench.sheet.shift("row", (await bench.areaOf("edition")).row, -1);
    await bench.refreshWrites();
    expect(bench.status()).toContain("has been deleted");
  });

  test.each([
    ["{", "blockDamaged"],
    ['{"version":1}', "blockDamaged"],
    ['{"version":2}', "blockFromNewerVersion"],
  ])("with the record %s it is left alone", async (record, code) => {
    const bench = await blockBench();
    await bench.insert("fit-table");
    bench.book.settings.set([...bench.book.settings.keys()][0], record);
    expect([(await bench.open()).problem.code, await bench.refreshWrites(), bench.sheet.shapes.length]).toEqual([
      code,
      0,
      3,
    ]);
  });

  test("on a protected sheet the redraw is reported, and done once the sheet is free", async () => {
    const bench = await blockBench();
    await bench.insert("fit-table", { fits: ["25 H7/k6"] });
    const { row, column } = await bench.areaOf("fits");
    bench.sheet.enter(row, column, "25 H7/f7");
    bench.sheet.isProtected = true;
    await expect(bench.refreshWrites()).rejects.toMatchObject({ code: "sheetProtected" });
    bench.sheet.isProtected = false;
    await bench.refreshWrites();
    expect(bench.text()).toContain("H7/f7 — clearance");
  });
});

/** What the pane may rely on in any `Workbook`. No test here depends on a calculated value. */
import type { Box } from "../../src/solutions/sheet/address";
import type { SheetCell } from "../../src/solutions/sheet/layout";
import { SHEET_STYLES, type StyleName } from "../../src/solutions/sheet/styles";
import { pictureName } from "../../src/taskpane/workbook/stack-pictures";
import type { Area, Edit, Picture, Workbook } from "../../src/taskpane/workbook/workbook";

type Done = Promise<unknown> | unknown;
type Later<Value> = Promise<Value> | Value;

/** Acts on the active sheet as its user would, and looks at it. Rows and columns count from 0; lengths are in pixels. */
export interface WorkbookDriver {
  /** Its active sheet is empty, and it has no blocks. */
  readonly workbook: Workbook;
  type(address: string, text: string): Done;
  /** Starts typing into a cell and does not finish. */
  startEditing(address: string): Done;
  select(...addresses: string[]): Done;
  insertRows(row: number, count: number): Done;
  deleteRows(row: number, count: number): Done;
  insertColumns(column: number, count: number): Done;
  deleteColumns(column: number, count: number): Done;
  renameSheet(name: string): Done;
  deleteSheet(): Done;
  protect(): Done;
  merge(address: string): Done;
  movePicture(name: string, left: number, top: number): Done;
  /** Makes the spreadsheet refuse the next picture, as a failure late in a write. */
  refuseNextPicture(): Done;
  /** Saves, closes and opens the workbook, and gives a new adapter. */
  reopen(): Later<Workbook>;
  /** A plain cell has the format `General`, no fill and no choices. A fill is `#RRGGBB` in capitals. */
  look(address: string): Later<{ format: string; fill?: string; bold: boolean; choices?: string[] }>;
  columnWidth(column: number): Later<number>;
  /** Top to bottom, measured from the corner of A1. */
  pictures(): Later<{ name: string; description: string; left: number; top: number; width: number; height: number }[]>;
}

/** A PNG of one pixel. */
export const DOT = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const PLAIN = { format: "General", bold: false };

const box = (row: number, column: number, rows = 1, columns = 1): Box => ({ row, column, rows, columns });
const text = (value: string, style: StyleName = "label"): SheetCell => ({ value, style, format: "@" });
const number = (value: number, format = "General"): SheetCell => ({ value, style: "result", format });
const formula = (source: string): SheetCell => ({ ...number(0), formula: source });
const picture = (id: string, height = 100): Picture => ({ id, png: DOT, width: 200, height, description: `Of ${id}` });
const near = (pixels: number) => expect.closeTo(pixels, -0.5);
const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export function workbookContract(makeDriver: () => Later<WorkbookDriver>) {
  let user: WorkbookDriver;
  let workbook: Workbook;
  let sheet: string;

  beforeEach(async () => {
    user = await makeDriver();
    workbook = user.workbook;
    sheet = (await workbook.survey()).selection[0].sheet;
  });

  const area = (...place: Parameters<typeof box>): Area => ({ sheet, ...box(...place) });
  const write = (edit: Omit<Edit, "sheet">) => workbook.write({ sheet, ...edit });
  const put = (row: number, column: number, cells) => write({ patches: [{ row, column, cells }] });
  const read = async (...place: Parameters<typeof box>) => (await workbook.read([area(...place)]))[0];
  const values = async (...place: Parameters<typeof box>) => (await read(...place)).values;
  const blocks = async () => (await workbook.survey()).blocks;
  const store = (anchors: Record<string, Box>, id = "b1", record = "{}") => write({ block: { id, record, anchors } });
  const anchors = async () => (await blocks())[0].anchors;
  const draw = (list: Picture[], block = "b1", column = 0) =>
    write({ pictures: { block, at: { row: 0, column }, list } });
  const refusal = (code: string) => expect.objectContaining({ name: "KvalitetError", code });

  describe("cells", () => {
    test("hold numbers, text and formulas, and several areas are read at once", async () => {
      await put(1, 1, [[number(0.046), text("H8"), formula("=ROUND(B2*2,3)")]]);
      const [constants, computed] = await workbook.read([area(1, 0, 1, 3), area(1, 3)]);
      expect(constants).toEqual({
        values: [["", 0.046, "H8"]],
        formulas: [[undefined, undefined, undefined]],
        errors: [[false, false, false]],
      });
      expect(computed.formulas).toEqual([["=ROUND(B2*2,3)"]]);
    });

    test("keep text as text", async () => {
      const texts = ["45E8", "=1+1", "+0.1", "007", "1/2", "TRUE", "#N/A", "'quoted", "-A", "@home"];
      await put(0, 0, [texts.map((each) => text(each))]);
      expect(await read(0, 0, 1, texts.length)).toEqual({
        values: [texts],
        formulas: [texts.map(() => undefined)],
        errors: [texts.map(() => false)],
      });
    });

    test("in the text format keep what the user types as text", async () => {
      await put(0, 0, [[text("H8", "input"), text("", "input")]]);
      await user.type("A1", "45E8");
      await user.type("B1", "60E9");
      expect(await values(0, 0, 1, 2)).toEqual([["45E8", "60E9"]]);
    });

    test("take a formula or a number where there was text", async () => {
      await put(0, 0, [[text("a"), text("b")]]);
      await put(0, 0, [[formula("=1+1"), number(5)]]);
      expect((await read(0, 0)).formulas).toEqual([["=1+1"]]);
      expect(await values(0, 1)).toEqual([[5]]);
    });

    test("get their style and format, with nothing left of the earlier ones", async () => {
      await put(0, 0, [[{ ...number(1, "0.000"), style: "key" }]]);
      expect(await user.look("A1")).toEqual({ format: "0.000", fill: SHEET_STYLES.key.fill, bold: true });
      await put(0, 0, [[number(1)]]);
      expect(await user.look("A1")).toEqual(PLAIN);
    });

    test("are cleared by null and left alone by undefined", async () => {
      const chosen = { ...text("a", "input"), choices: ["a", "b"] };
      await put(0, 0, [[chosen, chosen]]);
      await put(0, 0, [[null, undefined]]);
      expect(await values(0, 0, 1, 2)).toEqual([["", "a"]]);
      expect(await user.look("A1")).toEqual(PLAIN);
      expect(await user.look("B1")).toMatchObject({ fill: SHEET_STYLES.input.fill, choices: ["a", "b"] });
    });

    test("keep what they hold, with a new look, when the patch says so", async () => {
      await put(0, 0, [[text("45E8"), number(2), formula("=B1*2")]]);
      const kept = { value: "other", style: "input", keepsContent: true };
      await put(0, 0, [
        [
          { ...kept, format: "@", choices: ["H8"] },
          { ...kept, format: "0.0" },
          { ...kept, format: "0.0" },
        ],
      ]);
      expect(await values(0, 0, 1, 2)).toEqual([["45E8", 2]]);
      expect((await read(0, 2)).formulas).toEqual([["=B1*2"]]);
      expect(await user.look("A1")).toMatchObject({ fill: SHEET_STYLES.input.fill, choices: ["H8"] });
      expect(await user.look("C1")).toMatchObject({ fill: SHEET_STYLES.input.fill, format: "0.0" });
    });

    test("offer their choices and let another entry through", async () => {
      await put(0, 0, [[{ ...text("max-min", "input"), choices: ["max-min", "вероятностный"] }]]);
      expect((await user.look("A1")).choices).toEqual(["max-min", "вероятностный"]);
      await user.type("A1", "mrss");
      expect(await values(0, 0)).toEqual([["mrss"]]);
    });

    test("far down the sheet can be written", async () => {
      await put(5000, 80, [[number(7)]]);
      expect(await values(5000, 80)).toEqual([[7]]);
    });

    test("that hold values bound the used part of an area", async () => {
      expect(await workbook.usedPart(area(0, 0, 500, 5))).toBeUndefined();
      await put(2, 1, [
        [number(1), number(2)],
        [number(3), number(4)],
        [text("", "input"), text("", "input")],
      ]);
      expect(await workbook.usedPart(area(0, 1, 500, 1))).toEqual(area(2, 1, 2, 1));
      expect(await workbook.usedPart(area(10, 0, 5, 5))).toBeUndefined();
    });
  });

  test("columns are widened, never narrowed", async () => {
    await write({ widen: [{ column: 1, width: 200 }] });
    await write({ widen: [{ column: 1, width: 120 }] });
    expect(await user.columnWidth(1)).toEqual(near(200));
  });

  test("rows are inserted in order, and the rest of the edit is placed after them", async () => {
    await put(0, 0, [[text("a")], [text("b")], [text("c")], [formula("=A3")]]);
    await store({ last: box(2, 0) });
    await write({
      insertRows: [
        { row: 1, count: 2 },
        { row: 4, count: 1 },
      ],
      patches: [{ row: 4, column: 0, cells: [[text("new")]] }],
      block: { id: "b1", record: "{}", anchors: { added: box(4, 0) } },
    });
    expect((await values(0, 0, 6, 1)).flat()).toEqual(["a", "", "", "b", "new", "c"]);
    expect((await read(6, 0)).formulas).toEqual([["=A6"]]);
    expect(await anchors()).toEqual({ last: area(5, 0), added: area(4, 0) });
  });

  test("the selection is told area by area", async () => {
    await user.select("B2:C4", "E1");
    expect((await workbook.survey()).selection).toEqual([area(1, 1, 3, 2), area(0, 4)]);
  });

  test("a new sheet is shown, and a name in use gets a number", async () => {
    const ids = [await workbook.addSheet("Check"), await workbook.addSheet("check")];
    const { sheets, selection } = await workbook.survey();
    const names = ids.map((id) => sheets.find((each) => each.id === id).name);
    expect(names).toEqual(["Check", expect.stringMatching(/^check\W*2\W*$/)]);
    expect(selection[0].sheet).toBe(ids[1]);
  });

  describe("a block", () => {
    test("keeps its record as given, and the anchors that an edit does not name", async () => {
      const record = ' {"name":"Звено <A&B> \\"1\\""} ';
      await store({ in_Size: box(1, 1), table: box(3, 0, 4, 3) });
      await store({ table: box(3, 0, 5, 3) }, "b1", record);
      expect(await blocks()).toEqual([{ id: "b1", record, anchors: { in_Size: area(1, 1), table: area(3, 0, 5, 3) } }]);
    });

    test("follows inserted rows and columns, and grows with those inside it", async () => {
      await store({ above: box(0, 0), table: box(2, 1, 3, 2) });
      await user.insertRows(2, 2);
      await user.insertRows(5, 1);
      await user.insertRows(8, 1);
      await user.insertColumns(1, 1);
      await user.insertColumns(3, 2);
      expect(await anchors()).toEqual({ above: area(0, 0), table: area(4, 2, 4, 4) });
    });

    test("follows deleted rows and columns, and loses an anchor that is deleted whole", async () => {
      await store({ cell: box(1, 1), table: box(3, 1, 4, 3), aside: box(9, 2) });
      await user.deleteRows(1, 1);
      await user.deleteRows(4, 3);
      await user.deleteColumns(2, 1);
      expect(await anchors()).toEqual({ table: area(2, 1, 2, 2) });
    });

    test("follows its renamed sheet, and not rows inserted in another", async () => {
      await store({ table: box(2, 1, 3, 2) });
      await user.renameSheet("Вал's fits (2)");
      await user.insertRows(0, 1);
      await workbook.addSheet("Other");
      await user.insertRows(0, 5);
      expect(await anchors()).toEqual({ table: area(3, 1, 3, 2) });
      expect((await workbook.survey()).sheets).toContainEqual({ id: sheet, name: "Вал's fits (2)" });
    });

    test("has no anchors once its sheet is deleted", async () => {
      sheet = await workbook.addSheet("Doomed");
      await store({ table: box(0, 0) });
      await user.deleteSheet();
      expect(await blocks()).toEqual([{ id: "b1", record: "{}", anchors: {} }]);
    });

    test("is there when the workbook is opened again", async () => {
      await store({ table: box(2, 1, 3, 2) }, "b1", "kept");
      await draw([picture("one")]);
      workbook = await user.reopen();
      await user.insertRows(0, 1);
      expect(await blocks()).toEqual([{ id: "b1", record: "kept", anchors: { table: area(3, 1, 3, 2) } }]);
      expect(await user.pictures()).toMatchObject([{ name: pictureName("b1", "one") }]);
    });

    test("is forgotten with its pictures, while its cells and other blocks stay", async () => {
      await put(0, 0, [[text("stays")]]);
      for (const id of ["b1", "b12"]) {
        await store({ table: box(0, 0) }, id);
        await draw([picture("one")], id);
      }
      await write({ forget: ["b1"] });
      expect(await blocks()).toEqual([{ id: "b12", record: "{}", anchors: { table: area(0, 0) } }]);
      expect(await user.pictures()).toMatchObject([{ name: pictureName("b12", "one") }]);
      expect(await values(0, 0)).toEqual([["stays"]]);
    });
  });

  describe("pictures", () => {
    test("stand one under another from their cell, past columns that the same edit widens", async () => {
      await write({
        widen: [{ column: 0, width: 300 }],
        pictures: { block: "b1", at: { row: 0, column: 1 }, list: [picture("one"), picture("two", 50)] },
      });
      const place = { left: near(300), width: near(200) };
      expect(await user.pictures()).toEqual([
        { ...place, name: pictureName("b1", "one"), description: "Of one", top: near(0), height: near(100) },
        { ...place, name: pictureName("b1", "two"), description: "Of two", top: near(112), height: near(50) },
      ]);
    });

    test("are replaced where the user left them", async () => {
      await draw([picture("one"), picture("two")]);
      await user.movePicture(pictureName("b1", "one"), 400, 300);
      await draw([{ ...picture("one", 150), description: "Redrawn" }]);
      expect(await user.pictures()).toMatchObject([
        { description: "Redrawn", left: near(400), top: near(300), height: near(150) },
      ]);
    });
  });

  describe("a failed write leaves the sheet as it was", () => {
    const everything = (): Omit<Edit, "sheet"> => ({
      forget: ["b0"],
      insertRows: [{ row: 1, count: 1 }],
      patches: [{ row: 0, column: 0, cells: [0, 1, 2, 3].map(() => [text("new", "header"), null, number(1)]) }],
      widen: [{ column: 0, width: 250 }],
      block: { id: "b1", record: "new", anchors: { table: box(0, 0, 4, 3) } },
      pictures: { block: "b1", at: { row: 0, column: 4 }, list: [picture("one")] },
    });
    const state = async () => ({
      contents: await read(0, 0, 6, 4),
      blocks: await blocks(),
      looks: [await user.look("A1"), await user.look("B1"), await user.look("C2")],
      width: await user.columnWidth(0),
      pictures: await user.pictures(),
    });

    test.each([
      ["on a protected sheet", "sheetProtected", () => user.protect(), {}],
      ["over merged cells", "mergedCells", () => user.merge("B3:C3"), {}],
      [
        "past the last row",
        "beyondSheetEdge",
        () => {},
        { patches: [{ row: 1_048_575, column: 0, cells: [[null], [number(1)]] }] },
      ],
      ["when the spreadsheet refuses its last part", "writeFailed", () => user.refuseNextPicture(), {}],
    ])("%s", async (_, code, obstruct, change) => {
      await put(0, 0, [
        [text("45E8"), { ...text("a", "input"), choices: ["a", "b"] }],
        [formula("=LEN(A1)"), number(2, "0.0")],
      ]);
      await store({ table: box(0, 0, 2, 2) }, "b0");
      await draw([picture("old")], "b0", 5);
      await obstruct();
      const before = await state();
      await expect(write({ ...everything(), ...change })).rejects.toEqual(refusal(code));
      expect(await state()).toEqual(before);
    });

    test("while a cell is being edited", async () => {
      await user.startEditing("F9");
      await expect(write(everything())).rejects.toEqual(refusal("cellBeingEdited"));
    });
  });

  describe.each([
    ["onChange", "an edit", (turn: number) => user.type("A1", `${turn + 1}`)],
    ["onChange", "an inserted row", () => user.insertRows(0, 1)],
    ["onChange", "a deleted row", () => user.deleteRows(0, 1)],
    ["onSelect", "a new selection", (turn: number) => user.select(`C${turn + 3}`)],
  ] as const)("%s", (event, what, act) => {
    test(`hears of ${what} until it is unsubscribed`, async () => {
      const listener = jest.fn();
      const unsubscribe = workbook[event](listener);
      await pause(100);
      listener.mockClear();
      await act(0);
      for (let waited = 0; listener.mock.calls.length === 0 && waited < 100; waited += 1) await pause(50);
      expect(listener).toHaveBeenCalled();
      unsubscribe();
      await pause(200);
      listener.mockClear();
      await act(1);
      await pause(200);
      expect(listener).not.toHaveBeenCalled();
    });
  });
}

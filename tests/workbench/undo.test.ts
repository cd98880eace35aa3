import { textCell } from "../../src/solutions/sheet/layout";
import { describeInBrowser } from "../support/browser";
import { useWorkbench } from "../support/workbench";
import { DOT } from "../support/workbook-contract";
import { workbookOf } from "./contract-driver";

describeInBrowser("a write in the workbench", () => {
  const open = useWorkbench();

  async function withBlock() {
    const bench = await open({ prepare: (page) => page.route("**/pane.html", (route) => route.fulfill({ body: "" })) });
    const workbook = workbookOf(bench);
    const sheet = await bench.addSheet();
    const write = (text: string, edit = {}) =>
      workbook.write({
        sheet,
        patches: [{ row: 2, column: 0, cells: [[textCell(text, "text")]] }],
        block: { id: "k1", record: text, anchors: { text: { row: 2, column: 0, rows: 1, columns: 1 } } },
        pictures: {
          block: "k1",
          at: { row: 0, column: 5 },
          list: [{ id: "a", png: DOT, width: 50, height: 50, description: text }],
        },
        ...edit,
      });
    const state = async () => [
      (await bench.read("A1:A4")).values.flat().join("|"),
      (await workbook.survey()).blocks.map(({ record }) => record).join(),
      (await bench.pictures()).map(({ description }) => description).join(),
    ];
    await write("old");
    return { bench, workbook, write, state };
  }

  test("leaves the view where it is when it inserts rows out of sight", async () => {
    const { bench, write } = await withBlock();
    await write("new", { automatic: true, insertRows: [{ row: 90, count: 3 }] });
    await bench.read("A1");
    expect(await bench.onSheet((sheet) => sheet.getScrollState().sheetViewStartRow)).toBe(0);
  });

  test("is one undo step, and a redraw shares the step of the edit that caused it", async () => {
    const { bench, workbook, write, state } = await withBlock();
    await bench.type("A1", "5");
    const { selection } = await workbook.survey();
    await write("new", { automatic: true, insertRows: [{ row: 2, count: 1 }] });
    expect((await workbook.survey()).selection).toEqual(selection);
    const redrawn = ["5||new|old", "new", "new"];
    expect(await state()).toEqual(redrawn);

    const after = async (keys: string) => bench.page.keyboard.press(keys).then(state);
    expect(await after("ControlOrMeta+Z")).toEqual(["||old|", "old", "old"]);
    expect(await after("ControlOrMeta+Y")).toEqual(redrawn);
    await after("ControlOrMeta+Z");
    expect(await after("ControlOrMeta+Z")).toEqual(["|||", "", ""]);
  });

  test("that redraws a block waits for the cell being edited", async () => {
    const { bench, write, state } = await withBlock();
    await bench.startTyping("A1", "1");
    const written = write("new", { automatic: true });
    await bench.page.keyboard.type("23", { delay: 50 });
    await bench.commit();
    await written;
    expect(await state()).toEqual(["123||new|", "new", "new"]);
  });
});

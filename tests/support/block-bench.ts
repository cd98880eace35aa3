import { solveTask } from "../../src/solutions/model/task";
import { prepareInsertion } from "../../src/taskpane/blocks/insert";
import { BlockKeeper } from "../../src/taskpane/blocks/keeper";
import { openBlocks } from "../../src/taskpane/blocks/open";
import { rewriteBlock } from "../../src/taskpane/blocks/rewrite";
import { ExcelWorkbook } from "../../src/taskpane/excel/excel-workbook";
import { mockOffice } from "./office";
import { solve } from "./tasks";

export const OPTIONS = { withSteps: true, withPictures: true };

export const rasterise = async ({ id }) => btoa(id);

const copies = (list) => list.map((each) => ({ ...each }));

/** A mocked Excel, and the pane's and the user's ways of working with the blocks in it, the first by default. */
export async function blockBench(office?) {
  const book = mockOffice(office);
  const workbook = await ExcelWorkbook.connect();
  const keeper = new BlockKeeper(workbook, rasterise);
  const sheet = book.active;
  const write = jest.spyOn(workbook, "write");
  const openAll = async () => openBlocks(workbook, (await workbook.survey()).blocks);
  const open = async (index = 0) => (await openAll())[index];
  const areaOf = async (field) => (await open()).stored.anchors[`i_${field}`];
  const texts = () => [...sheet.cells.values()].map(({ value }) => value).filter((value) => typeof value === "string");

  /** Refreshes as after a change, and returns how many writes that took. */
  async function refreshWrites() {
    write.mockClear();
    await keeper.refresh(await workbook.survey());
    return write.mock.calls.length;
  }

  return {
    ...{ book, workbook, sheet, open, openAll, areaOf, refreshWrites },
    async insert(id, inputs?, language?) {
      const solved = await solve(id, inputs, language);
      await (await prepareInsertion(workbook, solved, OPTIONS, rasterise)).write();
      return solved;
    },
    async update(inputs, index?) {
      const block = await open(index);
      const solved = solveTask(block.task, inputs, { language: block.record.language });
      await rewriteBlock(workbook, block, { ...OPTIONS, solved, source: "pane" }, rasterise);
    },
    async type(field, entry) {
      const { row, column } = await areaOf(field);
      sheet.enter(row, column, entry);
      await refreshWrites();
    },
    save: () => ({ cells: new Map(sheet.cells), settings: new Map(book.settings), names: copies(book.names) }),
    undoTo({ cells, settings, names }) {
      sheet.cells = new Map(cells);
      Object.assign(book, { settings: new Map(settings), names: copies(names) });
    },
    text: () => texts().join("\n"),
    status: () => texts().find((text) => text.startsWith("Kvalitet")),
    /** Every filled cell as `row,column content`. */
    contents: () =>
      [...sheet.cells]
        .flatMap(([place, { formula, value }]) => (formula || value !== "" ? [`${place} ${formula ?? value}`] : []))
        .sort(),
  };
}

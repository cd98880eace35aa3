/** The Excel adapter against a mocked Office. */
import { parseA1Range } from "@borgar/fx";
import { ExcelWorkbook } from "../../src/taskpane/excel/excel-workbook";
import { mockOffice } from "../support/office";
import { workbookContract } from "../support/workbook-contract";

function boxAt(address) {
  const { top, left, bottom, right } = parseA1Range(address);
  return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

const pixels = (points) => points / 0.75;

async function excelDriver() {
  const book = mockOffice();
  const changing = (change) => (first, second) => {
    change(first, second);
    book.fire("onChanged");
  };
  return {
    workbook: await ExcelWorkbook.connect(),
    reopen: () => ExcelWorkbook.connect(),
    type: changing((address, text) => book.active.enter(boxAt(address).row, boxAt(address).column, text)),
    startEditing: () => (book.isEditing = true),
    select(...addresses) {
      book.selection = addresses.map(boxAt);
      book.fire("onSelectionChanged");
    },
    insertRows: changing((row, count) => book.active.shift("row", row, count)),
    deleteRows: changing((row, count) => book.active.shift("row", row, -count)),
    insertColumns: changing((column, count) => book.active.shift("column", column, count)),
    deleteColumns: changing((column, count) => book.active.shift("column", column, -count)),
    renameSheet: (name) => (book.active.name = name),
    deleteSheet() {
      book.sheets = book.sheets.filter((sheet) => sheet !== book.active);
      for (const name of book.names) if (name.sheet === book.active) name.box = undefined;
      book.active = book.sheets[0];
    },
    protect: () => (book.active.isProtected = true),
    merge: (address) => book.active.merged.push(boxAt(address)),
    movePicture: (name, left, top) =>
      Object.assign(
        book.active.shapes.find((shape) => shape.name === name),
        { left: left * 0.75, top: top * 0.75 },
      ),
    refuseNextPicture: () => (book.refuses = "addImage"),
    look(address) {
      const { numberFormat, format, choices } = book.active.cell(boxAt(address).row, boxAt(address).column);
      return { format: numberFormat, fill: format.fill, bold: format.bold ?? false, choices };
    },
    columnWidth: (column) => pixels(book.active.width(column)),
    pictures: () =>
      book.active.shapes
        .map(({ name, altTextDescription, left, top, width, height }) => ({
          ...{ name, description: altTextDescription },
          ...{ left: pixels(left), top: pixels(top), width: pixels(width), height: pixels(height) },
        }))
        .sort((first, second) => first.top - second.top),
  };
}

describe("the Workbook contract", () => workbookContract(excelDriver));

test("a block's names are hidden, and its workbook starts the add-in on opening", async () => {
  const book = mockOffice();
  const workbook = await ExcelWorkbook.connect();
  await workbook.write({ sheet: book.active.id, block: { id: "b", record: "", anchors: { a: boxAt("A1") } } });
  expect([book.names.map(({ visible }) => visible), book.startup]).toEqual([[false], "Load"]);
});

test("on the desktop a saved workbook is opened by Excel itself", async () => {
  const book = mockOffice({ platform: "PC" });
  const workbook = await ExcelWorkbook.connect();
  expect(await workbook.saveFile("a.xlsx", new Blob([Uint8Array.of(0, 200, 255)]))).toBe("opened");
  expect(book.created).toEqual(["AMj/"]);
});

/** The workbench's adapter lives in the page; this reaches it from the test. */
import type { Workbench } from "../support/workbench";
import type { WorkbookDriver } from "../support/workbook-contract";
import type { Workbook } from "../../src/taskpane/workbook/workbook";

/* eslint-disable @typescript-eslint/no-explicit-any -- the page's globals have no types here */
declare const kvalitetHost: Promise<any>;
declare const kvalitetSpreadsheet: any;

let listeners = 0;

export function workbookOf({ page }: Workbench): Workbook {
  const call =
    (method: string) =>
    async (...args: unknown[]) => {
      const { result, error } = await page.evaluate(
        async ([method, args]) => {
          try {
            return { result: await (await kvalitetHost).workbook[method as string](...args) };
          } catch ({ name, code, message }) {
            return { error: { name, code, message } };
          }
        },
        [method, args] as const,
      );
      if (error) throw Object.assign(new Error(), error);
      return result;
    };
  const listen = (event: string) => (listener: () => void) => {
    const name = `listener${(listeners += 1)}`;
    const subscribed = page
      .exposeFunction(name, listener)
      .then(() =>
        page.evaluateHandle(async ([event, name]) => (await kvalitetHost).workbook[event](window[name]), [event, name]),
      );
    return () => void subscribed.then((handle) => handle.evaluate((unsubscribe) => unsubscribe()));
  };
  const methods = ["survey", "read", "usedPart", "write", "addSheet", "saveFile"].map((name) => [name, call(name)]);
  return {
    ...Object.fromEntries(methods),
    hasPictures: true,
    onChange: listen("onChange"),
    onSelect: listen("onSelect"),
  };
}

export function driverOf(bench: Workbench): WorkbookDriver {
  const corner = () =>
    bench.onSheet((sheet) => {
      const { left, top } = sheet.getRange(0, 0).getCellRect();
      return { left, top };
    });
  return {
    workbook: workbookOf(bench),
    type: (address, text) => bench.type(address, text),
    startEditing: (address) => bench.startTyping(address, "12"),
    select: (...addresses) => bench.select(...addresses),
    insertRows: (row, count) => bench.insertRows(row + 1, count),
    deleteRows: (row, count) => bench.deleteRows(row + 1, count),
    insertColumns: (...place) => bench.onSheet((sheet, place) => void sheet.insertColumnsBefore(...place), place),
    deleteColumns: (...place) => bench.onSheet((sheet, place) => void sheet.deleteColumns(...place), place),
    renameSheet: (name) => bench.onSheet((sheet, name) => void sheet.setName(name), name),
    deleteSheet: () => bench.onSheet((sheet) => void kvalitetSpreadsheet.book.deleteSheet(sheet)),
    protect: () => bench.onSheet(async (sheet) => void (await sheet.getWorksheetPermission().protect())),
    merge: (address) => bench.onSheet((sheet, address) => void sheet.getRange(address).merge(), address),
    movePicture: (...move) =>
      bench.onSheet((sheet, [name, left, top]) => sheet.getImageById(name).setPositionAsync(0, 0, top, left), move),
    refuseNextPicture: () =>
      bench.page.evaluate(() => {
        const { api } = kvalitetSpreadsheet;
        const refusal = api.addEvent(api.Event.BeforeOverGridImageInsert, (event) => {
          event.cancel = true;
          refusal.dispose();
        });
      }),
    async reopen() {
      await bench.saved();
      await bench.reload();
      return workbookOf(bench);
    },
    look: (address) =>
      bench.onSheet((sheet, address) => {
        const range = sheet.getRange(address);
        const { n, bg, bl } = range.getCellStyleData() ?? {};
        const list = range.getDataValidation()?.rule.formula1;
        return { format: n?.pattern ?? "General", fill: bg?.rgb, bold: bl === 1, choices: list && JSON.parse(list) };
      }, address),
    columnWidth: (column) => bench.onSheet((sheet, column) => sheet.getColumnWidth(column), column),
    async pictures() {
      const origin = await corner();
      return (await bench.pictures()).map(({ name, description, left, top, width, height }) => ({
        name,
        description,
        left: left - origin.left,
        top: top - origin.top,
        width,
        height,
      }));
    },
  };
}

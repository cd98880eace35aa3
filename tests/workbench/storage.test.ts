import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { decode } from "../../src/workbench/storage/format";
import { describeInBrowser, screenshot } from "../support/browser";
import { useWorkbench, type Workbench } from "../support/workbench";
import { workbookOf } from "./contract-driver";

/** A workbook as the first release stored it. It must open in every later one, so never regenerate it. */
const VERSION_1 = readFileSync(join(__dirname, "../fixtures/workbook-v1.json"), "utf8");

const button = (bench: Workbench, name: string) => bench.page.getByRole("button", { name });
const told = (bench: Workbench, text: RegExp) => bench.page.locator("#notices").getByText(text).waitFor();

/** Reads what the browser stores, after putting `text` there if it is given. */
const stored = ({ page }: Workbench, text?: string) =>
  page.evaluate(
    (text) =>
      new Promise((resolve) => {
        indexedDB.open("kvalitet").onsuccess = ({ target }) => {
          const transaction = (target as IDBOpenDBRequest).result.transaction("workbench", "readwrite");
          if (text !== undefined) transaction.objectStore("workbench").put(text, "workbook");
          const request = transaction.objectStore("workbench").get("workbook");
          transaction.oncomplete = () => resolve(request.result);
        };
      }),
    text,
  );

describe("the stored format", () => {
  const changed = (change) => {
    const envelope = JSON.parse(VERSION_1);
    change(envelope, envelope.workbook);
    return JSON.stringify(envelope);
  };

  test("of a later version is told from a damaged one", () => {
    expect(decode(changed((envelope) => (envelope.version = 2)))).toBe("newer");
  });

  test.each([
    ["is not text", { version: 1 }],
    ["has lost a sheet", changed((_, workbook) => delete workbook.sheets.first)],
    ["has no cells", changed((_, workbook) => (workbook.sheets.first.cellData = 5))],
    ["has unreadable pictures", changed((_, workbook) => (workbook.resources[0].data = '{"cut'))],
  ])("is damaged if it %s", (_, text) => {
    expect(decode(text)).toBe("damaged");
  });

  test("is damaged if it is cut short anywhere", () => {
    const cutShort = fc.nat(VERSION_1.trim().length - 1).map((length) => VERSION_1.slice(0, length));
    fc.assert(
      fc.property(cutShort, (text) => decode(text) === "damaged"),
      { seed: 1 },
    );
  });
});

describeInBrowser("the workbench's storage", () => {
  const open = useWorkbench();

  test("keeps an edit made just before a reload, and starts afresh only after a confirmation", async () => {
    const bench = await open();
    await bench.type("G1", '=TOL.ES({"H8";"H7"};60)');
    await bench.type("B6", "100");
    await bench.reload();
    expect([await bench.value("B7"), await bench.value("G2")]).toEqual([0.054, 0.03]);

    await button(bench, "Start afresh").click();
    await button(bench, "Cancel").click();
    expect(await bench.value("B6")).toBe(100);
    await button(bench, "Start afresh").click();
    await Promise.all([bench.page.waitForEvent("load"), button(bench, "Delete and open an empty sheet").click()]);
    await bench.ready();
    expect(await bench.value("B6")).toBe("");
  });

  test("opens a workbook of the first format, with its block, picture and choices", async () => {
    const bench = await open({ prepare: (page) => page.route("**/pane.html", (route) => route.fulfill({ body: "" })) });
    await stored(bench, VERSION_1);
    await bench.reload();
    await bench.type("B2", "100");
    expect((await bench.read("A2:C2")).values).toEqual([["H8", 100, 0.054]]);
    expect((await workbookOf(bench).survey()).blocks).toEqual([
      { id: "k1", record: "kept", anchors: { i_size: { sheet: "first", row: 1, column: 1, rows: 1, columns: 1 } } },
    ]);
    expect(await bench.pictures()).toMatchObject([{ name: "Kvalitet_k1_zones", width: 200 }]);
    expect(await bench.onSheet((sheet) => sheet.getRange("A2").getDataValidation().rule.formula1)).toBe('["H7","H8"]');
  });

  test.each([
    ["damaged", VERSION_1.slice(0, 500), /is damaged/],
    ["newer", VERSION_1.replace(/"version": ?1/, '"version":2'), /newer Kvalitet/],
  ])("leaves a %s workbook untouched until the user replaces it", async (_, text, message) => {
    const bench = await open();
    await stored(bench, text);
    await bench.reload();
    await told(bench, message);
    await bench.type("B6", "100");
    await screenshot(bench.page, "workbench-damaged");
    const [download] = await Promise.all([
      bench.page.waitForEvent("download"),
      button(bench, "Download its data").click(),
    ]);
    expect(readFileSync(await download.path(), "utf8")).toBe(text);
    await bench.page.waitForTimeout(600);
    expect(await stored(bench)).toBe(text);

    await button(bench, "Replace it with this workbook").click();
    await bench.saved();
    await bench.reload();
    expect(await bench.value("B6")).toBe(100);
  });

  test("says when it is full, keeps the last saved copy, and saves once there is room", async () => {
    const bench = await open();
    await bench.type("B6", "80");
    await bench.saved();
    const before = await stored(bench);
    const put = await bench.page.evaluateHandle(() => IDBObjectStore.prototype.put);
    await bench.page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    await bench.type("B6", "100");
    await told(bench, /storage is full/);
    expect(await bench.page.textContent("#state")).toBe("Not saved");
    expect(await stored(bench)).toBe(before);

    await put.evaluate((put) => void (IDBObjectStore.prototype.put = put));
    await button(bench, "Try again").click();
    await bench.saved();
    await bench.reload();
    expect(await bench.value("B6")).toBe(100);
  });

  test("works without it, and says so", async () => {
    const bench = await open({
      prepare: (page) =>
        page.addInitScript(() => {
          IDBFactory.prototype.open = () => {
            throw new DOMException("Denied", "SecurityError");
          };
        }),
    });
    await told(bench, /does not let the page store/);
    await bench.type("B6", "100");
    expect(await bench.value("B7")).toBe(0.054);
  });

  test("gives the workbook to one tab at a time, with even an unfinished edit", async () => {
    const first = await open();
    await first.startTyping("B6", "100");
    const second = await open({ beside: first });
    await told(second, /open in another tab/);
    await button(second, "Work here").click();
    await second.ready();
    expect(await second.value("B7")).toBe(0.054);
    await told(first, /open in another tab/);
    expect(await first.page.locator("#sheet canvas").count()).toBe(0);
  });
});

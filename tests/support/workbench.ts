/** Drives the built workbench in a browser, as a user would. */
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { join } from "node:path";
import { serveFolder } from "../../src/cli/server";
import { launchBrowser, ROOT } from "./browser";

/* eslint-disable @typescript-eslint/no-explicit-any -- the page's globals have no types here */
declare const kvalitetSpreadsheet: any;

export class Workbench {
  /** Uncaught exceptions, and requests to any other origin. Both must stay empty. */
  readonly faults: string[] = [];

  constructor(
    readonly page: Page,
    readonly url: string,
  ) {
    page.on("pageerror", (error) => this.faults.push(error.stack ?? error.message));
    page.on("request", (request) => {
      const address = request.url();
      if (!address.startsWith(url) && !/^(data|blob):/.test(address)) this.faults.push(`Requested ${address}`);
    });
  }

  /** The pane's frame, for locators. */
  get pane() {
    return this.page.frameLocator("#pane");
  }

  async ready() {
    await this.page.waitForFunction(() => "kvalitetSpreadsheet" in window, undefined, { timeout: 90_000 });
    // Univer mounts its cell editor a moment after the sheet.
    await this.page.locator("#__editor___INTERNAL_EDITOR__DOCS_NORMAL").waitFor({ state: "attached" });
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  /** Waits until the page says that the work is stored. */
  saved() {
    return this.page.locator("#state", { hasText: /^(Saved|Сохранено)/ }).waitFor();
  }

  /** Runs `script(sheet, argument)` in the page, on the active sheet as Univer's facade gives it. */
  onSheet<Result>(script: (sheet: any, argument: any) => Result, argument?: unknown): Promise<Awaited<Result>> {
    return this.page.evaluate(`(${script})(kvalitetSpreadsheet.book.getActiveSheet(), ${JSON.stringify(argument)})`);
  }

  /** Selects ranges such as `A1:B3`, without the mouse. */
  select(...addresses: string[]) {
    return this.page.evaluate((addresses) => {
      const { api, book } = kvalitetSpreadsheet;
      const sheet = book.getActiveSheet();
      const selections = addresses.map((address) => {
        const range = sheet.getRange(address).getRange();
        const [actualRow, actualColumn] = [range.startRow, range.startColumn];
        const primary = { ...range, endRow: actualRow, endColumn: actualColumn, actualRow, actualColumn };
        return { range, primary };
      });
      const target = { unitId: book.getId(), subUnitId: sheet.getSheetId() };
      api.syncExecuteCommand("sheet.operation.set-selections", { ...target, selections, type: 2 });
    }, addresses);
  }

  /** Clicks a cell with the mouse, scrolling to it if need be. */
  async click(address: string) {
    const canvas = this.page.locator("#sheet canvas[id^=univer-sheet-main-canvas]");
    const size = await canvas.boundingBox();
    const position = await this.onSheet(
      (sheet, [address, { width, height }]) => {
        const range = sheet.getRange(address);
        const { left, top } = range.getCellRect();
        const [row, column] = [top < height - 50 ? 0 : range.getRow(), left < width - 50 ? 0 : range.getColumn()];
        sheet.scrollToCell(row, column);
        const [corner, first] = [sheet.getRange(row, column).getCellRect(), sheet.getRange(0, 0).getCellRect()];
        return { x: left - corner.left + first.left + 8, y: top - corner.top + first.top + 10 };
      },
      [address, size],
    );
    await canvas.click({ position });
  }

  /** Types into a cell with real keystrokes and leaves it being edited. */
  async startTyping(address: string, text: string) {
    await this.click(address);
    await this.page.keyboard.type(text, { delay: 15 });
  }

  /** Types into a cell with real keystrokes, presses Enter and waits for the calculation. */
  async type(address: string, text: string) {
    await this.startTyping(address, text);
    await this.commit();
  }

  async commit(key = "Enter") {
    await this.page.keyboard.press(key);
    await this.page.waitForFunction(() => !kvalitetSpreadsheet.book.isCellEditing());
    await this.read("A1");
  }

  /** Pastes at a cell with Ctrl+V. */
  async paste(address: string, text: string, html?: string) {
    await this.click(address);
    await this.page.evaluate(
      (content) => {
        const parts = Object.entries(content).filter(([, part]) => part !== undefined);
        const blobs = parts.map(([type, part]) => [type, new Blob([part], { type })]);
        return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
      },
      { "text/plain": text, "text/html": html },
    );
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** A range of the active sheet as the pane reads it: `{ values, formulas, errors }`, each as rows. */
  read(address: string) {
    return this.onSheet(async (sheet, address) => {
      const range = sheet.getRange(address);
      const box = {
        row: range.getRow(),
        column: range.getColumn(),
        rows: range.getHeight(),
        columns: range.getWidth(),
      };
      const { workbook } = await (window as any).kvalitetHost;
      return (await workbook.read([{ sheet: sheet.getSheetId(), ...box }]))[0];
    }, address);
  }

  /** A cell's value: `""` for a blank, and an error's code. */
  async value(address: string) {
    return (await this.read(address)).values[0][0];
  }

  async formula(address: string) {
    return (await this.read(address)).formulas[0][0];
  }

  /** The text that a cell shows. */
  shown(address: string): Promise<string> {
    return this.onSheet((sheet, address) => sheet.getRange(address).getDisplayValue(), address);
  }

  /** Waits for a cell to hold a value, as after the pane's own write. */
  async expectValue(address: string, expected: unknown) {
    const deadline = Date.now() + 20_000;
    while ((await this.value(address)) !== expected && Date.now() < deadline);
    expect(await this.value(address)).toBe(expected);
  }

  /** The active sheet's pictures, top to bottom; `png` is base64. */
  pictures() {
    return this.onSheet((sheet) =>
      sheet
        .getImages()
        .map(({ _image: { name, description, source, transform } }) => {
          const { left, top, width, height } = transform;
          return { name, description, png: source.split(",")[1], left, top, width, height };
        })
        .sort((first, second) => first.top - second.top),
    );
  }

  /** Inserts whole rows before the row with this number, counted from 1. */
  insertRows(before: number, count = 1) {
    return this.onSheet((sheet, [row, count]) => void sheet.insertRowsBefore(row, count), [before - 1, count]);
  }

  deleteRows(first: number, count = 1) {
    return this.onSheet((sheet, [row, count]) => void sheet.deleteRows(row, count), [first - 1, count]);
  }

  /** Adds an empty sheet and shows it. Returns its id. */
  addSheet(name = "Sheet"): Promise<string> {
    return this.page.evaluate(async (name) => (await (window as any).kvalitetHost).workbook.addSheet(name), name);
  }
}

export interface OpenOptions extends BrowserContextOptions {
  /** For `?lang=`; null leaves the choice to the page. */
  language?: "en" | "ru" | null;
  /** Runs on the page before it loads. */
  prepare?: (page: Page) => Promise<unknown>;
  /** Opens a second tab of this workbench's browser, and does not wait for its sheet. */
  beside?: Workbench;
}

/**
 * Inside `describeInBrowser`: serves dist and gives `open(options)`, which opens the workbench in a fresh browser
 * context. It is closed after the test, which fails on an uncaught exception or an outside request.
 */
export function useWorkbench({ closeAfter = afterEach } = {}) {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveFolder>>;
  const opened: Workbench[] = [];

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(ROOT, "dist"))]);
  });
  closeAfter(async () => {
    const benches = opened.splice(0);
    for (const { page } of benches) await page.context().close();
    expect(benches.flatMap(({ faults }) => faults)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async function open({ language = "en", prepare, beside, ...options }: OpenOptions = {}) {
    const context: BrowserContext =
      beside?.page.context() ??
      (await browser.newContext({
        viewport: { width: 1366, height: 768 },
        permissions: ["clipboard-read", "clipboard-write"],
        ...options,
      }));
    const workbench = new Workbench(await context.newPage(), server.url);
    opened.push(workbench);
    await prepare?.(workbench.page);
    await workbench.page.goto(language ? `${server.url}?lang=${language}` : server.url);
    if (!beside) await workbench.ready();
    return workbench;
  };
}

// How soon the built pane's preview follows a keystroke, in every task.
import { createRequire } from "node:module";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { BROWSER_FLAGS, BROWSER_PATH } from "../scripts/programs.cjs";
import { atMost, ROOT, skipped } from "./harness.mjs";

const { serveFolder } = createRequire(import.meta.url)("../lib/cli/server.js");
const { TASKS } = createRequire(import.meta.url)("../lib/solutions/index.js");

const NAME = "Keystroke to preview";
const KEYSTROKES = 15;

/** Runs in the page: a host with an empty workbook, so that nothing but the pane is timed. */
function emptyHost() {
  const survey = async () => ({ selection: [], sheets: [], blocks: [] });
  const workbook = { hasPictures: true, survey, onChange() {}, onSelect() {} };
  globalThis.kvalitetHost = Promise.resolve({ workbook, language: "ru", onLanguage() {} });
}

/** Runs in the page: changes a box between two values, and times each change until the new solution is laid out. */
async function timeChanges(box, [values, count]) {
  const { document, MutationObserver, HTMLInputElement } = globalThis;
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
  const times = [];
  for (let turn = 0; turn < count; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    const solution = document.querySelector(".solution");
    const start = performance.now();
    const isFollowed = await new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect() ?? true));
      observer.observe(solution, { subtree: true, childList: true, characterData: true, attributes: true });
      setTimeout(() => resolve(false), 1500);
      setValue.call(box, values[turn % 2]);
      box.dispatchEvent(new Event("input", { bubbles: true }));
    });
    if (!isFollowed || solution.offsetHeight === 0) {
      setValue.call(box, values[1]);
      box.dispatchEvent(new Event("input", { bubbles: true }));
      return undefined;
    }
    times.push(performance.now() - start);
  }
  return times.sort((first, second) => first - second)[count >> 1];
}

/** The median time for the first box in which another number still has a solution. */
async function medianTime(page) {
  for (const box of await page.locator(".form input:visible").all()) {
    const typed = await box.inputValue();
    const other = typed.replace(/\d+/, (number) => Number(number) + 1);
    const time = other !== typed && (await box.evaluate(timeChanges, [[other, typed], KEYSTROKES]));
    if (time) return time;
    await page.locator(".solution").waitFor();
  }
  throw new Error("No box of this task could be changed");
}

export default async function run() {
  if (!BROWSER_PATH) return [skipped(NAME, "no Chromium")];
  const server = await serveFolder(join(ROOT, "dist"));
  const browser = await chromium.launch({ executablePath: BROWSER_PATH, args: BROWSER_FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 360, height: 900 } });
    await page.addInitScript(emptyHost);
    const results = [];
    for (const { id, title } of TASKS) {
      await page.goto(`${server.url}pane.html`);
      await page.getByText(title.ru, { exact: true }).and(page.locator("strong")).click();
      await page.locator(".solution").waitFor();
      results.push(atMost(`${NAME}, ${id}`, { value: await medianTime(page), limit: 50, unit: " ms" }));
    }
    return results;
  } finally {
    await browser.close();
    await server.close();
  }
}

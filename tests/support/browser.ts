import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { BROWSER_FLAGS, BROWSER_PATH, findProgram } from "../../scripts/programs.cjs";

export const ROOT = join(__dirname, "../..");

export { findProgram };

/** `describe` if the program is there. Without it CI fails, and elsewhere the tests are skipped with a word. */
export function describeWith(path, what) {
  if (path) return describe;
  if (process.env.CI) throw new Error(`${what} is not installed`);
  process.stderr.write(`Skipping tests that need ${what}: it was not found.\n`);
  return describe.skip;
}

export const describeInBrowser = (name, tests) =>
  describeWith(BROWSER_PATH, "Chromium (or set KVALITET_BROWSER)")(name, tests);

export const launchBrowser = () => chromium.launch({ executablePath: BROWSER_PATH, args: BROWSER_FLAGS });

/** With KVALITET_SCREENSHOTS set, saves the page to screenshots/ for looking at. */
export async function screenshot(page, name, options = {}) {
  if (!process.env.KVALITET_SCREENSHOTS) return;
  mkdirSync(join(ROOT, "screenshots"), { recursive: true });
  await page.screenshot({ path: join(ROOT, "screenshots", `${name}.png`), ...options });
}

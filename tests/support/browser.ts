import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const ROOT = join(__dirname, "../..");

/** The first of these programs on PATH. */
export const findProgram = (...names) =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? "").split(delimiter).flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]),
    )
    .find((path) => existsSync(path));

/** `describe` if the program is there. Without it CI fails, and elsewhere the tests are skipped with a word. */
export function describeWith(path, what) {
  if (path) return describe;
  if (process.env.CI) throw new Error(`${what} is not installed`);
  process.stderr.write(`Skipping tests that need ${what}: it was not found.\n`);
  return describe.skip;
}

const BROWSER =
  process.env.KVALITET_BROWSER ??
  findProgram("chromium", "chromium-browser", "google-chrome", "chrome", "msedge") ??
  [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
  ].find((path) => existsSync(path));

export const describeInBrowser = (name, tests) =>
  describeWith(BROWSER, "Chromium (or set KVALITET_BROWSER)")(name, tests);

export const launchBrowser = () =>
  chromium.launch({
    executablePath: BROWSER,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });

/** With KVALITET_SCREENSHOTS set, saves the page to screenshots/ for looking at. */
export async function screenshot(page, name, options = {}) {
  if (!process.env.KVALITET_SCREENSHOTS) return;
  mkdirSync(join(ROOT, "screenshots"), { recursive: true });
  await page.screenshot({ path: join(ROOT, "screenshots", `${name}.png`), ...options });
}

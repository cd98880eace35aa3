/** Where the package's own files are. This file lies two folders deep, compiled or not. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail } from "../core/errors";

const ROOT = join(__dirname, "../..");

export const EXCEL_GUIDE = join(ROOT, "docs", "excel.md");

export const isCheckout = (): boolean => existsSync(join(ROOT, "webpack.config.js"));

export const version = (): string =>
  (JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { version: string }).version;

/** The folder of the built add-in and workbench, which must hold `needed`. */
export function builtFolder(needed: string): string {
  const folder = join(ROOT, "dist");
  return existsSync(join(folder, needed)) ? folder : fail("notBuilt");
}

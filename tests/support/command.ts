import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Workbook } from "exceljs";
import { run } from "../../src/cli/run";

/** Runs the command in this process; `screen` makes its streams a terminal of that many columns. */
export async function kvalitet(args, screen?) {
  const written = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => (written[name] += text), isTTY: Boolean(screen), columns: screen });
  const code = await run(args, { stdout: stream("stdout"), stderr: stream("stderr"), language: "en" });
  return { code, ...written };
}

export async function solveJson(...args) {
  const { stdout, stderr } = await kvalitet(["solve", ...args, "--json"]);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The message of a run that must fail with nothing printed. */
export async function refusal(...args) {
  const { code, stdout, stderr } = await kvalitet(args);
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  return stderr;
}

/** The value in a solution's row whose label starts with `label`. */
export const figure = ({ tables }, label) =>
  tables
    .flatMap(({ rows }) => rows)
    .find(([first]) => String(first).startsWith(label))
    ?.at(-1);

/** An empty folder for each test. */
export function useFolder() {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "kvalitet-"))));
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name = "") => join(folder, name);
  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    return path(name);
  }
  async function workbook(name, fill) {
    const book = new Workbook();
    fill(book);
    await book.xlsx.writeFile(path(name));
    return path(name);
  }
  return { path, write, workbook, list: (name = "") => readdirSync(path(name)).sort() };
}

/** By hand: 77 − 3 − 12.5 = 61.5; ES = 0.2 + 0.08 + 0.15 = 0.43; EI = 0 + 0 + 0.05. */
export const LINKS = [
  ["Звено", "Номинал", "ES", "EI", "Знак"],
  ["Корпус", 77, 0.2, 0, 1],
  ["Кольцо", 3, 0, -0.08, -1],
  ["Втулка", 12.5, -0.05, -0.15, -1],
];
export const CLOSING = [61.5, 0.43, 0.05];

export const closingLink = (solution) =>
  ["Nominal size", "Upper deviation", "Lower deviation"].map((label) => figure(solution, label));

export const delimited = (rows, separator, mark = ".") =>
  rows
    .map((row) =>
      row.map((cell) => (typeof cell === "number" ? String(cell).replace(".", mark) : cell)).join(separator),
    )
    .join("\r\n");

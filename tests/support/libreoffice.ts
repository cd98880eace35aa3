import { execFile } from "node:child_process";
import { mkdtemp, readFile, mkdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import ExcelJS from "exceljs";
import { describeWith, findProgram } from "./browser";

const SOFFICE = findProgram("soffice", "libreoffice");

export const describeInLibreOffice = (name, tests) => describeWith(SOFFICE, "LibreOffice")(name, tests);

/** Without this setting LibreOffice would keep the values stored in a file. */
const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

/** Converts a file between the formats of two extensions. Each run has a profile of its own, so runs can overlap. */
export async function convert(bytes, from, to) {
  const folder = await mkdtemp(join(tmpdir(), "kvalitet-"));
  try {
    const [profile, source, output] = [join(folder, "profile"), join(folder, `file.${from}`), join(folder, "out")];
    await mkdir(join(profile, "user"), { recursive: true });
    await writeFile(join(profile, "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
    await writeFile(source, bytes);
    const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", "--norestore"];
    await promisify(execFile)(SOFFICE, [...options, "--convert-to", to, "--outdir", output, source]);
    return await readFile(join(output, `file.${to}`));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export const openWorkbook = (bytes) => new ExcelJS.Workbook().xlsx.load(bytes);

/** The workbook as LibreOffice calculates it, after `edit` has changed its cells. */
export async function recalculate(bytes, edit?: (workbook: ExcelJS.Workbook) => void) {
  if (!edit) return openWorkbook(await convert(bytes, "xlsx", "xlsx"));
  const workbook = await openWorkbook(bytes);
  edit(workbook);
  return recalculate(await workbook.xlsx.writeBuffer());
}

export const ERROR = "(an error)";

export const cellAt = (sheet, { row, column }) => sheet.getCell(row + 1, column + 1);

/** What a cell shows: its constant or its formula's result, "" for a blank, `ERROR` for any error. */
export function valueAt(sheet, position) {
  const cell = cellAt(sheet, position);
  const value = (cell.formula ? cell.result : cell.value) ?? "";
  return value.error ? ERROR : value;
}

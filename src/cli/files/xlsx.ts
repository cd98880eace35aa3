/** The values of a workbook's sheet, as its reader sees them. */
import { type Cell, type CellValue as StoredValue, ValueType, Workbook, type Worksheet } from "exceljs";
import { fail } from "../../core/errors";
import { type CellValue, isBlank } from "../../core/notation/cell-value";

export interface Sheet {
  readonly name: string;
  readonly rows: CellValue[][];
  /** Another visible sheet that has data too. */
  readonly rival?: string;
}

const MOST_CELLS = 2_000_000;

/** Not needed for values, and a rule over whole columns takes ExcelJS minutes to read. */
const IGNORED_PARTS = ["dataValidations", "conditionalFormatting", "drawing", "picture", "tableParts", "extLst"];

/** The digits that a spreadsheet shows, without a formula's binary noise. */
const shown = (value: number): number => Number(value.toPrecision(15));

/** A date (Excel makes one of 1.5) and a percentage become text, so that neither passes for the number behind it. */
function plainValue(value: StoredValue, format = ""): CellValue {
  if (typeof value === "number")
    return /%/.test(format.replace(/"[^"]*"|\\./g, "")) ? `${shown(value * 100)}%` : shown(value);
  if (typeof value !== "object" || value === null) return value;
  if ("getTime" in value) return value.toLocaleDateString("ru", { timeZone: "UTC" });
  if ("richText" in value) return value.richText.map(({ text }) => text).join("");
  if ("error" in value) return value.error;
  return "hyperlink" in value ? plainValue(value.text) : undefined;
}

function cellValue(cell: Cell): CellValue {
  // A merged cell holds for each of its rows, but only for its first column.
  if (cell.type === ValueType.Merge) return cell.col === cell.master.col ? cellValue(cell.master) : undefined;
  if (cell.type !== ValueType.Formula) return plainValue(cell.value, cell.numFmt);
  return plainValue(cell.result ?? fail("formulaNotComputed", { cell: cell.address }), cell.numFmt);
}

function sheetRows(sheet: Worksheet): CellValue[][] {
  const rows: CellValue[][] = [];
  let width = 0;
  sheet.eachRow((row, position) =>
    row.eachCell((cell, column) => {
      const value = cellValue(cell);
      if (isBlank(value)) return;
      width = Math.max(width, column);
      if (width * position > MOST_CELLS) fail("fileTooLarge");
      (rows[position - 1] ??= [])[column - 1] = value;
    }),
  );
  return Array.from(rows, (row?: CellValue[]) => Array.from({ length: width }, (_, column) => row?.[column] ?? ""));
}

function hasNumbers(sheet: Worksheet): boolean {
  let found = false;
  sheet.eachRow((row) => row.eachCell(({ type }) => (found ||= type === ValueType.Number)));
  return found;
}

/** The sheet called `name`, or else the first visible one with data. A sheet of notes, with no numbers, comes last. */
export async function readSheet(bytes: Buffer, name?: string): Promise<Sheet> {
  const { worksheets } = await new Workbook().xlsx
    .load(new Uint8Array(bytes).buffer, { ignoreNodes: IGNORED_PARTS })
    .catch(() => fail("notATableFile"));
  if (worksheets.length === 0) fail("notATableFile");
  const candidates = worksheets.filter((each) =>
    name === undefined
      ? each.state !== "hidden" && each.state !== "veryHidden" && each.actualRowCount > 0
      : each.name.toLowerCase() === name.toLowerCase(),
  );
  const sheet = candidates.find(hasNumbers) ?? candidates[0];
  if (sheet)
    return { name: sheet.name, rows: sheetRows(sheet), rival: candidates.find((each) => each !== sheet)?.name };
  if (name === undefined) return fail("tableEmpty");
  const known = worksheets.map((each) => each.name).join(", ");
  return fail("unknownWord", { what: { en: "Sheet", ru: "Лист" }, text: name, known });
}

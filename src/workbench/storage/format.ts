/** The stored workbook: Univer's snapshot in a versioned envelope, as JSON. */
import type { IWorkbookData } from "@univerjs/core";

const FORMAT = "kvalitet-workbench";
const VERSION = 1;

export type Snapshot = Partial<IWorkbookData>;

export const encode = (workbook: Snapshot): string => JSON.stringify({ format: FORMAT, version: VERSION, workbook });

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;

const isSheet = (sheet: unknown): boolean =>
  isObject(sheet) &&
  typeof sheet.name === "string" &&
  [sheet.rowCount, sheet.columnCount].every(isCount) &&
  isObject(sheet.cellData) &&
  Object.values(sheet.cellData).every(isObject);

/** Univer would skip a resource that it cannot read, and the next save would then drop the pictures or blocks in it. */
const isResource = (resource: unknown): boolean =>
  isObject(resource) &&
  typeof resource.data === "string" &&
  (resource.data === "" || typeof JSON.parse(resource.data) === "object");

function isSnapshot(workbook: unknown): workbook is Snapshot {
  if (!isObject(workbook)) return false;
  const { sheets, sheetOrder, resources = [] } = workbook;
  if (!isObject(sheets) || !Array.isArray(sheetOrder) || !Array.isArray(resources)) return false;
  const isWhole = sheetOrder.length > 0 && sheetOrder.length === Object.keys(sheets).length;
  return isWhole && sheetOrder.every((id) => isSheet(sheets[String(id)])) && resources.every(isResource);
}

export function decode(stored: unknown): Snapshot | "damaged" | "newer" {
  try {
    const envelope: unknown = JSON.parse(stored as string);
    if (!isObject(envelope) || envelope.format !== FORMAT || !isCount(envelope.version)) return "damaged";
    if (envelope.version !== VERSION) return "newer";
    return isSnapshot(envelope.workbook) ? envelope.workbook : "damaged";
  } catch {
    return "damaged";
  }
}

/** A real spreadsheet engine (Univer, without its interface) with the cell functions registered as in the workbench. */
import "./cell-functions";
import { metadataFiles } from "../../build/function-metadata.cjs";
import { withCellErrors } from "../../src/functions/cell-errors";
import { CELL_FUNCTIONS } from "../../src/functions/registry";
import type { Cell } from "../../src/solutions/model/cell";
import type { Solved } from "../../src/solutions/model/task";
import { cellAddress, type Position } from "../../src/solutions/sheet/address";
import { layOut } from "../../src/solutions/sheet/layout";
import { cellData, constantData } from "../../src/workbench/engine/cell-data";
import { openEngine } from "./engine";

const BODIES = new Map([...CELL_FUNCTIONS].map(([name, body]) => [name, withCellErrors(body)]));
let metadata;

async function openSheet() {
  const files = await (metadata ??= metadataFiles());
  return openEngine(BODIES, files["functions.json"].functions);
}

const agree = (computed, expected, tolerance: number) =>
  typeof computed === "number" && typeof expected === "number"
    ? Math.abs(computed - expected) <= tolerance * Math.max(Math.abs(expected), 1e-3)
    : computed === expected;

/**
 * Writes a solved task into a sheet and calculates it. Close it after use.
 *
 *     const sheet = await liveSheet(solved);
 *     await sheet.set([solved.given.size.cell, 80], ["B5", "H8"]);
 *     sheet.read(someCell);
 *     sheet.differences(solvedAgainWithThoseInputs);
 */
export async function liveSheet(solved: Solved) {
  const lay = (each: Solved) => layOut(each, { origin: { row: 0, column: 0 }, status: "", withSteps: false });
  const cellsOf = (each: Solved) =>
    lay(each).sections.flatMap(({ id, row, column, cells }) =>
      cells.flatMap((line, down) =>
        line.map((cell, across) => ({ table: id, cell, position: { row: row + down, column: column + across } })),
      ),
    );
  const { positionOf } = lay(solved);
  const locate = (cell: Cell | string) => (typeof cell === "string" ? positionAt(cell) : positionOf(cell));
  const sheet = await openSheet();
  await sheet.write(cellsOf(solved).map(({ cell, position }) => [position, cellData(cell)]));
  return {
    /** Sets cells, given as the solution's own or by address, and recalculates. */
    set: (...changes: [Cell | string, string | number][]) =>
      sheet.write(changes.map(([cell, value]) => [locate(cell), constantData(value)])),
    /** A blank is `""`, and an error its code. */
    read: (cell: Cell | string) => sheet.read(locate(cell)),
    /** The formula cells of `expected`, a solution of the same shape, that the sheet computes otherwise. */
    differences: (expected = solved, tolerance = 1e-9) =>
      cellsOf(expected)
        .filter(({ cell, position }) => cell.formula && !agree(sheet.read(position), cell.value, tolerance))
        .map(({ table, cell, position }) => ({
          table,
          address: cellAddress(position),
          formula: cell.formula,
          expected: cell.value,
          computed: sheet.read(position),
        })),
    close: sheet.close,
  };
}

/** The cells whose formula does not give their value, within a relative tolerance: `[]` if all is well. */
export async function liveDifferences(solved: Solved, tolerance?: number) {
  const sheet = await liveSheet(solved);
  try {
    return sheet.differences(solved, tolerance);
  } finally {
    sheet.close();
  }
}

/** `B3` as a position. */
function positionAt(address: string): Position {
  const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(address);
  const column = [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

/** A formula's value, or its rows if it spills. `cells` are constants or formulas by address, in columns A to Z. */
export async function evaluate(formula: string, cells: Record<string, string | number> = {}) {
  const origin = positionAt("AA1");
  const entry = (value) => (String(value).startsWith("=") ? { f: value } : constantData(value));
  const sheet = await openSheet();
  try {
    const given = Object.entries(cells).map(([address, value]): [Position, object] => [
      positionAt(address),
      entry(value),
    ]);
    await sheet.write([...given, [origin, { f: formula }]]);
    const spill = sheet.spillAt(origin);
    if (!spill) return sheet.read(origin);
    return Array.from({ length: spill.rows }, (_, row) =>
      Array.from({ length: spill.columns }, (_, across) => sheet.read({ row, column: origin.column + across })),
    );
  } finally {
    sheet.close();
  }
}

import { fail, KvalitetError } from "../core/errors";
import { type CellValue, isLeftOut } from "../core/notation/cell-value";
import { rowsOf, single, UpstreamError } from "./arguments";

const shapeOf = (rows: unknown[][]) => ({ height: rows.length, width: rows[0]?.length ?? 0 });

/** A range of one row or one column is repeated along the other direction, as in Excel's own functions. */
const cellAt = (rows: unknown[][], row: number, column: number): unknown => {
  const cells = rows[rows.length === 1 ? 0 : row] ?? [];
  return cells[cells.length === 1 ? 0 : column];
};

function commonShape(ranges: unknown[][][]): { height: number; width: number } {
  return ranges.map(shapeOf).reduce((first, second) => {
    const agree = (side: "height" | "width") => first[side] === second[side] || first[side] === 1 || second[side] === 1;
    if (!agree("height") || !agree("width")) {
      fail("rangesDiffer", { first: `${first.height}×${first.width}`, second: `${second.height}×${second.width}` });
    }
    return { height: Math.max(first.height, second.height), width: Math.max(first.width, second.width) };
  });
}

/**
 * Applies `compute` cell by cell over range arguments. A blank first argument gives a blank, and so does a gap
 * in a range of sizes. A failure stays in its own cell, as a value that the registration turns into a cell error.
 */
export function spill(rangeArguments: unknown[], compute: (...cells: CellValue[]) => string | number): unknown[][] {
  const ranges = rangeArguments.map(rowsOf);
  const { height, width } = commonShape(ranges);
  const isRange = ranges.map((rows) => rows.length > 1 || shapeOf(rows).width > 1);

  function resultAt(row: number, column: number): unknown {
    let cells: CellValue[] = [];
    try {
      cells = ranges.map((rows) => single(cellAt(rows, row, column)));
      return isLeftOut(cells[0]) ? "" : compute(...cells);
    } catch (error) {
      if (error instanceof UpstreamError) return error;
      if (!(error instanceof KvalitetError)) throw error;
      const isGap = error.code === "sizeMissing" && cells.some((cell, index) => isRange[index] && isLeftOut(cell));
      return isGap ? "" : error;
    }
  }

  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => resultAt(row, column)),
  );
}

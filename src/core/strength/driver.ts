/** A line shaft: its driven pulleys are given, and one driving pulley balances them. */
import { difference, exact, midpoint } from "../decimal";
import { at, fail } from "../errors";
import { isLeftOut, type Matrix } from "../notation/cell-value";
import { tableReader } from "../notation/table";
import {
  APPLIED_TORQUE,
  directedLoad,
  DIRECTION,
  MAX_ROWS,
  POSITION,
  positionIn,
  requireColumn,
  TURNING,
} from "./columns";
import { denoise, exceeds, runningTotals, total, totalsFromEnd } from "./precision";

export interface Pulley {
  /** m. */
  readonly x: number;
  /** kN·m; positive counter-clockwise, seen from the right end. */
  readonly torque: number;
  /** The row of the user's table; the driving pulley has none. */
  readonly row?: number;
}

const COLUMNS = { x: POSITION, torque: APPLIED_TORQUE, direction: DIRECTION };

const readTable = tableReader<keyof typeof COLUMNS>({
  columns: COLUMNS,
  maxRows: MAX_ROWS,
  withoutHeader: (rows) => (rows.every((cells) => cells.slice(1).every(isLeftOut)) ? ["torque"] : ["x", "torque"]),
});

/** Reads rows of `x torque` and sorts them from the left. Torques alone stand a metre apart, in their order. */
export function readPulleys(matrix: Matrix): Pulley[] {
  const table = readTable(matrix);
  requireColumn(table, "torque", COLUMNS);
  const pulleys = table.rows
    .map((row, index) => ({
      x: table.columns.x ? positionIn(row, "x") : index,
      torque: directedLoad(row, "torque", TURNING),
      row: row.position,
    }))
    .sort((first, second) => first.x - second.x);
  const twin = pulleys.find(({ x }, index) => pulleys[index - 1]?.x === x);
  return twin ? at({ row: twin.row, column: "x" }, () => fail("samePlaceTwice", { x: twin.x })) : pulleys;
}

export interface DriverPlacing {
  /** What the driving pulley must apply, kN·m. */
  readonly torque: number;
  /** The peak |T| with the driver after none, one, two … and all of the pulleys. */
  readonly peaks: readonly number[];
  /** How many pulleys stand to the left of the best place. */
  readonly place: number;
  readonly peak: number;
  /** Midway between its neighbours, or half a mean spacing beyond the last one, m. */
  readonly x: number;
}

function runningPeaks(values: readonly number[]): number[] {
  let peak = 0;
  return values.map((value) => (peak = Math.max(peak, Math.abs(value))));
}

/** The place that gives the least peak torque; of equal ones, the leftmost between two pulleys. They come sorted. */
export function placeDrivingPulley(pulleys: readonly Pulley[]): DriverPlacing {
  const torques = pulleys.map(({ torque }) => torque);
  const onLeft = [0, ...runningPeaks(runningTotals(torques))];
  const onRight = runningPeaks(totalsFromEnd(torques).reverse()).reverse();
  const peaks = onLeft.map((peak, place) => Math.max(peak, onRight[place] ?? 0));
  const peakAt = (place: number) => peaks[place] ?? 0;
  const place = [...[...pulleys.keys()].slice(1), 0, pulleys.length].reduce((best, each) =>
    exceeds(peakAt(best), peakAt(each)) ? each : best,
  );
  const [first, last] = [pulleys[0]?.x ?? 0, pulleys.at(-1)?.x ?? 0];
  const spacing = pulleys.length > 1 ? (last - first) / (pulleys.length - 1) : 1;
  const x = midpoint(pulleys[place - 1]?.x ?? first - spacing, pulleys[place]?.x ?? last + spacing);
  return { torque: denoise(-total(torques)), peaks, place, peak: peakAt(place), x };
}

/** A stretch of the shaft between two neighbouring pulleys. */
export interface LineSegment {
  readonly start: Pulley;
  readonly end: Pulley;
  readonly length: number;
  /** T, the sum of the torques to its right, kN·m. */
  readonly innerTorque: number;
}

/** The shaft with its driving pulley at `x`. Pulleys that balance one another get none. */
export function lineShaft(pulleys: readonly Pulley[], x: number): { all: Pulley[]; segments: LineSegment[] } {
  const driver = { x: exact(x), torque: placeDrivingPulley(pulleys).torque };
  if (driver.torque !== 0 && pulleys.some((pulley) => pulley.x === driver.x)) fail("driverOnPulley", { x });
  const all = [...pulleys, ...(driver.torque === 0 ? [] : [driver])].sort((first, second) => first.x - second.x);
  const torques = totalsFromEnd(all.map(({ torque }) => torque));
  const segments = all.flatMap((end, index) => {
    const start = all[index - 1];
    return start ? [{ start, end, length: difference(end.x, start.x), innerTorque: torques[index] ?? 0 }] : [];
  });
  return { all, segments };
}

/** Driven pulleys are numbered from the left, and the driving one is 0. */
export function pulleyNumbers(all: readonly Pulley[]): number[] {
  let count = 0;
  return all.map(({ row }) => (row === undefined ? 0 : ++count));
}

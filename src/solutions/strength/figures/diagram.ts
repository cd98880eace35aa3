/** Diagrams along a member, one under another on its axis: hatched, signed, with their values. */
import type { Phrase } from "../../../core/language";
import { largestMagnitude } from "../../../core/strength/precision";
import type { Point } from "../../figures/geometry";
import { type Anchor, SMALL } from "../../figures/lettering";
import type { Sketch } from "../../figures/sketch";
import type { Wording } from "../../model/wording";
import { type Name, nameRuns } from "../labels";
import { type Axis, MEMBER_WIDTH, MOST_LABELS } from "./member";

export interface DiagramPoint {
  readonly x: number;
  readonly value: number;
  /** Its value is written beside it. */
  readonly marked?: boolean;
}

export interface Diagram {
  readonly name: Name;
  readonly unit: Phrase;
  /** From the left; a jump is two points at one x. */
  readonly points: readonly DiagramPoint[];
  /** Positive values go downward. */
  readonly flipped?: boolean;
}

const HEIGHT = 84;
const ONE_SIDED_HEIGHT = 60;
const LABEL_ROOM = 22;
const SIGN_RADIUS = 6.5;

/** A value that is constant on each stretch. */
export const steppedPoints = (stretches: readonly { from: number; to: number; value: number }[]): DiagramPoint[] =>
  stretches.flatMap(({ from, to, value }) => [
    { x: from, value },
    { x: (from + to) / 2, value, marked: true },
    { x: to, value },
  ]);

/** A value that grows evenly along each stretch, from zero at the start of the first. */
export const accumulatedPoints = (
  stretches: readonly { from: number; to: number; value: number }[],
): DiagramPoint[] => [
  { x: stretches[0]?.from ?? 0, value: 0 },
  ...stretches.map(({ to, value }) => ({ x: to, value, marked: true })),
];

/** Places between `from` and `to`, close enough on the axis for a curve through them to look smooth. */
export function samplesBetween(axis: Axis, from: number, to: number): number[] {
  const count = Math.ceil((axis(to) - axis(from)) / 5);
  return Array.from({ length: Math.max(0, count - 1) }, (_, index) => from + ((to - from) * (index + 1)) / count);
}

export function signMark(sketch: Sketch, [x, y]: Point, isPositive: boolean): void {
  sketch.circle([x, y], SIGN_RADIUS, "white", "thin");
  sketch.line([x - 4, y], [x + 4, y], "thick");
  if (isPositive) sketch.line([x, y - 4], [x, y + 4], "thick");
}

/** A sign in each area between the curve and its base, where the area is deepest, if it has room for one. */
function drawSigns(sketch: Sketch, outline: readonly Point[], base: number, flipped: boolean): void {
  let next = 0;
  const heights = Array.from({ length: MEMBER_WIDTH }, (_, pixel) => {
    while ((outline[next]?.[0] ?? Infinity) < pixel + 0.5) next++;
    const [[x1, y1] = [0, base], [x2, y2] = [1, base]] = [outline[next - 1], outline[next]];
    return base - (y1 + ((y2 - y1) * (pixel + 0.5 - x1)) / (x2 - x1));
  });
  let start = 0;
  heights.forEach((height, end) => {
    if (Math.sign(heights[end + 1] ?? 0) === Math.sign(height)) return;
    const area = heights.slice(start, end + 1).map(Math.abs);
    const rooms = area.map((_, at) => Math.min(...[-9, -4, 0, 4, 9].map((shift) => area[at + shift] ?? 0)));
    const enough = Math.max(2 * SIGN_RADIUS + 3, 0.75 * Math.max(...rooms));
    const spots = [...rooms.keys()].filter((at) => (rooms[at] ?? 0) >= enough);
    const spot = spots[Math.floor(spots.length / 2)];
    if (spot !== undefined) {
      signMark(sketch, [start + spot, base - (Math.sign(height) * (rooms[spot] ?? 0)) / 2], height > 0 !== flipped);
    }
    start = end + 1;
  });
}

/** The indices of the points to label: one for each level stretch, and only the extremes if there are too many. */
function marksOf(points: readonly DiagramPoint[]): number[] {
  const marks: number[] = [];
  let level: number[] = [];
  points.forEach(({ value, marked }, index) => {
    if (marked && value !== 0) level.push(index);
    if (points[index + 1]?.value === value) return;
    marks.push(...level.splice(Math.floor((level.length - 1) / 2), 1));
    level = [];
  });
  if (marks.length <= 2 * MOST_LABELS) return marks;
  marks.sort((first, second) => (points[first]?.value ?? 0) - (points[second]?.value ?? 0));
  return [...marks.slice(0, 1), ...marks.slice(-1)];
}

/** Where a value may stand: on its own side of a jump, and over the lower side of a slope. */
function anchorsFor(outline: readonly Point[], index: number, base: number): [Anchor, ...Anchor[]] {
  const [x, y] = outline[index] ?? [0, base];
  const isOther = (point: Point) => point[0] !== x || point[1] !== y;
  const [before = [x, y], after = [x, y]] = [
    outline.slice(0, index).findLast(isOther),
    outline.slice(index).find(isOther),
  ];
  const outward = y <= base ? -1 : 1;
  const rise = (point: Point) => (outward * (point[1] - y)) / Math.abs(point[0] - x);
  const atJump = before[0] === x || after[0] === x;
  const isPeak = !atJump && Math.max(rise(before), rise(after)) <= 0;
  const toRight = atJump ? before[0] === x : rise(after) < rise(before);
  const sides = toRight ? (["start", "end"] as const) : (["end", "start"] as const);
  const anchorAt = (align: "start" | "middle" | "end", gap: number): Anchor => ({
    at: [x + { start: 2, middle: 0, end: -2 }[align], y + outward * gap],
    side: outward < 0 ? "above" : "below",
    align,
  });
  const aligns = isPeak ? (["middle", ...sides] as const) : sides;
  return [anchorAt(aligns[0], 0), ...[1, 5, 10].flatMap((gap) => aligns.map((align) => anchorAt(align, gap)))];
}

/** Pixels per unit, and how far the diagram reaches above and below its base. */
function extentOf({ points, flipped }: Diagram) {
  const reach = (sign: number) => largestMagnitude(points.map(({ value }) => Math.max(0, sign * value)));
  const [above, below] = flipped ? [reach(-1), reach(1)] : [reach(1), reach(-1)];
  const peak = Math.max(above, below);
  const scale = peak > 0 ? Math.min(HEIGHT / (above + below), ONE_SIDED_HEIGHT / peak) : 0;
  return { peak, scale, above: above * scale, below: below * scale };
}

function drawDiagram(sketch: Sketch, axis: Axis, diagram: Diagram, base: number, wording: Wording): void {
  const { name, unit, points, flipped = false } = diagram;
  const { peak, scale } = extentOf(diagram);
  const upward = (value: number) => (flipped ? -value : value);
  const place = ({ x, value }: DiagramPoint): Point => [axis(x), base - upward(value) * scale];
  const outline: Point[] = [[0, base], ...points.map(place), [MEMBER_WIDTH, base]];

  sketch.polygon(outline, "verticalHatch", "none");
  sketch.polyline(outline, "thick");
  sketch.line([0, base], [MEMBER_WIDTH, base]);
  drawSigns(sketch, outline, base, flipped);
  sketch.label(nameRuns(name), { at: [-14, base + 1], align: "end", side: "above" }, { bold: true });
  sketch.label(wording.say(unit), { at: [-14, base + 1], align: "end", side: "below" }, SMALL);
  // Every value to the fourth digit of the greatest.
  const maxDecimals = Math.min(9, Math.max(0, 3 - Math.floor(Math.log10(peak))));
  for (const index of marksOf(points)) {
    const text = wording.number(points[index]?.value ?? 0, { maxDecimals });
    sketch.label(text, anchorsFor(outline, index + 1, base), SMALL);
  }
  if (scale === 0) sketch.label("0", { at: [MEMBER_WIDTH / 2, base - 1], side: "above" }, SMALL);
}

/** Anything else that stands among the diagrams: it draws itself from `top` and returns its lowest y. */
export type Insert = (top: number) => number;

/** Draws the diagrams under all that is in the sketch, tied to it by a guide line at each of `breaks`. */
export function drawDiagrams(
  sketch: Sketch,
  axis: Axis,
  breaks: readonly number[],
  diagrams: readonly (Diagram | Insert)[],
  wording: Wording,
): void {
  let bottom = sketch.bounds.bottom;
  let gap = LABEL_ROOM + 6;
  for (const diagram of diagrams) {
    if (typeof diagram === "function") {
      [bottom, gap] = [diagram(bottom + LABEL_ROOM), LABEL_ROOM];
      continue;
    }
    const { above, below } = extentOf(diagram);
    const base = bottom + gap + above;
    for (const x of breaks.length > 2 * MOST_LABELS ? [] : breaks) {
      sketch.line([axis(x), bottom], [axis(x), base + below], "dashed");
    }
    drawDiagram(sketch, axis, diagram, base, wording);
    [bottom, gap] = [base + below, 2 * LABEL_ROOM];
  }
}

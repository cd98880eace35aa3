/** What the schemes of all members share: the axis, supports, captions and the chain of dimensions. */
import { difference } from "../../../core/decimal";
import { METRE } from "../../../core/strength/quantities";
import { dimensionLine } from "../../figures/dimension-line";
import { arcPoints, linearScale, type Point } from "../../figures/geometry";
import { type Anchor, type Lettering, SMALL } from "../../figures/lettering";
import type { Sketch } from "../../figures/sketch";
import type { Wording } from "../../model/wording";
import { rounded, withUnit } from "../labels";

export const MEMBER_WIDTH = 400;

/** With more than this many loads or breaks, labels would bury a drawing, so they are left to the tables. */
export const MOST_LABELS = 24;

/** From metres along the member to pixels. */
export type Axis = (x: number) => number;

export const axisOver = (places: readonly number[]): Axis => linearScale(places, 0, MEMBER_WIDTH);

/** Over or under a point: centred, or else to one side. */
export const around = ([x, y]: Point, side: "above" | "below"): [Anchor, ...Anchor[]] => [
  { at: [x, y], side },
  { at: [x + 3, y], side, align: "start" },
  { at: [x - 3, y], side, align: "end" },
];

function ground(sketch: Sketch, [x, y]: Point, halfWidth = 13): void {
  sketch.line([x - halfWidth, y], [x + halfWidth, y], "thick");
  for (let along = 4 - halfWidth; along <= halfWidth; along += 5) sketch.line([x + along, y], [x + along - 5, y + 6]);
}

/** A wall across the axis, hatched on the side of `direction`: −1 is the left. */
export function wall(sketch: Sketch, x: number, direction: -1 | 1, halfHeight = 18): void {
  sketch.line([x, -halfHeight], [x, halfHeight], "thick");
  for (let y = -halfHeight; y < halfHeight; y += 5) sketch.line([x, y], [x + 7 * direction, y + 6]);
}

export const SUPPORT_DEPTH = 30;

export function hingedSupport(sketch: Sketch, [x, y]: Point, kind: "pin" | "roller"): void {
  const base = y + (kind === "pin" ? 22 : 16);
  sketch.polygon(
    [
      [x, y + 3],
      [x - 9, base],
      [x + 9, base],
    ],
    "white",
    "thin",
  );
  if (kind === "roller") for (const shift of [-5, 5]) sketch.circle([x + shift, base + 3], 3, "white", "thin");
  sketch.circle([x, y + 4], 2.8, "white", "thin");
  ground(sketch, [x, y + 22]);
}

/** An arc between two angles with an arrowhead at the second. */
export function arcArrow(sketch: Sketch, centre: Point, radius: number, from: number, to: number): void {
  const points = arcPoints(centre, radius, from, to);
  const [beforeTip = centre] = arcPoints(centre, radius, to - (Math.sign(to - from) * 500) / radius, to);
  sketch.polyline(points.slice(0, -1), "thick");
  sketch.arrowhead(beforeTip, points.at(-1) ?? centre, 10);
}

/** A force across the axis, drawn over `foot` whichever way it points. */
export function crossForce(sketch: Sketch, foot: Point, length: number, value: number, label?: Lettering): void {
  const top: Point = [foot[0], foot[1] - length];
  if (value > 0) sketch.arrow(foot, top, "thick");
  else sketch.arrow(top, foot, "thick");
  if (label) sketch.label(label, around([top[0], top[1] - 1], "above"), SMALL);
}

export const SHAFT_RADIUS = 4;

/** A shaft of one diameter along the whole axis. */
export function plainShaft(sketch: Sketch): void {
  sketch.rectangle([-8, -SHAFT_RADIUS], [MEMBER_WIDTH + 8, SHAFT_RADIUS], "white");
  sketch.line([-16, 0], [MEMBER_WIDTH + 16, 0], "axis");
}

export function pulleyAt(sketch: Sketch, x: number, radius: number, fill: "white" | "grey" = "white"): void {
  sketch.rectangle([x - 6, -radius], [x + 6, radius], fill);
}

export const distinct = (places: readonly number[]): number[] => [...new Set(places)].sort((a, b) => a - b);

/** The lengths between neighbouring places along a line at `y`, with extension lines from `top`. */
export function dimensionChain(
  sketch: Sketch,
  axis: Axis,
  places: readonly number[],
  [top, y]: readonly [number, number],
  wording: Wording,
): void {
  const ends = places.length > MOST_LABELS ? [places[0] ?? 0, places.at(-1) ?? 0] : places;
  ends.forEach((place, index) => {
    sketch.line([axis(place), top], [axis(place), y + 4]);
    const previous = ends[index - 1];
    if (previous === undefined) return;
    const [from, to] = [axis(previous), axis(place)];
    const length = difference(place, previous);
    if (to - from > 52) return dimensionLine(sketch, [from, y], [to, y], withUnit(length, METRE, wording), SMALL);
    // In a chain, short dimensions end in dots, since arrows from outside would run into their neighbours.
    sketch.line([from, y], [to, y]);
    for (const x of [from, to]) sketch.circle([x, y], 1.6, "black", "none");
    const middle = (from + to) / 2;
    const anchors = [
      { at: [middle, y - 1], side: "above" },
      { at: [middle, y + 5], side: "below" },
    ] as const;
    sketch.label(rounded(length, wording), anchors, SMALL);
  });
}

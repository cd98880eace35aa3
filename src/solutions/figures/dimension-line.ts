import { type Point, towards } from "./geometry";
import { type Anchor, type Lettering, type LetteringStyle, letteringWidth } from "./lettering";
import type { Sketch } from "./sketch";

const ROOM_FOR_ARROWS = 24;
const TAIL = 15;

/** How much farther out than usual a value may stand on its shelf, to get past a line. */
const SHELF_SHIFTS = [0, 6, 12, 18, 24, 30, 36, 42, 48];

const distance = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

/** A dimension line without its value. On a short one the arrows point in from outside. */
export function dimensionArrows(sketch: Sketch, from: Point, to: Point): void {
  const [before, after] = [towards(from, to, -TAIL), towards(to, from, -TAIL)];
  const hasRoom = distance(from, to) >= ROOM_FOR_ARROWS;
  sketch.line(hasRoom ? from : before, hasRoom ? to : after);
  sketch.arrowhead(hasRoom ? to : before, from);
  sketch.arrowhead(hasRoom ? from : after, to);
}

/**
 * A horizontal or vertical dimension line with its value along it. A value that does not fit, or that lines drawn
 * earlier would strike, stands on a shelf: past `to`, or past `from` if only that end is clear.
 */
export function dimensionLine(sketch: Sketch, from: Point, to: Point, value: Lettering, style?: LetteringStyle): void {
  const upright = from[0] === to[0];
  const length = distance(from, to);
  // A dimension of zero still needs a direction.
  const end: Point = length > 0 ? to : [to[0], to[1] - 0.01];
  dimensionArrows(sketch, from, end);

  const width = letteringWidth(value, style);
  const beside = ([x, y]: Point, side: "above" | "below" = "above"): Anchor => {
    const gap = side === "above" ? -1 : 1;
    return { at: upright ? [x + gap, y] : [x, y + gap], side, upright };
  };
  const isClear = (spot: Point) => !sketch.strikes(value, beside(spot), style);

  const along = width + 6 <= length ? spotsAlong(length, width).map((offset) => towards(from, end, offset)) : [];
  const shelfStart = length >= ROOM_FOR_ARROWS ? 5 : TAIL - 3;
  const shelfAt = (tip: Point, other: Point, shift: number) => ({
    tip,
    spot: towards(tip, other, -shelfStart - shift - width / 2),
    end: towards(tip, other, -shelfStart - shift - width),
  });
  const shelves = SHELF_SHIFTS.flatMap((shift) => [shelfAt(end, from, shift), shelfAt(from, end, shift)]);
  const clearShelf = along.some(isClear) ? undefined : shelves.find(({ spot }) => isClear(spot));
  const [first, ...others] = clearShelf ? [] : along;

  const shelf = clearShelf ?? shelfAt(end, from, 0);
  if (!first) sketch.line(shelf.tip, shelf.end);
  const spot = first ?? shelf.spot;
  sketch.label(value, [beside(spot), ...others.map((other) => beside(other)), beside(spot, "below")], style);
}

/** Where a value's middle may stand on its line, from the centre outward, so that it can dodge a crossing line. */
function spotsAlong(length: number, width: number): number[] {
  const spots = [length / 2];
  for (let shift = 6; shift <= (length - width) / 2 - 3; shift += 6) spots.push(length / 2 + shift, length / 2 - shift);
  return spots;
}

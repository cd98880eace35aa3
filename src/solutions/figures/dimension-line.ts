import { type Point, towards } from "./geometry";
import { type Anchor, type Lettering, type LetteringStyle, letteringWidth } from "./lettering";
import type { Sketch } from "./sketch";

const ROOM_FOR_ARROWS = 24;
const TAIL = 15;

/**
 * A horizontal or vertical dimension line with its value along it. On a short one the arrows point in from
 * outside, and a value that does not fit stands on a shelf past `to`.
 */
export function dimensionLine(sketch: Sketch, from: Point, to: Point, value: Lettering, style?: LetteringStyle): void {
  const upright = from[0] === to[0];
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  // A dimension of zero still needs a direction.
  const end: Point = length > 0 ? to : [to[0], to[1] - 0.01];
  const [before, after] = [towards(from, end, -TAIL), towards(end, from, -TAIL)];
  const hasRoom = length >= ROOM_FOR_ARROWS;
  sketch.line(hasRoom ? from : before, hasRoom ? end : after);
  sketch.arrowhead(hasRoom ? end : before, from);
  sketch.arrowhead(hasRoom ? from : after, end);

  const width = letteringWidth(value, style);
  const fits = width + 6 <= length;
  const shelfStart = hasRoom ? 5 : TAIL - 3;
  if (!fits) sketch.line(end, towards(end, from, -shelfStart - width));
  const spots = fits ? spotsAlong(length, width).map((distance) => towards(from, end, distance)) : [];
  const beside = ([x, y]: Point, side: Anchor["side"], gap: number): Anchor => ({
    at: upright ? [x + gap, y] : [x, y + gap],
    side,
    upright,
  });
  const [first = towards(end, from, -shelfStart - width / 2), ...others] = spots;
  const anchors = [...others.map((spot) => beside(spot, "above", -1)), beside(first, "below", 1)];
  sketch.label(value, [beside(first, "above", -1), ...anchors], style);
}

/** Where a value's middle may stand on its line, from the centre outward, so that it can dodge a crossing line. */
function spotsAlong(length: number, width: number): number[] {
  const spots = [length / 2];
  for (let shift = 6; shift <= (length - width) / 2 - 3; shift += 6) spots.push(length / 2 + shift, length / 2 - shift);
  return spots;
}

import { toRadians } from "../../core/arithmetic";

/** In pixels, with y growing downward. */
export type Point = readonly [x: number, y: number];

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boundsOf(points: readonly Point[]): Bounds {
  return points.reduce(
    ({ left, top, right, bottom }, [x, y]) => ({
      left: Math.min(left, x),
      top: Math.min(top, y),
      right: Math.max(right, x),
      bottom: Math.max(bottom, y),
    }),
    { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity },
  );
}

export const cornersOf = ({ left, top, right, bottom }: Bounds): Point[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export const overlap = (first: Bounds, second: Bounds): boolean =>
  first.left < second.right && second.left < first.right && first.top < second.bottom && second.top < first.bottom;

/** Whether the segment passes through the box: their extents overlap and the corners lie on both sides of it. */
export function crosses([from, to]: readonly [Point, Point], box: Bounds): boolean {
  const [[x1, y1], [x2, y2]] = [from, to];
  if (Math.max(x1, x2) <= box.left || Math.min(x1, x2) >= box.right) return false;
  if (Math.max(y1, y2) <= box.top || Math.min(y1, y2) >= box.bottom) return false;
  const sides = cornersOf(box).map(([x, y]) => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1));
  return sides.some((side) => side > 0) && sides.some((side) => side < 0);
}

export function isInside([x, y]: Point, polygon: readonly Point[]): boolean {
  let inside = false;
  polygon.forEach(([x1, y1], index) => {
    const [x2, y2] = polygon.at(index - 1) ?? [x1, y1];
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
  });
  return inside;
}

/** The point `distance` from `from` on the way to `to`. */
export function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to[0] - from[0], to[1] - from[1]) || 1);
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** Maps the span of `values` onto `from`..`to`; equal values land midway. */
export function linearScale(values: readonly number[], from: number, to: number): (value: number) => number {
  const least = values.reduce((first, second) => Math.min(first, second));
  const span = values.reduce((first, second) => Math.max(first, second)) - least;
  return (value) => from + (to - from) * (span > 0 ? (value - least) / span : 0.5);
}

/** Points along an arc; angles are in degrees, counter-clockwise from the right. */
export function arcPoints([x, y]: Point, radius: number, from: number, to: number): Point[] {
  const count = Math.max(2, Math.ceil(Math.abs(to - from) / (radius > 15 ? 5 : 15)));
  return Array.from({ length: count + 1 }, (_, index) => {
    const angle = toRadians(from + ((to - from) * index) / count);
    return [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
  });
}

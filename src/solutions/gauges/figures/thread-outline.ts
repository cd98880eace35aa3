/** The parts that every drawing of a thread's profile shares. */
import { arcPoints, type Point } from "../../figures/geometry";
import type { Lettering } from "../../figures/lettering";
import type { Sketch } from "../../figures/sketch";

/** A 60° profile in an axial section, above its axis. In pixels. */
export interface Outline {
  /** The middle of a groove of the bolt. */
  readonly left: number;
  readonly pitch: number;
  /** How many flanks are drawn: the first one rises. */
  readonly flanks: number;
  /** The levels of the major, pitch and minor diameters. */
  readonly major: number;
  readonly middle: number;
  readonly minor: number;
}

const SLOPE = Math.tan(Math.PI / 6);

/** Half the height of the fundamental triangle. */
export const halfHeight = (pitch: number): number => pitch / 4 / SLOPE;

export const rightOf = ({ left, pitch, flanks }: Outline): number => left + (flanks * pitch) / 2;

/** Where flank `index` crosses a level. */
export function flankPoint({ left, pitch, middle }: Outline, index: number, level: number): Point {
  const run = Math.max(-pitch / 4, Math.min(pitch / 4, (middle - level) * SLOPE));
  return [left + (index + 0.5) * (pitch / 2) + (index % 2 === 0 ? run : -run), level];
}

export function outlinePoints(outline: Outline): Point[] {
  const { left, flanks, major, minor } = outline;
  const corners = Array.from({ length: flanks }, (_, index) =>
    (index % 2 === 0 ? [minor, major] : [major, minor]).map((level) => flankPoint(outline, index, level)),
  );
  return [[left, minor], ...corners.flat(), [rightOf(outline), flanks % 2 === 0 ? minor : major]];
}

export interface DiameterPlace {
  /** Where its extension line leaves the profile. */
  readonly from: Point;
  readonly x: number;
  /** Where the dimension line is broken off, toward the axis. */
  readonly foot: number;
}

/** A diameter whose other end lies beyond the axis: one arrow, with the value at its foot. */
export function drawDiameter(sketch: Sketch, { from, x, foot }: DiameterPlace, value: Lettering): void {
  const [start, level] = from;
  sketch.line(from, [x + Math.sign(x - start) * 4, level]);
  sketch.arrow([x, foot], [x, level]);
  sketch.label(value, { at: [x - 1, foot - 2], align: "start", side: "above", upright: true });
}

/** The angle between two flanks, in the groove that opens upward or the one that opens downward. */
export function drawFlankAngle(sketch: Sketch, outline: Outline, opens: "up" | "down", radius: number): void {
  const { left, pitch, middle } = outline;
  const isUp = opens === "up";
  const apex: Point = isUp
    ? [left + pitch, middle + halfHeight(pitch)]
    : [left + pitch / 2, middle - halfHeight(pitch)];
  const arc = isUp ? arcPoints(apex, radius, 60, 120) : arcPoints(apex, radius, 240, 300);
  sketch.polyline(arc, "thin");
  for (const [tip, from] of [arc, [...arc].reverse()]) if (tip && from) sketch.arrowhead(from, tip);
  sketch.label("60°", { at: [apex[0], apex[1] + (isUp ? -radius - 1 : radius + 1)], side: isUp ? "above" : "below" });
}

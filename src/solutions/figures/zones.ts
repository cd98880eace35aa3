/** The parts that every zone diagram shares. */
import { toMicrometres } from "../../core/decimal";
import type { Deviations } from "../../core/notation/dimension";
import type { Wording } from "../model/wording";
import { type Anchor, type Lettering, letteringWidth } from "./lettering";
import type { Fill, Sketch } from "./sketch";

export interface ZeroLine {
  readonly y: number;
  readonly right: number;
  /** Where the nominal size's arrow starts, at the least. */
  readonly bottom: number;
  readonly size: Lettering;
}

/** The 0 and the two signs at the left end of a zero line. */
export function markZeroLine(sketch: Sketch, y: number): void {
  sketch.label("0", { at: [-4, y], align: "end" });
  sketch.label("+", { at: [6, y - 2], side: "above" });
  sketch.label("−", { at: [6, y + 2], side: "below" });
}

/** The zero line from x = 0, with its signs and the nominal size measured up to it. */
export function drawZeroLine(sketch: Sketch, { y, right, bottom, size }: ZeroLine): void {
  const foot = Math.max(bottom, y + 84);
  sketch.line([0, y], [right, y], "thick");
  markZeroLine(sketch, y);
  sketch.arrow([34, foot], [34, y]);
  sketch.label(size, { at: [33, foot - 2], align: "start", side: "above", upright: true });
}

export interface ZonePlace {
  readonly left: number;
  readonly right: number;
  /** From a deviation in mm to its level in the drawing. */
  readonly y: (deviation: number) => number;
  readonly fill: Fill;
  readonly name: Lettering;
}

const LINE_HEIGHT = 18;
const NAME_STYLE = { bold: true };

/** A narrower zone stands in a row of others, so its labels keep to its own column. */
const WIDE_ZONE = 50;

/** A hatched zone with its name, and its deviations in µm at its corners. A zero on the zero line is not written. */
export function drawZone(sketch: Sketch, { upper, lower }: Deviations, place: ZonePlace, { signed }: Wording): void {
  const { left, right, y, fill } = place;
  const [top, bottom] = [y(upper), Math.max(y(lower), y(upper) + 1)];
  sketch.rectangle([left, top], [right, bottom], fill);
  if (upper !== 0) sketch.label(signed(toMicrometres(upper)), deviationAnchors(place, top, "above"));
  if (lower !== 0) sketch.label(signed(toMicrometres(lower)), deviationAnchors(place, bottom, "below"));
  sketch.label(place.name, nameAnchors(place, top, bottom), NAME_STYLE);
}

/** Outside the zone's edge; where the zero line runs too close to it, beside the corner or beyond that line. */
function deviationAnchors({ left, right, y }: ZonePlace, edge: number, side: "above" | "below"): [Anchor, ...Anchor[]] {
  const outward = side === "above" ? -1 : 1;
  const isWide = right - left >= WIDE_ZONE;
  const outside = (level: number): Anchor =>
    isWide ? { at: [right, level + outward], align: "end", side } : { at: [(left + right) / 2, level + outward], side };
  const gap = (y(0) - edge) * outward;
  if (gap < 0 || gap > LINE_HEIGHT) return [outside(edge)];
  const inward = side === "above" ? "below" : "above";
  const beside: Anchor[] = [
    { at: [right + 3, edge], align: "start", side: inward },
    { at: [left - 3, edge], align: "end", side: inward },
  ];
  return [outside(edge), ...(isWide ? beside : []), outside(y(0))];
}

/** Inside the zone, clear of the zero line; else outside, on the side away from that line. */
function nameAnchors({ left, right, y, name }: ZonePlace, top: number, bottom: number): [Anchor, ...Anchor[]] {
  const middle = (left + right) / 2;
  const zero = Math.min(Math.max(y(0), top), bottom);
  const isAbove = zero - top >= bottom - zero - 0.01;
  const [from, to] = isAbove ? [top, zero] : [zero, bottom];
  const isWide = right - left >= Math.max(WIDE_ZONE, letteringWidth(name, NAME_STYLE) + 8);
  if (isWide && to - from >= LINE_HEIGHT + 4) return [{ at: [middle, (from + to) / 2] }];
  const [edge, outward, side] = isAbove ? ([top, -1, "above"] as const) : ([bottom, 1, "below"] as const);
  const beyondDeviation: Anchor = { at: [middle, edge + outward * (LINE_HEIGHT + 0.5)], side };
  return isWide ? [{ at: [left, edge + outward], align: "start", side }, beyondDeviation] : [beyondDeviation];
}

/** A bold line of text over all that is drawn so far, with room for the labels of the highest zone. */
export function drawCaption(sketch: Sketch, caption: string, clearance = 2 * LINE_HEIGHT): void {
  const { left, right, top } = sketch.bounds;
  sketch.label(caption, { at: [(left + right) / 2, top - clearance], side: "above" }, NAME_STYLE);
}

/** The parts that every zone diagram shares. */
import { toMicrometres } from "../../core/decimal";
import type { Deviations } from "../../core/notation/dimension";
import type { Wording } from "../model/wording";
import type { Lettering } from "./lettering";
import type { Fill, Sketch } from "./sketch";

export interface ZeroLine {
  readonly y: number;
  readonly right: number;
  /** Where the nominal size's arrow starts, at the least. */
  readonly bottom: number;
  readonly size: Lettering;
}

/** The zero line from x = 0, with its signs and the nominal size measured up to it. */
export function drawZeroLine(sketch: Sketch, { y, right, bottom, size }: ZeroLine): void {
  const foot = Math.max(bottom, y + 84);
  sketch.line([0, y], [right, y], "thick");
  sketch.label("0", { at: [-4, y], align: "end" });
  sketch.label("+", { at: [6, y - 2], side: "above" });
  sketch.label("−", { at: [6, y + 2], side: "below" });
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

/** A hatched zone with its name, and its deviations in µm at its corners. A zero on the zero line is not written. */
export function drawZone(sketch: Sketch, { upper, lower }: Deviations, place: ZonePlace, { signed }: Wording): void {
  const { left, right, y, fill, name } = place;
  const [top, bottom] = [y(upper), Math.max(y(lower), y(upper) + 1)];
  sketch.rectangle([left, top], [right, bottom], fill);
  if (upper !== 0) sketch.label(signed(toMicrometres(upper)), { at: [right, top - 1], align: "end", side: "above" });
  if (lower !== 0) sketch.label(signed(toMicrometres(lower)), { at: [right, bottom + 1], align: "end", side: "below" });
  const middle = (left + right) / 2;
  const isTall = bottom - top >= 22;
  sketch.label(name, isTall ? { at: [middle, (top + bottom) / 2] } : { at: [middle, top - 1], side: "above" }, {
    bold: true,
  });
}

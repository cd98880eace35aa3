import { writeZone } from "../../../core/limits/drawing-text";
import type { Verdict } from "../../../core/limits/inspection";
import type { Zone } from "../../../core/limits/zone";
import { linearScale, type Point } from "../../figures/geometry";
import { Sketch } from "../../figures/sketch";
import { drawCaption } from "../../figures/zones";
import { SIZE } from "../../model/cell";
import type { Figure } from "../../model/solution";
import { trueMinus } from "../../model/typesetting";
import type { Wording } from "../../model/wording";

export interface Measurement {
  /** The part's row among the measurements, from 1. */
  readonly position: number;
  readonly size: number;
  readonly verdict: Verdict;
}

const WIDTH = 400;
const HEIGHT = 170;
const MOST_NUMBERS = 12;

function drawMark(sketch: Sketch, [x, y]: Point, isGood: boolean, radius: number): void {
  if (isGood) return sketch.rectangle([x - radius, y - radius], [x + radius, y + radius], "black", "none");
  const arm = radius + 2;
  sketch.line([x - arm, y - arm], [x + arm, y + arm], "thick");
  sketch.line([x - arm, y + arm], [x + arm, y - arm], "thick");
}

/** Measured sizes in their order against the limits: a square for a good part, a cross for a rejected one. */
export function measurementChart(zone: Zone, measurements: readonly Measurement[], wording: Wording): Figure {
  const { say, number, language } = wording;
  const sketch = new Sketch();
  const count = measurements.at(-1)?.position ?? 1;
  const x = linearScale([0.4, count + 0.6], 0, WIDTH);
  const y = linearScale([zone.min, zone.max, ...measurements.map(({ size }) => size)], HEIGHT, 0);
  const axis = HEIGHT + 22;

  sketch.rectangle([0, y(zone.max)], [WIDTH, y(zone.min)], "grey", "none");
  for (const [limit, name, side] of [
    [zone.max, "max", "above"],
    [zone.min, "min", "below"],
  ] as const) {
    sketch.line([0, y(limit)], [WIDTH, y(limit)], "thick");
    const isCrowded = y(zone.min) - y(zone.max) < 20;
    const anchor = { at: [-5, y(limit)], align: "end", side: isCrowded ? side : "centre" } as const;
    sketch.label(`${name} ${number(limit, SIZE)}`, anchor);
  }
  sketch.arrow([0, axis], [0, -24]);
  sketch.arrow([0, axis], [WIDTH + 20, axis]);
  sketch.label(say({ en: "No.", ru: "№" }), { at: [WIDTH + 24, axis], align: "start" });
  const every = [1, 2, 5, 10, 20, 50, 100].find((step) => count / step <= MOST_NUMBERS) ?? count;
  for (let position = every; position <= count; position += every) {
    sketch.line([x(position), axis], [x(position), axis + 4]);
    sketch.label(number(position), { at: [x(position), axis + 5], side: "below" });
  }
  for (const { position, size, verdict } of measurements) {
    drawMark(sketch, [x(position), y(size)], verdict === "ok", count > 60 ? 1.3 : 2.7);
  }

  const name = trueMinus(writeZone(zone, "both", language));
  drawCaption(sketch, say({ en: `${name}, sizes in mm`, ru: `${name}, размеры в мм` }), 4);
  const rejected = measurements.filter(({ verdict }) => verdict !== "ok").length;
  const limits = `${number(zone.min, SIZE)} … ${number(zone.max, SIZE)}`;
  return sketch.toFigure({
    id: "measurements",
    title: say({ en: "Measured sizes against the limits", ru: "Действительные и предельные размеры" }),
    description: say({
      en: `Parts measured: ${measurements.length}; outside the limits ${limits} mm: ${rejected}.`,
      ru: `Измерено деталей: ${measurements.length}; вне пределов ${limits} мм: ${rejected}.`,
    }),
  });
}

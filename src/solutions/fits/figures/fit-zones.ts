import { toMicrometres } from "../../../core/decimal";
import type { Fit } from "../../../core/fits/fit";
import { FIT_ITEMS } from "../../../core/fits/items";
import { writeClass } from "../../../core/notation/tolerance-class";
import { dimensionLine } from "../../figures/dimension-line";
import { linearScale } from "../../figures/geometry";
import { Sketch } from "../../figures/sketch";
import { drawCaption, drawZeroLine, drawZone } from "../../figures/zones";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { fitName, micrometrePair } from "../fit-name";

const HEIGHT = 190;
const HOLE = { left: 86, right: 162, toleranceAt: 72 };
const SHAFT = { left: 296, right: 372, toleranceAt: 424 };
const LIMITS_AT = [222, 266];

/** How far an extension line runs past its dimension line. */
const OVERRUN = 5;

/** A fit's zone diagram: both zones to scale, with the tolerances and the limit clearances or interferences, µm. */
export function fitZones(fit: Fit, wording: Wording): Figure {
  const { say, number } = wording;
  const { hole, shaft } = fit;
  const sketch = new Sketch();
  const y = linearScale([0, hole.upper, hole.lower, shaft.upper, shaft.lower], HEIGHT, 0);

  const parts = [
    { zone: hole, ...HOLE, fill: "hatch", symbol: "D" },
    { zone: shaft, ...SHAFT, fill: "backHatch", symbol: "d" },
  ] as const;
  const limits = (
    [
      ["Smax", hole.upper, shaft.lower],
      ["Nmax", hole.lower, shaft.upper],
      ["Smin", hole.lower, shaft.upper],
      ["Nmin", hole.upper, shaft.lower],
    ] as const
  )
    .filter(([name]) => FIT_ITEMS[name].applies?.(fit))
    .map(([name, holeLevel, shaftLevel], index) => ({ name, holeLevel, shaftLevel, x: LIMITS_AT[index] ?? 0 }));

  drawZeroLine(sketch, { y: y(0), right: SHAFT.toleranceAt + 16, bottom: HEIGHT + 20, size: `Ø${number(fit.size)}` });
  const extend = (from: number, to: number, level: number) =>
    sketch.line([from, y(level)], [to + Math.sign(to - from) * OVERRUN, y(level)]);
  for (const { zone, left, right, toleranceAt, fill } of parts) {
    drawZone(sketch, zone, { left, right, y, fill, name: writeClass(zone.toleranceClass) }, wording);
    extend(left, toleranceAt, zone.upper);
    extend(left, toleranceAt, zone.lower);
  }
  for (const { holeLevel, shaftLevel, x } of limits) {
    extend(HOLE.right, x, holeLevel);
    extend(SHAFT.left, x, shaftLevel);
  }

  // Dimensions come last, so that each value can keep clear of every extension line.
  const dimension = (x: number, levels: readonly number[], symbol: string, value: number) => {
    const text = [symbol.charAt(0), { sub: symbol.slice(1) }, ` = ${number(toMicrometres(value))}`];
    dimensionLine(sketch, [x, y(Math.min(...levels))], [x, y(Math.max(...levels))], text);
  };
  for (const { zone, toleranceAt, symbol } of parts) {
    dimension(toleranceAt, [zone.lower, zone.upper], `T${symbol}`, zone.tolerance);
  }
  for (const { name, holeLevel, shaftLevel, x } of limits) {
    dimension(x, [holeLevel, shaftLevel], name, FIT_ITEMS[name].of(fit));
  }

  const name = fitName(fit, wording);
  const caption = say({ en: `${name}, deviations in µm`, ru: `${name}, отклонения в мкм` });
  drawCaption(sketch, caption, Math.max(6, sketch.bounds.top + 26));
  const [holeText, shaftText] = [micrometrePair(hole, wording), micrometrePair(shaft, wording)];
  return sketch.toFigure({
    id: "zones",
    title: say({ en: `Tolerance zones of ${name}`, ru: `Схема полей допусков посадки ${name}` }),
    description: say({
      en: `The hole's zone is ${holeText} µm and the shaft's ${shaftText} µm from the zero line.`,
      ru: `Поле допуска отверстия ${holeText} мкм, вала ${shaftText} мкм от нулевой линии.`,
    }),
  });
}

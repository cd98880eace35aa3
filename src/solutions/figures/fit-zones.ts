import { toMicrometres } from "../../core/decimal";
import type { Fit } from "../../core/fits/fit";
import { FIT_ITEMS } from "../../core/fits/items";
import { writeClass } from "../../core/notation/tolerance-class";
import { fitName } from "../fits/fit-name";
import type { Figure } from "../model/solution";
import type { Wording } from "../model/wording";
import { dimensionLine } from "./dimension-line";
import { linearScale } from "./geometry";
import { Sketch } from "./sketch";
import { drawZeroLine, drawZone } from "./zones";

const HEIGHT = 190;
const HOLE = { left: 84, right: 146 };
const SHAFT = { left: 256, right: 318 };

/** A fit's zone diagram: both zones to scale, with the tolerances and the limit clearances or interferences, µm. */
export function fitZones(fit: Fit, wording: Wording): Figure {
  const { say, number, signed } = wording;
  const { hole, shaft } = fit;
  const sketch = new Sketch();
  const y = linearScale([0, hole.upper, hole.lower, shaft.upper, shaft.lower], HEIGHT, 0);
  const micrometres = (value: number) => number(toMicrometres(value));

  drawZeroLine(sketch, { y: y(0), right: SHAFT.right + 48, bottom: HEIGHT + 20, size: `Ø${number(fit.size)}` });
  for (const [zone, { left, right }, fill, symbol, x] of [
    [hole, HOLE, "hatch", "D", HOLE.left - 14],
    [shaft, SHAFT, "backHatch", "d", SHAFT.right + 30],
  ] as const) {
    drawZone(sketch, zone, { left, right, y, fill, name: writeClass(zone.toleranceClass) }, wording);
    for (const level of [zone.upper, zone.lower])
      sketch.line([left, y(level)], [x + Math.sign(x - left) * 5, y(level)]);
    dimensionLine(
      sketch,
      [x, y(zone.lower)],
      [x, y(zone.upper)],
      ["T", { sub: symbol }, ` = ${micrometres(zone.tolerance)}`],
    );
  }

  const limits = (
    [
      ["Smax", hole.upper, shaft.lower],
      ["Nmax", hole.lower, shaft.upper],
      ["Smin", hole.lower, shaft.upper],
      ["Nmin", hole.upper, shaft.lower],
    ] as const
  ).filter(([name]) => FIT_ITEMS[name].applies?.(fit));
  limits.forEach(([name, holeLevel, shaftLevel], index) => {
    const x = HOLE.right + 40 + index * 44;
    sketch.line([HOLE.right, y(holeLevel)], [x + 5, y(holeLevel)]);
    sketch.line([SHAFT.left, y(shaftLevel)], [x - 5, y(shaftLevel)]);
    const value = [name.charAt(0), { sub: name.slice(1) }, ` = ${micrometres(FIT_ITEMS[name].of(fit))}`];
    dimensionLine(sketch, [x, y(Math.min(holeLevel, shaftLevel))], [x, y(Math.max(holeLevel, shaftLevel))], value);
  });

  const name = fitName(fit, wording);
  const caption = say({ en: `${name}, deviations in µm`, ru: `${name}, отклонения в мкм` });
  sketch.label(
    caption,
    { at: [(HOLE.left + SHAFT.right) / 2, Math.min(sketch.bounds.top, -20) - 6], side: "above" },
    { bold: true },
  );

  const [holeText, shaftText] = [hole, shaft].map(
    ({ upper, lower }) => `${signed(toMicrometres(upper))}/${signed(toMicrometres(lower))}`,
  );
  return sketch.toFigure({
    id: "zones",
    title: say({ en: `Tolerance zones of ${name}`, ru: `Схема полей допусков посадки ${name}` }),
    description: say({
      en: `The hole's zone is ${holeText} µm and the shaft's ${shaftText} µm from the zero line.`,
      ru: `Поле допуска отверстия ${holeText} мкм, вала ${shaftText} мкм от нулевой линии.`,
    }),
  });
}

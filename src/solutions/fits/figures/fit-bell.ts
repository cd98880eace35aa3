import { toMicrometres } from "../../../core/decimal";
import { fitChances } from "../../../core/fits/chances";
import type { Fit } from "../../../core/fits/fit";
import { normalDensity } from "../../../core/normal-law";
import { dimensionLine } from "../../figures/dimension-line";
import type { Point } from "../../figures/geometry";
import { Sketch } from "../../figures/sketch";
import { drawCaption } from "../../figures/zones";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { fitName, percentage } from "../fit-name";

const PIXELS_PER_SIGMA = 52;
const PEAK = 150;
const CURVE_POINTS = 48;

/** In sigmas. A transition fit's zero is never farther from the mean than 3√2. */
const REACH = 4.4;

/** The point of the curve so many sigmas from the mean. */
const onCurve = (sigmas: number): Point => [
  sigmas * PIXELS_PER_SIGMA,
  (-PEAK * normalDensity(sigmas)) / normalDensity(0),
];

const curve = (from: number, to: number): Point[] =>
  Array.from({ length: CURVE_POINTS + 1 }, (_, index) => onCurve(from + ((to - from) * index) / CURVE_POINTS));

/** The normal curve of a transition fit's clearance, with the shares of interference and of clearance hatched. */
export function fitBell(fit: Fit, wording: Wording): Figure {
  const { say, number } = wording;
  const chances = fitChances(fit);
  const sketch = new Sketch();
  const zero = -chances.z;
  const x = (sigmas: number) => sigmas * PIXELS_PER_SIGMA;
  const micrometres = (value: number) => number(toMicrometres(Math.abs(value)), { maxDecimals: 2 });
  const [interference, clearance] = [percentage(chances.interference, wording), percentage(chances.clearance, wording)];

  const shares = [
    { side: -1, fill: "backHatch", text: say({ en: `Interference ${interference}`, ru: `Натяг ${interference}` }) },
    { side: 1, fill: "hatch", text: say({ en: `Clearance ${clearance}`, ru: `Зазор ${clearance}` }) },
  ] as const;
  for (const { side, fill, text } of shares) {
    const outline = curve(zero, side * REACH);
    sketch.polygon([[x(zero), 0], ...outline, [x(side * REACH), 0]], fill, "none");
    sketch.polyline(outline);
    sketch.arrow([x(zero), -PEAK - 18], [x(zero) + side * 44, -PEAK - 18]);
    sketch.label(text, { at: [x(zero) + side * 6, -PEAK - 22], align: side < 0 ? "end" : "start", side: "above" });

    const tip: Point = [x(side * (REACH + 0.4)), 0];
    sketch.arrow([0, 0], tip);
    sketch.label(side < 0 ? "N" : "S", { at: [tip[0], -4], side: "above" });
  }
  sketch.line([x(zero), -PEAK - 40], [x(zero), 0], "thick");
  sketch.label("0", [
    { at: [x(zero), 2], side: "below" },
    { at: [x(zero) + Math.sign(zero || 1) * 12, 2], side: "below" },
  ]);

  const hasMean = fit.meanClearance !== 0;
  const spreadLevel = hasMean ? 72 : 44;
  sketch.line([0, -PEAK - 8], [0, spreadLevel + 5], "axis");
  for (const side of [-1, 1]) sketch.line([x(3 * side), 0], [x(3 * side), spreadLevel + 5]);
  if (hasMean) {
    sketch.line([x(zero), 19], [x(zero), 45]);
    const symbol = [fit.meanClearance > 0 ? "S" : "N", { sub: say({ en: "m", ru: "ср" }) }];
    dimensionLine(sketch, [x(zero), 40], [0, 40], [...symbol, ` = ${micrometres(fit.meanClearance)}`]);
  }
  for (const side of [-1, 1]) {
    dimensionLine(sketch, [0, spreadLevel], [x(3 * side), spreadLevel], `3σ = ${micrometres(3 * chances.sigma)}`);
  }

  const name = fitName(fit, wording);
  drawCaption(sketch, say({ en: `${name}, values in µm`, ru: `${name}, значения в мкм` }), 8);
  return sketch.toFigure({
    id: "bell",
    title: say({
      en: `Clearances and interferences of ${name}`,
      ru: `Распределение зазоров и натягов посадки ${name}`,
    }),
    description: say({
      en: `A normal curve divided at zero: ${interference} of assemblies have an interference and ${clearance} a clearance.`,
      ru: `Кривая нормального распределения, разделённая в нуле: с натягом ${interference} соединений, с зазором ${clearance}.`,
    }),
  });
}

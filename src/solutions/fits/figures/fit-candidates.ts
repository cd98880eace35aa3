import { toMicrometres } from "../../../core/decimal";
import { type ClearanceRange, overshoot } from "../../../core/fits/choice";
import type { Fit } from "../../../core/fits/fit";
import { linearScale } from "../../figures/geometry";
import { Sketch } from "../../figures/sketch";
import { drawCaption } from "../../figures/zones";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { fitClassesName } from "../fit-name";
import { type Need, NEED_NAMES, needed } from "../need";

const WIDTH = 340;
const ROW = 26;
const BAR = 14;

/** Fits as bars along the scale of clearance or interference, against the required range. A misfit is left hollow. */
export function fitCandidates(fits: readonly Fit[], range: ClearanceRange, need: Need, wording: Wording): Figure {
  const { say, number } = wording;
  const sketch = new Sketch();
  const required = needed(range, need);
  const bars = fits.map((fit) => ({ fit, ...needed({ min: fit.minClearance, max: fit.maxClearance }, need) }));
  const ends = [required, ...bars].flatMap(({ min, max }) => [min, max]);
  const x = linearScale(ends, 0, WIDTH);
  const micrometres = (value: number) => number(toMicrometres(value));
  const span = ({ min, max }: ClearanceRange) => `${micrometres(min)} … ${micrometres(max)}`;
  const bottom = bars.length * ROW + 8;

  sketch.rectangle([x(required.min), 0], [x(required.max), bottom], "grey", "none");
  for (const [limit, align] of [
    [required.min, "end"],
    [required.max, "start"],
  ] as const) {
    sketch.line([x(limit), 0], [x(limit), bottom + 6], "dashed");
    sketch.label(micrometres(limit), { at: [x(limit) + (align === "end" ? -2 : 2), bottom + 3], align, side: "below" });
  }
  if (Math.min(...ends) < 0 && Math.max(...ends) > 0) {
    sketch.line([x(0), 0], [x(0), bottom]);
    sketch.label("0", { at: [x(0), -1], side: "above" });
  }
  bars.forEach((bar, index) => {
    const y = 4 + (index + 0.5) * ROW;
    const isWithin = overshoot(bar.fit, range) === 0;
    for (const fill of isWithin ? (["white", "hatch"] as const) : (["white"] as const)) {
      sketch.rectangle([x(bar.min), y - BAR / 2], [x(bar.max), y + BAR / 2], fill);
    }
    sketch.label(fitClassesName(bar.fit), { at: [-14, y], align: "end" }, { bold: isWithin && index === 0 });
    sketch.label(span(bar), { at: [WIDTH + 14, y], align: "start" });
  });
  sketch.arrow([-10, bottom], [WIDTH + 40, bottom]);
  sketch.label(need === "clearance" ? "S" : "N", { at: [WIDTH + 44, bottom + 4], align: "start" });

  const quantity = say(NEED_NAMES[need]);
  const caption = say({
    en: `Required ${quantity} ${span(required)} µm`,
    ru: `Требуемый ${quantity} ${span(required)} мкм`,
  });
  drawCaption(sketch, caption, 22);
  const list = bars.map((bar) => `${fitClassesName(bar.fit)}: ${span(bar)}`).join("; ");
  return sketch.toFigure({
    id: "candidates",
    title: say({ en: "Fits against the required range", ru: "Посадки и требуемые пределы" }),
    description: `${caption}. ${list}.`,
  });
}

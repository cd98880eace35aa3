import { toMicrometres } from "../../../core/decimal";
import { type FitLimit, fitLimits, type Pair } from "../../../core/gauges/parts";
import { dimensionLine } from "../../figures/dimension-line";
import { linearScale } from "../../figures/geometry";
import { Sketch } from "../../figures/sketch";
import { drawZeroLine, drawZone } from "../../figures/zones";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { symbolRuns } from "../symbols";

const HEIGHT = 230;
const ZONE_WIDTH = 54;
const BETWEEN = 100;
const PAIR_WIDTH = 2 * ZONE_WIDTH + BETWEEN;
const LEFTS = [56, 56 + PAIR_WIDTH + 56];

export interface DistortedFit {
  readonly calculated: Pair;
  readonly distorted: Pair;
  readonly names: Readonly<Record<keyof Pair, string>>;
}

/** The fit as calculated, beside the fit of the parts that its gauges may pass. */
export function distortedFit({ calculated, distorted, names }: DistortedFit, name: string, wording: Wording): Figure {
  const { say, number } = wording;
  const sketch = new Sketch();
  const zones = [calculated, distorted].flatMap(({ hole, shaft }) => [hole, shaft]);
  const y = linearScale([0, ...zones.flatMap(({ upper, lower }) => [upper, lower])], HEIGHT, 0);
  const amount = ({ value }: FitLimit) => number(toMicrometres(value));

  const [before, after] = [calculated, distorted].map((pair, index) => {
    const left = LEFTS[index] ?? 0;
    const [holeRight, shaftLeft] = [left + ZONE_WIDTH, left + ZONE_WIDTH + BETWEEN];
    const shaftPlace = { left: shaftLeft, right: left + PAIR_WIDTH, y, name: names.shaft };
    drawZone(sketch, pair.hole, { left, right: holeRight, y, fill: "hatch", name: names.hole }, wording);
    drawZone(sketch, pair.shaft, { ...shaftPlace, fill: "backHatch" }, wording);
    const limits = fitLimits(pair);
    limits.forEach((limit, order) => {
      const x = holeRight + 34 + 42 * order;
      const [holeLevel, shaftLevel] = [
        y(pair.hole[limit.hole] - pair.hole.size),
        y(pair.shaft[limit.shaft] - pair.shaft.size),
      ];
      sketch.line([holeRight, holeLevel], [x + 5, holeLevel]);
      sketch.line([shaftLeft, shaftLevel], [x - 5, shaftLevel]);
      const value = [...symbolRuns(limit.symbol), ` = ${amount(limit)}`];
      dimensionLine(sketch, [x, Math.max(holeLevel, shaftLevel)], [x, Math.min(holeLevel, shaftLevel)], value);
    });
    return limits.map((limit) => `${limit.symbol} = ${amount(limit)}`).join(", ");
  });
  const size = `Ø${number(calculated.hole.size)}`;
  drawZeroLine(sketch, { y: y(0), right: (LEFTS[1] ?? 0) + PAIR_WIDTH + 14, bottom: HEIGHT + 10, size });

  const top = Math.min(sketch.bounds.top - 8, -40);
  const captions = [
    { en: "As calculated, µm", ru: "Расчётная посадка, мкм" },
    { en: "As distorted by gauges, µm", ru: "Искажённая посадка, мкм" },
  ];
  captions.forEach((caption, index) => {
    sketch.label(say(caption), { at: [(LEFTS[index] ?? 0) + PAIR_WIDTH / 2, top], side: "above" }, { bold: true });
  });
  return sketch.toFigure({
    id: "distorted",
    title: say({ en: `Fit ${name} as calculated and as distorted`, ru: `Расчётная и искажённая посадка ${name}` }),
    description: say({
      en: `As calculated, ${before} µm; with the gauges at their outer limits, ${after} µm.`,
      ru: `В расчётной посадке ${before} мкм; при крайних размерах калибров ${after} мкм.`,
    }),
  });
}

import type { Deviations } from "../../../core/notation/dimension";
import { linearScale } from "../../figures/geometry";
import { letteringWidth } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import type { ChainWording } from "../chain-wording";

export interface ClosingRange extends Deviations {
  readonly label: string;
}

const MOST_BARS = 9;
const WIDTH = 240;
const PITCH = 26;
const THICKNESS = 14;

/** The closing link's deviations in several cases, to scale, between the lines of the required ones. */
export function chainRanges(
  title: string,
  ranges: readonly ClosingRange[],
  required: Deviations,
  words: ChainWording,
): Figure {
  const { say, deviation } = words;
  const bars = ranges.length > MOST_BARS ? [...ranges.slice(0, MOST_BARS - 2), undefined, ...ranges.slice(-1)] : ranges;
  const x = linearScale(
    [required, ...ranges].flatMap(({ upper, lower }) => [upper, lower]),
    0,
    WIDTH,
  );
  const written = ({ upper, lower }: Deviations) => `${deviation(lower)} … ${deviation(upper)}`;
  const left = -12 - Math.max(...ranges.map(({ label }) => letteringWidth(label)));
  const bottom = bars.length * PITCH;

  const sketch = new Sketch();
  bars.forEach((bar, index) => {
    const y = (index + 0.5) * PITCH;
    sketch.label(bar?.label ?? "…", { at: [left, y], align: "start" });
    if (!bar) return;
    sketch.rectangle([x(bar.lower), y - THICKNESS / 2], [x(bar.upper), y + THICKNESS / 2], "hatch", "thin");
    sketch.label(written(bar), { at: [WIDTH + 12, y], align: "start" });
  });
  for (const [limit, align, shift] of [
    [required.lower, "end", -4],
    [required.upper, "start", 4],
  ] as const) {
    sketch.line([x(limit), -2], [x(limit), bottom + 20], "thick");
    sketch.label(deviation(limit), { at: [x(limit) + shift, bottom + 12], align }, { bold: true });
  }
  const caption = say({ en: "required", ru: "требуется" });
  sketch.label(caption, { at: [(x(required.lower) + x(required.upper)) / 2, bottom + 21], side: "below" });
  sketch.label(title, { at: [left, -10], align: "start", side: "above" }, { bold: true });
  const cases = bars.map((bar) => (bar ? `${bar.label}: ${written(bar)}` : "…")).join("; ");
  return sketch.toFigure({ id: "ranges", title, description: `${title} (${caption} ${written(required)}). ${cases}.` });
}

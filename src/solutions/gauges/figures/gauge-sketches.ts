/** Sketches of plain gauges with their drawing sizes and marking. */
import { type DrawingSize, type Gauge, gaugeLabel } from "../../../core/gauges/gauge";
import type { ClassZone } from "../../../core/limits/zone";
import { writeClass } from "../../../core/notation/tolerance-class";
import { dimensionLine } from "../../figures/dimension-line";
import { arcPoints, type Point } from "../../figures/geometry";
import type { Run } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import { SIZE } from "../../model/cell";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";

export interface WorkingGauges {
  readonly zone: ClassZone;
  readonly go: Gauge;
  readonly noGo: Gauge;
}

/** A size with its one deviation, raised if it is the upper one. */
export function drawingRuns({ size, deviation }: DrawingSize, { number, signed }: Wording, sign = ""): Run[] {
  return [sign + number(size, SIZE), deviation > 0 ? { sup: signed(deviation) } : { sub: signed(deviation) }];
}

/** What is marked on a gauge: the part's size and class, and at each side its name and the part's deviation. */
function markingOf({ zone }: WorkingGauges, { say, number, signed }: Wording) {
  const [go, noGo] = zone.toleranceClass.part === "hole" ? [zone.lower, zone.upper] : [zone.upper, zone.lower];
  return {
    part: `${number(zone.size)} ${writeClass(zone.toleranceClass)}`,
    go: `${say(gaugeLabel("GO"))} ${signed(go, SIZE)}`,
    noGo: `${say(gaugeLabel("NOGO"))} ${signed(noGo, SIZE)}`,
  };
}

function describe(gauges: WorkingGauges, wording: Wording): string {
  const { say, number, signed } = wording;
  const [go, noGo] = [gauges.go, gauges.noGo].map(
    ({ drawing }) => `${number(drawing.size, SIZE)} ${signed(drawing.deviation)}`,
  );
  const marking = Object.values(markingOf(gauges, wording)).join("; ");
  return say({
    en: `The GO side is made to ${go} mm and the NOGO side to ${noGo} mm. Marking: ${marking}.`,
    ru: `Исполнительный размер стороны ПР ${go} мм, стороны НЕ ${noGo} мм. Маркировка: ${marking}.`,
  });
}

const PLUG = { radius: 64, chamfer: 5, neck: 18, handle: 32 };

/** A cylinder on the axis y = 0, chamfered at both ends. */
function drawCylinder(sketch: Sketch, left: number, right: number, radius: number): void {
  const { chamfer } = PLUG;
  const upper: Point[] = [
    [left, chamfer - radius],
    [left + chamfer, -radius],
    [right - chamfer, -radius],
    [right, chamfer - radius],
  ];
  sketch.polygon([...upper, ...upper.map(([x, y]): Point => [x, -y]).reverse()]);
  for (const x of [left + chamfer, right - chamfer]) sketch.line([x, -radius], [x, radius], "thick");
}

/** A double-ended plug: the GO end is the longer one. */
export function plugSketch(gauges: WorkingGauges, wording: Wording): Figure {
  const { radius, chamfer, neck, handle } = PLUG;
  const sketch = new Sketch();
  drawCylinder(sketch, 0, 84, radius);
  sketch.rectangle([84, -neck], [102, neck]);
  drawCylinder(sketch, 102, 372, handle);
  sketch.rectangle([372, -neck], [390, neck]);
  drawCylinder(sketch, 390, 436, radius);
  sketch.line([-8, 0], [444, 0], "axis");

  for (const [{ drawing }, edge, x] of [
    [gauges.go, chamfer, -22],
    [gauges.noGo, 436 - chamfer, 476],
  ] as const) {
    for (const y of [-radius, radius]) sketch.line([edge, y], [x + Math.sign(x) * 5, y]);
    dimensionLine(sketch, [x, radius], [x, -radius], drawingRuns(drawing, wording, "Ø"));
  }
  const { part, go, noGo } = markingOf(gauges, wording);
  sketch.label(go, { at: [113, -15], align: "start" });
  sketch.label(part, { at: [237, 16] }, { bold: true });
  sketch.label(noGo, { at: [361, -15], align: "end" });
  return sketch.toFigure({
    id: "plug",
    title: wording.say({ en: `Plug gauge for ${part}`, ru: `Калибр-пробка ${part}` }),
    description: describe(gauges, wording),
  });
}

/** The levels of the plain jaw and of the stepped one's two faces, and the centre of the bow. */
const SNAP = { jaw: -72, go: 84, noGo: 72, bow: 210 };

/** A single-ended snap gauge: the part meets the GO face first, then the NOGO face. */
export function snapSketch(gauges: WorkingGauges, wording: Wording): Figure {
  const { jaw, bow } = SNAP;
  const sketch = new Sketch();
  // prettier-ignore
  sketch.polygon([
    [0, jaw - 8], [8, jaw], [bow - 16, jaw], [bow - 16, jaw - 10],
    ...arcPoints([bow, 0], 10 - jaw, 90, -90),
    [bow - 16, SNAP.noGo + 10], [bow - 16, SNAP.noGo], [120, SNAP.noGo], [116, SNAP.noGo + 4],
    [116, SNAP.go + 8], [104, SNAP.go + 8], [104, SNAP.go], [8, SNAP.go], [0, SNAP.go + 8], [0, 122], [24, 146],
    ...arcPoints([bow + 40, 4], 142, -90, 90),
    [24, -138], [0, -114],
  ]);
  dimensionLine(sketch, [60, SNAP.go], [60, jaw], drawingRuns(gauges.go.drawing, wording));
  dimensionLine(sketch, [162, SNAP.noGo], [162, jaw], drawingRuns(gauges.noGo.drawing, wording));

  const { part, go, noGo } = markingOf(gauges, wording);
  sketch.label(go, { at: [56, 112] });
  sketch.label(noGo, { at: [164, 112] });
  sketch.label(part, { at: [bow + 132, 4] }, { bold: true });
  return sketch.toFigure({
    id: "snap",
    title: wording.say({ en: `Snap gauge for ${part}`, ru: `Калибр-скоба ${part}` }),
    description: describe(gauges, wording),
  });
}

import { midpoint } from "../../../core/decimal";
import { drawingSize, gaugeLabel } from "../../../core/gauges/gauge";
import { type GaugeDiameter, profileFigures, type ThreadGauge } from "../../../core/gauges/thread";
import type { Thread } from "../../../core/threads/thread";
import { dimensionLine } from "../../figures/dimension-line";
import type { Run } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import { SIZE } from "../../model/cell";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { drawingRuns } from "./gauge-sketches";
import { drawDiameter, drawFlankAngle, flankPoint, halfHeight, outlinePoints, rightOf } from "./thread-outline";

const PITCH = 104;
const HALF = halfHeight(PITCH);
const BODY = HALF + 20;
const PANEL = 336;
const FOOT = HALF + 112;

/** A toleranced diameter is written as on a drawing, and one that only clears the thread as `max` or `min`. */
function diameterRuns({ max, min }: Omit<GaugeDiameter, "unconfirmed">, isRing: boolean, wording: Wording): Run[] {
  if (max && min) return drawingRuns(drawingSize(max.value, min.value, isRing), wording, "Ø");
  return [`Ø${wording.number((max ?? min)?.value ?? 0, SIZE)} ${max ? "max" : "min"}`];
}

function drawProfile(sketch: Sketch, gauge: ThreadGauge, thread: Thread, left: number, wording: Wording): string {
  const { say, number } = wording;
  const isRing = gauge.isEnclosing;
  const isFull = gauge.name === "GO";
  const levelOf = ({ max, min }: GaugeDiameter) => {
    const size = max && min ? midpoint(max.value, min.value) : ((max ?? min)?.value ?? 0);
    const level = ((midpoint(gauge.max.value, gauge.min.value) - size) / 2) * (PITCH / thread.pitch);
    return Math.max(-0.92 * HALF, Math.min(0.92 * HALF, level));
  };
  const outline = {
    left,
    pitch: PITCH,
    flanks: 4,
    major: levelOf(gauge.major),
    middle: 0,
    minor: levelOf(gauge.minor),
  };
  const right = rightOf(outline);
  const back = isRing ? -BODY : BODY;
  const points = outlinePoints(outline);
  sketch.polygon([...points, [right, back], [left, back]], isRing ? "hatch" : "backHatch", "thin");
  sketch.polyline(points);
  sketch.line([left - 6, 0], [right, 0], "axis");

  // The pitch and the angle are dimensioned on the open side of the profile.
  const open = -Math.sign(back);
  const crest = isRing ? outline.minor : outline.major;
  const pitchLevel = open * (HALF + 38);
  for (const flank of isRing ? [0, 1] : [1, 2]) {
    sketch.line(flankPoint(outline, flank, crest), flankPoint(outline, flank, open * 0.7 * HALF));
  }
  drawFlankAngle(sketch, outline, isRing ? "down" : "up", 1.8 * HALF);
  const [from, to] = isRing ? [left + PITCH, right] : [left + PITCH / 2, left + 1.5 * PITCH];
  for (const x of [from, to]) sketch.line([x, crest], [x, pitchLevel + open * 4]);
  dimensionLine(sketch, [from, pitchLevel], [to, pitchLevel], `P = ${number(thread.pitch)}`);

  if (!isFull) {
    sketch.line(flankPoint(outline, 0, crest), [left - 16, crest]);
    sketch.line([left, 0], [left - 16, 0]);
    const value = ["F", { sub: "1" }, ` = ${number(profileFigures(thread).F1)}`];
    dimensionLine(sketch, [left - 12, 0], [left - 12, crest], value);
  }
  const diameters = [
    [gauge.minor, outline.minor],
    [gauge, 0],
    [gauge.major, outline.major],
  ] as const;
  const written = diameters.map(([diameter, level], order) => {
    const runs = diameterRuns(diameter, isRing, wording);
    drawDiameter(sketch, { from: flankPoint(outline, 3, level), x: right + 27 * (order + 1), foot: FOOT }, runs);
    return runs.flatMap((run) => (typeof run === "string" ? run : Object.values(run))).join(" ");
  });

  const kind = isFull
    ? { en: "full profile", ru: "полный профиль" }
    : { en: "shortened profile", ru: "укороченный профиль" };
  const caption = `${say(gaugeLabel(gauge.name))}: ${say(kind)}`;
  sketch.label(caption, { at: [left + PITCH, isRing ? -BODY - 8 : pitchLevel - 24], side: "above" }, { bold: true });
  return `${caption}, ${written.join("; ")}`;
}

/** The full profile of the GO plug or ring, and the shortened one of the NOGO, with their drawing sizes. */
export function threadGaugeProfiles(
  gauges: readonly ThreadGauge[],
  thread: Thread,
  name: string,
  wording: Wording,
): Figure {
  const { say } = wording;
  const sketch = new Sketch();
  const profiles = gauges.map((gauge, index) => drawProfile(sketch, gauge, thread, PANEL * index, wording)).join(". ");
  const isRing = gauges.some(({ isEnclosing }) => isEnclosing);
  return sketch.toFigure({
    id: isRing ? "ringProfiles" : "plugProfiles",
    title: isRing
      ? say({ en: `Profiles of the ring gauges for ${name}`, ru: `Профили резьбы калибров-колец ${name}` })
      : say({ en: `Profiles of the plug gauges for ${name}`, ru: `Профили резьбы калибров-пробок ${name}` }),
    description: say({
      en: `Minor, pitch and major diameters, mm. ${profiles}.`,
      ru: `Внутренний, средний и наружный диаметры, мм. ${profiles}.`,
    }),
  });
}

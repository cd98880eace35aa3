import type { Thread } from "../../../core/threads/thread";
import { dimensionLine } from "../../figures/dimension-line";
import { Sketch } from "../../figures/sketch";
import { SIZE } from "../../model/cell";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { symbolRuns } from "../symbols";
import { drawDiameter, drawFlankAngle, flankPoint, halfHeight, outlinePoints, rightOf } from "./thread-outline";

const PITCH = 190;
const HALF = halfHeight(PITCH);
const OUTLINE = { left: 0, pitch: PITCH, flanks: 4, major: -0.75 * HALF, middle: 0, minor: HALF / 2 };
const FOOT = HALF + 100;

/** The basic profile of ISO 68-1 in its fundamental triangles, with the thread's nominal sizes. */
export function threadProfile(thread: Thread, name: string, { say, number }: Wording): Figure {
  const sketch = new Sketch();
  const right = rightOf(OUTLINE);
  const { major, minor } = OUTLINE;
  sketch.polyline(outlinePoints({ ...OUTLINE, major: -HALF, minor: HALF }), "thin");
  sketch.polyline(outlinePoints(OUTLINE), "heavy");
  sketch.line([-10, 0], [right, 0], "axis");
  drawFlankAngle(sketch, OUTLINE, "up", 104);
  sketch.label(say({ en: "Nut", ru: "Гайка" }), { at: [PITCH, -HALF + 12] }, { bold: true });
  sketch.label(say({ en: "Bolt", ru: "Болт" }), { at: [PITCH * 1.5, minor] }, { bold: true });

  const pitchLevel = -HALF - 22;
  for (const x of [PITCH / 2, PITCH * 1.5]) sketch.line([x, -HALF], [x, pitchLevel - 4]);
  dimensionLine(sketch, [PITCH / 2, pitchLevel], [PITCH * 1.5, pitchLevel], `P = ${number(thread.pitch)}`);

  sketch.line([PITCH / 2, -HALF], [-62, -HALF]);
  sketch.line([0, HALF], [-62, HALF]);
  sketch.line(flankPoint(OUTLINE, 0, major), [-30, major]);
  sketch.line([0, minor], [-30, minor]);
  dimensionLine(sketch, [-58, HALF], [-58, -HALF], `H = ${number(thread.height, SIZE)}`);
  dimensionLine(sketch, [-26, major], [-26, -HALF], "H/8");
  dimensionLine(sketch, [-26, minor], [-26, major], "5H/8");
  dimensionLine(sketch, [-26, minor], [-26, HALF], "H/4");

  const diameters = [
    ["1", [right, minor], number(thread.minorDiameter, SIZE)],
    ["2", [right, 0], number(thread.pitchDiameter, SIZE)],
    ["", flankPoint(OUTLINE, 3, major), number(thread.diameter)],
  ] as const;
  diameters.forEach(([index, from, size], order) => {
    const value = [...symbolRuns(`d${index}`), " = ", ...symbolRuns(`D${index}`), ` = ${size}`];
    drawDiameter(sketch, { from, x: right + 28 * (order + 1), foot: FOOT }, value);
  });

  const [d1, d2, d] = diameters.map(([, , size]) => size);
  return sketch.toFigure({
    id: "profile",
    title: say({ en: `Basic profile of ${name}`, ru: `Номинальный профиль резьбы ${name}` }),
    description: say({
      en: `A 60° profile of pitch ${number(thread.pitch)} mm; the major diameter is ${d}, the pitch diameter ${d2} and the minor diameter ${d1} mm.`,
      ru: `Профиль с углом 60° и шагом ${number(thread.pitch)} мм; наружный диаметр ${d}, средний ${d2}, внутренний ${d1} мм.`,
    }),
  });
}

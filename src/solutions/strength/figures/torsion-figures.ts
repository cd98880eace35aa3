import { type LineSegment, type Pulley, pulleyNumbers } from "../../../core/strength/driver";
import { largestMagnitude } from "../../../core/strength/precision";
import { KN_M, MPA, RAD } from "../../../core/strength/quantities";
import type { TwistedSection } from "../../../core/strength/round-section";
import type { SolvedTorsionSegment } from "../../../core/strength/torsion";
import { dimensionLine } from "../../figures/dimension-line";
import type { Point } from "../../figures/geometry";
import { SMALL } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { nameRuns, rounded, withUnit } from "../labels";
import { accumulatedPoints, drawDiagrams, steppedPoints } from "./diagram";
import { axisOver, dimensionChain, MOST_LABELS, plainShaft, pulleyAt } from "./member";

const PULLEY = 20;
const STEM = 36;

/** A force toward the reader is a dot in a circle, and one away a cross. */
function endOnForce(sketch: Sketch, [x, y]: Point, isToward: boolean): void {
  sketch.circle([x, y], 6, "white", "thin");
  if (isToward) sketch.circle([x, y], 1.8, "black", "none");
  else for (const slant of [-4.2, 4.2]) sketch.line([x - 4.2, y - slant], [x + 4.2, y + slant]);
}

/** The driving pulley is shaded. */
function drawLineShaft(sketch: Sketch, pulleys: readonly Pulley[], wording: Wording) {
  const places = pulleys.map(({ x }) => x);
  const axis = axisOver(places);
  plainShaft(sketch);
  const numbers = pulleyNumbers(pulleys);
  for (const [place, { x, torque }] of pulleys.entries()) {
    const at = axis(x);
    const index = numbers[place];
    if (torque !== 0) {
      sketch.line([at, -STEM], [at, STEM]);
      for (const side of [-1, 1]) endOnForce(sketch, [at, side * STEM], side * torque < 0);
    }
    pulleyAt(sketch, at, PULLEY, index === 0 ? "grey" : "white");
    if (pulleys.length > MOST_LABELS) continue;
    sketch.label(withUnit(Math.abs(torque), KN_M, wording), { at: [at, -STEM - 7], side: "above" }, SMALL);
    sketch.label(nameRuns({ letter: "M", index }), { at: [at, -STEM - 23], side: "above" });
  }
  dimensionChain(sketch, axis, places, [STEM + 8, STEM + 32], wording);
  return { axis, places };
}

export function lineShaftFigure(pulleys: readonly Pulley[], wording: Wording): Figure {
  const sketch = new Sketch();
  drawLineShaft(sketch, pulleys, wording);
  return sketch.toFigure({
    id: "scheme",
    title: wording.say({ en: "Scheme of the shaft", ru: "Схема вала" }),
    description: wording.say({
      en: `A shaft and the torques on its pulleys. Pulleys: ${pulleys.length}.`,
      ru: `Вал и моменты на его шкивах. Шкивов: ${pulleys.length}.`,
    }),
  });
}

export function torsionDiagramsFigure(
  { all, segments }: { readonly all: readonly Pulley[]; readonly segments: readonly LineSegment[] },
  solved: readonly SolvedTorsionSegment[],
  wording: Wording,
): Figure {
  const sketch = new Sketch();
  const { axis, places } = drawLineShaft(sketch, all, wording);
  const along = (key: "innerTorque" | "rotation") =>
    segments.map(({ start, end }, index) => ({ from: start.x, to: end.x, value: solved[index]?.[key] ?? 0 }));
  const diagrams = [
    { name: { letter: "T" }, unit: KN_M, points: steppedPoints(along("innerTorque")) },
    { name: { letter: "φ" }, unit: RAD, points: accumulatedPoints(along("rotation")) },
  ];
  drawDiagrams(sketch, axis, places, diagrams, wording);
  const torque = withUnit(largestMagnitude(solved.map(({ innerTorque }) => innerTorque)), KN_M, wording);
  const twist = withUnit(largestMagnitude(solved.map(({ rotation }) => rotation)), RAD, wording);
  return sketch.toFigure({
    id: "diagrams",
    title: wording.say({ en: "Torque and twist", ru: "Эпюры крутящих моментов и углов закручивания" }),
    description: wording.say({
      en: `The shaft and its diagrams. The torque reaches ${torque}, and the twist from the left end ${twist}.`,
      ru: `Вал и его эпюры. Крутящий момент достигает ${torque}, угол поворота от левого конца — ${twist}.`,
    }),
  });
}

const SECTION_RADIUS = 68;
const STRESS_REACH = 58;

export function radiusStressesFigure(sections: readonly TwistedSection[], wording: Wording): Figure {
  const sketch = new Sketch();
  const scale = SECTION_RADIUS / largestMagnitude(sections.map(({ diameter }) => diameter / 2));
  const stressScale = STRESS_REACH / largestMagnitude(sections.map(({ stress }) => stress));
  sections.forEach(({ diameter, bore, stress, boreStress }, index) => {
    const x = index * 235;
    const [outer, inner] = [(scale * diameter) / 2, (scale * bore) / 2];
    sketch.circle([x, 0], outer, "grey");
    if (bore > 0) sketch.circle([x, 0], inner, "white");
    for (const side of [-1, 1]) {
      const edge = (radius: number, value: number): Point => [x - side * value * stressScale, side * radius];
      const outline: Point[] = [[x, side * inner], edge(inner, boreStress), edge(outer, stress), [x, side * outer]];
      sketch.polygon(outline, "white", "none");
      sketch.polygon(outline, "horizontalHatch");
      sketch.arrowhead([x, side * outer], edge(outer, stress));
    }
    sketch.line([x - outer - 6, 0], [x + outer + 6, 0], "axis");
    sketch.line([x, -outer - 6], [x, outer + 6], "axis");
    sketch.label(withUnit(stress, MPA, wording), { at: [x + stress * stressScale, -outer - 3], side: "above" }, SMALL);
    if (bore > 0) {
      const corner: Point = [x + boreStress * stressScale, -inner];
      sketch.line(corner, [x + outer + 8, -inner + 8]);
      sketch.label(rounded(boreStress, wording), { at: [x + outer + 10, -inner + 8], align: "start" }, SMALL);
    }
    [bore, diameter].filter(Boolean).forEach((size, tier) => {
      const [half, y] = [(scale * size) / 2, SECTION_RADIUS + 26 + 22 * tier];
      for (const side of [-half, half]) sketch.line([x + side, 0], [x + side, y + 4]);
      dimensionLine(sketch, [x - half, y], [x + half, y], `Ø${rounded(size, wording)}`, SMALL);
    });
  });
  const stresses = sections.map(({ stress }) => withUnit(stress, MPA, wording)).join("; ");
  return sketch.toFigure({
    id: "stresses",
    title: wording.say({ en: "Shear stress along the radius", ru: "Касательные напряжения по радиусу" }),
    description: wording.say({
      en: `In the dangerous section the stress grows with the radius. At the surface: ${stresses}.`,
      ru: `В опасном сечении напряжение растёт пропорционально радиусу. На поверхности: ${stresses}.`,
    }),
  });
}

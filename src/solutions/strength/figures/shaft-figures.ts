import { toRadians } from "../../../core/arithmetic";
import type { BeltPulley } from "../../../core/strength/belts";
import { largestMagnitude } from "../../../core/strength/precision";
import { KN, KN_M, KW, METRE } from "../../../core/strength/quantities";
import { type Bearings, type Shaft, shaftSection } from "../../../core/strength/shaft";
import { arcPoints, type Point } from "../../figures/geometry";
import { SMALL } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { caption, rounded, withUnit } from "../labels";
import { type Diagram, drawDiagrams, type Insert, samplesBetween, steppedPoints } from "./diagram";
import {
  around,
  type Axis,
  axisOver,
  crossForce,
  dimensionChain,
  distinct,
  MEMBER_WIDTH,
  MOST_LABELS,
  plainShaft,
  pulleyAt,
  SHAFT_RADIUS,
} from "./member";

export const BEARING_LETTERS = ["A", "B"] as const;

const PULLEY = 40;
const END_VIEWS_IN_ROW = 3;

function drawShaft(sketch: Sketch, bearings: Bearings, pulleys: readonly BeltPulley[], wording: Wording) {
  const places = distinct([...bearings, ...pulleys.map(({ x }) => x)]);
  const axis = axisOver(places);
  const largest = largestMagnitude(pulleys.map(({ diameter }) => diameter)) || 1;
  plainShaft(sketch);
  pulleys.forEach(({ x, diameter, power }, index) => {
    const radius = Math.max(10, (PULLEY * diameter) / largest);
    pulleyAt(sketch, axis(x), radius, power > 0 ? "grey" : "white");
    if (pulleys.length <= MOST_LABELS) sketch.label(String(index + 1), { at: [axis(x), -radius - 2], side: "above" });
  });
  bearings.forEach((x, index) => {
    for (const side of [-1, 1])
      sketch.rectangle([axis(x) - 10, side * (SHAFT_RADIUS + 3)], [axis(x) + 10, side * 16], "hatch");
    sketch.label(BEARING_LETTERS[index] ?? "", around([axis(x), -18], "above"));
  });
  dimensionChain(sketch, axis, places, [18, PULLEY + 24], wording);
  return { axis, places };
}

/** A pulley seen along the shaft, with y up and z to the right, and the two sides of its belt. */
function drawEndView(
  sketch: Sketch,
  [x, y]: Point,
  { angle, diameter, power }: BeltPulley,
  number: number,
  wording: Wording,
): void {
  const radius = 20;
  const turn = angle % 360;
  const along = (degrees: number, distance: number, [fromX, fromY]: Point = [x, y]): Point => [
    fromX + distance * Math.cos(toRadians(degrees)),
    fromY - distance * Math.sin(toRadians(degrees)),
  ];
  sketch.circle([x, y], radius, power > 0 ? "grey" : "white");
  for (const [name, degrees] of [
    ["z", 0],
    ["y", 90],
  ] as const) {
    sketch.line(along(degrees, -radius - 5), along(degrees, 44), "axis");
    sketch.label(name, { at: along(degrees, 52) }, SMALL);
  }
  for (const side of [-90, 90])
    sketch.arrow(along(turn + side, radius), along(turn, 44, along(turn + side, radius)), "thick");
  sketch.line([x, y], along(turn, 36));
  sketch.polyline(arcPoints([x, y], 11, 0, turn), "thin");
  const lines = [
    `${number}: Ø${rounded(diameter, wording)}; α = ${rounded(angle, wording)}°`,
    `N = ${withUnit(Math.abs(power), KW, wording)}`,
  ];
  lines.forEach((line, index) => sketch.label(line, { at: [x, y + 50 + 17 * index], side: "below" }, SMALL));
}

export function shaftSchemeFigure(bearings: Bearings, pulleys: readonly BeltPulley[], wording: Wording): Figure {
  const sketch = new Sketch();
  drawShaft(sketch, bearings, pulleys, wording);
  const top = sketch.bounds.bottom + 72;
  const belted = pulleys.length > MOST_LABELS ? [] : [...pulleys.entries()].filter(([, { power }]) => power !== 0);
  belted.forEach(([index, pulley], place) => {
    const [row, column] = [Math.floor(place / END_VIEWS_IN_ROW), place % END_VIEWS_IN_ROW];
    drawEndView(sketch, [50 + 150 * column, top + 155 * row], pulley, index + 1, wording);
  });
  const [first, second] = bearings.map((x) => withUnit(x, METRE, wording));
  return sketch.toFigure({
    id: "scheme",
    title: wording.say({ en: "Scheme of the shaft and its belts", ru: "Схема вала и ременных передач" }),
    description: wording.say({
      en: `A shaft on bearings at ${first} and ${second}, with the direction of each belt. Pulleys: ${pulleys.length}.`,
      ru: `Вал на подшипниках в точках ${first} и ${second} и направления ремней. Шкивов: ${pulleys.length}.`,
    }),
  });
}

/** The forces of one plane: loads over the axis, reactions under it. */
function planeInsert(sketch: Sketch, axis: Axis, shaft: Shaft, plane: "Fy" | "Fz", wording: Wording): Insert {
  return (top) => {
    const y = top + 76;
    const coordinate = plane.charAt(1);
    const title =
      plane === "Fy"
        ? { en: "Vertical plane", ru: "Вертикальная плоскость" }
        : { en: "Horizontal plane", ru: "Горизонтальная плоскость" };
    sketch.label(wording.say(title), { at: [MEMBER_WIDTH / 2, top], side: "below" }, { bold: true });
    sketch.line([0, y], [MEMBER_WIDTH, y], "heavy");
    shaft.loads.forEach((load, index) => {
      const text = caption({ letter: "F", index: `${index + 1}${coordinate}` }, Math.abs(load[plane]), KN, wording);
      if (load[plane] !== 0)
        crossForce(
          sketch,
          [axis(load.x), y - 1.5],
          30,
          load[plane],
          shaft.loads.length > MOST_LABELS ? undefined : text,
        );
    });
    shaft.bearings.forEach((x, index) => {
      const force = shaft.reactions[index]?.[plane] ?? 0;
      if (force !== 0) crossForce(sketch, [axis(x), y + 31], 30, force);
      const name = { letter: "R", index: `${BEARING_LETTERS[index]}${coordinate}` };
      sketch.label(caption(name, Math.abs(force), KN, wording), around([axis(x), y + 32], "below"), SMALL);
    });
    return y + 52;
  };
}

export function shaftDiagramsFigure(
  shaft: Shaft,
  pulleys: readonly BeltPulley[],
  onStretchedSide: boolean,
  wording: Wording,
): Figure {
  const { say } = wording;
  const { sections, torques, bearings, dangerous } = shaft;
  const sketch = new Sketch();
  const { axis, places } = drawShaft(sketch, bearings, pulleys, wording);
  const inPlane = (key: "vertical" | "horizontal", index: string): Diagram => ({
    name: { letter: "M", index },
    unit: KN_M,
    points: sections.map((section) => ({ x: section.x, value: section[key], marked: true })),
    flipped: onStretchedSide,
  });
  const stretches = torques.map((value, index) => ({ from: places[index] ?? 0, to: places[index + 1] ?? 0, value }));
  const between = stretches
    .flatMap(({ from, to }) => samplesBetween(axis, from, to))
    .map((x) => shaftSection(shaft, x));
  const resultant = [...sections, ...between]
    .map(({ x, resultant: value }, index) => ({ x, value, marked: index < sections.length }))
    .sort((first, second) => first.x - second.x);
  const diagrams = [
    planeInsert(sketch, axis, shaft, "Fy", wording),
    inPlane("vertical", say({ en: "v", ru: "в" })),
    planeInsert(sketch, axis, shaft, "Fz", wording),
    inPlane("horizontal", say({ en: "h", ru: "г" })),
    { name: { letter: "M" }, unit: KN_M, points: resultant },
    { name: { letter: "T" }, unit: KN_M, points: steppedPoints(stretches) },
  ];
  drawDiagrams(sketch, axis, places, diagrams, wording);
  const [x, moment] = [withUnit(dangerous.x, METRE, wording), withUnit(dangerous.equivalent, KN_M, wording)];
  return sketch.toFigure({
    id: "diagrams",
    title: say({
      en: "Bending in two planes, its resultant, and the torque",
      ru: "Изгиб в двух плоскостях, суммарный и крутящий моменты",
    }),
    description: say({
      en: `The shaft's loads and diagrams. The dangerous section is at ${x}, with an equivalent moment of ${moment}.`,
      ru: `Нагрузки и эпюры вала. Опасное сечение — в точке ${x}, эквивалентный момент ${moment}.`,
    }),
  });
}

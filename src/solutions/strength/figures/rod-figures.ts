import { largestMagnitude, runningTotals } from "../../../core/strength/precision";
import { KN, MPA } from "../../../core/strength/quantities";
import type { RodSegment, SolvedRodSegment } from "../../../core/strength/rod";
import { MM } from "../../../core/unit-names";
import { SMALL } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { caption, rounded, withUnit } from "../labels";
import { accumulatedPoints, drawDiagrams, steppedPoints } from "./diagram";
import { around, axisOver, dimensionChain, MEMBER_WIDTH, MOST_LABELS, wall } from "./member";

const RADIUS = 22;
const ARROW = 34;

/** Each force is named after the segment at whose end it acts. */
function drawRod(
  sketch: Sketch,
  segments: readonly RodSegment[],
  sizeOf: (diameter: number) => string,
  wording: Wording,
) {
  const places = [0, ...runningTotals(segments.map(({ length }) => length))];
  const axis = axisOver(places);
  const thickest = largestMagnitude(segments.map(({ diameter }) => diameter));
  const radiusOf = ({ diameter }: RodSegment) => Math.max(5, (RADIUS * diameter) / thickest);
  const isLabelled = segments.length <= MOST_LABELS;
  const stretches = segments.map((segment, index) => ({
    segment,
    from: places[index] ?? 0,
    to: places[index + 1] ?? 0,
  }));

  wall(sketch, 0, -1, RADIUS + 12);
  for (const { segment, from, to } of stretches) {
    const radius = radiusOf(segment);
    sketch.rectangle([axis(from), -radius], [axis(to), radius]);
    if (isLabelled)
      sketch.label(sizeOf(segment.diameter), { at: [axis((from + to) / 2), radius + 2], side: "below" }, SMALL);
  }
  sketch.line([-10, 0], [MEMBER_WIDTH + 8, 0], "axis");
  stretches.forEach(({ segment: { force }, to }, index) => {
    if (force === 0) return;
    const x = axis(to);
    // A force that presses on the free end comes from outside.
    const tail = force < 0 && x >= MEMBER_WIDTH ? x + ARROW : x;
    sketch.arrow([tail, 0], [tail + Math.sign(force) * ARROW, 0], "thick");
    if (tail === x) sketch.circle([x, 0], 2.5, "black", "none");
    const text = caption({ letter: "F", index: index + 1 }, Math.abs(force), KN, wording);
    if (isLabelled) sketch.label(text, around([tail + (Math.sign(force) * ARROW) / 2, -RADIUS - 3], "above"), SMALL);
  });
  dimensionChain(sketch, axis, places, [RADIUS + 2, RADIUS + 44], wording);
  return { axis, places, stretches };
}

/** With `asRatios`, diameters are shown as multiples of the thinnest one, d. */
export function rodSchemeFigure(segments: readonly RodSegment[], asRatios: boolean, wording: Wording): Figure {
  const sketch = new Sketch();
  const thinnest = Math.min(...segments.map(({ diameter }) => diameter));
  const ratioOf = (diameter: number) => (diameter === thinnest ? "d" : `${rounded(diameter / thinnest, wording)}d`);
  drawRod(sketch, segments, asRatios ? ratioOf : (diameter) => `Ø${rounded(diameter, wording)}`, wording);
  return sketch.toFigure({
    id: "scheme",
    title: wording.say({ en: "Scheme of the rod", ru: "Схема стержня" }),
    description: wording.say({
      en: `A stepped rod held at its left end, under axial forces. Segments: ${segments.length}.`,
      ru: `Ступенчатый стержень с заделкой слева под действием осевых сил. Участков: ${segments.length}.`,
    }),
  });
}

export function rodDiagramsFigure(segments: readonly SolvedRodSegment[], wording: Wording): Figure {
  const sketch = new Sketch();
  const { axis, places, stretches } = drawRod(
    sketch,
    segments,
    (diameter) => `Ø${rounded(diameter, wording)}`,
    wording,
  );
  const along = (key: "axialForce" | "stress" | "displacement") =>
    stretches.map(({ from, to }, index) => ({ from, to, value: segments[index]?.[key] ?? 0 }));
  const diagrams = [
    { name: { letter: "N" }, unit: KN, points: steppedPoints(along("axialForce")) },
    { name: { letter: "σ" }, unit: MPA, points: steppedPoints(along("stress")) },
    { name: { letter: "u" }, unit: MM, points: accumulatedPoints(along("displacement")) },
  ];
  drawDiagrams(sketch, axis, places, diagrams, wording);
  const stress = withUnit(largestMagnitude(segments.map((segment) => segment.stress)), MPA, wording);
  const end = withUnit(segments.at(-1)?.displacement ?? 0, MM, wording);
  return sketch.toFigure({
    id: "diagrams",
    title: wording.say({
      en: "Axial force, stress and displacement",
      ru: "Эпюры продольных сил, напряжений и перемещений",
    }),
    description: wording.say({
      en: `The rod and its diagrams. The stress reaches ${stress}, and the free end moves by ${end}.`,
      ru: `Стержень и его эпюры. Напряжение достигает ${stress}, свободный конец перемещается на ${end}.`,
    }),
  });
}

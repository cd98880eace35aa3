import type { Beam } from "../../../core/strength/beam";
import { beamExtreme, deflectionInMm, ordinatesOn, valueOn } from "../../../core/strength/beam-curves";
import { isLoad, isSupport } from "../../../core/strength/beam-scheme";
import type { Curve } from "../../../core/strength/beam-spans";
import { KN, KN_M, METRE } from "../../../core/strength/quantities";
import { MM } from "../../../core/unit-names";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { withUnit } from "../labels";
import { breaksOf, drawBeam, type NamedScheme } from "./beam-scheme";
import { type Diagram, type DiagramPoint, drawDiagrams, samplesBetween, steppedPoints } from "./diagram";
import { type Axis, axisOver } from "./member";

export function beamSchemeFigure(named: NamedScheme, wording: Wording): Figure {
  const { length, scheme } = named;
  const sketch = new Sketch();
  drawBeam(sketch, axisOver([0, length]), named, [], wording);
  const [span, supports, loads] = [
    withUnit(length, METRE, wording),
    scheme.filter(isSupport).length,
    scheme.filter(isLoad).length,
  ];
  return sketch.toFigure({
    id: "scheme",
    title: wording.say({ en: "Scheme of the beam", ru: "Схема балки" }),
    description: wording.say({
      en: `A beam ${span} long. Supports: ${supports}; loads: ${loads}.`,
      ru: `Балка длиной ${span}. Опор: ${supports}, нагрузок: ${loads}.`,
    }),
  });
}

/** A curve with its value marked at every break and extreme. */
function curvePoints(beam: Beam, curve: Curve, axis: Axis): DiagramPoint[] {
  return beam.segments.flatMap((segment) => {
    const { from, to } = segment;
    const marks = ordinatesOn(beam, segment, curve).map(({ x, value }) => ({ x, value, marked: true }));
    const value = marks[0]?.value ?? 0;
    if (marks.every((mark) => mark.value === value)) return steppedPoints([{ from, to, value }]);
    const between = samplesBetween(axis, from, to).map((x) => ({ x, value: valueOn(beam, segment, curve, x) }));
    return [...marks, ...between].sort((first, second) => first.x - second.x);
  });
}

export interface BeamDiagramOptions {
  readonly onStretchedSide: boolean;
  /** EI, kN·m²; without it there is no deflection. */
  readonly stiffness?: number;
}

export function beamDiagramsFigure(
  beam: Beam,
  named: NamedScheme,
  { onStretchedSide, stiffness }: BeamDiagramOptions,
  wording: Wording,
): Figure {
  const sketch = new Sketch();
  const axis = axisOver([0, beam.length]);
  drawBeam(sketch, axis, named, beam.reactions, wording);
  const diagrams: Diagram[] = [
    { name: { letter: "Q" }, unit: KN, points: curvePoints(beam, "shear", axis) },
    { name: { letter: "M" }, unit: KN_M, points: curvePoints(beam, "moment", axis), flipped: onStretchedSide },
  ];
  if (stiffness) {
    const points = curvePoints(beam, "deflection", axis).map((point) => ({
      ...point,
      value: deflectionInMm(point.value, stiffness),
    }));
    diagrams.push({ name: { letter: "y" }, unit: MM, points });
  }
  drawDiagrams(sketch, axis, breaksOf(named), diagrams, wording);
  const shear = withUnit(beamExtreme(beam, "shear").value, KN, wording);
  const moment = withUnit(beamExtreme(beam, "moment").value, KN_M, wording);
  return sketch.toFigure({
    id: "diagrams",
    title: wording.say(
      onStretchedSide
        ? { en: "Diagrams, with M on the stretched side", ru: "Эпюры; M — на растянутых волокнах" }
        : { en: "Diagrams, with M on the compressed side", ru: "Эпюры; M — на сжатых волокнах" },
    ),
    description: wording.say({
      en: `The beam with its reactions and diagrams. The greatest shear force is ${shear}, the greatest moment ${moment}.`,
      ru: `Балка с реакциями и эпюрами. Наибольшая поперечная сила ${shear}, наибольший момент ${moment}.`,
    }),
  });
}

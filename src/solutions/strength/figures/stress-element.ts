/** The element at a point, and the same element turned to its principal directions. */
import { toRadians } from "../../../core/arithmetic";
import { MPA } from "../../../core/strength/quantities";
import type { PrincipalStresses } from "../../../core/strength/stresses";
import { arcPoints, type Point } from "../../figures/geometry";
import { SMALL } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { caption, type Name, rounded, withUnit } from "../labels";

const HALF = 34;
const [NEAR, FAR] = [HALF + 10, HALF + 42];

/** A point by its place along and across a direction, degrees counter-clockwise. */
type Frame = (along: number, across: number) => Point;

function frameAt([x, y]: Point, angle: number): Frame {
  const [cos, sin] = [Math.cos(toRadians(angle)), Math.sin(toRadians(angle))];
  return (along, across) => [x + along * cos - across * sin, y - along * sin - across * cos];
}

const square = (sketch: Sketch, frame: Frame) =>
  sketch.polygon([frame(HALF, HALF), frame(-HALF, HALF), frame(-HALF, -HALF), frame(HALF, -HALF)]);

/** A normal stress on two opposite faces: outward in tension, inward in compression. */
function normalPair(sketch: Sketch, frame: Frame, name: Name, value: number, near: number, wording: Wording): void {
  if (value === 0) return;
  for (const face of [-1, 1]) {
    const [inner, outer] = [frame(face * near, 0), frame(face * FAR, 0)];
    sketch.arrow(value > 0 ? inner : outer, value > 0 ? outer : inner, "thick");
  }
  const [first, second] = [frame(FAR, 0), frame(-FAR, 0)];
  const [x, y] = first[1] <= second[1] ? first : second;
  const anchors = [0, 16, -16, 32, -32].map((shift) => ({ at: [x + shift, y - 6] as const, side: "above" as const }));
  sketch.label(caption(name, value, MPA, wording), [{ at: [x, y - 6], side: "above" }, ...anchors], SMALL);
}

export function stressElementFigure(
  sigma: number,
  tau: number,
  principal: PrincipalStresses,
  wording: Wording,
): Figure {
  const { sigma1, sigma3, angle } = principal;
  const sketch = new Sketch();
  const upright = frameAt([0, 0], 0);
  square(sketch, upright);
  normalPair(sketch, upright, { letter: "σ" }, sigma, NEAR, wording);
  if (tau !== 0) {
    for (const turn of [0, 90, 180, 270]) {
      // A positive τ turns the element clockwise by its cross-sections, and back by its top and bottom.
      const [face, way] = [frameAt([0, 0], turn), Math.sign(tau) * (turn % 180 === 0 ? -1 : 1)];
      sketch.arrow(face(HALF + 6, -24 * way), face(HALF + 6, 24 * way));
    }
    sketch.label(caption({ letter: "τ" }, tau, MPA, wording), { at: [0, -NEAR - 1], side: "above" }, SMALL);
  }

  const centre: Point = [270, 0];
  square(sketch, frameAt(centre, angle));
  sketch.line([centre[0] - 20, 0], [centre[0] + FAR + 34, 0], "axis");
  sketch.line(centre, frameAt(centre, angle)(FAR + 28, 0), "axis");
  normalPair(sketch, frameAt(centre, angle), { letter: "σ", index: 1 }, sigma1, HALF, wording);
  normalPair(sketch, frameAt(centre, angle + 90), { letter: "σ", index: 3 }, sigma3, HALF, wording);
  sketch.polyline(arcPoints(centre, FAR + 22, 0, angle), "thin");
  const degrees = `${rounded(angle, wording)}°`;
  const [x, y] = frameAt(centre, angle / 2)(FAR + 27, 0);
  sketch.label(
    `α = ${degrees}`,
    [
      { at: [x, y], align: "start" },
      { at: [x, y + 3], align: "start", side: "below" },
    ],
    SMALL,
  );

  const [first, third] = [sigma1, sigma3].map((value) => withUnit(value, MPA, wording));
  return sketch.toFigure({
    id: "element",
    title: wording.say({
      en: "Stresses where the web meets the bottom flange",
      ru: "Напряжённое состояние у стыка стенки с нижней полкой",
    }),
    description: wording.say({
      en: `The stress element and its principal stresses: σ1 = ${first} at ${degrees} to the axis, σ3 = ${third}.`,
      ru: `Элемент и главные напряжения: σ1 = ${first} под углом ${degrees} к оси, σ3 = ${third}.`,
    }),
  });
}

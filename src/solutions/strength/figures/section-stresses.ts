/** Normal and shear stresses over the height of a rolled section, a row for each dangerous section. */
import type { BeamCheck, DangerousSection } from "../../../core/strength/beam-check";
import { largestMagnitude } from "../../../core/strength/precision";
import { isChannel, type Profile, profileName } from "../../../core/strength/profiles";
import { KN, KN_M, METRE, MPA } from "../../../core/strength/quantities";
import { dimensionLine } from "../../figures/dimension-line";
import type { Point } from "../../figures/geometry";
import { SMALL } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { rounded, withUnit } from "../labels";
import { signMark } from "./diagram";

const HALF = 65;
const ROW = 205;
const [SIGMA_AXIS, TAU_AXIS] = [215, 370];
const REACH = 48;

/** Drawn thicker than it is, so that the flange's values have room. */
const FLANGE = 13;
const WEB = 5;

function drawProfile(sketch: Sketch, { family, count, figures }: Profile, y: number, wording: Wording): void {
  const width = (2 * HALF * figures.b) / figures.h;
  const inner = HALF - FLANGE;
  const side = (root: number, tip: number): Point[] => [
    [tip, -HALF],
    [tip, -inner],
    [root, -inner],
    [root, inner],
    [tip, inner],
    [tip, HALF],
  ];
  const outline: Point[] = isChannel(family)
    ? [...side(WEB, width), [0, HALF], [0, -HALF]]
    : [...side((width + WEB) / 2, width), ...side((width - WEB) / 2, 0).reverse()];
  // A pair stands back to back.
  for (const mirror of count === 2 ? [1, -1] : [1]) {
    sketch.polygon(
      outline.map(([x, height]) => [(count === 2 ? 0 : -width / 2) + mirror * x, y + height]),
      "hatch",
    );
  }
  const left = (-count * width) / 2;
  for (const edge of [y - HALF, y + HALF]) sketch.line([left, edge], [left - 20, edge]);
  dimensionLine(sketch, [left - 16, y + HALF], [left - 16, y - HALF], rounded(figures.h, wording), SMALL);
  sketch.line([left - 6, y], [TAU_AXIS + 6, y], "axis");
  for (const height of [-HALF, -inner, inner, HALF])
    sketch.line([-left + 3, y + height], [TAU_AXIS, y + height], "dashed");
}

function drawStresses(
  sketch: Sketch,
  { stresses }: DangerousSection,
  scales: Point,
  y: number,
  wording: Wording,
): void {
  const { sigma, tau, junctionSigma, junctionTau } = stresses;
  const inner = HALF - FLANGE;
  const write = (value: number, at: Point, side: "above" | "centre" | "below") => {
    const align = value > 0 ? "start" : "end";
    if (value !== 0)
      sketch.label(rounded(value, wording), { at: [at[0] + 4 * Math.sign(value), at[1]], align, side }, SMALL);
  };
  const normalAt = (height: number): Point => [SIGMA_AXIS + (sigma * scales[0] * height) / HALF, y + height];
  sketch.polygon([[SIGMA_AXIS, y - HALF], normalAt(-HALF), normalAt(HALF), [SIGMA_AXIS, y + HALF]], "horizontalHatch");
  for (const down of [-1, 1]) {
    write(down * sigma, normalAt(down * HALF), down > 0 ? "below" : "above");
    write(down * junctionSigma, normalAt(down * inner), down > 0 ? "above" : "below");
    const [x, height] = normalAt(down * (inner - 10));
    if (Math.abs(x - SIGMA_AXIS) > 20) signMark(sketch, [(x + SIGMA_AXIS) / 2, height], down * sigma > 0);
  }

  const shearAt = (share: number): Point => [
    TAU_AXIS + (tau - (tau - junctionTau) * share ** 2) * scales[1],
    y + inner * share,
  ];
  const web = Array.from({ length: 21 }, (_, index) => shearAt(index / 10 - 1));
  // In a flange the same force spreads over its whole width.
  const inFlange = TAU_AXIS + 0.08 * junctionTau * scales[1];
  sketch.polygon(
    [[TAU_AXIS, y - HALF], [inFlange, y - inner], ...web, [inFlange, y + inner], [TAU_AXIS, y + HALF]],
    "horizontalHatch",
  );
  write(tau, shearAt(0), "above");
  write(junctionTau, shearAt(1), "below");
  if (Math.abs(tau * scales[1]) > 20) signMark(sketch, [TAU_AXIS + (tau * scales[1]) / 2, y + 14], tau > 0);
}

export function sectionStressesFigure({ profile, sections }: BeamCheck, wording: Wording): Figure {
  const { say } = wording;
  const shown = Object.values(sections).filter(
    ({ moment, shear }, index, all) =>
      all.findIndex((other) => other.moment === moment && other.shear === shear) === index,
  );
  const scaleOf = (stress: "sigma" | "tau") =>
    REACH / (largestMagnitude(shown.map(({ stresses }) => stresses[stress])) || 1);
  const sketch = new Sketch();
  shown.forEach((section, index) => {
    const y = index * ROW;
    const forces = `M = ${withUnit(section.moment, KN_M, wording)};  Q = ${withUnit(section.shear, KN, wording)}`;
    const heading = `x = ${withUnit(section.x, METRE, wording)}:  ${forces}`;
    sketch.label(heading, { at: [-50, y - HALF - 36], align: "start", side: "above" }, { bold: true });
    for (const [name, x] of [
      ["σ", SIGMA_AXIS],
      ["τ", TAU_AXIS],
    ] as const) {
      sketch.label(`${name}, ${say(MPA)}`, { at: [x, y - HALF - 17], side: "above" });
    }
    drawProfile(sketch, profile, y, wording);
    drawStresses(sketch, section, [scaleOf("sigma"), scaleOf("tau")], y, wording);
  });
  const name = say(profileName(profile));
  const [sigma, tau] = [sections.fibre.sigma, sections.axis.tau].map((value) =>
    withUnit(Math.abs(value), MPA, wording),
  );
  return sketch.toFigure({
    id: "stresses",
    title: say({ en: `Stresses over the height: ${name}`, ru: `Напряжения по высоте сечения: ${name}` }),
    description: say({
      en: `Stresses in the dangerous sections: normal up to ${sigma} at the outer fibres, shear up to ${tau} at the neutral axis.`,
      ru: `Напряжения в опасных сечениях: нормальные до ${sigma} в крайних волокнах, касательные до ${tau} на нейтральной оси.`,
    }),
  });
}

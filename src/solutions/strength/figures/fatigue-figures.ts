import type { Phrase } from "../../../core/language";
import type { CycleSafety, Fatigue } from "../../../core/strength/fatigue";
import { KN_M, MPA } from "../../../core/strength/quantities";
import type { Seat, SeatKind } from "../../../core/strength/seat";
import { dimensionLine } from "../../figures/dimension-line";
import { arcPoints, type Point } from "../../figures/geometry";
import { SMALL } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { caption, rounded, withUnit } from "../labels";
import { arcArrow } from "./member";

export const SEAT_NAMES: Readonly<Record<SeatKind, Phrase>> = {
  press: { en: "pressed hub or bearing", ru: "напрессованная деталь" },
  hub: { en: "hub with a known Kσ", ru: "ступица с известным Kσ" },
  shoulder: { en: "shoulder fillet", ru: "галтель" },
  hole: { en: "transverse hole", ru: "поперечное отверстие" },
};

export type SketchedSeat = Pick<Seat, "kind" | "diameter" | "moment" | "torque"> & { readonly hole?: number };

const RADIUS = 32;
const END = 130;
const FILLET = 10;

/** The upper outline of the shaft; the section being checked is at x = 0. */
const outlineOf = (kind: SeatKind): Point[] =>
  kind === "shoulder"
    ? [
        [-END, -RADIUS],
        ...arcPoints([0, -RADIUS - FILLET], FILLET, 270, 360),
        [FILLET, -RADIUS - 18],
        [END, -RADIUS - 18],
      ]
    : [
        [-END, -RADIUS],
        [END, -RADIUS],
      ];

function drawFeature(sketch: Sketch, { kind, diameter, hole }: SketchedSeat, wording: Wording): void {
  if (kind === "shoulder") sketch.line([FILLET, -RADIUS - 18], [FILLET, RADIUS + 18], "thick");
  else if (kind === "hole") {
    const radius = RADIUS * Math.min(0.8, Math.max(0.1, (hole ?? diameter / 5) / diameter));
    sketch.circle([0, 0], radius);
    sketch.arrow([34, -RADIUS - 12], [radius * 0.6, -radius * 0.8]);
    sketch.line([34, -RADIUS - 12], [74, -RADIUS - 12]);
    sketch.label(hole ? `Ø${rounded(hole, wording)}` : "d₁", { at: [54, -RADIUS - 13], side: "above" }, SMALL);
  } else {
    const hub: Point[] =
      kind === "press"
        ? [
            [0, 0],
            [0, 26],
            [80, 26],
            [80, 0],
          ]
        : [
            [0, 0],
            [0, 16],
            [30, 16],
            [30, 36],
            [50, 36],
            [50, 16],
            [80, 16],
            [80, 0],
          ];
    for (const side of [-1, 1])
      sketch.polygon(
        hub.map(([x, height]) => [x, side * (RADIUS + height)]),
        "hatch",
      );
  }
}

export function seatFigure(seat: SketchedSeat, wording: Wording): Figure {
  const { say } = wording;
  const { kind, diameter, moment, torque } = seat;
  const sketch = new Sketch();
  const upper = outlineOf(kind);
  sketch.polygon([...upper, ...upper.map(([x, y]): Point => [x, -y]).reverse()]);
  drawFeature(sketch, seat, wording);
  sketch.line([-END - 10, 0], [END + 10, 0], "axis");
  const size = `Ø${rounded(diameter, wording)}`;
  dimensionLine(sketch, [-70, RADIUS], [-70, -RADIUS], size, SMALL);
  sketch.line([0, -RADIUS - 44], [0, RADIUS + 44], "dashed");
  sketch.label(say({ en: "section checked", ru: "расчётное сечение" }), { at: [0, RADIUS + 46], side: "below" }, SMALL);

  if (moment !== 0) {
    arcArrow(sketch, [10 - END, 0], 42, 225, 135);
    arcArrow(sketch, [END - 10, 0], 42, -45, 45);
    sketch.label(
      caption({ letter: "M" }, Math.abs(moment), KN_M, wording),
      { at: [-END - 25, -RADIUS - 4], side: "above" },
      SMALL,
    );
  }
  if (torque !== 0) {
    // An arc round the shaft, seen at a slant.
    const arc = arcPoints([0, 0], RADIUS + 26, -75, 100).map(([x, y]): Point => [END - 28 + x / 5, y]);
    sketch.polyline(arc.slice(2), "thick");
    sketch.arrowhead(arc[3] ?? [0, 0], arc[0] ?? [0, 0], 11);
    sketch.label(
      caption({ letter: "T" }, Math.abs(torque), KN_M, wording),
      { at: [END - 24, -RADIUS - 29], side: "above", align: "start" },
      SMALL,
    );
  }
  const name = say(SEAT_NAMES[kind]);
  return sketch.toFigure({
    id: "scheme",
    title: say({ en: `The seat: ${name}`, ru: `Проверяемое место: ${name}` }),
    description: say({
      en: `A sketch of the shaft ${size} at its stress raiser (${name}), with the moments on it.`,
      ru: `Эскиз вала ${size} у концентратора напряжений (${name}) с действующими моментами.`,
    }),
  });
}

const CYCLE_WIDTH = 270;
const CYCLE_HEIGHT = 110;

function drawCycle(
  sketch: Sketch,
  letter: string,
  { max, mean, amplitude, asymmetry }: CycleSafety,
  top: number,
  wording: Wording,
): void {
  const min = max * asymmetry;
  const scale = CYCLE_HEIGHT / (max - Math.min(0, min));
  const y = (value: number) => top + (max - value) * scale;
  sketch.arrow([0, top + CYCLE_HEIGHT + 8], [0, top - 24]);
  sketch.arrow([0, y(0)], [CYCLE_WIDTH + 24, y(0)]);
  sketch.label(`${letter}, ${wording.say(MPA)}`, { at: [6, top - 18], align: "start" }, { bold: true });
  sketch.label("t", { at: [CYCLE_WIDTH + 20, y(0) + 4], side: "below" });
  const wave = Array.from({ length: 91 }, (_, step): Point => [
    (CYCLE_WIDTH * step) / 90,
    y(mean + amplitude * Math.sin((step * Math.PI) / 22.5)),
  ]);
  sketch.polyline(wave);
  const levels =
    amplitude === 0
      ? [["max", max] as const]
      : ([
          ["max", max],
          ["m", mean],
          ["min", min],
        ] as const);
  for (const [index, value] of levels) {
    if (value !== 0) sketch.line([-4, y(value)], [CYCLE_WIDTH + (value === min ? 0 : 48), y(value)], "dashed");
    sketch.label(
      [letter, { sub: index }, ` = ${rounded(value, wording)}`],
      { at: [-7, y(value)], align: "end" },
      SMALL,
    );
  }
  if (amplitude === 0) return;
  const x = CYCLE_WIDTH + 44;
  for (const end of [mean, max]) sketch.arrow([x, y(mean + amplitude / 2)], [x, y(end)]);
  sketch.label(
    [letter, { sub: "a" }, ` = ${rounded(amplitude, wording)}`],
    { at: [x + 7, y(mean + amplitude / 2)], align: "start" },
    SMALL,
  );
}

export function cyclesFigure({ bending, torsion }: Fatigue, wording: Wording): Figure {
  const sketch = new Sketch();
  const cycles = [["σ", bending] as const, ["τ", torsion] as const].flatMap(([letter, cycle]) =>
    cycle ? [{ letter, cycle }] : [],
  );
  cycles.forEach(({ letter, cycle }, index) => drawCycle(sketch, letter, cycle, index * (CYCLE_HEIGHT + 56), wording));
  const amplitudes = cycles
    .map(({ letter, cycle }) => `${letter}: ${withUnit(cycle.amplitude, MPA, wording)}`)
    .join("; ");
  return sketch.toFigure({
    id: "cycles",
    title: wording.say({ en: "Stress cycles", ru: "Циклы напряжений" }),
    description: wording.say({
      en: `The stresses against time. Amplitudes: ${amplitudes}.`,
      ru: `Изменение напряжений во времени. Амплитуды: ${amplitudes}.`,
    }),
  });
}

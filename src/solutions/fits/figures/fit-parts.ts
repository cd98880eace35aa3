/** Sketches of a bush, a shaft and their assembly, dimensioned in the three notations of GOST 2.307. */
import type { Fit } from "../../../core/fits/fit";
import type { Phrase } from "../../../core/language";
import { type Notation, NOTATIONS, writeDeviations, writeZone } from "../../../core/limits/drawing-text";
import type { ClassZone } from "../../../core/limits/zone";
import { writeClass } from "../../../core/notation/tolerance-class";
import { dimensionArrows, dimensionLine } from "../../figures/dimension-line";
import type { Point } from "../../figures/geometry";
import { letteringWidth, type Run } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import { trueMinus } from "../../model/typesetting";
import type { Wording } from "../../model/wording";
import { fitName } from "../fit-name";

const ARROW_ROOM = 10;
const WALL = 16;
const CHAMFER = 5;
const COLLAR = 16;
const BUSH_LENGTH = 62;
const JOURNAL_LENGTH = 78;
const COLUMNS = { bush: 34, shaft: 186, assembly: 366 };

/** Stands under the first digit of the other deviation, past its sign. */
const ALIGNED_ZERO = "\u00a0\u00a00";

const NOTATION_NAMES: Record<Notation, Phrase> = {
  class: { en: "By class", ru: "Буквенное" },
  deviations: { en: "By deviations", ru: "Числовое" },
  both: { en: "Combined", ru: "Смешанное" },
};

/** A part's left end on its axis, and the radius of the mating surface. */
interface Place {
  readonly x: number;
  readonly axis: number;
  readonly radius: number;
}

/** What follows the nominal size. GOST leaves a zero deviation out, and ISO writes it. */
function toleranceRuns(zone: ClassZone, notation: Notation, { language }: Wording): Run[] {
  const name = writeClass(zone.toleranceClass);
  if (notation === "class") return [name];
  const [over = "", under] = writeDeviations(zone, language).map((text) =>
    text !== "0" ? trueMinus(text) : language === "ru" ? "" : ALIGNED_ZERO,
  );
  const deviations = under === undefined ? over : { over, under };
  return notation === "both" ? [`${name}(`, deviations, ")"] : [deviations];
}

function drawBush(sketch: Sketch, { x, axis, radius }: Place, showsBore: boolean): void {
  for (const side of [-1, 1]) {
    sketch.rectangle([x, axis + side * radius], [x + BUSH_LENGTH, axis + side * (radius + WALL)], "hatch");
  }
  if (showsBore) sketch.rectangle([x, axis - radius], [x + BUSH_LENGTH, axis + radius]);
}

/** A shaft is never sectioned along its axis, so it has no hatching. */
function drawShaft(sketch: Sketch, { x, axis, radius }: Place): void {
  const [shoulder, end] = [x + COLLAR, x + COLLAR + JOURNAL_LENGTH];
  sketch.rectangle([x, axis - radius - WALL / 2], [shoulder, axis + radius + WALL / 2]);
  sketch.rectangle([shoulder, axis - radius], [end - CHAMFER, axis + radius]);
  sketch.polyline([
    [end - CHAMFER, axis - radius],
    [end, axis - radius + CHAMFER],
    [end, axis + radius - CHAMFER],
    [end - CHAMFER, axis + radius],
  ]);
}

/** The axis through a part that ends at `end`, and extension lines `reach` past it. Gives the dimension line's ends. */
function extendDiameter(sketch: Sketch, { x, axis, radius }: Place, end: number, reach: number): [Point, Point] {
  sketch.line([x - 6, axis], [end + 6, axis], "axis");
  for (const level of [axis - radius, axis + radius]) sketch.line([end - CHAMFER, level], [end + reach + 5, level]);
  return [
    [end + reach, axis + radius],
    [end + reach, axis - radius],
  ];
}

const fractionWidth = (hole: Run[], shaft: Run[]): number => Math.max(letteringWidth(hole), letteringWidth(shaft)) + 4;

/** The size, then the hole over the shaft, along an upright dimension line. */
function drawFitDimension(sketch: Sketch, [from, to]: [Point, Point], size: string, hole: Run[], shaft: Run[]): void {
  dimensionArrows(sketch, from, to);
  const bar = from[0] - (shaft.every((run) => typeof run === "string") ? 20 : 27);
  const width = fractionWidth(hole, shaft);
  const start = (from[1] + to[1] + letteringWidth(size) + width) / 2;
  const barStart = start - letteringWidth(size) - 2;
  sketch.label(size, { at: [bar, start], align: "start", upright: true });
  sketch.line([bar, barStart], [bar, barStart - width]);
  sketch.label(hole, { at: [bar - 1, barStart - width / 2], side: "above", upright: true });
  sketch.label(shaft, { at: [bar + 1, barStart - width / 2], side: "below", upright: true });
}

export function fitParts(fit: Fit, wording: Wording): Figure {
  const { say, number, language } = wording;
  const sketch = new Sketch();
  const size = `Ø${number(fit.size)}`;
  const rows = NOTATIONS.map((notation) => ({
    notation,
    hole: toleranceRuns(fit.hole, notation, wording),
    shaft: toleranceRuns(fit.shaft, notation, wording),
  }));
  const longest = Math.max(...rows.map(({ hole, shaft }) => fractionWidth(hole, shaft)));
  const radius = Math.ceil((letteringWidth(`${size} `) + longest) / 2) + ARROW_ROOM;

  rows.forEach(({ notation, hole, shaft }, index) => {
    const axis = (radius + WALL) * (2 * index + 1) + 18 * index;
    const at = (x: number): Place => ({ x, axis, radius });
    const shaftLength = COLLAR + JOURNAL_LENGTH;
    sketch.label(say(NOTATION_NAMES[notation]), { at: [0, axis], upright: true }, { bold: true });

    drawBush(sketch, at(COLUMNS.bush), true);
    const bore = extendDiameter(sketch, at(COLUMNS.bush), COLUMNS.bush + BUSH_LENGTH, 38);
    dimensionLine(sketch, ...bore, [`${size} `, ...hole]);

    drawShaft(sketch, at(COLUMNS.shaft));
    const journal = extendDiameter(sketch, at(COLUMNS.shaft), COLUMNS.shaft + shaftLength, 38);
    dimensionLine(sketch, ...journal, [`${size} `, ...shaft]);

    drawShaft(sketch, at(COLUMNS.assembly));
    drawBush(sketch, at(COLUMNS.assembly + COLLAR), false);
    const joint = extendDiameter(sketch, at(COLUMNS.assembly), COLUMNS.assembly + shaftLength, 64);
    drawFitDimension(sketch, joint, size, hole, shaft);
  });

  const heading = (x: number, text: Phrase) => sketch.label(say(text), { at: [x, -8], side: "above" }, { bold: true });
  heading(COLUMNS.bush + BUSH_LENGTH / 2, { en: "Bush", ru: "Втулка" });
  heading(COLUMNS.shaft + (COLLAR + JOURNAL_LENGTH) / 2, { en: "Shaft", ru: "Вал" });
  heading(COLUMNS.assembly + (COLLAR + JOURNAL_LENGTH) / 2, { en: "Assembly", ru: "Соединение" });

  const name = fitName(fit, wording);
  const [holeText, shaftText] = [writeZone(fit.hole, "both", language), writeZone(fit.shaft, "both", language)];
  return sketch.toFigure({
    id: "parts",
    title: say({ en: `Bush, shaft and assembly of ${name}`, ru: `Эскизы втулки, вала и соединения ${name}` }),
    description: say({
      en: `The bush ${holeText}, the shaft ${shaftText} and their assembly, dimensioned by class, by deviations and by both.`,
      ru: `Втулка ${holeText}, вал ${shaftText} и их соединение с буквенным, числовым и смешанным обозначением размеров.`,
    }),
  });
}

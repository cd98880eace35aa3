import { toMicrometres } from "../../../core/decimal";
import type { FitSystemZones } from "../../../core/fits/system";
import type { Phrase } from "../../../core/language";
import type { ClassZone } from "../../../core/limits/zone";
import { type Part, writeClass } from "../../../core/notation/tolerance-class";
import { linearScale } from "../../figures/geometry";
import { letteringWidth } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import { drawCaption, drawZeroLine, drawZone } from "../../figures/zones";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { micrometrePair } from "../fit-name";

const HEIGHT = 170;
const FIRST_ZONE_AT = 48;
const ROW_WIDTH = 640;
const ZONE_WIDTH = 30;

/** Between rows: room for the labels of the zones on both sides, and for the nominal size. */
const ROW_GAP = 86;

export const SYSTEM_TITLES: Record<Part, Phrase> = {
  hole: { en: "Hole-basis system", ru: "Система отверстия" },
  shaft: { en: "Shaft-basis system", ru: "Система вала" },
};

/** A row a grade, and a row that is too long in equal parts. */
function rowsOf(mates: readonly ClassZone[], longest: number): ClassZone[][] {
  const grades = [...new Set(mates.map(({ toleranceClass }) => toleranceClass.grade))];
  return grades.flatMap((grade) => {
    const zones = mates.filter(({ toleranceClass }) => toleranceClass.grade === grade);
    const count = Math.ceil(zones.length / longest);
    const length = Math.ceil(zones.length / count);
    return Array.from({ length: count }, (_, index) => zones.slice(index * length, (index + 1) * length));
  });
}

/** The basic zones, H or h, against rows of their mates. Each row has its own scale, so that fine zones stay legible. */
export function systemZones({ basis, size, basics, mates }: FitSystemZones, wording: Wording): Figure {
  const { say, number, signed } = wording;
  const sketch = new Sketch();
  const deviations = [...basics, ...mates].flatMap(({ upper, lower }) => [upper, lower]);
  const pitch = Math.max(42, ...deviations.map((deviation) => letteringWidth(signed(toMicrometres(deviation))) + 5));
  const nominal = `Ø${number(size)}`;

  let top = 0;
  for (const row of rowsOf(mates, Math.floor(ROW_WIDTH / pitch) - basics.length)) {
    const zones = [...basics, ...row];
    const y = linearScale([0, ...zones.flatMap(({ upper, lower }) => [upper, lower])], top + HEIGHT, top);
    const leftOf = (index: number) => FIRST_ZONE_AT + index * pitch + (index < basics.length ? 0 : 12);
    const right = leftOf(zones.length);
    const band = basics.find(({ toleranceClass }) => toleranceClass.grade === row[0]?.toleranceClass.grade);
    if (band) sketch.rectangle([leftOf(basics.indexOf(band)), y(band.upper)], [right, y(band.lower)], "grey", "none");
    drawZeroLine(sketch, { y: y(0), right, bottom: top + HEIGHT, size: nominal });
    zones.forEach((zone, index) => {
      const { toleranceClass } = zone;
      const place = { left: leftOf(index), right: leftOf(index) + ZONE_WIDTH, y, name: writeClass(toleranceClass) };
      drawZone(sketch, zone, { ...place, fill: toleranceClass.part === "hole" ? "hatch" : "backHatch" }, wording);
    });
    top = Math.max(top + HEIGHT + ROW_GAP, sketch.bounds.bottom + 24);
  }

  const title = `${say(SYSTEM_TITLES[basis])}, ${nominal}`;
  drawCaption(sketch, say({ en: `${title}, deviations in µm`, ru: `${title}, отклонения в мкм` }), 44);
  const list = (zones: readonly ClassZone[]) =>
    zones.map((zone) => `${writeClass(zone.toleranceClass)} ${micrometrePair(zone, wording)}`).join("; ");
  return sketch.toFigure({
    id: `${basis}Basis`,
    title,
    description: say({
      en: `Basic zones, µm: ${list(basics)}. Their mates: ${list(mates)}.`,
      ru: `Поля допусков основной детали, мкм: ${list(basics)}. Сопрягаемые с ними: ${list(mates)}.`,
    }),
  });
}

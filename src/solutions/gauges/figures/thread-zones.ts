import { toMicrometres } from "../../../core/decimal";
import type { ThreadPart } from "../../../core/notation/thread";
import { type ThreadItem, threadItem } from "../../../core/threads/items";
import type { Thread } from "../../../core/threads/thread";
import { type ThreadZone, ZONE_SYMBOLS } from "../../../core/threads/tolerances";
import { UM } from "../../../core/unit-names";
import { dimensionLine } from "../../figures/dimension-line";
import { SMALL } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import { SIZE } from "../../model/cell";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { symbolRuns } from "../symbols";
import { partTitle, zonesOf } from "../thread-input";
import { drawDiameter, flankPoint, halfHeight, type Outline, outlinePoints, rightOf } from "./thread-outline";

const PITCH = 270;
const HALF = halfHeight(PITCH);
const BASIC: Outline = { left: 0, pitch: PITCH, flanks: 3, major: -0.75 * HALF, middle: 0, minor: HALF / 2 };
/** The largest deviation is drawn this far from the basic profile, and no other one nearer than the least. */
const WIDEST_OFFSET = 38;
const LEAST_OFFSET = 4;
const FOOT = HALF + 84;
const SPACING = 23;

type Level = "major" | "middle" | "minor";

/** Each limit with the level that it sets, on the outline of most material or of least; nearest the axis first. */
const LIMITS: Record<ThreadPart, readonly (readonly [ThreadItem, "most" | "least", Level])[]> = {
  nut: [
    ["D1min", "most", "minor"],
    ["D1max", "least", "minor"],
    ["D2min", "most", "middle"],
    ["D2max", "least", "middle"],
    ["Dmin", "most", "major"],
  ],
  bolt: [
    ["d1max", "most", "minor"],
    ["d2min", "least", "middle"],
    ["d2max", "most", "middle"],
    ["dmin", "least", "major"],
    ["dmax", "most", "major"],
  ],
};

const reachOf = ({ deviation, pitchTolerance, crestTolerance }: ThreadZone): number =>
  Math.abs(deviation.value) + Math.max(pitchTolerance.value, crestTolerance.value);

/** The profiles of most and of least material. The root, which has no second limit, is drawn just past its first. */
function outlinesOf(zone: ThreadZone, scale: number): Record<"most" | "least", Outline> {
  const isNut = zone.threadClass.part === "nut";
  const offset = (size: number) => (size === 0 ? 0 : (isNut ? -1 : 1) * Math.max(LEAST_OFFSET, Math.abs(size) * scale));
  const [shift, flank, crest] = [
    offset(zone.deviation.value),
    offset(zone.pitchTolerance.value),
    offset(zone.crestTolerance.value),
  ];
  const most = { ...BASIC, major: BASIC.major + shift, middle: shift, minor: BASIC.minor + shift };
  const [major, minor] = isNut ? [flank * 0.7, crest] : [crest, flank * 0.7];
  return { most, least: { ...BASIC, major: most.major + major, middle: shift + flank, minor: most.minor + minor } };
}

function drawPart(sketch: Sketch, thread: Thread, zone: ThreadZone, scale: number, wording: Wording): void {
  const { number } = wording;
  const { part } = zone.threadClass;
  const isNut = part === "nut";
  const outlines = outlinesOf(zone, scale);
  const { most, least } = outlines;
  sketch.polygon([...outlinePoints(most), ...outlinePoints(least).reverse()], isNut ? "hatch" : "backHatch", "thin");

  // The bolt is dimensioned on the left and the nut on the right.
  const outward = (distance: number) => (isNut ? rightOf(BASIC) + distance : -distance);
  LIMITS[part].forEach(([item, material, level], order) => {
    const outline = outlines[material];
    const from = flankPoint(outline, isNut ? BASIC.flanks - 1 : 0, outline[level]);
    const value = [...symbolRuns(item), ` = ${number(threadItem(thread, item), SIZE)}`];
    drawDiameter(sketch, { from, x: outward((isNut ? 24 : 12) + SPACING * order), foot: FOOT }, value);
  });

  const symbols = ZONE_SYMBOLS[part];
  const across = (x: number, level: Level, symbol: string) => {
    const [lower, upper] = [Math.max(most[level], least[level]), Math.min(most[level], least[level])];
    const [from, to] = level === "minor" ? [upper, lower] : [lower, upper];
    dimensionLine(sketch, [x, from], [x, to], [...symbolRuns(symbol), "/2"], SMALL);
  };
  across(outward(isNut ? 24 : 12), "middle", symbols.pitchTolerance);
  across(outward(isNut ? -6 : -26), isNut ? "minor" : "major", symbols.crestTolerance);

  const [x, y] = isNut ? [PITCH, BASIC.major - 20] : [PITCH / 2, BASIC.minor + 16];
  sketch.label(partTitle(zone, wording), { at: [x, y] }, { bold: true });
}

/** The zones of bolt and nut along the basic profile. The deviations have a scale of their own. */
export function threadZones(thread: Thread, name: string, wording: Wording): Figure {
  const { say, number, signed } = wording;
  const sketch = new Sketch();
  const zones = zonesOf(thread);
  const scale = WIDEST_OFFSET / Math.max(...zones.map(reachOf));
  for (const zone of zones) drawPart(sketch, thread, zone, scale, wording);
  sketch.polyline(outlinePoints(BASIC), "thick");

  const legends = zones.map((zone, line) => {
    const figures = (["deviation", "pitchTolerance", "crestTolerance"] as const).map((key) => {
      const write = key === "deviation" ? signed : number;
      return [ZONE_SYMBOLS[zone.threadClass.part][key], write(toMicrometres(zone[key].value))] as const;
    });
    const runs = figures.flatMap(([symbol, value], index) => [index ? "; " : "", ...symbolRuns(symbol), ` = ${value}`]);
    const unit = ` ${say(UM)}`;
    sketch.label([...runs, unit], { at: [rightOf(BASIC) / 2, FOOT - 56 + 22 * line] });
    return figures.map((figure) => figure.join(" = ")).join("; ");
  });
  const remark = say({ en: "Deviations are not to scale", ru: "Отклонения показаны не в масштабе" });
  sketch.label(remark, { at: [rightOf(BASIC) / 2, FOOT - 8] }, { size: 11 });

  return sketch.toFigure({
    id: "zones",
    title: say({ en: `Tolerance zones of ${name}`, ru: `Схема полей допусков резьбы ${name}` }),
    description: say({
      en: `The zones lie along the basic profile, a nut's outside it and a bolt's inside. In µm: ${legends.join("; ")}.`,
      ru: `Поля допусков построены вдоль номинального профиля: у гайки снаружи, у болта внутри. В мкм: ${legends.join("; ")}.`,
    }),
  });
}

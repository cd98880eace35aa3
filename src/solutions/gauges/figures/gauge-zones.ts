/** The zone diagram of parts with their gauges, for plain gauges and for thread gauges by pitch diameter. */
import { difference, toMicrometres } from "../../../core/decimal";
import { type Gauge, gaugeLabel, type GaugeName, isWorking } from "../../../core/gauges/gauge";
import type { Phrase } from "../../../core/language";
import type { Zone } from "../../../core/limits/zone";
import { type Lettering, letteringWidth, SMALL } from "../../figures/lettering";
import { type Fill, Sketch } from "../../figures/sketch";
import { drawZeroLine, drawZone } from "../../figures/zones";
import type { Figure } from "../../model/solution";
import type { Wording } from "../../model/wording";
import { brokenScale, type Span } from "./broken-scale";

export interface GaugedZone {
  readonly name: string;
  readonly zone: Zone;
  /** A hole or a nut. */
  readonly isInner: boolean;
  /** A column holds a gauge of each side, or one gauge. */
  readonly columns: readonly (readonly Gauge[])[];
}

export interface GaugeDiagram extends Pick<Figure, "id" | "title"> {
  readonly size: Lettering;
  readonly parts: readonly GaugedZone[];
  /** What the wear band stands for. */
  readonly wear: Phrase;
}

const PART_WIDTH = 54;
const GAUGE_WIDTH = 32;
const NARROWEST_COLUMN = 92;
const NAME = { ...SMALL, bold: true };
const FILLS = { working: "crossHatch", check: "grey", wear: "verticalHatch" } satisfies Record<string, Fill>;

const sizesOf = ({ max, min, worn }: Gauge): number[] => [max.value, min.value, ...(worn ? [worn.value] : [])];

function spanOf({ zone, columns }: GaugedZone): Span {
  const sizes = [zone.max, zone.min, ...columns.flat().flatMap(sizesOf)];
  return { low: Math.min(...sizes) - zone.size, high: Math.max(...sizes) - zone.size };
}

const columnWidth = (gauges: readonly Gauge[], { say }: Wording): number =>
  Math.max(NARROWEST_COLUMN, ...gauges.map(({ name }) => letteringWidth(say(gaugeLabel(name)), NAME) + 8));

interface GaugePlace {
  /** The zone of the part that the gauge is for. */
  readonly zone: Zone;
  readonly left: number;
  readonly y: (deviation: number) => number;
}

function drawGauge(sketch: Sketch, gauge: Gauge, { zone, left, y }: GaugePlace, wording: Wording): void {
  const { name, max, min, worn, isEnclosing } = gauge;
  const level = (size: number) => y(difference(size, zone.size));
  const text = (size: number) => wording.signed(toMicrometres(difference(size, zone.size)));
  const right = left + GAUGE_WIDTH;
  const [top, bottom] = [level(max.value), Math.max(level(min.value), level(max.value) + 2)];
  if (worn) sketch.rectangle([left, isEnclosing ? top : bottom], [right, level(worn.value)], FILLS.wear, "thin");
  sketch.rectangle([left, top], [right, bottom], isWorking(name) ? FILLS.working : FILLS.check);

  // Labels keep their places and break a line that runs into them, so that no figure strays across the zero line.
  const inset = Math.min(8, (bottom - top) / 2);
  sketch.label(text(max.value), { at: [right + 4, top + inset], align: "start", side: "above" }, SMALL);
  sketch.label(text(min.value), { at: [right + 4, bottom - inset + 0.1], align: "start", side: "below" }, SMALL);
  if (worn) {
    const side = isEnclosing ? "above" : "below";
    sketch.label(text(worn.value), { at: [right - 1, level(worn.value)], align: "end", side }, SMALL);
  }
  const isNameAbove = worn ? !isEnclosing : max.value > zone.size + zone.middle;
  const label = wording.say(gaugeLabel(name));
  // A name that is wider than its zone has to clear the figures beside it.
  const clearance = letteringWidth(label, NAME) > GAUGE_WIDTH ? 17 - inset : 1;
  const [nameLevel, side] = isNameAbove
    ? ([top - clearance, "above"] as const)
    : ([bottom + clearance, "below"] as const);
  sketch.label(label, { at: [left, nameLevel], align: "start", side }, NAME);
}

function drawLegend(sketch: Sketch, { parts, wear }: GaugeDiagram, top: number, isBroken: boolean, { say }: Wording) {
  const gauges = parts.flatMap(({ columns }) => columns.flat());
  const entries: [boolean, Fill, Phrase][] = [
    [gauges.length > 0, FILLS.working, { en: "working gauge", ru: "допуск рабочего калибра" }],
    [gauges.length > 0, FILLS.wear, wear],
    [
      gauges.some(({ name }) => !isWorking(name)),
      FILLS.check,
      { en: "check gauge", ru: "допуск контрольного калибра" },
    ],
  ];
  const shown = entries.filter(([isUsed]) => isUsed);
  shown.forEach(([, fill, meaning], line) => {
    const y = top + 19 * line;
    sketch.rectangle([56, y], [80, y + 12], fill, "thin");
    sketch.label(say(meaning), { at: [87, y + 6], align: "start" }, SMALL);
  });
  const remark = isBroken
    ? { en: "Deviations in µm; empty gaps are shortened", ru: "Отклонения в мкм; пустые промежутки сокращены" }
    : { en: "Deviations in µm", ru: "Отклонения в мкм" };
  sketch.label(say(remark), { at: [56, top + 19 * shown.length + 6], align: "start" }, SMALL);
}

export function gaugeZones(diagram: GaugeDiagram, wording: Wording): Figure {
  const { id, title, size, parts } = diagram;
  const { say, signed } = wording;
  const sketch = new Sketch();
  const { y, height, isBroken } = brokenScale(parts.map(spanOf));

  let left = 56;
  for (const { name, zone, isInner, columns } of parts) {
    const lefts = [left + PART_WIDTH + 22];
    for (const gauges of columns) lefts.push((lefts.at(-1) ?? 0) + columnWidth(gauges, wording));
    const [last, end = left] = [lefts.at(-2), lefts.at(-1)];
    if (last)
      for (const limit of [zone.upper, zone.lower]) sketch.line([left, y(limit)], [last + GAUGE_WIDTH, y(limit)]);
    drawZone(sketch, zone, { left, right: left + PART_WIDTH, y, fill: isInner ? "hatch" : "backHatch", name }, wording);
    columns.forEach((gauges, index) => {
      for (const gauge of gauges) drawGauge(sketch, gauge, { zone, left: lefts[index] ?? 0, y }, wording);
    });
    left = end;
  }
  drawZeroLine(sketch, { y: y(0), right: left - 8, bottom: Math.max(height, y(0) + 110), size });
  drawLegend(sketch, diagram, height + 46, isBroken, wording);

  const limits = parts.flatMap(({ name, zone, columns }) => {
    const written = (...sizes: number[]) => sizes.map((each) => signed(toMicrometres(each - zone.size))).join("/");
    const gauges = columns.flat().map((gauge) => `${say(gaugeLabel(gauge.name))} ${written(...sizesOf(gauge))}`);
    return [`${name} ${written(zone.max, zone.min)}`, ...gauges];
  });
  const lead = say({
    en: "Upper, lower and wear limits, µm from the zero line",
    ru: "Верхняя, нижняя границы и граница износа, мкм от нулевой линии",
  });
  return sketch.toFigure({ id, title, description: `${lead}: ${limits.join("; ")}.` });
}

/** Those of `gauges` that `layout` names, in its columns; an empty column is dropped. */
export const gaugeColumns = (layout: readonly (readonly GaugeName[])[], gauges: readonly Gauge[]): Gauge[][] =>
  layout.map((names) => gauges.filter(({ name }) => names.includes(name))).filter(({ length }) => length > 0);

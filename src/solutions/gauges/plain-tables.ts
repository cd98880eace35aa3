import { fitLimits } from "../../core/gauges/parts";
import type { PlainGauge } from "../../core/gauges/plain";
import type { Phrase } from "../../core/language";
import type { Zone } from "../../core/limits/zone";
import { editionOptions } from "../fits/edition";
import { type Cell, header, keyResult, label, result, SIZE } from "../model/cell";
import { call, exactly, type Formula, fx } from "../model/formula";
import type { Table } from "../model/solution";
import { dash, headerRow } from "../model/table-parts";
import type { Wording } from "../model/wording";
import { gaugeHeader, type GaugeRow, gaugeRow, gaugeTitle } from "./gauge-sizes";
import { PARAMETERS_TITLE } from "./parameters";
import type { PlainGivens } from "./plain-fields";
import { type GaugedPart, limitSymbol, SNAP } from "./plain-parts";

type LimitCells = Readonly<Record<"max" | "min", Cell>>;

interface PartCells {
  readonly gauged: GaugedPart;
  readonly limits: LimitCells;
  readonly rows: ReadonlyMap<string, GaugeRow>;
}

function roundedLike({ rounding }: PlainGauge): (limit: Cell) => Formula {
  const perMm = Math.round(1 / rounding.step);
  return (limit) =>
    rounding.direction === "up"
      ? fx`ROUNDUP(ROUND(${limit}*${perMm},6),0)/${perMm}`
      : fx`ROUNDDOWN(ROUND(${limit}*${perMm},6),0)/${perMm}`;
}

function partCells(gauged: GaugedPart, isFit: boolean, given: PlainGivens, wording: Wording): PartCells {
  const { part, zone, gauges, parameterCells } = gauged;
  const options = editionOptions(given.edition, wording);
  const limit = (which: "max" | "min") => {
    const formula = isFit
      ? call("FIT.TABLE", given.fit.cell, null, limitSymbol(part, which), options)
      : call(`TOL.${which.toUpperCase()}`, given.fit.cell, null, options);
    return result(zone[which], formula, SIZE);
  };
  const limits = { max: limit("max"), min: limit("min") };
  const mm = { [limitSymbol(part, "max")]: limits.max, [limitSymbol(part, "min")]: limits.min };
  const rows = gauges.map((gauge) => {
    const row = gaugeRow(gauge, gaugeTitle(gauge, SNAP, wording), { mm, um: parameterCells }, roundedLike(gauge));
    return [gauge.name, row] as const;
  });
  return { gauged, limits, rows: new Map(rows) };
}

function partsTable(parts: readonly PartCells[], { say }: Wording): Table {
  const titles: Phrase[] = [
    { en: "Part", ru: "Деталь" },
    { en: "Largest", ru: "Наибольший" },
    { en: "Smallest", ru: "Наименьший" },
    { en: "Tolerance", ru: "Допуск" },
  ];
  return {
    id: "parts",
    title: say({ en: "Limits of the parts, mm", ru: "Предельные размеры деталей, мм" }),
    rows: [
      headerRow(titles, say),
      ...parts.map(({ gauged, limits: { max, min } }) => [
        label(gauged.title),
        max,
        min,
        result(gauged.zone.tolerance, exactly`${max}-${min}`, SIZE),
      ]),
    ],
  };
}

function parametersTable(given: PlainGivens, { say }: Wording): Table {
  const row = (en: string, ru: string, plug: Cell, snap: Cell) => [label(say({ en, ru })), plug, snap];
  return {
    id: "parameters",
    title: say(PARAMETERS_TITLE),
    rows: [
      headerRow([{ en: "Parameter", ru: "Параметр" }, { en: "Plug", ru: "Пробка" }, SNAP], say),
      row("Offset of the GO zone Z, Z1", "Смещение середины поля ПР Z, Z1", given.Z.cell, given.Z1.cell),
      row("Wear beyond the limit Y, Y1", "Выход за границу при износе Y, Y1", given.Y.cell, given.Y1.cell),
      row("Safety margin α, α1", "Компенсация погрешности α, α1", given.alpha.cell, given.alpha1.cell),
      row("Gauge tolerance H (Hs), H1", "Допуск калибра H (Hs), H1", given.H.cell, given.H1.cell),
      row("Check gauge tolerance Hp", "Допуск контрольного калибра Hp", dash(), given.Hp.cell),
    ],
  };
}

/** The cells of the gauges' outer limits, or the part's own where it has no gauges. */
function passedCells({ gauged, limits, rows }: PartCells): LimitCells {
  const [go, noGo] = [rows.get("GO"), rows.get("NOGO")];
  if (!go || !noGo) return limits;
  return gauged.part === "hole" ? { max: noGo.max, min: go.worn } : { max: go.worn, min: noGo.min };
}

function distortionTable(hole: PartCells, shaft: PartCells, { say }: Wording): Table {
  const column = (zoneOf: (part: GaugedPart) => Zone, cellsOf: (part: PartCells) => LimitCells, make: typeof result) =>
    fitLimits({ hole: zoneOf(hole.gauged), shaft: zoneOf(shaft.gauged) }).map((limit) =>
      make(limit.clearance, exactly`${cellsOf(hole)[limit.hole]}-${cellsOf(shaft)[limit.shaft]}`, SIZE),
    );
  const calculated = column(
    ({ zone }) => zone,
    ({ limits }) => limits,
    result,
  );
  const distorted = column(({ passed }) => passed, passedCells, keyResult);
  return {
    id: "distortion",
    title: say({
      en: "Limit clearances, mm (an interference is negative)",
      ru: "Предельные зазоры, мм (натяг — со знаком минус)",
    }),
    rows: [
      [say({ en: "Fit", ru: "Посадка" }), "Smax", "Smin"].map(header),
      [label(say({ en: "As calculated", ru: "Расчётная" })), ...calculated],
      [label(say({ en: "As distorted", ru: "Искажённая" })), ...distorted],
    ],
  };
}

export function plainTables(parts: readonly GaugedPart[], given: PlainGivens, wording: Wording): Table[] {
  const cells = parts.map((part) => partCells(part, parts.length > 1, given, wording));
  const rows = cells.flatMap((part) => [...part.rows.values()].map((row) => row.cells));
  const [hole, shaft] = cells;
  const title = wording.say({ en: "Gauge sizes, mm", ru: "Размеры калибров, мм" });
  return [
    partsTable(cells, wording),
    parametersTable(given, wording),
    ...(rows.length > 0 ? [{ id: "gauges", title, rows: [gaugeHeader(wording), ...rows] }] : []),
    ...(hole && shaft && parts.some(({ working }) => working) ? [distortionTable(hole, shaft, wording)] : []),
  ];
}

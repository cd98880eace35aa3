import { type Phrase, same } from "../../core/language";
import type { ThreadPart } from "../../core/notation/thread";
import { type ThreadItem, threadItem, type ThreadSum, threadSum } from "../../core/threads/items";
import { type Engagement, PROFILE_FACTORS, type Thread } from "../../core/threads/thread";
import { ZONE_SYMBOLS } from "../../core/threads/tolerances";
import { type Cell, DEVIATION, label, result, SIZE } from "../model/cell";
import { call, fx } from "../model/formula";
import type { Table } from "../model/solution";
import { dash, headerRow } from "../model/table-parts";
import { quantityTable } from "../model/tables";
import type { Wording } from "../model/wording";
import { sumCell } from "./sums";
import { formulaOption, PART_NAMES, type ThreadGivens, zonesOf } from "./thread-input";

/** A diameter's items; a gap is a limit that the standard does not set. */
export interface DiameterItems {
  readonly name: Phrase;
  readonly nominal: ThreadItem;
  readonly upper?: ThreadItem;
  readonly lower?: ThreadItem;
  readonly tolerance?: ThreadItem;
  readonly max?: ThreadSum;
  readonly min?: ThreadSum;
}

const MAJOR: Phrase = { en: "major", ru: "наружный" };
const MINOR: Phrase = { en: "minor", ru: "внутренний" };
const PITCH: Phrase = { en: "pitch", ru: "средний" };

export const DIAMETERS: Record<ThreadPart, readonly DiameterItems[]> = {
  nut: [
    { name: MAJOR, nominal: "D", lower: "EI", min: "Dmin" },
    { name: PITCH, nominal: "D2", upper: "ES2", lower: "EI", tolerance: "TD2", max: "D2max", min: "D2min" },
    { name: MINOR, nominal: "D1", upper: "ES1", lower: "EI", tolerance: "TD1", max: "D1max", min: "D1min" },
  ],
  bolt: [
    { name: MAJOR, nominal: "d", upper: "es", lower: "ei", tolerance: "Td", max: "dmax", min: "dmin" },
    { name: PITCH, nominal: "d2", upper: "es", lower: "ei2", tolerance: "Td2", max: "d2max", min: "d2min" },
    { name: MINOR, nominal: "d1", upper: "es", max: "d1max" },
  ],
};

/** The limit deviations that are a tolerance away from the fundamental one. */
export const SECOND_DEVIATIONS = { nut: ["ES2", "ES1"], bolt: ["ei", "ei2"] } as const;

/** Round figures, which need no trailing zeros. */
const AS_TABLED: readonly ThreadItem[] = ["P", "d", "Lmin", "Lmax"];

/** A cell that asks THREAD.SIZE for one item. */
export function itemCell(thread: Thread, item: ThreadItem, given: ThreadGivens, wording: Wording): Cell {
  const formula = call("THREAD.SIZE", given.thread.cell, item, formulaOption(given, wording));
  const format = item === "es" || item === "EI" ? DEVIATION : AS_TABLED.includes(item) ? undefined : SIZE;
  return result(threadItem(thread, item), formula, format);
}

type Cells = Partial<Record<string, Cell>>;

function basicTable(thread: Thread, cells: Cells, lookUp: (item: ThreadItem) => Cell, { say }: Wording): Table {
  const [P, d] = [lookUp("P"), lookUp("d")];
  const below = (item: "d2" | "d1" | "d3") =>
    result(threadItem(thread, item), fx`ROUND(${d}-${PROFILE_FACTORS[item]}*${P},3)`, SIZE);
  const [d2, d1] = [below("d2"), below("d1")];
  Object.assign(cells, { d, d2, d1, D: d, D2: d2, D1: d1 });
  return quantityTable("basic", say({ en: "Nominal sizes, mm", ru: "Номинальные размеры, мм" }), [
    [say({ en: "Pitch P", ru: "Шаг P" }), P],
    [
      say({ en: "Height of the triangle H", ru: "Высота исходного треугольника H" }),
      result(thread.height, fx`ROUND(${PROFILE_FACTORS.H}*${P},3)`, SIZE),
    ],
    [say({ en: "Major diameter d = D", ru: "Наружный диаметр d = D" }), d],
    [say({ en: "Pitch diameter d2 = D2", ru: "Средний диаметр d2 = D2" }), d2],
    [say({ en: "Minor diameter d1 = D1", ru: "Внутренний диаметр d1 = D1" }), d1],
    [say({ en: "Root diameter of the bolt d3", ru: "Диаметр болта по дну впадины d3" }), below("d3")],
  ]);
}

/** Only P, d and the tables' figures are looked up; the rest is the arithmetic that a teacher can follow. */
export function threadTables(
  thread: Thread,
  engagement: Engagement | undefined,
  given: ThreadGivens,
  wording: Wording,
): Table[] {
  const { say } = wording;
  const lookUp = (item: ThreadItem) => itemCell(thread, item, given, wording);
  const cells: Cells = {};
  const basic = basicTable(thread, cells, lookUp, wording);
  const worked = (item: ThreadSum, format = SIZE) => sumCell(threadSum(thread, item), { mm: cells }, format);
  const parts = zonesOf(thread).map(({ threadClass }) => threadClass.part);
  for (const part of parts) {
    for (const item of Object.values(ZONE_SYMBOLS[part])) cells[item] = lookUp(item);
    for (const item of SECOND_DEVIATIONS[part]) cells[item] = worked(item, DEVIATION);
  }

  // A cell stands in one place; where its figure comes again, another cell points to it.
  const placed = new Set(basic.rows.flat());
  function place(item: ThreadItem | undefined): Cell {
    const cell = item && cells[item];
    if (!cell) return dash();
    if (placed.has(cell)) return result(cell.value, fx`${cell}`, cell.format ?? SIZE);
    placed.add(cell);
    return cell;
  }
  const limit = (item?: ThreadSum): Cell => (item ? { ...worked(item), role: "key" } : dash());
  const byDiameter = (id: string, title: Phrase, columns: Phrase[], row: (items: DiameterItems) => Cell[]): Table => ({
    id,
    title: say(title),
    rows: [
      headerRow([{ en: "Diameter", ru: "Диаметр" }, ...columns], say),
      ...parts.flatMap((part) =>
        DIAMETERS[part].map((items) => [
          label(`${say(PART_NAMES[part])}: ${say(items.name)} ${items.nominal}`),
          ...row(items),
        ]),
      ),
    ],
  });
  const deviations = byDiameter(
    "deviations",
    { en: "Limit deviations, mm", ru: "Предельные отклонения, мм" },
    [
      { en: "Upper", ru: "Верхнее" },
      { en: "Lower", ru: "Нижнее" },
      { en: "Tolerance", ru: "Допуск" },
    ],
    ({ upper, lower, tolerance }) => [upper, lower, tolerance].map(place),
  );
  const limits = byDiameter(
    "limits",
    { en: "Limit sizes, mm", ru: "Предельные размеры, мм" },
    [
      { en: "Nominal", ru: "Номинальный" },
      { en: "Largest", ru: "Наибольший" },
      { en: "Smallest", ru: "Наименьший" },
    ],
    ({ nominal, max, min }) => [place(nominal), limit(max), limit(min)],
  );

  const ranges = [
    parts.length > 1 && [
      label(say({ en: "Clearance on the pitch diameter", ru: "Зазор по среднему диаметру" })),
      worked("Smin"),
      worked("Smax"),
    ],
    engagement && [
      label(say({ en: "Normal length of engagement N", ru: "Нормальная длина свинчивания N" })),
      lookUp("Lmin"),
      lookUp("Lmax"),
    ],
  ].filter((row) => !!row);
  const assembly: Table = {
    id: "assembly",
    title: say({ en: "Assembly, mm", ru: "Соединение, мм" }),
    rows: [headerRow([same(""), { en: "From", ru: "От" }, { en: "To", ru: "До" }], say), ...ranges],
  };
  return [basic, ...(parts.length > 0 ? [deviations, limits] : []), ...(ranges.length > 0 ? [assembly] : [])];
}

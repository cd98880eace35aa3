import { GAUGE, GAUGE_SIDES } from "../../core/gauges/gauge";
import { profileFigures } from "../../core/gauges/thread";
import { THREAD_PARAMETERS, type ThreadGaugeParameter } from "../../core/gauges/thread-parameters";
import type { Phrase } from "../../core/language";
import { THREAD_PARTS, type ThreadPart } from "../../core/notation/thread";
import type { ThreadItem } from "../../core/threads/items";
import type { Thread } from "../../core/threads/thread";
import { type Cell, header, label, result, SIZE } from "../model/cell";
import { exactly, fx } from "../model/formula";
import type { Table } from "../model/solution";
import { dash, headerRow } from "../model/table-parts";
import { quantityTable } from "../model/tables";
import type { Wording } from "../model/wording";
import { gaugeHeader, gaugeRow, gaugeTitle } from "./gauge-sizes";
import { PARAMETERS_TITLE } from "./parameters";
import { sumCell } from "./sums";
import { symbolText } from "./symbols";
import { RING, sideName, type ThreadGaugeGivens } from "./thread-gauge-fields";
import { type GaugedThreadPart, givenParameter } from "./thread-gauge-parts";
import { PART_NAMES } from "./thread-input";
import { itemCell } from "./thread-tables";

/** The thread's figures that the gauges' formulas start from. */
const STARTING_ITEMS: Record<ThreadPart, readonly ThreadItem[]> = {
  nut: ["Dmin", "D2max", "D2min", "D1min"],
  bolt: ["dmax", "d2max", "d2min", "d1max", "Td2"],
};

const PARAMETER_NAMES: Record<ThreadGaugeParameter, Phrase> = {
  TR: { en: "Ring tolerance", ru: "Допуск кольца" },
  TPL: { en: "Plug tolerance", ru: "Допуск пробки" },
  TCP: { en: "Check plug tolerance", ru: "Допуск контрольной пробки" },
  m: { en: "Offset of the check plug", ru: "Смещение контрольной пробки" },
  ZR: { en: "Offset of the GO ring", ru: "Смещение кольца ПР" },
  ZPL: { en: "Offset of the GO plug", ru: "Смещение пробки ПР" },
  WGO: { en: "Wear of the GO gauge", ru: "Износ калибра ПР" },
  WNG: { en: "Wear of the NOGO gauge", ru: "Износ калибра НЕ" },
};

const CREST_COLUMNS: Phrase[] = [
  GAUGE,
  { en: "Major max", ru: "Наруж. наиб." },
  { en: "Major min", ru: "Наруж. наим." },
  { en: "Minor max", ru: "Внутр. наиб." },
  { en: "Minor min", ru: "Внутр. наим." },
];

type Figure = readonly [symbol: string, title: string, cell: Cell];

function threadFigures(
  thread: Thread,
  parts: readonly GaugedThreadPart[],
  given: ThreadGaugeGivens,
  wording: Wording,
): Figure[] {
  const { say } = wording;
  const lookUp = (item: ThreadItem) => itemCell(thread, item, given, wording);
  const [P, H] = [lookUp("P"), lookUp("H")];
  const { F1, H6, H12 } = profileFigures(thread);
  const relief = say({ en: "Root relief", ru: "Зазор по впадине" });
  return [
    ["P", say({ en: "Pitch", ru: "Шаг" }), P],
    ["H", say({ en: "Height of the triangle", ru: "Высота исходного треугольника" }), H],
    [
      "F1",
      say({ en: "Crest of a shortened profile", ru: "Вершина укороченного профиля" }),
      result(F1, exactly`${P}/10`, SIZE),
    ],
    ["H6", relief, result(H6, fx`ROUND(ROUND(${H}/6,9),3)`, SIZE)],
    ["H12", relief, result(H12, fx`ROUND(ROUND(${H}/12,9),3)`, SIZE)],
    ...parts.flatMap(({ part }) =>
      STARTING_ITEMS[part].map((item): Figure => [item, `${say(PART_NAMES[part])}:`, lookUp(item)]),
    ),
  ];
}

/** It has all four columns whatever the thread is, since its cells are inputs. */
function parametersTable(parts: readonly GaugedThreadPart[], given: ThreadGaugeGivens, { say }: Wording): Table {
  const columns = THREAD_PARTS.flatMap((part) => GAUGE_SIDES.map((side) => ({ part, side })));
  const entries = columns.map(
    ({ part, side }) => parts.find((each) => each.part === part)?.sides.find((each) => each.side === side)?.entryCell,
  );
  const row = (title: string, cells: (Cell | undefined)[]) => [label(title), ...cells.map((cell) => cell ?? dash())];
  return {
    id: "parameters",
    title: say(PARAMETERS_TITLE),
    rows: [
      [{ en: "Parameter", ru: "Параметр" }, ...columns.map(({ part, side }) => sideName(part, side))].map((title) =>
        header(say(title)),
      ),
      row(say({ en: "Row for the tolerance TD2, Td2", ru: "Строка для допуска TD2, Td2" }), entries),
      ...THREAD_PARAMETERS.map((symbol) =>
        row(
          `${say(PARAMETER_NAMES[symbol])} ${symbol}`,
          columns.map(({ part, side }) => givenParameter(given, part, side, symbol)?.cell),
        ),
      ),
    ],
  };
}

export function threadGaugeTables(
  thread: Thread,
  parts: readonly GaugedThreadPart[],
  given: ThreadGaugeGivens,
  wording: Wording,
): Table[] {
  const { say } = wording;
  const figures = threadFigures(thread, parts, given, wording);
  const mm = Object.fromEntries(figures.map(([symbol, , cell]) => [symbol, cell]));
  const gauges = parts
    .flatMap(({ sides }) => sides)
    .flatMap((side) =>
      side.gauges.map((gauge) => ({
        gauge,
        title: gaugeTitle(gauge, RING, wording),
        terms: { mm, um: side.parameterCells },
      })),
    );
  const sizes: Table[] = [
    {
      id: "pitchDiameters",
      title: say({ en: "Pitch diameters of the gauges, mm", ru: "Средние диаметры калибров, мм" }),
      rows: [gaugeHeader(wording), ...gauges.map(({ gauge, title, terms }) => gaugeRow(gauge, title, terms).cells)],
    },
    {
      id: "otherDiameters",
      title: say({
        en: "Major and minor diameters of the gauges, mm",
        ru: "Наружные и внутренние диаметры калибров, мм",
      }),
      rows: [
        headerRow(CREST_COLUMNS, say),
        ...gauges.map(({ gauge: { major, minor }, title, terms }) => [
          label(title),
          ...[major.max, major.min, minor.max, minor.min].map((sum) => sumCell(sum, terms)),
        ]),
      ],
    },
  ];
  return [
    quantityTable(
      "threadSizes",
      say({ en: "Sizes of the thread, mm", ru: "Размеры резьбы, мм" }),
      figures.map(([symbol, title, cell]) => [`${title} ${symbolText(symbol)}`, cell]),
    ),
    parametersTable(parts, given, wording),
    ...(gauges.length > 0 ? sizes : []),
  ];
}

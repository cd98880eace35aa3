/** The inputs of the thread gauge task, and what core makes of them for each part. */
import { toMicrometres } from "../../core/decimal";
import { checkWorkingGauges, GAUGE_SIDES, gaugeLabel, type GaugeSide } from "../../core/gauges/gauge";
import { sideOf, type ThreadGauge, threadGauge, threadGaugeNames } from "../../core/gauges/thread";
import {
  entryTolerance,
  type GaugedThread,
  PARAMETERS_BY_SIDE,
  type ThreadParameter,
  threadParameter,
} from "../../core/gauges/thread-parameters";
import type { Phrase } from "../../core/language";
import type { Sourced } from "../../core/marked-table";
import { THREAD_PARTS, type ThreadPart, writeThreadClass } from "../../core/notation/thread";
import type { Thread } from "../../core/threads/thread";
import type { ThreadZone } from "../../core/threads/tolerances";
import { type Cell, result } from "../model/cell";
import type { Fields } from "../model/fields";
import { call, joined } from "../model/formula";
import type { Givens } from "../model/given";
import type { Wording } from "../model/wording";
import {
  fillParameter,
  type GivenParameter,
  orReason,
  type Parameter,
  parameterField,
  reasonsOf,
  successes,
  typedValue,
} from "./parameters";
import { formulaOption, optionWhile, THREAD_FIELDS } from "./thread-input";

export const RING: Phrase = { en: "Ring", ru: "Кольцо" };

const OF_1972 = { value: "1972", label: { en: "GOST 18107-72", ru: "ГОСТ 18107-72" } } as const;
const OWN_GRADE = { value: "owngrade", label: { en: "own grade", ru: "по своей степени" } } as const;

/** As in `Ring GO`: the working gauge that a set of parameters is named after. */
export function sideName(part: ThreadPart, side: GaugeSide): Phrase {
  const [kind, name] = [part === "nut" ? { en: "Plug", ru: "Пробка" } : RING, gaugeLabel(side)];
  return { en: `${kind.en} ${name.en}`, ru: `${kind.ru} ${name.ru}` };
}

type ParameterKey = `${"plug" | "ring"}${"Go" | "NoGo"}${Uppercase<ThreadParameter>}`;

/** A parameter's field, as in `ringGoTR`. */
const keyOf = (part: ThreadPart, side: GaugeSide, symbol: ThreadParameter): ParameterKey =>
  `${part === "nut" ? "plug" : "ring"}${side === "GO" ? "Go" : "NoGo"}${symbol.toUpperCase() as Uppercase<ThreadParameter>}`;

const parameterFields = THREAD_PARTS.flatMap((part) =>
  GAUGE_SIDES.flatMap((side) =>
    PARAMETERS_BY_SIDE[part][side].map((symbol) => {
      const { en, ru } = sideName(part, side);
      return [keyOf(part, side, symbol), parameterField({ en: `${en}: ${symbol}`, ru: `${ru}: ${symbol}` })] as const;
    }),
  ),
);

export const THREAD_GAUGE_FIELDS = {
  ...THREAD_FIELDS,
  standard: {
    kind: "choice",
    advanced: true,
    label: { en: "Gauge standard", ru: "Стандарт на калибры" },
    hint: {
      en: "They differ only in check and setting plugs.",
      ru: "Различаются только контрольные и установочные пробки.",
    },
    choices: [{ value: "24997", label: { en: "GOST 24997", ru: "ГОСТ 24997" } }, OF_1972],
  },
  goSide: {
    kind: "choice",
    advanced: true,
    label: { en: "GO side of grades over 6", ru: "Сторона ПР при степени грубее 6-й" },
    choices: [{ value: "grade6", label: { en: "as grade 6", ru: "по 6-й степени" } }, OWN_GRADE],
  },
  ...(Object.fromEntries(parameterFields) as Record<ParameterKey, ReturnType<typeof parameterField>>),
} as const satisfies Fields;

export type ThreadGaugeGivens = Givens<typeof THREAD_GAUGE_FIELDS>;

/** Undefined where that side of that part's gauges has no such parameter. */
export const givenParameter = (
  given: Partial<Record<ParameterKey, GivenParameter>>,
  part: ThreadPart,
  side: GaugeSide,
  symbol: ThreadParameter,
): GivenParameter | undefined => given[keyOf(part, side, symbol)];

export interface GaugedSide {
  readonly side: GaugeSide;
  /** The pitch diameter tolerance that picks the table's row. */
  readonly entry: Sourced;
  readonly entryCell: Cell;
  readonly parameters: readonly Parameter[];
  readonly parameterCells: Readonly<Record<string, Cell>>;
  readonly gauges: readonly ThreadGauge[];
  /** Why some gauges are missing. */
  readonly reasons: readonly string[];
}

export interface GaugedThreadPart extends GaugedThread {
  readonly part: ThreadPart;
  readonly sides: readonly GaugedSide[];
  readonly gauges: readonly ThreadGauge[];
}

function gaugeSide(settings: GaugedThread, side: GaugeSide, given: ThreadGaugeGivens, wording: Wording): GaugedSide {
  const { part } = settings.zone.threadClass;
  const inputs = PARAMETERS_BY_SIDE[part][side].map((symbol) => ({ symbol, input: given[keyOf(part, side, symbol)] }));
  const typed = Object.fromEntries(inputs.map(({ symbol, input }) => [symbol, typedValue(input)]));
  const gauged = { ...settings, given: { [side]: typed } };
  const options = joined("&", [
    `um ${part}`,
    optionWhile(given.standard, OF_1972, wording),
    optionWhile(given.goSide, OWN_GRADE, wording),
    formulaOption(given, wording),
  ]);
  const lookUp = (item: string) => call("GAUGE.THREAD", given.thread.cell, side, item, options);
  const parameters = inputs.flatMap(({ symbol, input }) => {
    const figure = () => threadParameter(gauged, side, symbol);
    return fillParameter(input, { field: keyOf(part, side, symbol), symbol, figure, formula: lookUp(symbol) });
  });
  const outcomes = threadGaugeNames(part)
    .filter((name) => sideOf(name) === side)
    .map((name) => orReason(() => threadGauge(gauged, name)));
  const entry = entryTolerance(gauged, side);
  return {
    side,
    entry,
    entryCell: result(toMicrometres(entry.value), lookUp("T")),
    parameters,
    parameterCells: Object.fromEntries(inputs.map(({ symbol, input }) => [symbol, input.cell])),
    gauges: successes(outcomes),
    reasons: reasonsOf(outcomes, wording),
  };
}

export function gaugeThreadPart(
  thread: Thread,
  zone: ThreadZone,
  given: ThreadGaugeGivens,
  wording: Wording,
): GaugedThreadPart {
  const settings = {
    thread,
    zone,
    of1972: given.standard.value === OF_1972.value,
    ownGrade: given.goSide.value === OWN_GRADE.value,
  };
  const sides = GAUGE_SIDES.map((side) => gaugeSide(settings, side, given, wording));
  const gauges = sides.flatMap((side) => side.gauges);
  const [go, noGo] = GAUGE_SIDES.map((side) => gauges.find(({ name }) => name === side));
  if (go && noGo) checkWorkingGauges(go, noGo, writeThreadClass(zone.threadClass));
  return { ...settings, part: zone.threadClass.part, sides, gauges };
}

/** What core makes of the thread gauge task's inputs, for each part. */
import { toMicrometres } from "../../core/decimal";
import { GAUGE_SIDES, type GaugeSide } from "../../core/gauges/gauge";
import { sideOf, type ThreadGauge, threadGauge, threadGaugeNames } from "../../core/gauges/thread";
import {
  entryTolerance,
  type GaugedThread,
  PARAMETERS_BY_SIDE,
  type ThreadGaugeParameter,
  threadGaugeParameter,
} from "../../core/gauges/thread-parameters";
import type { Sourced } from "../../core/marked-table";
import { type ThreadPart, writeThreadClass } from "../../core/notation/thread";
import type { Thread } from "../../core/threads/thread";
import type { ThreadZone } from "../../core/threads/tolerances";
import { type Cell, result } from "../model/cell";
import { call, joined } from "../model/formula";
import type { Wording } from "../model/wording";
import {
  checkTypedParameters,
  fillParameter,
  type GivenParameter,
  orReason,
  type Parameter,
  reasonsOf,
  successes,
  typedValue,
} from "./parameters";
import { keyOf, OF_1972, OWN_GRADE, type ParameterKey, type ThreadGaugeGivens } from "./thread-gauge-fields";
import { formulaOption, optionWhile } from "./thread-input";

/** Undefined where that side of that part's gauges has no such parameter. */
export const givenParameter = (
  given: Partial<Record<ParameterKey, GivenParameter>>,
  part: ThreadPart,
  side: GaugeSide,
  symbol: ThreadGaugeParameter,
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
    const figure = () => threadGaugeParameter(gauged, side, symbol);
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
  const { part } = zone.threadClass;
  const fields = GAUGE_SIDES.flatMap((side) =>
    PARAMETERS_BY_SIDE[part][side].map((symbol) => keyOf(part, side, symbol)),
  );
  checkTypedParameters(
    gauges,
    writeThreadClass(zone.threadClass),
    fields.map((field) => ({ field, input: given[field] })),
  );
  return { ...settings, part, sides, gauges };
}

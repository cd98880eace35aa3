/** The parameters of thread gauges. GOST 24997, ISO 1502. */
import { fromMicrometres, toMicrometres } from "../decimal";
import { fail } from "../errors";
import type { Sourced } from "../marked-table";
import { type ThreadPart, writeThreadClass } from "../notation/thread";
import { stepOf } from "../printed-table";
import type { Thread } from "../threads/thread";
import { pitchToleranceOf, type ThreadZone } from "../threads/tolerances";
import { type GaugeSide, givenParameter } from "./gauge";
import { CHECK_PLUGS_1972, THREAD_GAUGE_TABLE } from "./thread-table";

export const THREAD_PARAMETERS = ["TR", "TPL", "TCP", "m", "ZR", "ZPL", "WGO", "WNG"] as const;

export type ThreadGaugeParameter = (typeof THREAD_PARAMETERS)[number];

export const PARAMETERS_BY_SIDE = {
  nut: { GO: ["TPL", "ZPL", "WGO"], NOGO: ["TPL", "WNG"] },
  bolt: { GO: ["TR", "TPL", "TCP", "m", "ZR", "WGO"], NOGO: ["TR", "TPL", "TCP", "m", "WNG"] },
} as const satisfies Record<ThreadPart, Record<GaugeSide, readonly ThreadGaugeParameter[]>>;

export interface ThreadGaugeSettings {
  /** Check and setting plugs to GOST 18107-72. */
  readonly of1972?: boolean;
  /** Enter the table with the thread's own tolerance on the GO side too. */
  readonly ownGrade?: boolean;
  /** Parameters to use instead of the standard's, mm. */
  readonly given?: Readonly<Partial<Record<GaugeSide, Partial<Record<ThreadGaugeParameter, number>>>>>;
}

/** A nut or a bolt to be gauged. */
export interface GaugedThread extends ThreadGaugeSettings {
  readonly thread: Thread;
  readonly zone: ThreadZone;
}

const COARSEST_GO_GRADE = 6;

/** Whether the GO side goes by grade 6 rather than by the thread's own grade. */
export const borrowsGoGrade = ({ zone, ownGrade }: GaugedThread): boolean =>
  !ownGrade && zone.threadClass.pitchGrade > COARSEST_GO_GRADE;

/** The pitch diameter tolerance that the table is entered with, mm. */
export function entryTolerance(gauged: GaugedThread, side: GaugeSide): Sourced {
  const { thread, zone } = gauged;
  if (side === "NOGO" || !borrowsGoGrade(gauged)) return zone.pitchTolerance;
  const grade = COARSEST_GO_GRADE;
  return pitchToleranceOf(thread, { ...zone.threadClass, pitchGrade: grade, crestGrade: grade });
}

/** One parameter of the gauges of one side, mm. */
export function threadGaugeParameter(gauged: GaugedThread, side: GaugeSide, parameter: ThreadGaugeParameter): Sourced {
  const { threadClass, pitchTolerance } = gauged.zone;
  const name = writeThreadClass(threadClass);
  if (!PARAMETERS_BY_SIDE[threadClass.part][side].some((own) => own === parameter)) {
    fail("gaugeItemAbsent", { item: parameter, name });
  }
  const own = gauged.given?.[side]?.[parameter];
  if (own !== undefined) return givenParameter(parameter, own, pitchTolerance.value);

  const tolerance = toMicrometres(entryTolerance(gauged, side).value);
  if (gauged.of1972 && (parameter === "TCP" || parameter === "m")) {
    const old = stepOf(CHECK_PLUGS_1972, tolerance)?.cells[parameter] ?? fail("checkPlugRowUnknown", { tolerance });
    return { value: fromMicrometres(old), source: "1972" };
  }
  const column = parameter.startsWith("W") ? parameter + (threadClass.part === "nut" ? "plug" : "ring") : parameter;
  const cell =
    stepOf(THREAD_GAUGE_TABLE, tolerance)?.cells[column] ?? fail("threadGaugeRowAbsent", { name, tolerance });
  return { value: fromMicrometres(cell), source: "table" };
}

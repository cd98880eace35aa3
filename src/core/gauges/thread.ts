/** Working, check and setting gauges of metric threads. GOST 24997, ISO 1502. */
import { exact } from "../decimal";
import { fail } from "../errors";
import { type ThreadPart, writeThreadClass } from "../notation/thread";
import { type ThreadItem, threadItem } from "../threads/items";
import { roundThreadSize, type Thread } from "../threads/thread";
import { type WorkedSum, workOut, workOutLimits } from "../worked-sum";
import { drawingSize, type Gauge, gaugeLabel, type GaugeSide, isWorking } from "./gauge";
import { type GaugedThread, THREAD_PARAMETERS, threadGaugeParameter } from "./thread-parameters";

// prettier-ignore
export const THREAD_GAUGE_NAMES = [
  "GO", "KGO-GO", "KGO-NOGO", "SET-GO", "K-WEAR",
  "NOGO", "KNOGO-GO", "KNOGO-NOGO", "SET-NOGO", "KWEAR-NOGO",
] as const;

export type ThreadGaugeName = (typeof THREAD_GAUGE_NAMES)[number];

/** A diameter that only has to clear the thread has one limit. */
export interface GaugeDiameter {
  readonly max?: WorkedSum;
  readonly min?: WorkedSum;
  /** No printed example confirms its formula. */
  readonly unconfirmed: boolean;
}

export interface ThreadGauge extends Gauge<ThreadGaugeName> {
  readonly side: GaugeSide;
  readonly major: GaugeDiameter;
  readonly minor: GaugeDiameter;
}

/** `?` marks a formula as unconfirmed. H6 and H12 are H/6 and H/12. */
type Rule = readonly [pitch: string, major: string, minor: string, worn?: string];

/** The middles of the GO and NOGO rings, and of the NOGO plug. */
const A = "d2max - ZR";
const B = "d2min - TR/2";
const C = "D2max + TPL/2";

// prettier-ignore
const RULES: Record<ThreadPart, Partial<Record<ThreadGaugeName, Rule>>> = {
  nut: {
    GO:           ["D2min + ZPL ± TPL/2",    "Dmin + ZPL ± TPL",              "≤ D1min - H6", "D2min + ZPL - WGO"],
    NOGO:         [`${C} ± TPL/2`,           `${C} + 2F1 ± TPL`,              "≤ D1min - H6", `${C} - WNG`],
  },
  bolt: {
    GO:           [`${A} ± TR/2`,            "≥ dmax + TPL + H12",            "d1max ± TR/2", `${A} + WGO`],
    "KGO-GO":     [`${A} - m ± TCP/2`,       "dmax ± TPL",                    "≤ d1max - ZR - m - H6 ?"],
    "KGO-NOGO":   [`${A} + TR/2 ± TCP/2`,    `${A} + TR/2 + 2F1 ± TPL/2`,     "≤ d1max - TR/2 - H6 ?"],
    "SET-GO":     [`${A} - TCP/2 ± TCP/2`,   "dmax ± TPL ?",                  "≤ d1max - TR/2 - H6 ?"],
    "K-WEAR":     [`${A} + WGO ± TCP/2`,     `${A} + WGO + 2F1 ± TPL/2`,      "≤ d1max - TR/2 - H6"],
    NOGO:         [`${B} ± TR/2`,            "≥ dmax + TPL + H12",            `${B} - 2F1 ± TR`, `${B} + WNG`],
    "KNOGO-GO":   [`${B} - m ± TCP/2`,       "dmax ± TPL",                    "≤ d1max - Td2 - TR/2 - m - H6 ?"],
    "KNOGO-NOGO": ["d2min ± TCP/2",          "dmax - Td2 ± TPL",              "≤ d1max - Td2 - H6 ?"],
    "SET-NOGO":   [`${B} - TCP/2 ± TCP/2`,   "dmax - Td2 - TR/2 ± TPL ?",     "≤ d1max - Td2 - H6 ?"],
    "KWEAR-NOGO": [`${B} + WNG ± TCP/2`,     "dmax - Td2 - TR/2 + WNG ± TPL", "≤ d1max - Td2 - H6"],
  },
};

/** GOST 18107-72 lets a setting plug wear down to its ring's smallest size. */
const WORN_1972: Partial<Record<ThreadGaugeName, string>> = { "SET-GO": `${A} - TR/2`, "SET-NOGO": `${B} - TR/2` };

/** A nut has two plugs; a bolt has two rings with their check and setting plugs. */
export const threadGaugeNames = (part: ThreadPart): ThreadGaugeName[] =>
  THREAD_GAUGE_NAMES.filter((name) => RULES[part][name]);

export const sideOf = (name: ThreadGaugeName): GaugeSide =>
  THREAD_GAUGE_NAMES.indexOf(name) < THREAD_GAUGE_NAMES.indexOf("NOGO") ? "GO" : "NOGO";

/** F1 = 0.1·P, from the pitch line to the crest of a shortened profile; H/6 and H/12 to 0.001 mm. */
export const profileFigures = ({ pitch, height }: Thread): Record<"F1" | "H6" | "H12", number> => ({
  F1: exact(pitch / 10),
  H6: roundThreadSize(height / 6),
  H12: roundThreadSize(height / 12),
});

/** One gauge for a nut or a bolt: `threadGauge({ thread, zone: thread.bolt }, "GO")`. */
export function threadGauge(gauged: GaugedThread, name: ThreadGaugeName): ThreadGauge {
  const { thread, zone, of1972 } = gauged;
  const { part } = zone.threadClass;
  const [pitch, major, minor, worn = of1972 ? WORN_1972[name] : undefined] =
    RULES[part][name] ??
    fail("checkGaugeForInnerPart", { gauge: gaugeLabel(name), name: writeThreadClass(zone.threadClass) });
  const side = sideOf(name);
  const ofProfile: Partial<Record<string, number>> = profileFigures(thread);

  function valueOf(symbol: string): number {
    const parameter = THREAD_PARAMETERS.find((each) => each === symbol);
    if (parameter) return threadGaugeParameter(gauged, side, parameter).value;
    return ofProfile[symbol] ?? threadItem(thread, symbol as ThreadItem);
  }
  function diameter(formula: string): GaugeDiameter {
    const { max, min } = workOutLimits(formula, valueOf);
    return {
      max: formula.startsWith("≥") ? undefined : max,
      min: formula.startsWith("≤") ? undefined : min,
      unconfirmed: formula.endsWith("?"),
    };
  }

  const { max, min } = workOutLimits(pitch, valueOf);
  const isEnclosing = part === "bolt" && isWorking(name);
  return {
    name,
    side,
    isEnclosing,
    max,
    min,
    worn: worn ? workOut(worn, valueOf) : undefined,
    drawing: drawingSize(max.value, min.value, isEnclosing),
    major: diameter(major),
    minor: diameter(minor),
  };
}

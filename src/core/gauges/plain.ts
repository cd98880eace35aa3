/** Plain limit gauges. GOST 24853-81: parts of IT6 to IT17 up to 500 mm. */
import { fromMicrometres, type Rounding, roundTo } from "../decimal";
import { fail } from "../errors";
import type { ClassZone } from "../limits/zone";
import { holdsFor, type Sourced } from "../marked-table";
import { type Part, writeClass } from "../notation/tolerance-class";
import { workOut, workOutLimits } from "../worked-sum";
import { drawingSize, type Gauge, gaugeLabel, givenParameter, isWorking } from "./gauge";
import { PLAIN_GAUGE_TABLE } from "./plain-table";

export const PLAIN_GAUGE_NAMES = ["GO", "NOGO", "K-GO", "K-NOGO", "K-WEAR"] as const;

export type PlainGaugeName = (typeof PLAIN_GAUGE_NAMES)[number];

export const PLAIN_PARAMETERS = {
  hole: ["Z", "Y", "alpha", "H", "Hs"],
  shaft: ["Z1", "Y1", "alpha1", "H1", "Hp"],
} as const;

export type PlainGaugeParameter = (typeof PLAIN_PARAMETERS)[Part][number];

export interface PlainGaugeSettings {
  /** A plug with spherical faces, which takes Hs for H. */
  readonly spherical?: boolean;
  /** Parameters to use instead of the standard's, mm. */
  readonly given?: Readonly<Partial<Record<PlainGaugeParameter, number>>>;
}

export interface PlainGauge extends Gauge<PlainGaugeName> {
  /** How the drawing size was rounded: to a multiple of `step` mm, so as to narrow the part's tolerance. */
  readonly rounding: { readonly step: number; readonly direction: Rounding };
}

interface Rule {
  readonly limits: string;
  readonly worn?: string;
  readonly rounds: Rounding;
}

const RULES: Record<Part, Partial<Record<PlainGaugeName, Rule>>> = {
  hole: {
    GO: { limits: "Dmin + Z ± H/2", worn: "Dmin - Y + alpha", rounds: "up" },
    NOGO: { limits: "Dmax - alpha ± H/2", rounds: "down" },
  },
  shaft: {
    GO: { limits: "dmax - Z1 ± H1/2", worn: "dmax + Y1 - alpha1", rounds: "down" },
    NOGO: { limits: "dmin + alpha1 ± H1/2", rounds: "up" },
    "K-GO": { limits: "dmax - Z1 ± Hp/2", rounds: "down" },
    "K-NOGO": { limits: "dmin + alpha1 ± Hp/2", rounds: "up" },
    "K-WEAR": { limits: "dmax + Y1 - alpha1 ± Hp/2", rounds: "down" },
  },
};

const FINEST_GRADE = 6;
const COARSEST_GRADE = 17;
const FIRST_GRADE_IN_WHOLE_MICROMETRES = 15;

/** A hole has a plug's two ends; a shaft has a snap gauge's two sides and their three check gauges. */
export const plainGaugeNames = (part: Part): PlainGaugeName[] => PLAIN_GAUGE_NAMES.filter((name) => RULES[part][name]);

/** One parameter of the part's gauges, mm. */
export function plainGaugeParameter(
  zone: ClassZone,
  parameter: PlainGaugeParameter,
  { given }: PlainGaugeSettings = {},
): Sourced {
  const { size, toleranceClass } = zone;
  const { part, grade } = toleranceClass;
  const name = writeClass(toleranceClass);
  if (!PLAIN_PARAMETERS[part].some((own) => own === parameter)) fail("gaugeItemAbsent", { item: parameter, name });
  const own = given?.[parameter];
  if (own !== undefined) return givenParameter(parameter, own, zone.tolerance);
  if (grade < FINEST_GRADE) fail("gradeTooFineForGauges", { name });
  if (grade > COARSEST_GRADE) fail("gradeTooCoarseForGauges", { name });
  const row =
    PLAIN_GAUGE_TABLE.find((each) => each.IT?.value === grade && holdsFor(each, size)) ??
    fail("sizeTooLargeForGauges", { size });
  const cell = row[parameter] ?? fail("sphericalGaugeAbsent", { name, size });
  return { ...cell, value: fromMicrometres(cell.value) };
}

/** One gauge for a hole or a shaft: `plainGauge(classZone(H7, 75), "GO")`. */
export function plainGauge(zone: ClassZone, name: PlainGaugeName, settings: PlainGaugeSettings = {}): PlainGauge {
  const { part, grade } = zone.toleranceClass;
  const { limits, worn, rounds } =
    RULES[part][name] ??
    fail("checkGaugeForInnerPart", { gauge: gaugeLabel(name), name: writeClass(zone.toleranceClass) });
  function valueOf(symbol: string): number {
    if (symbol.endsWith("max")) return zone.max;
    return symbol.endsWith("min") ? zone.min : plainGaugeParameter(zone, symbol as PlainGaugeParameter, settings).value;
  }
  const { max, min } = workOutLimits(settings.spherical ? limits.replace("H/", "Hs/") : limits, valueOf);
  if (min.value <= 0) fail("gaugeSizeNotPositive", { name: writeClass(zone.toleranceClass), size: zone.size });
  const isEnclosing = part === "shaft" && isWorking(name);
  const step = isWorking(name) && grade >= FIRST_GRADE_IN_WHOLE_MICROMETRES ? 0.001 : 0.0005;
  const { size, deviation } = drawingSize(max.value, min.value, isEnclosing);
  return {
    name,
    isEnclosing,
    max,
    min,
    worn: worn ? workOut(worn, valueOf) : undefined,
    drawing: { size: roundTo(size, step, rounds), deviation },
    rounding: { step, direction: rounds },
  };
}

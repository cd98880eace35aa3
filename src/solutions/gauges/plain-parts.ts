/** What core makes of the plain gauge task's inputs, for each part. */
import { type GaugedParts, zonePassedByGauges } from "../../core/gauges/parts";
import {
  type PlainGauge,
  plainGauge,
  plainGaugeNames,
  type PlainGaugeParameter,
  plainGaugeParameter,
} from "../../core/gauges/plain";
import type { Phrase } from "../../core/language";
import type { ClassZone, Zone } from "../../core/limits/zone";
import { type Part, PARTS, writeClass } from "../../core/notation/tolerance-class";
import { call, fx } from "../model/formula";
import type { Wording } from "../model/wording";
import type { WorkingGauges } from "./figures/gauge-sketches";
import {
  checkTypedParameters,
  fillParameter,
  orReason,
  type Parameter,
  reasonsOf,
  successes,
  typedValue,
} from "./parameters";
import { type PlainGivens, SPHERICAL } from "./plain-fields";
import type { TermCells } from "./sums";

const FIELDS_BY_PART = { hole: ["Z", "Y", "alpha", "H"], shaft: ["Z1", "Y1", "alpha1", "H1", "Hp"] } as const;

const PART_NAMES: Record<Part, Phrase> = {
  hole: { en: "Hole", ru: "Отверстие" },
  shaft: { en: "Shaft", ru: "Вал" },
};

export const SNAP: Phrase = { en: "Snap gauge", ru: "Скоба" };

export interface GaugedPart {
  readonly part: Part;
  readonly zone: ClassZone;
  /** As in `Hole H7`. */
  readonly title: string;
  readonly parameters: readonly Parameter[];
  readonly parameterCells: TermCells["um"];
  readonly gauges: readonly PlainGauge[];
  /** Absent where the standard does not cover the part. */
  readonly working?: WorkingGauges;
  /** What the gauges may pass; the part's own zone if it has none. */
  readonly passed: Zone;
  /** Why some gauges are missing. */
  readonly reasons: readonly string[];
}

function gaugePart(zone: ClassZone, given: PlainGivens, wording: Wording): GaugedPart {
  const { part } = zone.toleranceClass;
  const className = writeClass(zone.toleranceClass);
  const spherical = given.faces.value === "spherical";
  const fields = FIELDS_BY_PART[part].map((field) => {
    const symbol: PlainGaugeParameter = field === "H" && spherical ? "Hs" : field;
    return { field, symbol, input: given[field] };
  });
  const settings = {
    spherical,
    given: Object.fromEntries(fields.map(({ symbol, input }) => [symbol, typedValue(input)])),
  };
  const parameters = fields.flatMap(({ field, symbol, input }) => {
    const item = field === "H" ? fx`IF(${given.faces.cell}=${wording.say(SPHERICAL)},"Hs","H")` : field;
    const formula = call("GAUGE.PLAIN", given.fit.cell, null, null, item, `um ${part}`);
    return fillParameter(input, { field, symbol, formula, figure: () => plainGaugeParameter(zone, symbol, settings) });
  });

  const outcomes = plainGaugeNames(part).map((name) => orReason(() => plainGauge(zone, name, settings)));
  const gauges = successes(outcomes);
  const [go, noGo] = ["GO", "NOGO"].map((side) => gauges.find(({ name }) => name === side));
  checkTypedParameters(gauges, className, fields);
  return {
    part,
    zone,
    title: `${wording.say(PART_NAMES[part])} ${className}`,
    parameters,
    parameterCells: Object.fromEntries(fields.map(({ symbol, input }) => [symbol, input.cell])),
    gauges,
    working: go && noGo && { zone, go, noGo },
    passed: go && noGo ? zonePassedByGauges(zone, go, noGo) : zone,
    reasons: reasonsOf(outcomes, wording),
  };
}

export const gaugeParts = (zones: GaugedParts, given: PlainGivens, wording: Wording): GaugedPart[] =>
  PARTS.flatMap((part) => zones[part] ?? []).map((zone) => gaugePart(zone, given, wording));

/** `Dmax` for a hole, `dmax` for a shaft. */
export const limitSymbol = (part: Part, limit: "max" | "min"): string => (part === "hole" ? "D" : "d") + limit;

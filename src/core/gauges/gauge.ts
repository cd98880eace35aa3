/** What plain and thread gauges have in common. */
import { difference, toMicrometres } from "../decimal";
import { fail } from "../errors";
import type { Language, Phrase } from "../language";
import type { Sourced } from "../marked-table";
import { writeNumber } from "../notation/write-number";
import type { WorkedSum } from "../worked-sum";

const RUSSIAN_NAMES = {
  GO: "ПР",
  NOGO: "НЕ",
  "K-GO": "К-ПР",
  "K-NOGO": "К-НЕ",
  "K-WEAR": "К-И",
  "KGO-GO": "КПР-ПР",
  "KGO-NOGO": "КПР-НЕ",
  "KNOGO-GO": "КНЕ-ПР",
  "KNOGO-NOGO": "КНЕ-НЕ",
  "KWEAR-NOGO": "КИ-НЕ",
  "SET-GO": "У-ПР",
  "SET-NOGO": "У-НЕ",
};

export type GaugeName = keyof typeof RUSSIAN_NAMES;

export const GAUGE: Phrase = { en: "Gauge", ru: "Калибр" };

export const gaugeLabel = (name: GaugeName): Phrase => ({ en: name, ru: RUSSIAN_NAMES[name] });

/** The end of the part's tolerance that a gauge guards. */
export type GaugeSide = "GO" | "NOGO";

export const GAUGE_SIDES: readonly GaugeSide[] = ["GO", "NOGO"];

/** The gauges that touch the part, as against those that check or set other gauges. */
export const isWorking = (name: GaugeName): name is GaugeSide => name === "GO" || name === "NOGO";

/** The limit on a drawing and its one deviation, which points into the gauge's metal. In mm. */
export interface DrawingSize {
  readonly size: number;
  readonly deviation: number;
}

/** Limits in mm; a thread gauge's are those of its pitch diameter. */
export interface Gauge<Name extends GaugeName = GaugeName> {
  readonly name: Name;
  /** A snap gauge or a ring, which grows as it wears; a plug shrinks. */
  readonly isEnclosing: boolean;
  readonly max: WorkedSum;
  readonly min: WorkedSum;
  readonly worn?: WorkedSum;
  readonly drawing: DrawingSize;
}

export const drawingSize = (max: number, min: number, isEnclosing: boolean): DrawingSize =>
  isEnclosing ? { size: min, deviation: difference(max, min) } : { size: max, deviation: difference(min, max) };

/** As in `75.0065 -0.005`. */
export const writeDrawingSize = ({ size, deviation }: DrawingSize, language: Language): string =>
  `${writeNumber(size, language)} ${writeNumber(deviation, language, { signed: true })}`;

const GAUGE_TOLERANCE = /^[HT]/;
const SIGNED_OFFSET = /^Z(R|PL)$/;

/** A parameter from the user's own handbook, refused where no handbook could hold it. Both in mm. */
export function givenParameter(name: string, value: number, partTolerance: number): Sourced {
  const micrometres = toMicrometres(value);
  if (GAUGE_TOLERANCE.test(name) && !(value > 0)) fail("notPositive", { what: name, value: micrometres });
  if (value < 0 && !SIGNED_OFFSET.test(name)) fail("gaugeParameterNegative", { name });
  if (!(Math.abs(value) <= partTolerance)) {
    fail("gaugeParameterTooLarge", { name, value: micrometres, tolerance: toMicrometres(partTolerance) });
  }
  return { value, source: "given" };
}

/** Refuses working gauges that could not do their job, which only a user's own parameters can make. */
export function checkWorkingGauges(go: Gauge, noGo: Gauge, partName: string): void {
  const [smaller, larger] = go.isEnclosing ? [noGo, go] : [go, noGo];
  if (smaller.max.value >= larger.min.value) fail("gaugeZonesOverlap", { name: partName });
  for (const { name, isEnclosing, max, min, worn } of [go, noGo]) {
    if (worn && (isEnclosing ? worn.value < max.value : worn.value > min.value)) {
      fail("gaugeWornWhenNew", { gauge: gaugeLabel(name), name: partName });
    }
  }
}

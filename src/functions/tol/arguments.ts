/** The arguments that several TOL functions share. */
import { exact } from "../../core/decimal";
import type { Phrase } from "../../core/language";
import { readZone, type Zone } from "../../core/limits/zone";
import { type Deviations, orderedDeviations } from "../../core/notation/dimension";
import { readOptionalNumber } from "../../core/notation/number";
import type { Part } from "../../core/notation/tolerance-class";
import { single } from "../arguments";
import { PART_WORDS } from "../limit-words";
import { type Options, optionsReader, readOptions } from "../options";
import { spill } from "../spill";

const UPPER: Phrase = { en: "Upper deviation", ru: "Верхнее отклонение" };
const LOWER: Phrase = { en: "Lower deviation", ru: "Нижнее отклонение" };

export const readPartOptions = optionsReader(PART_WORDS);

/** Both words together narrow nothing. */
export const statedPart = ({ has }: Options<Part>): Part | undefined =>
  has("hole") === has("shaft") ? undefined : has("hole") ? "hole" : "shaft";

/** A blank deviation is zero, as on a drawing. */
export const readDeviations = (upper: unknown, lower: unknown): Deviations =>
  orderedDeviations(
    exact(readOptionalNumber(single(upper), UPPER) ?? 0),
    exact(readOptionalNumber(single(lower), LOWER) ?? 0),
  );

export function spillZones(
  toleranceClass: unknown,
  size: unknown,
  options: unknown,
  pick: (zone: Zone, options: Options) => string | number,
): unknown[][] {
  const chosen = readOptions(options);
  return spill([toleranceClass, size], (designation, nominal) =>
    pick(readZone(designation, nominal, chosen.edition), chosen),
  );
}

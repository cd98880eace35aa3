/** What differs between a chain of lengths and a chain of angles. */
import { exact } from "../decimal";
import { fail } from "../errors";
import type { Phrase } from "../language";
import type { MessageValue } from "../messages/message";
import { type CellValue, isBlank } from "../notation/cell-value";
import type { Deviations } from "../notation/dimension";
import { readNumber } from "../notation/number";
import { MM } from "../unit-names";
import { isAngleText, readAngle, toDegrees, toSeconds, writeAngle } from "./angle";

export interface Measure {
  /** Of the numbers that users give and get. */
  readonly unit: Phrase;
  /** What found tolerances are rounded down to. */
  readonly resolution: number;
  /** From a user's number or text to the chain's own unit. */
  readonly read: (value: CellValue, what: Phrase) => number;
  /** From the chain's own unit to a user's number. */
  readonly show: (value: number) => number;
  readonly inMessage: (value: number) => MessageValue;
}

const LONGEST_LINK = 100_000;

/** Refuses a size or a deviation, in mm or degrees, that no link can have. */
export const withinLinkLimit = (value: number): number =>
  Math.abs(value) <= LONGEST_LINK ? value : fail("linkTooLong", { value, limit: LONGEST_LINK });

const LINEAR: Measure = {
  unit: MM,
  resolution: 0.001,
  read: (value, what) => exact(readNumber(value, what)),
  show: (value) => value,
  inMessage: (value) => value,
};

const ANGULAR: Measure = {
  unit: { en: "deg", ru: "град" },
  resolution: 1,
  read: (value, what) => (isAngleText(value) ? readAngle(value) : toSeconds(readNumber(value, what))),
  show: toDegrees,
  inMessage: (value) => ({ en: writeAngle(value, "en"), ru: writeAngle(value, "ru") }),
};

export const measureOf = ({ angular }: { readonly angular?: boolean }): Measure => (angular ? ANGULAR : LINEAR);

/** Deviations in their order, or an error that quotes them as they were typed. */
export function orderedIn(chain: { readonly angular?: boolean }, upper: number, lower: number): Deviations {
  const { inMessage } = measureOf(chain);
  return upper < lower
    ? fail("upperBelowLower", { upper: inMessage(upper), lower: inMessage(lower) })
    : { upper, lower };
}

/** Limit sizes of the closing link; one that is absent does not limit it. */
export interface SizeLimits {
  readonly min?: number;
  readonly max?: number;
}

export const SMALLEST_SIZE: Phrase = { en: "Smallest allowed size", ru: "Наименьший допустимый размер" };
export const LARGEST_SIZE: Phrase = { en: "Largest allowed size", ru: "Наибольший допустимый размер" };

export function readSizeLimits({ read, inMessage }: Measure, smallest: CellValue, largest: CellValue): SizeLimits {
  const min = isBlank(smallest) ? undefined : read(smallest, SMALLEST_SIZE);
  const max = isBlank(largest) ? undefined : read(largest, LARGEST_SIZE);
  if (min !== undefined && max !== undefined && max < min) {
    fail("limitsReversed", { min: inMessage(min), max: inMessage(max) });
  }
  return { min, max };
}

export const hasLimits = ({ min, max }: SizeLimits): boolean => min !== undefined || max !== undefined;

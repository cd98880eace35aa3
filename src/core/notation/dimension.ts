import { exact } from "../decimal";
import { fail } from "../errors";
import type { CellValue } from "./cell-value";
import { matchedNumber, parseNumber, UNSIGNED } from "./number";
import { cleanDesignation, withoutMillimetres } from "./text";
import { CLASS_PATTERN, matchedClass, type ToleranceClass } from "./tolerance-class";

/** Limit deviations, mm. */
export interface Deviations {
  readonly upper: number;
  readonly lower: number;
}

/** What a dimension's text says. It has a class or deviations, or both. */
export interface WrittenDimension {
  /** Negative where a chain's table marks a decreasing link that way. */
  readonly size?: number;
  readonly toleranceClass?: ToleranceClass;
  readonly deviations?: Deviations;
}

const SIGNED = `[+-] ?${UNSIGNED}`;
const SYMMETRIC = new RegExp(`^(?:±|\\+ ?/? ?-) ?(${UNSIGNED})$`);
const ONE_SIDED = new RegExp(`^${SIGNED}$`);
const SEPARATED_PAIR = new RegExp(`^(${SIGNED}|${UNSIGNED}) ?[/\\\\;] ?(${SIGNED}|${UNSIGNED})$`);
const ADJACENT_PAIR = new RegExp(`^(${SIGNED}|0) ?(${SIGNED}|(?<= )0)$`);

/** A size is followed by no further digit, and never swallows the sign of a deviation that stands alone. */
const SIZE_AND_CLASS = new RegExp(`^(?:(-? ?${UNSIGNED})(?![\\d.])(?! ?[/\\\\;]))? ?(?:${CLASS_PATTERN})? ?(.*)$`);

const figure = (digits: string): number => exact(matchedNumber(digits));

/** Deviations in their order, or an error. */
export function orderedDeviations(upper: number, lower: number): Deviations {
  return upper < lower ? fail("upperBelowLower", { upper, lower }) : { upper, lower };
}

function parseDeviations(written: string): Deviations | undefined {
  const text = /^\((.*)\)$/.exec(written)?.[1]?.trim() ?? written;
  const half = SYMMETRIC.exec(text)?.[1];
  if (half) return { upper: figure(half), lower: exact(-figure(half)) };
  if (ONE_SIDED.test(text)) return { upper: Math.max(figure(text), 0), lower: Math.min(figure(text), 0) };
  const [, upper, lower] = SEPARATED_PAIR.exec(text) ?? ADJACENT_PAIR.exec(text) ?? [];
  return upper && lower ? orderedDeviations(figure(upper), figure(lower)) : undefined;
}

/** Reads `H8`, `60H8`, `77+0,2`, `20±0,1`, `9 -0,05/-0,15` or `30D9(+0.117/+0.065)`. */
export function parseDimension(value: CellValue): WrittenDimension {
  const number = parseNumber(value);
  if (number !== undefined) fail("numberForClass", { value: number });
  const text = String(value ?? "");
  const [, size, letters, digits, rest] = SIZE_AND_CLASS.exec(cleanDesignation(withoutMillimetres(text))) ?? [];
  const deviations = rest ? parseDeviations(rest) : undefined;
  if (rest ? !deviations : !letters) fail("unreadableDimension", { text });
  // 20-30 is a span of sizes, not 20 with a lower deviation of -30.
  if (size && ONE_SIDED.test(rest ?? "") && figure(size) > 0 && figure(size) + (deviations?.lower ?? 0) < 0) {
    fail("unreadableDimension", { text });
  }
  return {
    size: size ? figure(size) : undefined,
    toleranceClass: letters && digits ? matchedClass(letters, digits) : undefined,
    deviations,
  };
}

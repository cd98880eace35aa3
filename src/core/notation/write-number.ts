import { exact } from "../decimal";
import type { Language } from "../language";

export interface NumberStyle {
  /** Decimals always shown; none by default. */
  readonly minDecimals?: number;
  /** Decimals rounded to; by default no digit is rounded away. */
  readonly maxDecimals?: number;
  /** Put + before a positive number. Zero has no sign, and then no decimals. */
  readonly signed?: boolean;
}

const formats = new Map<number, Intl.NumberFormat>();

function formatFor(minimumFractionDigits: number, maximumFractionDigits: number): Intl.NumberFormat {
  const key = minimumFractionDigits * 100 + maximumFractionDigits;
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat("en-US", { minimumFractionDigits, maximumFractionDigits, useGrouping: false });
    formats.set(key, format);
  }
  return format;
}

/** A number with the language's decimal mark and a keyboard minus, so that it reads back. */
export function writeNumber(value: number, language: Language, style: NumberStyle = {}): string {
  const { minDecimals = 0, maxDecimals = 9, signed = false } = style;
  const digits = formatFor(Math.min(minDecimals, maxDecimals), maxDecimals).format(Math.abs(exact(value)));
  const isZero = Number(digits) === 0;
  if (isZero && signed) return "0";
  const sign = isZero ? "" : value < 0 ? "-" : signed ? "+" : "";
  return sign + (language === "ru" ? digits.replace(".", ",") : digits);
}

/** Rounds to significant digits, but keeps every digit before the decimal mark. */
export function significant(value: number, digits = 4): number {
  return Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)) + 0;
}

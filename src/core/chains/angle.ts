/** Angles as typed (`30°15'`) and as computed: in seconds of arc, in which minutes and seconds add up exactly. */
import { toRadians } from "../arithmetic";
import { exact } from "../decimal";
import { fail } from "../errors";
import type { Language } from "../language";
import type { CellValue } from "../notation/cell-value";
import { LONGEST_DESIGNATION, tidy } from "../notation/text";
import { writeNumber } from "../notation/write-number";

const SECONDS_IN_DEGREE = 3600;

/** Rounded so that the fifteen digits of 100.333333333333° come back as a whole number of seconds. */
export const toSeconds = (degrees: number): number => Number((degrees * SECONDS_IN_DEGREE).toFixed(7)) + 0;

export const toDegrees = (seconds: number): number => Number((seconds / SECONDS_IN_DEGREE).toPrecision(15)) + 0;

/** Exact at the angles whose cosine is a decimal figure, such as 60° and 90°. */
export const cosineOf = (degrees: number): number => Number(Math.cos(toRadians(degrees % 360)).toFixed(15)) + 0;

const cleanAngle = (text: string): string =>
  tidy(text)
    .replace(/[º˚]/g, "°")
    .replace(/[′’‘`´]/g, "'")
    .replace(/''|[″”“]/g, '"')
    .replace(/,(?=\d)/g, ".");

export const isAngleText = (value: CellValue): value is string =>
  typeof value === "string" &&
  value.length <= LONGEST_DESIGNATION &&
  /\d/.test(value) &&
  /\d ?[°'"]/.test(cleanAngle(value));

const FIGURE = String.raw`(\d+(?:\.\d+)?)`;
const ANGLE = new RegExp(`^([+-]?) ?(?=\\d)(?:${FIGURE} ?° ?)?(?:${FIGURE} ?' ?)?(?:${FIGURE} ?")?$`);

function parseAngle(text: string): number | undefined {
  if (text === "0") return 0;
  const [, sign, ...parts] = ANGLE.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const written = parts.filter(Boolean).map(Number);
  // 30°75' and 30.5°15' are slips rather than angles.
  if (written.slice(1).some((part) => part >= 60) || !written.slice(0, -1).every(Number.isInteger)) return undefined;
  const seconds = parts.reduce((total, part) => total * 60 + Number(part ?? 0), 0);
  return exact(sign === "-" ? -seconds : seconds);
}

/** Seconds of arc in `30°15'20"`, `-10'` or `0.5°`. */
export const readAngle = (text: string): number => parseAngle(cleanAngle(text)) ?? fail("unreadableAngle", { text });

export interface AngularDimension {
  readonly nominal?: number;
  readonly upper?: number;
  readonly lower?: number;
}

const NOMINAL_AND_REST = /^(-? ?\d[^+\-±(/;]*[°'"](?! ?[/;])|0(?= ?[+\-±]))? ?\(?(.*?)\)?$/;

/** Reads `30°`, `30°±10'`, `30°15' +5'/-10'` and `45° -20'`; or only the deviations, where there can be no nominal. */
export function readAngularDimension(text: string, withNominal: boolean): AngularDimension {
  const clean = cleanAngle(text).replace(/\+ ?\/? ?-/, "±");
  const [, written, rest = ""] = withNominal ? (NOMINAL_AND_REST.exec(clean) ?? []) : [clean, undefined, clean];
  const angle = (part: string) => parseAngle(part.trim()) ?? fail("unreadableAngle", { text });
  const nominal = withNominal ? angle(written ?? "") : undefined;
  if (rest === "") return { nominal };
  if (/^± ?\d/.test(rest)) return { nominal, upper: angle(rest.slice(1)), lower: exact(-angle(rest.slice(1))) };
  const [first = "", second, ...others] = rest.split(/ ?[/;] ?|(?<=[°'"0]) ?(?=[+-])/);
  if (others.length > 0 || !/^[+-]|^0$/.test(first)) fail("unreadableAngle", { text });
  return second === undefined
    ? { nominal, upper: Math.max(angle(first), 0), lower: Math.min(angle(first), 0) }
    : { nominal, upper: angle(first), lower: angle(second) };
}

/** Degrees, minutes and seconds, without the parts that are zero at either end. */
export function writeAngle(seconds: number, language: Language, { signed = false, decimals = 3 } = {}): string {
  const whole = Number(Math.abs(seconds).toFixed(decimals));
  const parts = [
    [Math.floor(whole / SECONDS_IN_DEGREE), "°"],
    [Math.floor(whole / 60) % 60, "'"],
    [whole % 60, '"'],
  ] as const;
  if (whole === 0) return signed ? "0" : "0°";
  const isShown = ([value]: (typeof parts)[number]) => value > 0;
  const shown = parts.slice(parts.findIndex(isShown), parts.findLastIndex(isShown) + 1);
  const sign = seconds < 0 ? "-" : signed ? "+" : "";
  return sign + shown.map(([value, mark]) => writeNumber(value, language) + mark).join("");
}

/** Fits and their figures as prose and drawings write them. */
import { toMicrometres } from "../../core/decimal";
import { classesOf, type Fit } from "../../core/fits/fit";
import type { Deviations } from "../../core/notation/dimension";
import { writeFitClasses } from "../../core/notation/fit";
import type { Wording } from "../model/wording";

/** `H8/x8` */
export const fitClassesName = (fit: Fit): string => writeFitClasses(classesOf(fit));

/** `Ø60 H8/x8` */
export const fitName = (fit: Fit, { number }: Wording): string => `Ø${number(fit.size)} ${fitClassesName(fit)}`;

/** `+168/+122` */
export const micrometrePair = ({ upper, lower }: Deviations, { signed }: Wording): string =>
  `${signed(toMicrometres(upper))}/${signed(toMicrometres(lower))}`;

/** A share of 0 to 1 as a percentage that never claims a certainty which the normal law does not give. */
export function percentage(share: number, { number, say }: Wording): string {
  const percent = Math.min(Math.max(share * 100, 0.01), 99.99);
  const bound = percent > share * 100 ? "<\u00a0" : percent < share * 100 ? ">\u00a0" : "";
  return `${bound}${number(percent, { maxDecimals: 2 })}${say({ en: "%", ru: "\u00a0%" })}`;
}

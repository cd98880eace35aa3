/** The equations that the fit tasks share, each as formula, numbers and result. All in mm. */
import { toMicrometres } from "../../core/decimal";
import type { Fit } from "../../core/fits/fit";
import { FIT_ITEMS } from "../../core/fits/items";
import type { Zone } from "../../core/limits/zone";
import type { Part } from "../../core/notation/tolerance-class";
import { writeNumber } from "../../core/notation/write-number";
import { MM, UM } from "../../core/unit-names";
import { SIZE } from "../model/cell";
import type { Tex } from "../model/tex";
import { asOperand, texDigits } from "../model/typesetting";
import type { Wording } from "../model/wording";

const SYMBOLS = {
  hole: { size: { tex: "D" }, upper: { tex: "ES" }, lower: { tex: "EI" } },
  shaft: { size: { tex: "d" }, upper: { tex: "es" }, lower: { tex: "ei" } },
};

/** A figure put into a formula: in thousandths as the tables give it, and bracketed if negative unless it leads. */
export function term(value: number, { language }: Wording, leads = false): Tex {
  const digits = texDigits(value === 0 ? "0" : writeNumber(value, language, { minDecimals: 3 }));
  return leads ? digits : asOperand(value, digits);
}

export const millimetres = (value: number, { quantity }: Wording): Tex =>
  quantity(value, MM, value === 0 ? {} : { minDecimals: SIZE.minDecimals });

/** `S` or `N` with the index of a mean. */
export const meanSymbol = (letter: string, { tex, say }: Wording): Tex =>
  tex`${{ tex: letter }}_{${say({ en: "m", ru: "ср" })}}`;

export function deviationEquations(zone: Zone, part: Part, { tex, quantity }: Wording): Tex[] {
  return (["upper", "lower"] as const).map((limit) => {
    const [symbol, value] = [SYMBOLS[part][limit], zone[limit]];
    if (value === 0) return tex`${symbol} = 0`;
    const inMicrometres = quantity(toMicrometres(value), UM, { signed: true });
    return tex`${symbol} = ${inMicrometres} = ${quantity(value, MM, { minDecimals: SIZE.minDecimals, signed: true })}`;
  });
}

export function limitSizeEquations(zone: Zone, part: Part, wording: Wording): Tex[] {
  const { tex } = wording;
  const { size, upper, lower } = SYMBOLS[part];
  return [
    tex`${size}_{\max} = ${size} + ${upper} = ${zone.size} + ${term(zone.upper, wording)} = ${millimetres(zone.max, wording)}`,
    tex`${size}_{\min} = ${size} + ${lower} = ${zone.size} + ${term(zone.lower, wording)} = ${millimetres(zone.min, wording)}`,
  ];
}

const subtraction = (minuend: number, subtrahend: number, wording: Wording): Tex =>
  wording.tex`${term(minuend, wording, true)} - ${term(subtrahend, wording)}`;

export function toleranceEquations(zone: Zone, part: Part, wording: Wording): Tex[] {
  const { tex } = wording;
  const { size, upper, lower } = SYMBOLS[part];
  const result = millimetres(zone.tolerance, wording);
  return [
    tex`T_{${size}} = ${size}_{\max} - ${size}_{\min} = ${subtraction(zone.max, zone.min, wording)} = ${result}`,
    tex`T_{${size}} = ${upper} - ${lower} = ${subtraction(zone.upper, zone.lower, wording)} = ${result}`,
  ];
}

export type LimitName = "Smax" | "Smin" | "Nmax" | "Nmin";

/** The two limits that describe a fit of each type. */
export const LIMITS_OF_TYPE = {
  clearance: ["Smax", "Smin"],
  transition: ["Smax", "Nmax"],
  interference: ["Nmax", "Nmin"],
} as const satisfies Record<Fit["type"], readonly LimitName[]>;

export const limitSymbol = (name: LimitName): Tex => ({ tex: `${name.charAt(0)}_{\\${name.slice(1)}}` });

/** A limit clearance or interference, from the limit sizes or from the deviations. */
export function limitEquation(fit: Fit, name: LimitName, from: "sizes" | "deviations", wording: Wording): Tex {
  const { tex } = wording;
  const isGreatest = name.endsWith("max");
  const operand = (part: Part, isUpper: boolean) => {
    const [zone, { size, upper, lower }] = [fit[part], SYMBOLS[part]];
    if (from === "deviations")
      return isUpper ? { symbol: upper, value: zone.upper } : { symbol: lower, value: zone.lower };
    return isUpper
      ? { symbol: tex`${size}_{\max}`, value: zone.max }
      : { symbol: tex`${size}_{\min}`, value: zone.min };
  };
  const [larger, smaller] = name.startsWith("S") ? (["hole", "shaft"] as const) : (["shaft", "hole"] as const);
  const [first, second] = [operand(larger, isGreatest), operand(smaller, !isGreatest)];
  const result = millimetres(FIT_ITEMS[name].of(fit), wording);
  return tex`${limitSymbol(name)} = ${first.symbol} - ${second.symbol} = ${subtraction(first.value, second.value, wording)} = ${result}`;
}

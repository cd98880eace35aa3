/** A toleranced size as a drawing states it. `readZone` reads all of it back. */
import { fail } from "../errors";
import type { Language } from "../language";
import type { Deviations } from "../notation/dimension";
import { writeClass } from "../notation/tolerance-class";
import { writeNumber } from "../notation/write-number";
import type { Zone } from "./zone";

/** The three notations of GOST 2.307 and ISO 14405-1: `30 D9`, `30 +0.117/+0.065`, `30 D9 (+0.117/+0.065)`. */
export const NOTATIONS = ["class", "deviations", "both"] as const;

export type Notation = (typeof NOTATIONS)[number];

const decimalsOf = (value: number): number => writeNumber(value, "en").split(".")[1]?.length ?? 0;

/** Upper and lower deviation in mm, padded to as many decimals as each other; equal ones as a single `±`. */
export function writeDeviations({ upper, lower }: Deviations, language: Language): [string] | [string, string] {
  if (upper > 0 && upper === -lower) return [`±${writeNumber(upper, language)}`];
  const style = { signed: true, minDecimals: Math.max(decimalsOf(upper), decimalsOf(lower)) };
  return [writeNumber(upper, language, style), writeNumber(lower, language, style)];
}

/** A dimension that has no class is written with its deviations alone. */
export function writeZone(zone: Zone, notation: Notation = "both", language: Language = "en"): string {
  const size = writeNumber(zone.size, language);
  const deviations = writeDeviations(zone, language).join("/");
  const name = zone.toleranceClass && writeClass(zone.toleranceClass);
  if (notation === "class") return `${size} ${name ?? fail("dimensionLacksClass")}`;
  return name && notation === "both" ? `${size} ${name} (${deviations})` : `${size} ${deviations}`;
}

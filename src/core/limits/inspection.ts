import { exact } from "../decimal";
import { fail } from "../errors";
import type { Phrase } from "../language";
import { type Part, writeClass } from "../notation/tolerance-class";
import type { Zone } from "./zone";

/** `rework`: material is left to cut. `out`: beyond the limits, on a feature not known to be a hole or a shaft. */
export type Verdict = "ok" | "rework" | "scrap" | "out";

export const VERDICT_NAMES: Record<Verdict, Phrase> = {
  ok: { en: "ok", ru: "годен" },
  rework: { en: "rework", ru: "исправимый брак" },
  scrap: { en: "scrap", ru: "неисправимый брак" },
  out: { en: "out", ru: "брак" },
};

export const MEASURED_SIZE: Phrase = { en: "Measured size", ru: "Действительный размер" };

/** Hole or shaft: as the class says, or as `stated` for a dimension that has none. */
export function partOf({ toleranceClass }: Zone, stated?: Part): Part | undefined {
  if (toleranceClass && stated && stated !== toleranceClass.part) {
    fail("partContradictsClass", { name: writeClass(toleranceClass) });
  }
  return toleranceClass?.part ?? stated;
}

/** Judges a measured size, mm. The limits themselves are good sizes. */
export function judgeSize(zone: Zone, measured: number, stated?: Part): Verdict {
  const part = partOf(zone, stated);
  const size = exact(measured);
  if (size <= 0 && zone.min > 0) fail("measuredNotASize", { value: size });
  if (zone.min <= size && size <= zone.max) return "ok";
  if (!part) return "out";
  return (part === "hole" ? size < zone.min : size > zone.max) ? "rework" : "scrap";
}

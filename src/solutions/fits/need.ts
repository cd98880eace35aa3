import { exact } from "../../core/decimal";
import type { ClearanceRange } from "../../core/fits/choice";
import type { Phrase } from "../../core/language";

/** What a designer states the limits of. */
export type Need = "clearance" | "interference";

export const NEED_NAMES: Record<Need, Phrase> = {
  clearance: { en: "clearance", ru: "зазор" },
  interference: { en: "interference", ru: "натяг" },
};

/** Limits of clearance as limits of what is needed, or the other way round: an interference is a negative clearance. */
export const needed = ({ min, max }: ClearanceRange, need: Need): ClearanceRange =>
  need === "clearance" ? { min, max } : { min: exact(-max), max: exact(-min) };

/** The least and the greatest limit of what is needed. */
export const LIMITS_OF_NEED = { clearance: ["Smin", "Smax"], interference: ["Nmin", "Nmax"] } as const;

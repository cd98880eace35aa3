import { readOptionalNumber } from "../../core/notation/number";
import { FAMILIES, type ProfileFamily } from "../../core/strength/profiles";
import { single } from "../arguments";

export const readFamily = (argument: unknown): ProfileFamily => FAMILIES.read(single(argument)) ?? "I";

export const readOverstress = (argument: unknown): number =>
  readOptionalNumber(single(argument), { en: "Overstress", ru: "Перенапряжение" }) ?? 0;

import { exact } from "../decimal";
import { fail } from "../errors";
import type { Phrase } from "../language";
import { type CellValue, isLeftOut } from "./cell-value";
import { readNumber, readPositive } from "./number";
import { withoutMillimetres } from "./text";

export const NOMINAL_SIZE: Phrase = { en: "Nominal size", ru: "Номинальный размер" };

/** A size in mm, freed of binary noise: a computed 30.000000000000004 must stay in the step up to 30. */
export function readSize(value: CellValue): number {
  const bare = typeof value === "string" ? withoutMillimetres(value) : value;
  return readPositive(exact(readNumber(bare, NOMINAL_SIZE)), NOMINAL_SIZE);
}

/** The one size that a designation and a separate argument give between them. */
export function agreeSize(written: number | undefined, separate: CellValue): number {
  if (isLeftOut(separate)) return written ?? fail("sizeMissing");
  const given = readSize(separate);
  return written === undefined || written === given ? given : fail("sizesDiffer", { written, given });
}

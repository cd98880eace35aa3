import { exact } from "../decimal";
import { fail } from "../errors";
import type { CellValue } from "./cell-value";
import { matchedNumber, UNSIGNED } from "./number";
import { cleanDesignation, withoutMillimetres } from "./text";
import { CLASS_PATTERN, matchedClass, partByCase, type ToleranceClass, writeClass } from "./tolerance-class";

export interface FitClasses {
  readonly hole: ToleranceClass;
  readonly shaft: ToleranceClass;
}

export interface WrittenFit extends FitClasses {
  readonly size?: number;
}

const FIT = new RegExp(`^(${UNSIGNED})? ?${CLASS_PATTERN} ?[/\\\\-] ?${CLASS_PATTERN}$`);

/** Reads `H7/g6` or `Ø60 Н8\x8`. Case tells the hole from the shaft where it differs, else position does. */
export function parseFit(value: CellValue): WrittenFit {
  if (typeof value === "number") fail("numberForClass", { value });
  const text = String(value ?? "");
  const [, size, firstLetters, firstGrade, secondLetters, secondGrade] =
    FIT.exec(cleanDesignation(withoutMillimetres(text))) ?? [];
  if (!firstLetters || !firstGrade || !secondLetters || !secondGrade) return fail("unreadableFit", { text });
  const first = [firstLetters, firstGrade] as const;
  const second = [secondLetters, secondGrade] as const;
  const shaftFirst = partByCase(firstLetters) === "shaft" && partByCase(secondLetters) === "hole";
  const [hole, shaft] = shaftFirst ? [second, first] : [first, second];
  return {
    size: size ? exact(matchedNumber(size)) : undefined,
    hole: matchedClass(...hole, "hole"),
    shaft: matchedClass(...shaft, "shaft"),
  };
}

export const writeFitClasses = ({ hole, shaft }: FitClasses): string => `${writeClass(hole)}/${writeClass(shaft)}`;

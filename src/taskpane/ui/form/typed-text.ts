import type { Language } from "../../../core/language";
import type { CellValue } from "../../../core/notation/cell-value";
import { writeNumber } from "../../../core/notation/write-number";

/** A value as the user would type it. */
export const typedText = (value: CellValue, language: Language): string =>
  typeof value === "number" ? writeNumber(value, language) : String(value ?? "");

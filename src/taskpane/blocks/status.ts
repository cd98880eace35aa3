/** The line under a block's title. It also marks the block: once it is gone, so is the block. */
import type { KvalitetError } from "../../core/errors";
import type { Language, Phrase } from "../../core/language";
import type { CellValue } from "../../core/notation/cell-value";

const MARK = "Kvalitet · ";

const LIVE: Phrase = {
  en: "Edit the yellow cells, and everything follows.",
  ru: "Меняйте жёлтые ячейки — всё пересчитается.",
};

export const statusLine = (language: Language, problem?: KvalitetError): string =>
  MARK + (problem ? problem.describe(language) : LIVE[language]);

export const isStatusLine = (value: CellValue): boolean => typeof value === "string" && value.startsWith(MARK);

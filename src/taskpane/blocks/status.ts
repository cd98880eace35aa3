/** The line under a block's title. It also marks the block: once it is gone, so is the block. */
import type { KvalitetError } from "../../core/errors";
import type { Language, Phrase } from "../../core/language";
import type { CellValue } from "../../core/notation/cell-value";
import type { Fields } from "../../solutions/model/fields";
import { FIRST_GRID_ROW } from "../../solutions/model/given";

const MARK = "Kvalitet · ";

const LIVE: Phrase = {
  en: "Edit the yellow cells, and everything follows.",
  ru: "Меняйте жёлтые ячейки — всё пересчитается.",
};

const ROW: Phrase = { en: "row", ru: "строка" };
const ENTRY: Phrase = { en: "no.", ru: "№" };

/** A problem, led by its field. A grid's rows are counted under its header, as in the pane. */
export function describeAt(problem: KvalitetError, fields: Fields, language: Language): string {
  const { field: key = "", row = 0 } = problem.place;
  const field = fields[key];
  if (!field) return problem.describe(language);
  const [label, reason] = [field.label[language], problem.reason(language)];
  if (field.kind === "grid" && row >= FIRST_GRID_ROW)
    return `${label}, ${ROW[language]} ${row - FIRST_GRID_ROW + 1}: ${reason}`;
  if (field.kind === "list" && row > 0) return `${label}, ${ENTRY[language]} ${row}: ${reason}`;
  return reason.startsWith(label) ? reason : `${label}: ${reason}`;
}

export const statusLine = (language: Language, problem?: string): string => MARK + (problem ?? LIVE[language]);

export const isStatusLine = (value: CellValue): value is string => typeof value === "string" && value.startsWith(MARK);

import { parseA1Ref } from "@borgar/fx";
import type { Area, Survey } from "./workbook";

/**
 * The area of a reference such as `A2:D7` or `'Sheet 1'!$A$1`; `ownSheet` is meant where it names none.
 * Undefined for anything else: a name, `#REF!`, a whole column, another workbook.
 */
export function areaOfReference(reference: string, sheets: Survey["sheets"], ownSheet?: string): Area | undefined {
  const parsed = parseA1Ref(reference);
  if (!parsed || !("range" in parsed)) return undefined;
  const { top, left, bottom = top, right = left } = parsed.range;
  const [name, ...more] = parsed.context ?? [];
  const sheet = name === undefined ? ownSheet : sheets.find((each) => each.name === name)?.id;
  if (!sheet || more.length > 0 || top === null || left === null || bottom === null || right === null) return undefined;
  return { sheet, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

/** Our cell functions in formulas that Excel 2016 and LibreOffice have: no LET, no LAMBDA, no spills. */
import type { Cell } from "../../../solutions/model/cell";
import { type Call, type Formula, fx, type Operand, writeFormula } from "../../../solutions/model/formula";
import { FIT_TRANSLATIONS } from "./fit";
import { TOL_TRANSLATIONS } from "./tol";
import type { Book, Translations, Writer } from "./translation";

const TRANSLATIONS: Translations = { ...TOL_TRANSLATIONS, ...FIT_TRANSLATIONS };

export const translationOf = ({ name, args }: Call): Writer | undefined => TRANSLATIONS[name]?.(args);

export interface Addresses {
  readonly onSheet: (cell: Cell) => string;
  readonly fromElsewhere: (cell: Cell) => string;
}

/** The formula without its `=`. Each of its calls must have a translation. */
export function classicFormula(formula: Formula, book: Book, { onSheet, fromElsewhere }: Addresses): string {
  function writeCall(call: Call): string {
    const writer = translationOf(call);
    if (!writer) throw new Error(`${call.name} has no classic formula`);
    return writer({ ...book, write });
  }
  function write(operand: Operand | undefined): string {
    // The second corner of a range takes no sheet name.
    return writeFormula(fx`${operand ?? ""}`, { addressOf: fromElsewhere, writeCall })
      .slice(1)
      .replace(/(?<=\$\d+:)'[^']*'!/g, "");
  }
  return writeFormula(formula, { addressOf: onSheet, writeCall }).slice(1);
}

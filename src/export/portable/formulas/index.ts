/** Our cell functions in formulas that Excel 2016 and LibreOffice have: no LET, no LAMBDA, no spills. */
import type { Cell } from "../../../solutions/model/cell";
import { type Call, type Formula, fx, type Operand, writeFormula } from "../../../solutions/model/formula";
import type { Givens } from "../../../solutions/model/given";
import { CHAIN_TRANSLATIONS } from "./chain";
import { FIT_TRANSLATIONS } from "./fit";
import { TOL_TRANSLATIONS } from "./tol";
import type { Book, Translations, Writer } from "./translation";

const TRANSLATIONS: Translations = { ...TOL_TRANSLATIONS, ...FIT_TRANSLATIONS, ...CHAIN_TRANSLATIONS };

/** A row of inputs takes over a hundred formulas, so a longer table would make a file too heavy to open. */
const MOST_LIVE_ROWS = 500;

export function translationOf({ name, args }: Call, given: Givens): Writer | undefined {
  const isTooLong = Object.values(given).some((each) => "rows" in each && each.rows.length > MOST_LIVE_ROWS);
  return isTooLong ? undefined : TRANSLATIONS[name]?.(args, given);
}

/** The task whose sheet a formula stands on. */
export interface Home {
  readonly given: Givens;
  readonly onSheet: (cell: Cell) => string;
  readonly fromElsewhere: (cell: Cell) => string;
}

/** The formula without its `=`. Each of its calls must have a translation. */
export function classicFormula(formula: Formula, book: Book, { given, onSheet, fromElsewhere }: Home): string {
  function writeCall(call: Call): string {
    const writer = translationOf(call, given);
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

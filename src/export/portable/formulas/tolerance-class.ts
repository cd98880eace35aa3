/** From the text of a class to its deviations, over the reference sheet. */
import type { Phrase } from "../../../core/language";
import { NOMINAL_SIZE } from "../../../core/notation/size";
import { IT01 } from "../../../core/notation/tolerance-class";
import type { Reference } from "../reference-sheet";
import { SMALL_SIZE } from "../standard-tables";
import type { Step } from "../workings";
import { after, exactly, hasSign, leadingDigits, numberOf } from "./text";

const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LATIN_LETTERS = CAPITALS + CAPITALS.toLowerCase();

const LETTER: Phrase = { en: "Letter", ru: "Буква" };
const GRADE: Phrase = { en: "Grade", ru: "Квалитет" };
export const REST: Phrase = { en: "Rest of the text", ru: "Остаток текста" };

export interface WrittenClass {
  readonly letters: string;
  readonly digits: string;
}

/** The class that clean text starts with; its letters are empty if there is none. */
export function splitClass(step: Step, text: string): WrittenClass & { readonly rest: string } {
  const isLetter = (position: number) => hasSign(text, LATIN_LETTERS, position);
  const letters = step(LETTER, `LEFT(${text},IF(${isLetter(1)},IF(${isLetter(2)},2,1),0))`);
  const tail = step(REST, after(text, `LEN(${letters})`));
  const digits = step(GRADE, `IF(${letters}="","",${leadingDigits(tail)})`);
  return { letters, digits, rest: step(REST, after(tail, `LEN(${digits})`)) };
}

/** The first letter's case decides. */
export const isHole = (letters: string): string => hasSign(letters, CAPITALS);

/** The one size that a designation and a separate argument give between them. */
export function agreeSize(step: Step, written: string, separate: string): string {
  const given = exactly(`N(${numberOf(step, { en: "Size given apart", ru: "Размер отдельно" }, separate)})`);
  const agreed = `IF(${written}="",${given},IF(${written}=${given},${given},NA()))`;
  return step(NOMINAL_SIZE, `IF(${given}=0,IF(${written}="",NA(),${written}),${agreed})`);
}

/** The column of a size in the reference sheet's tables. */
export function sizeStep(step: Step, { stepBounds }: Reference, size: string, is2010: string): string {
  const isSmall = `IF(${is2010},${size}<=${SMALL_SIZE},${size}<${SMALL_SIZE})`;
  const column = `IF(${isSmall},1,1+MAX(1,SUMPRODUCT(--(${stepBounds}<${size}))))`;
  return step(
    { en: "Size step", ru: "Интервал размеров" },
    `IF(AND(${size}>0,${size}<=MAX(${stepBounds})),${column},NA())`,
  );
}

/** The one row of `range` that meets a condition. MATCH would take H for h, and read wildcards. */
function rowWhere(step: Step, range: string, condition: string): string {
  const row = step({ en: "Row", ru: "Строка" }, `SUMPRODUCT(${condition}*(ROW(${range})-MIN(ROW(${range}))+1))`);
  return `IF(${row}=0,NA(),${row})`;
}

function figureAt(figures: string, row: string, column: string): string {
  const figure = `INDEX(${figures},${row},${column})`;
  return `IF(ISNUMBER(${figure}),${figure},NA())`;
}

/** A grade as a number, and its standard tolerance in µm. */
export function gradeTolerance(step: Step, { tolerances }: Reference, digits: string, column: string) {
  const row = rowWhere(step, tolerances.names, `EXACT(${tolerances.names},"IT"&${digits})`);
  return { grade: step(GRADE, `${row}${IT01 - 1}`), tolerance: step("IT", figureAt(tolerances.figures, row, column)) };
}

export interface ClassPlace {
  readonly isHole: string;
  readonly column: string;
  readonly is2010: string;
}

/** In mm, but for the standard tolerance in µm. */
export interface ClassLimits {
  readonly letter: string;
  readonly upper: string;
  readonly lower: string;
  readonly tolerance: string;
  /** js or JS, the only zones that the editions give differently. */
  readonly isSymmetric: string;
  readonly upperInOtherEdition: string;
}

export function classLimits(step: Step, reference: Reference, written: WrittenClass, place: ClassPlace): ClassLimits {
  const { letters, firstGrades, lastGrades, sides, figures } = reference.deviations;
  const spelled = `SUBSTITUTE(LOWER(${written.letters}),"is","js")`;
  const letter = step(LETTER, `IF(${place.isHole},UPPER(${spelled}),${spelled})`);
  const { grade, tolerance } = gradeTolerance(step, reference, written.digits, place.column);
  const row = rowWhere(
    step,
    letters,
    `EXACT(${letters},${letter})*(${firstGrades}<=${grade})*(${lastGrades}>=${grade})`,
  );

  // GOST 25347-82 drops the half micrometre in grades 7 to 11.
  const half = (is1982: string) => `IF(AND(${is1982},${grade}>=7,${grade}<=11),INT(${tolerance}/2),${tolerance}/2)`;
  const tabled = `${figureAt(figures, row, place.column)}+IF(UPPER(INDEX(${sides},${row}))="ES",0,1)*${tolerance}`;
  const isSymmetric = `LOWER(${letter})="js"`;
  const upper = step("ES", exactly(`IF(${isSymmetric},${half(`NOT(${place.is2010})`)},${tabled})/1000`));
  const lower = step("EI", exactly(`IF(${isSymmetric},-${upper},${upper}-${tolerance}/1000)`));
  return { letter, upper, lower, tolerance, isSymmetric, upperInOtherEdition: exactly(`${half(place.is2010)}/1000`) };
}

import { fail } from "../errors";
import type { CellValue } from "./cell-value";
import { cleanDesignation } from "./text";

/** Fundamental deviations of ISO 286, as written for shafts. */
// prettier-ignore
export const LETTERS = [
  "a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "js", "j", "k",
  "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc",
] as const;

export type Letter = (typeof LETTERS)[number];

/** 0 to 18, or `IT01`. */
export type Grade = number;

/** The grade finer than IT0; as -1 it keeps grades in numeric order. */
export const IT01: Grade = -1;

export const COARSEST_GRADE: Grade = 18;

export const GRADES: readonly Grade[] = Array.from({ length: COARSEST_GRADE - IT01 + 1 }, (_, index) => IT01 + index);

export type Part = "hole" | "shaft";

export const PARTS: readonly Part[] = ["hole", "shaft"];

export interface ToleranceClass {
  readonly part: Part;
  readonly letter: Letter;
  readonly grade: Grade;
}

/** A class in a clean designation; captures its letters and its grade. */
export const CLASS_PATTERN = String.raw`([A-Za-z]{1,2}) ?(\d+)`;

/** The grade's digits, without `IT`. */
export const writeGrade = (grade: Grade): string => (grade === IT01 ? "01" : String(grade));

export const writeLetter = ({ part, letter }: Pick<ToleranceClass, "part" | "letter">): string =>
  part === "hole" ? letter.toUpperCase() : letter;

/** `H7`, `js6`. */
export const writeClass = (toleranceClass: ToleranceClass): string =>
  writeLetter(toleranceClass) + writeGrade(toleranceClass.grade);

const GRADE_BY_DIGITS = new Map(GRADES.map((grade) => [writeGrade(grade), grade]));

const gradeOf = (digits: string): Grade => GRADE_BY_DIGITS.get(digits) ?? fail("unknownGrade", { text: digits });

/** The grade in `IT7`, `7` or `IT01`, or undefined if the value is not written as a grade. */
export function parseGrade(value: CellValue): Grade | undefined {
  const digits = /^(?:IT ?)?(\d{1,2})$/i.exec(cleanDesignation(String(value ?? "")))?.[1];
  return digits === undefined ? undefined : gradeOf(digits);
}

export const readGrade = (value: CellValue): Grade =>
  parseGrade(value) ?? fail("unknownGrade", { text: String(value ?? "") });

/** The first letter's case decides, so that `Js8` is a hole. */
export const partByCase = (letters: string): Part => (/^[A-Z]/.test(letters) ? "hole" : "shaft");

/** The class from the two captures of `CLASS_PATTERN`. */
export function matchedClass(letters: string, digits: string, part = partByCase(letters)): ToleranceClass {
  // Typewritten handbooks print Js as Is.
  const spelled = letters.toLowerCase().replace(/^is$/, "js");
  const letter = LETTERS.find((known) => known === spelled) ?? fail("unknownLetter", { letter: letters });
  return { part, letter, grade: gradeOf(digits) };
}

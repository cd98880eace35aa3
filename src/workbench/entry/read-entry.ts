/** What typed or pasted text becomes in a cell, where Univer would refuse or misread it. */
import { CellValueType, type ICellData } from "@univerjs/core";
import type { Language, Phrase } from "../../core/language";
import { parseNumber } from "../../core/notation/number";
import { TEXT_FORMAT } from "../../solutions/sheet/styles";
import { type Arity, readTypedFormula } from "./typed-formula";

export interface Entry {
  readonly cell: ICellData;
  /** Set when the text could have been read another way, or not at all. */
  readonly notice?: Phrase;
}

export interface EntryContext {
  /** The number format of the cell. */
  readonly format: string | undefined;
  readonly language: Language;
  readonly arity: Arity;
  readonly isPasted?: boolean;
}

const EMPTY = { v: null, f: null, si: null, p: null };
const asText = (text: string): ICellData => ({ ...EMPTY, v: text, t: CellValueType.STRING });

function formulaEntry(text: string, { arity, language }: EntryContext): Entry {
  const typed = readTypedFormula(text, arity);
  if ("mixed" in typed) {
    return {
      cell: asText(text),
      notice: {
        en: `${text} was left as text: it is not clear which commas are decimal. Put ; between all arguments, or write numbers with a point.`,
        ru: `Формула ${text} оставлена текстом: неясно, какие запятые в ней десятичные. Разделите все аргументы знаком ; или пишите числа с точкой.`,
      },
    };
  }
  const notice = {
    en: `In ${text} a comma between digits was read as a separator. If you meant a fraction, write it with a point.`,
    ru: `В формуле ${text} запятая между цифрами прочитана как разделитель. Если это дробное число, напишите его с точкой.`,
  };
  // In English a comma is a separator as a matter of course.
  const warns = typed.doubtful && (language === "ru" || text.includes(";"));
  return { cell: { ...EMPTY, f: typed.formula }, notice: warns ? notice : undefined };
}

function numberEntry(text: string, { format, language }: EntryContext): Entry | undefined {
  const isPercent = text.endsWith("%");
  const digits = isPercent ? text.slice(0, -1) : text;
  // Whole numbers, dates and times are left to Univer, but not a sign that it does not know.
  const number = /[.,−–]/.test(digits) ? parseNumber(digits.replace(/([.,]\d+e)(\d+)$/i, "$1+$2")) : undefined;
  if (number === undefined) return undefined;
  const cell: ICellData = { ...EMPTY, v: number, t: CellValueType.NUMBER };
  if (isPercent) {
    const pattern = format?.includes("%") ? format : "0.00%";
    return { cell: { ...cell, v: Number((number / 100).toPrecision(15)), s: { n: { pattern } } } };
  }
  const notice = {
    en: `${text} was read as ${number}: a comma in a number is a decimal mark here. Write thousands without one.`,
    ru: `${text} прочитано как дробное число: запятая здесь отделяет дробную часть. Тысячи пишите без неё.`,
  };
  return { cell, notice: language === "en" && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text) ? notice : undefined };
}

/** Undefined where Univer's own reading is right. */
export function readEntry(text: string, context: EntryContext): Entry | undefined {
  if (text === "") return undefined;
  // Programs write an exponent with its sign, so a pasted 45E8 is a size and a class.
  const isDesignation = context.isPasted && /^\d+(?:[.,]\d+)?e\d\d?$/i.test(text.trim());
  if (context.format === TEXT_FORMAT || isDesignation) return { cell: asText(text) };
  return text.length > 1 && text.startsWith("=") ? formulaEntry(text, context) : numberEntry(text.trim(), context);
}

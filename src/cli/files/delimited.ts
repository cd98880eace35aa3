/** CSV and its kin. Blank lines are kept, so that a row's number is its line's. */
import { parse } from "papaparse";
import { at, fail } from "../../core/errors";
import type { Matrix } from "../../core/notation/cell-value";
import { parseNumber } from "../../core/notation/number";
import { isUnit } from "../../core/notation/units";

export interface Delimited {
  readonly rows: string[][];
  /** Then a decimal comma may have cut a number in two. */
  readonly isCutAtCommas: boolean;
}

/** In order of precedence: a line that has one of them may have the later ones inside its cells. */
const SEPARATORS = ["\t", ";", "|", ","];
/** Excel's own way to name the separator. */
const DECLARED = /^"?sep=(.)"?[^\S\n]*$/im;
/** Decoded text never holds it, so every line stays whole. */
const NO_SEPARATOR = "\0";
const SAMPLE_LENGTH = 50_000;

/** A comma that cannot be a decimal mark. */
const PLAIN_COMMA = /(?<!\d),|,(?!\d)|[.,]\d+,|,\d+\./;

const hasPlainComma = (line: string): boolean =>
  PLAIN_COMMA.test(line) && !isUnit(line.slice(line.indexOf(",") + 1).trim());

/** `Size,mm` or `Sizes, batch 1` over `20,01` and `20,02` is one column. */
function commasSeparate(lines: readonly string[]): boolean {
  const withCommas = lines.filter((line) => line.includes(","));
  const plain = withCommas.filter(hasPlainComma);
  return plain.some((line) => !line.includes(", ")) || plain.length * 2 > withCommas.length;
}

/** Only a header or a title speaks for commas as separators, while every line of figures reads either way. */
export function areCommasInDoubt(rows: Matrix): boolean {
  const lines = rows
    .filter((cells) => cells.some((cell) => parseNumber(cell) !== undefined))
    .map((cells) => cells.join(","));
  return lines.some((line) => line.includes(",")) && !lines.some(hasPlainComma);
}

const count = (line: string, separator: string | RegExp): number => line.split(separator).length - 1;

function separatorOf(line: string): string | undefined {
  const first = SEPARATORS.find((separator) => line.includes(separator));
  // A remark in a comma-separated file may have a semicolon.
  return first && count(line, /(?<!\d),(?! )|,(?![\d ])/) > count(line, first) ? "," : first;
}

function findSeparator(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, "q")
    // Tabs beside another separator only line the columns up.
    .replace(/(?<=[;|,])\t+|(?<!\t)\t+(?=[;|])/g, " ")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !line.startsWith("#"));
  const votes = new Map(SEPARATORS.map((separator) => [separator, 0]));
  for (const line of lines) {
    const separator = separatorOf(line);
    if (separator) votes.set(separator, (votes.get(separator) ?? 0) + count(line, separator));
  }
  if (!commasSeparate(lines)) votes.delete(",");
  const [best] = [...votes].sort(([, a], [, b]) => b - a);
  return best && best[1] > 0 ? best[0] : NO_SEPARATOR;
}

/** In a list a comma is always a decimal mark: nothing else tells `20,01, 20,02` from four numbers. */
export function parseDelimited(source: string, { isList = false } = {}): Delimited {
  // Old DOS programs end a file with Ctrl+Z.
  const text = source.replace(/\r\n?/g, "\n").replace(/\cZ$/, "");
  const declared = DECLARED.exec(text.split("\n", 1)[0] ?? "");
  const found = declared?.[1] ?? findSeparator(text);
  const delimiter = isList && !declared && found === "," ? NO_SEPARATOR : found;
  const { data, errors } = parse<string[]>(text.slice(declared?.[0].length), { delimiter, newline: "\n" });
  const [error] = errors;
  if (error) at({ row: (error.row ?? 0) + 1 }, () => fail("quoteUnclosed"));
  return { rows: data, isCutAtCommas: delimiter === "," };
}

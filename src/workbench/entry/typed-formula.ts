/**
 * Reads a formula as people type it, with `;` or `,` between arguments and a decimal point or comma, and gives it in the
 * one form that Univer knows: commas and points.
 */
import { englishName } from "./function-names";

export type TypedFormula =
  /** `doubtful`: a comma between digits could have been a decimal mark, and was taken for a separator. */
  | { readonly formula: string; readonly doubtful: boolean }
  /** Commas stand both for separators and for decimal marks, and nothing tells which is which. */
  | { readonly mixed: true };

/** How many arguments a function takes, if that is known. */
export type Arity = (name: string) => { readonly least: number; readonly most: number } | undefined;

interface Bracket {
  /** The function's name, `""` for plain brackets, or `{` for an array. */
  readonly name: string;
  readonly commas: Comma[];
}

interface Comma {
  readonly at: number;
  role: "separator" | "decimal" | "either";
}

/** Text, a sheet's name, a number, a name or reference, or any other character. */
const TOKEN = /"[^"]*"?|'[^']*'?|\d*\.\d+(?:e[+-]?\d+)?|\d+e[+-]?\d+|[\p{L}\p{N}_$.]+|[^]/giu;
const WHOLE = /^\d+$/;
const FRACTION = /^\d+(?:e[+-]?\d+)?$/i;

/** What a comma's neighbours and its brackets say of it. */
function roleOf(tokens: readonly string[], at: number, bracket: Bracket): Comma["role"] {
  const [before = "", after = ""] = [tokens[at - 1], tokens[at + 1]];
  const inRowRange = tokens[at - 2] === ":" || tokens[at + 2] === ":";
  if (!WHOLE.test(before) || !FRACTION.test(after) || inRowRange) return "separator";
  // An argument is hardly ever written as 05.
  return bracket.name === "" || /^0\d/.test(after) ? "decimal" : "either";
}

function scan(tokens: string[]): { brackets: Bracket[]; hasSemicolon: boolean } {
  const outermost: Bracket = { name: "", commas: [] };
  const [brackets, open] = [[outermost], [outermost]];
  let hasSemicolon = false;
  tokens.forEach((token, at) => {
    const bracket = open.at(-1) ?? outermost;
    if (token === "(" || token === "{") {
      const word = tokens[at - 1] ?? "";
      const isCall = token === "(" && /^[\p{L}_]/u.test(word);
      if (isCall) tokens[at - 1] = englishName(word) ?? word;
      const name = isCall ? (tokens[at - 1] ?? "").toUpperCase() : token === "{" ? "{" : "";
      const opened = { name, commas: [] };
      brackets.push(opened);
      open.push(opened);
    } else if (token === ")" || token === "}") open.pop();
    else if (token === ",") bracket.commas.push({ at, role: roleOf(tokens, at, bracket) });
    else if (token === ";" && bracket.name !== "{") {
      hasSemicolon = true;
      tokens[at] = ",";
    }
  });
  return { brackets, hasSemicolon };
}

/** In `1,2,3` not both commas are decimal marks. */
const chained = (commas: readonly Comma[]): boolean =>
  commas.some((comma, index) => {
    const next = commas[index + 1];
    return comma.role !== "separator" && next?.at === comma.at + 2 && next.role !== "separator";
  });

/** SQRT(0,25) has one argument, and DATE(2024,05,09) three. */
function settleByArity({ name, commas }: Bracket, arity: Arity): void {
  const { least = 0, most = Infinity } = arity(name) ?? {};
  for (const comma of commas) {
    if (commas.length < least) comma.role = "separator";
    else if (most === 1 && comma.role === "either") comma.role = "decimal";
  }
}

export function readTypedFormula(text: string, arity: Arity): TypedFormula {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const { brackets, hasSemicolon } = scan(tokens);
  const lists = brackets.filter(({ name }) => name !== "{");
  const arrays = brackets.filter(({ name }) => name === "{").flatMap(({ commas }) => commas);
  if (!hasSemicolon) for (const bracket of lists) settleByArity(bracket, arity);

  const commas = lists.flatMap((bracket) => bracket.commas);
  const has = (role: Comma["role"]) => commas.some((comma) => comma.role === role);
  const decimalStyle = hasSemicolon || has("decimal");
  const separatorStyle = has("separator") || lists.some((bracket) => chained(bracket.commas));
  if (arrays.some(({ role }) => role === "decimal")) return { mixed: true };
  if (decimalStyle && separatorStyle && (has("either") || lists.some((bracket) => chained(bracket.commas)))) {
    return { mixed: true };
  }

  for (const { at, role } of commas) if (role === "decimal" || (role === "either" && decimalStyle)) tokens[at] = ".";
  const doubtful = decimalStyle ? arrays.some(({ role }) => role === "either") : has("either") && !separatorStyle;
  return { formula: tokens.join(""), doubtful };
}

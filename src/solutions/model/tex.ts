import type { Language } from "../../core/language";
import { writeNumber } from "../../core/notation/write-number";
import { texDigits } from "./typesetting";

/** Mathematics in TeX. Only `texWriter` makes it, so that no user's text gets in unescaped. */
export interface Tex {
  readonly tex: string;
}

/** A number is written in the reader's language, a string as upright text, and a list piece after piece. */
export type TexPiece = Tex | number | string | readonly Tex[];

export type TexWriter = (parts: TemplateStringsArray, ...pieces: TexPiece[]) => Tex;

const ESCAPES: Partial<Record<string, string>> = {
  "\\": String.raw`\textbackslash{}`,
  "^": String.raw`\textasciicircum{}`,
  "~": String.raw`\textasciitilde{}`,
  "-": "-{}",
  "`": "`{}",
  "'": "'{}",
};

const escapeText = (text: string): string =>
  text
    .normalize()
    .replace(/[\p{C}\p{M}\p{Zl}\p{Zp}]/gu, " ")
    .replace(/[\\^~{}$&#%_`'-]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`);

/** A negative number is bracketed after an operator and under a power. */
const AFTER_OPERATOR = /([+\-/]|\\cdot|\\times|\\pm)\s*$/;

export function texWriter(language: Language): TexWriter {
  function write(piece: TexPiece, before: string, after: string): string {
    if (typeof piece === "string") return `\\text{${escapeText(piece)}}`;
    if (typeof piece !== "number") return "tex" in piece ? piece.tex : piece.map(({ tex }) => tex).join(" ");
    const digits = texDigits(writeNumber(piece, language)).tex;
    const needsBrackets = digits.startsWith("-") && (AFTER_OPERATOR.test(before) || after.startsWith("^"));
    return needsBrackets ? `(${digits})` : digits;
  }
  return ({ raw }, ...pieces) => ({
    tex: pieces.reduce<string>((text, piece, index) => {
      const after = raw[index + 1] ?? "";
      // The space ends a command that stands right before the piece.
      return `${text}${/\\[a-z]+$/i.test(text) ? " " : ""}${write(piece, text, after)}${after}`;
    }, raw[0] ?? ""),
  });
}

/** Terms with a separator between them, as in `joinTex(terms, tex`+`)`. */
export const joinTex = (terms: readonly Tex[], separator: Tex): Tex => ({
  tex: terms.map(({ tex }) => tex).join(` ${separator.tex} `),
});

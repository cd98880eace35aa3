/** What the equation writer needs to know of MathML. */
import type { MathNode } from "../../solutions/model/mathml";

export const RELATION = /^[=≈≠<>≤≥⇒→]$/;
export const SUM_SIGN = /^[+−±∓]$/;
export const PRODUCT_SIGN = /^[⋅·×/]$/;

export const mathNode = (tag: string, content: string | readonly MathNode[]): MathNode => ({
  tag,
  text: typeof content === "string" ? content : "",
  children: typeof content === "string" ? [] : content,
  attribute: () => null,
});

/** Stands for a missing operand or argument, where Word would draw a dotted box and LibreOffice an error mark. */
export const NOTHING = mathNode("mtext", "\u200b");

export const isSign = (node: MathNode | undefined, ...kinds: RegExp[]): boolean =>
  node?.tag === "mo" && kinds.some((kind) => kind.test(node.text));

export const isOperator = (node: MathNode | undefined): boolean => isSign(node, RELATION, SUM_SIGN, PRODUCT_SIGN);

/** A row between a pair of brackets. */
export const isFenced = ({ tag, children }: MathNode): boolean =>
  tag === "mrow" &&
  children.length > 1 &&
  children[0]?.attribute("fence") === "true" &&
  children[0].attribute("form") === "prefix" &&
  children.at(-1)?.attribute("fence") === "true" &&
  children.at(-1)?.attribute("form") === "postfix";

/** In em; a negative space counts as none. */
export const spaceWidth = (node: MathNode): number => Math.max(0, parseFloat(node.attribute("width") ?? "0"));

const isInvisible = (node: MathNode): boolean =>
  node.tag === "mspace" ? spaceWidth(node) === 0 : node.children.length === 0 && /^[\u2061-\u2064]?$/.test(node.text);

/** The visible nodes of a row, with the groups that only MathML needs opened. */
export const flatten = (nodes: readonly MathNode[]): MathNode[] =>
  nodes.flatMap((node) => {
    if (/^m(ath|row|style|padded)$/.test(node.tag) && !isFenced(node)) return flatten(node.children);
    return isInvisible(node) ? [] : [node];
  });

export const isUprightText = (node: MathNode | undefined): boolean =>
  node?.tag === "mtext" || (node?.tag === "mi" && node.text.length > 1);

/** A letter, or two that `closedUp` has joined. */
export const isVariable = (node: MathNode | undefined): boolean =>
  node?.tag === "letters" ||
  (node?.tag === "mi" && /^\p{L}$/u.test(node.text) && node.attribute("mathvariant") !== "normal");

const THIN_SPACE = 0.2;

/** Two Latin letters, unless LibreOffice has them for a keyword. */
const LETTER_PAIR = /^(?!in|to|or|ln|le|ge|lt|gt|ll|gg|re|im|wp)[a-z]{2}$/i;

/** Word and LibreOffice space a row themselves: thin spaces between factors go, and ES becomes one run. */
export function closedUp(nodes: readonly MathNode[]): MathNode[] {
  const row: MathNode[] = [];
  nodes.forEach((node, index) => {
    const before = nodes[index - 1];
    const isThin = node.tag === "mspace" && spaceWidth(node) < THIN_SPACE;
    if (isThin && !isUprightText(before) && !isUprightText(nodes[index + 1])) return;
    const pair =
      before && before === row.at(-1) && isVariable(before) && isVariable(node) ? before.text + node.text : "";
    if (LETTER_PAIR.test(pair)) row[row.length - 1] = mathNode("letters", pair);
    else row.push(node);
  });
  return row;
}

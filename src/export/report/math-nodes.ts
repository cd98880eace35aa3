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

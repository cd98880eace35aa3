/** Mathematics on one line of plain text, for cells and terminals. */
import { type MathNode, toMathTree } from "./mathml";
import type { Tex } from "./tex";

const SPACED_OPERATOR = /^[=≈≠<>≤≥+−±→⇒]$/;
const POWERS: Partial<Record<string, string>> = {
  "2": "²",
  "3": "³",
  "4": "⁴",
  "∘": "°",
  "′": "′",
  "″": "″",
  "′′": "″",
};
const ROOTS: Partial<Record<string, string>> = { "3": "∛", "4": "∜" };

function isOneBracket(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if ("([".includes(text.charAt(index))) depth++;
    if (")]".includes(text.charAt(index))) depth--;
    if (depth === 0) return index === text.length - 1;
  }
  return false;
}

/** Whether a node reads as one factor, so that `a/` or `√` before it is not ambiguous. */
function isOneFactor(node: MathNode | undefined): boolean {
  if (!node || node.tag === "mfrac") return false;
  const visible = node.children.filter((child) => write(child).trim() !== "");
  if (/^m(sub|sup|subsup|sqrt|root)$/.test(node.tag) || visible.length === 0) return true;
  return visible.length === 1 ? isOneFactor(visible[0]) : isOneBracket(write(node));
}

const bracketed = (node: MathNode | undefined): string => (isOneFactor(node) ? write(node) : `(${write(node).trim()})`);

const index = (node: MathNode | undefined): string => {
  const text = write(node).trim();
  if (text === "−1") return "₋₁";
  return /[=+−]/.test(text) ? `(${text.replaceAll(" ", "")})` : text;
};

const power = (node: MathNode | undefined): string => POWERS[write(node)] ?? `^${bracketed(node)}`;

/** A signed figure beside a size, as on a drawing. Only 10⁻³ and its like are powers. */
function isDeviation(base: MathNode | undefined, script: MathNode | undefined): boolean {
  const [size, figure] = [write(base), write(script)];
  return /\d$/.test(size) && /^[+−][\d.,]+$/.test(figure) && !(size === "10" && /^−\d+$/.test(figure));
}

function writeRow(nodes: readonly MathNode[]): string {
  return nodes.reduce((text, node, position) => {
    const piece = write(node);
    if (node.tag === "mo" && SPACED_OPERATOR.test(piece)) {
      const isSign = /^[+−±]$/.test(piece) && /(^|[=≈≠<>≤≥([;:·/])\s*$/.test(text);
      return isSign ? text + piece : `${text} ${piece} `;
    }
    // A factor that follows a fraction would otherwise read as part of its denominator.
    const next = nodes[position + 1];
    const isFollowed = node.tag === "mfrac" && next && !/^([=≈≠<>≤≥+−±;,)\]|]|\s*$)/.test(write(next));
    return text + (isFollowed ? `(${piece})` : piece);
  }, "");
}

function write(node: MathNode | undefined): string {
  if (!node) return "";
  const [first, second, third] = node.children;
  switch (node.tag) {
    case "mspace":
      return parseFloat(node.attribute("width") ?? "0") > 0 ? " " : "";
    case "mfrac":
      return `${bracketed(first)}/${bracketed(second)}`;
    case "msqrt":
      return `√${bracketed({ ...node, tag: "mrow" })}`;
    case "mroot":
      return `${ROOTS[write(second)] ?? `(${write(second)})√`}${bracketed(first)}`;
    case "msub":
    case "munder":
      return isDeviation(first, second) ? `${write(first)} ${write(second)}` : write(first) + index(second);
    case "msup":
      return isDeviation(first, second) ? `${write(first)} ${write(second)}` : write(first) + power(second);
    case "msubsup":
    case "munderover":
      // Stacked deviations read as they are typed: 60 +0.046/0.
      if (/^[+−]/.test(write(second)) || /^[+−]/.test(write(third)))
        return `${write(first)} ${write(third)}/${write(second)}`;
      return write(first) + index(second) + power(third);
    case "mover":
      return `${write(first)}\u0304`;
    default:
      return node.children.length > 0
        ? writeRow(node.children)
        : node.text.replace(/[\u2061-\u2064]/g, "").replace("⋅", "·");
  }
}

export const plainMath = (math: Tex): string => write(toMathTree(math)).replace(/\s+/g, " ").trim();

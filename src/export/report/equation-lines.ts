/** Breaks a long equation into lines. Word would do some of it, but not under a root, and LibreOffice does none. */
import { total } from "../../core/arithmetic";
import type { MathNode } from "../../solutions/model/mathml";
import {
  flatten,
  isFenced,
  isOperator,
  isSign,
  mathNode,
  PRODUCT_SIGN,
  RELATION,
  spaceWidth,
  SUM_SIGN,
} from "./math-nodes";
import { textWidth } from "./text-width";

const SCRIPT_SCALE = 0.73;

const rowWidth = (nodes: readonly MathNode[]): number => nodes.reduce((width, node) => width + widthOf(node), 0);

function widthOf(node: MathNode): number {
  const { tag, text, children } = node;
  if (tag === "mspace") return spaceWidth(node);
  if (isOperator(node)) return isSign(node, PRODUCT_SIGN) ? 0.85 : 1.3;
  if (children.length === 0) return textWidth(text.replace(/[\u2061-\u2064]/g, ""));
  const widths = children.map(widthOf);
  if (/^m(sub|sup|subsup)$/.test(tag)) return (widths[0] ?? 0) + SCRIPT_SCALE * Math.max(...widths.slice(1)) + 0.1;
  if (/^m(frac|under|over|underover|table)$/.test(tag)) return Math.max(...widths) + 0.3;
  return total(widths) + (/^m(sqrt|root)$/.test(tag) ? 1 : 0);
}

const sign = (text: string): MathNode => mathNode("mo", text);
const bracketed = (nodes: readonly MathNode[]): MathNode[] => [sign("("), ...nodes, sign(")")];

const raised = (base: readonly MathNode[], power: readonly MathNode[]): MathNode[] => [
  sign("("),
  ...base,
  mathNode("msup", [sign(")"), mathNode("mrow", power)]),
];

const rootPower = (degree: MathNode): MathNode[] => [mathNode("mn", "1"), sign("/"), degree];

/** The same mathematics as a row that can break: a root as a power, a fraction with a slash. */
function asRow(node: MathNode): readonly MathNode[] | undefined {
  const { tag, text, children } = node;
  const [first, second] = children;
  if (isFenced(node)) return children;
  if (tag === "msqrt") return raised(children, rootPower(mathNode("mn", "2")));
  if (tag === "mtext") return text.length > 1 ? text.match(/\S{1,20}|\s/gu)?.map((word) => mathNode(tag, word)) : [];
  if (!first || !second) return undefined;
  if (tag === "mroot") return raised([first], rootPower(second));
  if (tag === "mfrac") return bracketed([...bracketed([first]), sign("/"), ...bracketed([second])]);
  if (tag === "msup") return raised(isFenced(first) ? first.children.slice(1, -1) : [first], [second]);
  return undefined;
}

const narrowed = (nodes: readonly MathNode[], limit: number): MathNode[] =>
  flatten(nodes).flatMap((node) => {
    const row = widthOf(node) > limit ? asRow(node) : undefined;
    return row ? narrowed(row, limit) : [node];
  });

const WORST_BREAK = 100;

/** How bad it is to break before each node: best between statements, then at a relation, a sum, a product. */
function breakCosts(nodes: readonly MathNode[]): number[] {
  let depth = 0;
  return nodes.map((node, index) => {
    const before = nodes[index - 1];
    if (isSign(before, /^[([{]$/)) depth++;
    if (isSign(before?.tag === "msup" ? before.children[0] : before, /^[)\]}]$/)) depth--;
    if (isOperator(before) || isSign(before, /^[([{]$/)) return WORST_BREAK + 1;
    if (isSign(before, /^[;,]$/) || (node.tag === "mspace" && spaceWidth(node) >= 1)) return depth * 4;
    const rank = [RELATION, SUM_SIGN, PRODUCT_SIGN].findIndex((kind) => isSign(node, kind));
    return rank < 0 ? WORST_BREAK : depth * 4 + rank + 1;
  });
}

/** Room for an operator at either end of a line. */
const OPERATOR_ROOM = 2.6;

/** The lines of an equation, none wider than `limit` em. A line that breaks at an operator is followed by it. */
export function equationLines(root: MathNode, limit: number): MathNode[][] {
  const nodes = narrowed([root], limit - OPERATOR_ROOM);
  if (rowWidth(nodes) <= limit) return [nodes];
  const costs = breakCosts(nodes);
  const widths = nodes.map(widthOf);
  const lines: MathNode[][] = [];
  for (let start = 0; start < nodes.length;) {
    let [end, best, bestCost] = [start + 1, start + 1, Infinity];
    for (let width = widths[start] ?? 0; end < nodes.length; width += widths[end++] ?? 0) {
      // A good break is not worth a nearly empty line.
      const cost = (costs[end] ?? 0) + (width < limit / 4 ? WORST_BREAK / 2 : 0);
      if (cost <= bestCost) [best, bestCost] = [end, cost];
      if (width + (widths[end] ?? 0) > limit - OPERATOR_ROOM / 2) break;
    }
    const stop = end < nodes.length ? best : end;
    lines.push(nodes.slice(start, stop));
    start = stop;
  }
  return lines;
}

/** MathML as Office Math (OMML), which Word edits as its own equations and LibreOffice opens as formulas. */
import { ImportedXmlComponent } from "docx";
import type { MathNode } from "../../solutions/model/mathml";
import { xmlText } from "../../solutions/model/xml-text";
import {
  closedUp,
  flatten,
  isFenced,
  isOperator,
  isSign,
  isUprightText,
  isVariable,
  mathNode,
  NOTHING,
  RELATION,
  spaceWidth,
  SUM_SIGN,
} from "./math-nodes";
import { FONT } from "./styles";

type Element = ImportedXmlComponent;

export function element(name: string, children: readonly (Element | string)[], attributes?: object): Element {
  const made = new ImportedXmlComponent(name, attributes);
  for (const child of children) made.push(child);
  return made;
}

const property = (name: string, value = "1"): Element => element(name, [], { "m:val": value });

/** A variable or an operator, a sign taken as it is, or upright text. */
const RUN_KINDS = {
  math: { font: "Cambria Math", properties: () => [] },
  literal: { font: "Cambria Math", properties: () => [property("m:lit"), property("m:sty", "p")] },
  text: { font: FONT, properties: () => [property("m:nor")] },
};

function run(kind: keyof typeof RUN_KINDS, text: string): Element {
  const { font, properties } = RUN_KINDS[kind];
  return element("m:r", [
    ...(kind === "math" ? [] : [element("m:rPr", properties())]),
    element("w:rPr", [element("w:rFonts", [], { "w:ascii": font, "w:hAnsi": font })]),
    // LibreOffice would take a straight quote for the end of the text, and read on as a formula.
    element("m:t", [xmlText(text).replaceAll('"', "″")], { "xml:space": "preserve" }),
  ]);
}

const slot = (name: string, ...nodes: (MathNode | undefined)[]): Element =>
  element(name, toOmml(nodes.filter((node) => node !== undefined)));

function token(node: MathNode): Element {
  const { tag, text } = node;
  if (tag === "mspace")
    return run("text", spaceWidth(node) < 0.3 ? "\u2009" : "\u2003".repeat(Math.ceil(spaceWidth(node))));
  if (isUprightText(node)) return run("text", text);
  return run(isVariable(node) || tag === "mn" || isOperator(node) ? "math" : "literal", text);
}

const ACCENTS: Partial<Record<string, string>> = {
  "→": "\u20d7",
  "^": "\u0302",
  ˆ: "\u0302",
  "~": "\u0303",
  "˙": "\u0307",
};

const overline = (nodes: readonly MathNode[]): Element =>
  element("m:bar", [element("m:barPr", [property("m:pos", "top")]), slot("m:e", ...nodes)]);

function over(base: MathNode, mark: MathNode): Element {
  if (/^[‾¯ˉ]$/.test(mark.text)) return overline([base]);
  const accent = ACCENTS[mark.text];
  return accent
    ? element("m:acc", [element("m:accPr", [property("m:chr", accent)]), slot("m:e", base)])
    : element("m:limUpp", [slot("m:e", base), slot("m:lim", mark)]);
}

/** Brackets that need not grow stay plain signs, which LibreOffice draws better. */
function fenced({ children }: MathNode): Element[] {
  const [open = "", close = ""] = [children[0]?.text, children.at(-1)?.text];
  const inside = children.slice(1, -1);
  if (children[0]?.attribute("stretchy") === "false" && /^(\(\)|\[\])$/.test(open + close)) {
    return [run("math", open), ...toOmml(inside), run("math", close)];
  }
  const brackets = element("m:dPr", [property("m:begChr", open), property("m:endChr", close)]);
  return [element("m:d", [brackets, slot("m:e", ...inside)])];
}

/** Degrees and primes are raised by their own shape. */
function raisedSign(script: MathNode | undefined): string | undefined {
  const text = flatten(script ? [script] : []).reduce((signs, { text }) => signs + (text || "?"), "");
  return /^(∘|[′″]+)$/.test(text) ? text.replace("∘", "°") : undefined;
}

function construct(node: MathNode): Element[] {
  const { tag, children } = node;
  const [first, second, third] = children;
  if (!first) return [token(node)];
  if (isFenced(node)) return fenced(node);
  switch (tag) {
    case "mfrac":
      return [element("m:f", [slot("m:num", first), slot("m:den", second)])];
    case "msqrt":
      return [
        element("m:rad", [element("m:radPr", [property("m:degHide")]), element("m:deg", []), slot("m:e", ...children)]),
      ];
    case "mroot":
      return [element("m:rad", [slot("m:deg", second), slot("m:e", first)])];
    case "msub":
      return [element("m:sSub", [slot("m:e", first), slot("m:sub", second)])];
    case "msup": {
      const sign = raisedSign(second);
      return sign
        ? [...toOmml([first]), run("literal", sign)]
        : [element("m:sSup", [slot("m:e", first), slot("m:sup", second)])];
    }
    case "msubsup":
    case "munderover": {
      const sign = raisedSign(third);
      return sign
        ? [element("m:sSub", [slot("m:e", first, mathNode("mo", sign)), slot("m:sub", second)])]
        : [element("m:sSubSup", [slot("m:e", first), slot("m:sub", second), slot("m:sup", third)])];
    }
    case "munder":
      return [element("m:limLow", [slot("m:e", first), slot("m:lim", second)])];
    case "mover":
      return [over(first, second ?? NOTHING)];
    case "menclose":
      return [
        node.attribute("notation") === "top" ? overline(children) : element("m:borderBox", [slot("m:e", ...children)]),
      ];
    case "mtable":
      return [
        element(
          "m:m",
          children.map((row) =>
            element(
              "m:mr",
              row.children.map((cell) => slot("m:e", ...cell.children)),
            ),
          ),
        ),
      ];
    default:
      return toOmml(children);
  }
}

const isBigOperator = (node: MathNode): boolean =>
  isSign(/^m(sub|under|subsup|underover)$/.test(node.tag) ? node.children[0] : node, /^[∑∏∫]$/);

function bigOperator(node: MathNode, operand: MathNode | undefined): Element {
  const [sign = node, below, above] = node.children;
  const limit = (name: string, value: MathNode | undefined) => (value ? slot(name, value) : element(name, []));
  return element("m:nary", [
    element("m:naryPr", [
      property("m:chr", sign.text),
      property("m:limLoc", sign.text === "∫" ? "subSup" : "undOvr"),
      property("m:subHide", below ? "0" : "1"),
      property("m:supHide", above ? "0" : "1"),
    ]),
    limit("m:sub", below),
    limit("m:sup", above),
    slot("m:e", operand),
  ]);
}

/** The content of an `m:oMath`, or of one of its arguments. */
export function toOmml(row: readonly MathNode[]): Element[] {
  const nodes = closedUp(flatten(row));
  const elements: Element[] = [];
  let needsOperand = true;
  for (let index = 0, node = nodes[0]; node; node = nodes[++index]) {
    if (needsOperand && isOperator(node) && !isSign(node, SUM_SIGN)) elements.push(token(NOTHING));
    // LibreOffice would draw a sign or a factor that stands before a fraction into its numerator.
    if (node.tag === "mfrac" && isOperator(nodes[index - 1]) && !isSign(nodes[index - 1], RELATION))
      elements.push(token(NOTHING));
    if (isBigOperator(node))
      elements.push(bigOperator(node, isOperator(nodes[index + 1]) ? undefined : nodes[++index]));
    else elements.push(...construct(node));
    needsOperand = isOperator(node);
  }
  return needsOperand ? [...elements, token(NOTHING)] : elements;
}

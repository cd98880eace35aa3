import { DOMParser, type Element } from "@xmldom/xmldom";
import temml from "temml";
import type { Tex } from "./tex";

/** MathML that may break after a relation or an operator, so that a long line fits a narrow pane. */
export const toMathMl = ({ tex }: Tex): string => temml.renderToString(tex, { throwOnError: true, wrap: "tex" });

/** A MathML element, for writers of other notations. */
export interface MathNode {
  readonly tag: string;
  readonly text: string;
  readonly children: readonly MathNode[];
  attribute(name: string): string | null;
}

function toNode(element: Element): MathNode {
  const children = [...element.childNodes].filter((child) => child.nodeType === child.ELEMENT_NODE) as Element[];
  return {
    tag: element.tagName,
    text: children.length === 0 ? (element.textContent ?? "") : "",
    children: children.map(toNode),
    attribute: (name) => element.getAttribute(name),
  };
}

export function toMathTree({ tex }: Tex): MathNode {
  const markup = temml.renderToString(tex, { throwOnError: true, wrap: "none" });
  const root = new DOMParser().parseFromString(markup, "text/xml").documentElement;
  if (!root) throw new Error(`No MathML for ${tex}`);
  return toNode(root);
}

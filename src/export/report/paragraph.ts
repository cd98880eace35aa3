import { type IParagraphOptions, Paragraph } from "docx";
import { xmlText } from "../xml-text";
import type { StyleId } from "./styles";

type Style = StyleId | "Title" | `Heading${1 | 2 | 3}`;

export const paragraph = (style: Style, text: string, options: IParagraphOptions = {}): Paragraph =>
  new Paragraph({ style, text: xmlText(text), ...options });

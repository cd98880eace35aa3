import { type IParagraphOptions, Paragraph } from "docx";
import { xmlText } from "../../solutions/model/xml-text";
import type { StyleId } from "./styles";

type Style = StyleId | "Title" | `Heading${1 | 2 | 3}`;

/** A line does not break around an equals sign, before a dash, or between a number and its unit. */
const UNBREAKABLE = / (?=[=≈≤≥—])|(?<=[=≈≤≥]) |(?<=\d) (?=(мм|мкм|см|м|кН|МПа|mm|µm|cm|m|kN|MPa|%)(?!\p{L}))/gu;

export const paragraph = (style: Style, text: string, options: IParagraphOptions = {}): Paragraph =>
  new Paragraph({ style, text: xmlText(text).replace(UNBREAKABLE, "\u00a0"), ...options });

import { ImageRun, Paragraph } from "docx";
import type { Figure } from "../../solutions/model/solution";
import { xmlText } from "../../solutions/model/xml-text";
import { POINTS_PER_PIXEL } from "../../solutions/sheet/styles";
import { TEXT_HEIGHT, TEXT_WIDTH } from "./styles";

/** What a figure's caption and spacing take of a page. */
export const CAPTION_ROOM = 70;

/** A figure at its own size, or scaled down to the width of the text and to `maxHeight`. */
export function picture(figure: Figure, png: string, maxHeight = TEXT_HEIGHT - CAPTION_ROOM): Paragraph {
  const { id, title, description, width, height } = figure;
  const scale = Math.min(1, TEXT_WIDTH / POINTS_PER_PIXEL / width, maxHeight / POINTS_PER_PIXEL / height);
  const image = new ImageRun({
    type: "png",
    data: Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0)),
    transformation: { width: Math.floor(width * scale), height: Math.floor(height * scale) },
    altText: { name: id, title: xmlText(title), description: xmlText(description) },
  });
  return new Paragraph({ style: "Figure", children: [image] });
}

import type { Figure } from "../solutions/model/solution";

/** Pixels for each of the drawing's own, so that it prints sharply. */
const DENSITY = 2;

export const svgAddress = ({ svg }: Figure): string => `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;

/** The figure as a PNG in base64. */
export async function rasterise(figure: Figure): Promise<string> {
  const image = new Image();
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error(`The drawing "${figure.title}" could not be rendered`));
    image.src = svgAddress(figure);
  });
  const canvas = document.createElement("canvas");
  canvas.width = figure.width * DENSITY;
  canvas.height = figure.height * DENSITY;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png").replace(/^data:.*?,/, "");
}

import { renderAsync } from "@resvg/resvg-js";
import type { Figure } from "../solutions/model/solution";

/** Pixels for each of the drawing's own, so that it prints sharply. */
const DENSITY = 2;

/** Arimo has the widths of Arial, by which labels are laid out, and comes with the package: a server may have no fonts. */
const FONT = {
  fontFiles: ["400Regular/Arimo_400Regular.ttf", "700Bold/Arimo_700Bold.ttf"].map((file) =>
    require.resolve(`@expo-google-fonts/arimo/${file}`),
  ),
  defaultFontFamily: "Arimo",
  sansSerifFamily: "Arimo",
};

/** Reading the system's fonts is slow, so it is done only for a sign that Arimo lacks. */
const BEYOND_FONT = /[^\s -\u052f\u2000-\u209c\u2100-\u214f←-↕∆∑−√∞≈≠≤≥]/;

/** The figure as a PNG in base64. */
export async function rasterise({ svg }: Figure): Promise<string> {
  const image = await renderAsync(svg, {
    fitTo: { mode: "zoom", value: DENSITY },
    font: { ...FONT, loadSystemFonts: BEYOND_FONT.test(svg) },
    logLevel: "off",
  });
  return image.asPng().toString("base64");
}

import type { Figure } from "../solutions/model/solution";

/** Renders a figure as a PNG in base64. The host supplies it: a canvas in a browser, resvg in Node. */
export type Rasteriser = (figure: Figure) => Promise<string>;

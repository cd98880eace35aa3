import { total } from "../../../core/arithmetic";
import type { Chain, Link } from "../../../core/chains/link";
import { significant } from "../../../core/notation/write-number";
import { type Lettering, letteringWidth, type Run } from "../../figures/lettering";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import { type ChainWording, type Dimension, nameRuns } from "../chain-wording";

interface Segment {
  readonly name: readonly Run[];
  /** Under the line: the dimension, and a ratio that is not ±1. */
  readonly captions: readonly Lettering[];
  readonly nominal: number;
  readonly kind?: "closing" | "compensator" | "omitted";
}

const MOST_IN_LINE = 7;
const LEAST_WIDTH = 400;
const NAME = { size: 15 };
const CAPTION_HEIGHT = 23;
const NAME_HEIGHT = 32;
const OVERSHOOT = 7;

const widthOf = ({ name, captions }: Segment): number =>
  Math.max(30, letteringWidth(name, NAME) + 8, ...captions.map((caption) => letteringWidth(caption))) + 14;

const lengthOf = (segments: readonly Segment[]): number => total(segments.map(widthOf));

/** Not to scale: each segment has room for its labels, and what is spare goes to the larger links. */
function drawLine(sketch: Sketch, segments: readonly Segment[], width: number, y: number, rightward: boolean): void {
  const spare = width - lengthOf(segments);
  const weightOf = ({ nominal }: Segment) => Math.sqrt(Math.abs(nominal)) + 1;
  const weights = total(segments.map(weightOf));
  let left = 0;
  for (const segment of segments) {
    const { name, captions, kind } = segment;
    const right = left + widthOf(segment) + (spare * weightOf(segment)) / weights;
    const middle = (left + right) / 2;
    const [tail, tip] = rightward ? [left, right] : [right, left];
    sketch.arrow([tail, y], [tip, y], kind === "closing" ? "thick" : kind === "omitted" ? "dashed" : "thin");
    if (left > 0) sketch.line([left, y - 14], [left, y + 14]);
    sketch.label(
      name,
      { at: [middle, y - (kind === "compensator" ? 5 : 3)], side: "above" },
      { ...NAME, bold: kind === "closing" },
    );
    if (kind === "compensator") {
      const half = letteringWidth(name, NAME) / 2 + 4;
      sketch.rectangle([middle - half, y - 29], [middle + half, y - 4], "none", "thin");
    }
    captions.forEach((caption, index) => sketch.label(caption, { at: [middle, y + 17 + index * CAPTION_HEIGHT] }));
    left = right;
  }
}

/**
 * The chain as a closed loop: increasing links above with arrows to the right, decreasing links and the closing link
 * below with arrows to the left. A compensator's name is boxed.
 */
export function chainScheme({ links }: Chain, closing: Dimension, words: ChainWording, compensator?: Link): Figure {
  const { say, number, nameOf, names, dimension, dimensionRuns } = words;
  const segmentOf = (link: Link): Segment => ({
    name: nameRuns(nameOf(link)),
    captions: [dimensionRuns(link), ...(Math.abs(link.ratio) === 1 ? [] : [`ξ = ${number(significant(link.ratio))}`])],
    nominal: link.nominal,
    kind: link === compensator ? "compensator" : undefined,
  });
  const segmentsOf = (side: readonly Link[]): Segment[] => {
    if (side.length <= MOST_IN_LINE) return side.map(segmentOf);
    const omitted = side.length - MOST_IN_LINE + 1;
    const gap: Segment = {
      name: ["…"],
      captions: [say({ en: `${omitted} more`, ru: `ещё ${omitted}` })],
      nominal: 0,
      kind: "omitted",
    };
    return [...side.slice(0, MOST_IN_LINE - 2).map(segmentOf), gap, ...side.slice(-1).map(segmentOf)];
  };
  const [increasing, decreasing] = [links.filter(({ ratio }) => ratio >= 0), links.filter(({ ratio }) => ratio < 0)];
  const own: Segment = {
    name: nameRuns(words.closing),
    captions: [dimensionRuns(closing)],
    nominal: closing.nominal,
    kind: "closing",
  };
  // The loop is read clockwise, so the lower line runs from right to left. With no increasing link the closing one takes the upper line.
  const upper = increasing.length > 0 ? segmentsOf(increasing) : [own];
  const lower = [...(increasing.length > 0 ? [own] : []), ...segmentsOf(decreasing).reverse()];

  const sketch = new Sketch();
  const width = Math.max(LEAST_WIDTH, lengthOf(upper), lengthOf(lower));
  const depth = Math.max(...upper.map(({ captions }) => captions.length)) * CAPTION_HEIGHT + NAME_HEIGHT + 14;
  drawLine(sketch, upper, width, 0, true);
  drawLine(sketch, lower, width, depth, false);
  for (const x of [0, width]) sketch.line([x, -2 * OVERSHOOT], [x, depth + 2 * OVERSHOOT]);

  const [up, down] = [increasing, decreasing].map((side) => names(side) || "—");
  return sketch.toFigure({
    id: "scheme",
    title: say({ en: "Scheme of the chain", ru: "Схема размерной цепи" }),
    description: say({
      en: `Increasing links: ${up}. Decreasing links: ${down}. Closing link ${words.closing} = ${dimension(closing)}.`,
      ru: `Увеличивающие звенья: ${up}. Уменьшающие звенья: ${down}. Замыкающее звено ${words.closing} = ${dimension(closing)}.`,
    }),
  });
}

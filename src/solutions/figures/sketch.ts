/** A black-and-white drawing that keeps its labels apart and sizes itself to hold all that is in it. */
import type { Figure } from "../model/solution";
import {
  arcPoints,
  type Bounds,
  boundsOf,
  cornersOf,
  crosses,
  isInside,
  overlap,
  type Point,
  towards,
} from "./geometry";
import {
  type Anchor,
  coordinate,
  escapeXml,
  FONT_FAMILY,
  type Lettering,
  type LetteringStyle,
  setLettering,
} from "./lettering";

const STROKES = {
  thin: 'stroke="#000" stroke-width="0.8"',
  thick: 'stroke="#000" stroke-width="1.7"',
  heavy: 'stroke="#000" stroke-width="3"',
  dashed: 'stroke="#000" stroke-width="0.8" stroke-dasharray="5 3"',
  axis: 'stroke="#000" stroke-width="0.8" stroke-dasharray="14 3 2 3"',
  none: 'stroke="none"',
};

/** Each hatching as the angles of its lines. */
const HATCHINGS = { hatch: [45], backHatch: [-45], crossHatch: [45, -45], verticalHatch: [0], horizontalHatch: [90] };
const SHADES = { none: "none", white: "#fff", grey: "#d9d9d9", black: "#000" };

export type Stroke = keyof typeof STROKES;
export type Fill = keyof typeof HATCHINGS | keyof typeof SHADES;

const isHatching = (fill: Fill): fill is keyof typeof HATCHINGS => fill in HATCHINGS;

function patternMarkup(name: keyof typeof HATCHINGS): string {
  const [angle, second] = HATCHINGS[name];
  const lines = second === undefined ? "M3 0V6" : "M3 0V6M0 3H6";
  return (
    `<pattern id="${name}" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(${angle})">` +
    `<path d="${lines}" stroke="#000" stroke-width="0.6"/></pattern>`
  );
}

const MARGIN = 10;
const ARROW_LENGTH = 9;

interface Label {
  readonly lettering: Lettering;
  readonly anchors: readonly [Anchor, ...Anchor[]];
  readonly style: LetteringStyle;
}

/** A shape with its bounds, by which a label passes over most shapes at a glance. */
interface Extent<Shape> {
  readonly shape: Shape;
  readonly bounds: Bounds;
}

const withBounds = <Shape extends readonly Point[]>(shape: Shape): Extent<Shape> => ({
  shape,
  bounds: boundsOf(shape),
});

export class Sketch {
  private readonly shapes: string[] = [];
  private readonly points: Point[] = [];
  private readonly segments: Extent<readonly [Point, Point]>[] = [];
  private readonly filled: Extent<readonly Point[]>[] = [];
  private readonly hatchings = new Set<keyof typeof HATCHINGS>();
  private readonly labels: Label[] = [];

  line(from: Point, to: Point, stroke: Stroke = "thin"): void {
    this.polyline([from, to], stroke);
  }

  polyline(points: readonly Point[], stroke: Stroke = "thick"): void {
    this.draw("polyline", points, "none", stroke);
  }

  polygon(points: readonly Point[], fill: Fill = "none", stroke: Stroke = "thick"): void {
    this.draw("polygon", points, fill, stroke);
  }

  /** The rectangle with these opposite corners. */
  rectangle(corner: Point, opposite: Point, fill: Fill = "none", stroke: Stroke = "thick"): void {
    this.polygon(cornersOf(boundsOf([corner, opposite])), fill, stroke);
  }

  circle(centre: Point, radius: number, fill: Fill = "none", stroke: Stroke = "thick"): void {
    this.polygon(arcPoints(centre, radius, 0, 360), fill, stroke);
  }

  /** An arrowhead with its tip at `tip`, coming from the direction of `from`. */
  arrowhead(from: Point, tip: Point, length = ARROW_LENGTH): void {
    const [x, y] = towards(tip, from, length);
    const [dx, dy] = [(tip[1] - y) * 0.24, (x - tip[0]) * 0.24];
    this.polygon([tip, [x + dx, y + dy], [x - dx, y - dy]], "black", "none");
  }

  arrow(from: Point, tip: Point, stroke: Stroke = "thin"): void {
    this.line(from, towards(tip, from, 3), stroke);
    this.arrowhead(from, tip, stroke === "thin" ? ARROW_LENGTH : ARROW_LENGTH + 3);
  }

  /**
   * A label at the first anchor that is clear of lines, fills and earlier labels. Failing that it gets a white backing,
   * over hatching rather than over a line; and if labels take every anchor, it moves off the first until it is free.
   */
  label(lettering: Lettering, anchors: Anchor | readonly [Anchor, ...Anchor[]], style: LetteringStyle = {}): void {
    this.labels.push({ lettering, anchors: "length" in anchors ? anchors : [anchors], style });
  }

  /** Whether a line drawn so far would strike a label at this anchor. */
  strikes(lettering: Lettering, anchor: Anchor, style?: LetteringStyle): boolean {
    return !this.isClearOfLines(setLettering(lettering, anchor, style).bounds);
  }

  /** What the lines drawn so far cover; labels are not counted. */
  get bounds(): Bounds {
    return boundsOf(this.points);
  }

  toFigure(about: Pick<Figure, "id" | "title" | "description">): Figure {
    const taken: Bounds[] = [];
    const backings: string[] = [];
    const texts = this.labels.map((label) => {
      const { bounds, markup } = this.settle(label, taken);
      taken.push(bounds);
      if (!this.isClearOfShapes(bounds)) backings.push(rectangleMarkup(bounds));
      return markup();
    });
    const all = boundsOf([...this.points, ...taken.flatMap(cornersOf)]);
    const [left, top] = [Math.floor(all.left) - MARGIN, Math.floor(all.top) - MARGIN];
    const [width, height] = [Math.ceil(all.right) + MARGIN - left, Math.ceil(all.bottom) + MARGIN - top];
    const svg = [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}"`,
      ` role="img" font-family="${FONT_FAMILY}" stroke-linejoin="round" xml:space="preserve">`,
      `<title>${escapeXml(about.title)}</title><desc>${escapeXml(about.description)}</desc>`,
      `<defs>${[...this.hatchings].map(patternMarkup).join("")}</defs>`,
      rectangleMarkup({ left, top, right: left + width, bottom: top + height }),
      ...this.shapes,
      ...backings,
      ...texts,
      "</svg>",
    ].join("");
    return { ...about, svg, width, height };
  }

  private draw(tag: "polyline" | "polygon", points: readonly Point[], fill: Fill, stroke: Stroke): void {
    if (isHatching(fill)) this.hatchings.add(fill);
    const paint = isHatching(fill) ? `url(#${fill})` : SHADES[fill];
    const list = points.map((point) => point.map(coordinate).join(",")).join(" ");
    this.shapes.push(`<${tag} points="${list}" fill="${paint}" ${STROKES[stroke]}/>`);
    points.forEach((point, index) => {
      this.points.push(point);
      const previous = tag === "polygon" ? points.at(index - 1) : points[index - 1];
      if (previous && (stroke !== "none" || fill === "black"))
        this.segments.push(withBounds([previous, point] as const));
    });
    if (isHatching(fill) || fill === "black") this.filled.push(withBounds(points));
  }

  private isClearOfLines({ left, top, right, bottom }: Bounds): boolean {
    const inner = { left: left + 1, top: top + 1, right: right - 1, bottom: bottom - 1 };
    return !this.segments.some(({ shape, bounds }) => overlap(bounds, inner) && crosses(shape, inner));
  }

  private isClearOfShapes(bounds: Bounds): boolean {
    const centre: Point = [(bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2];
    return (
      this.isClearOfLines(bounds) &&
      !this.filled.some((fill) => overlap(fill.bounds, bounds) && isInside(centre, fill.shape))
    );
  }

  private settle({ lettering, anchors, style }: Label, taken: readonly Bounds[]) {
    const isFree = ({ bounds }: { bounds: Bounds }) => !taken.some((other) => overlap(bounds, other));
    const free = anchors.map((anchor) => setLettering(lettering, anchor, style)).filter(isFree);
    let settled =
      free.find(({ bounds }) => this.isClearOfShapes(bounds)) ??
      free.find(({ bounds }) => this.isClearOfLines(bounds)) ??
      free[0];
    const [first] = anchors;
    const step = first.side === "below" ? 4 : -4;
    for (let shift = step; !settled; shift += step) {
      const moved = setLettering(lettering, { ...first, at: [first.at[0], first.at[1] + shift] }, style);
      if (isFree(moved)) settled = moved;
    }
    return settled;
  }
}

function rectangleMarkup({ left, top, right, bottom }: Bounds): string {
  const [x, y, width, height] = [left, top, right - left, bottom - top].map(coordinate);
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`;
}

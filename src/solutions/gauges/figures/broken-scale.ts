/** A range of deviations, mm. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

export interface BrokenScale {
  /** From a deviation to its level: 0 at the top, `height` at the bottom. */
  readonly y: (deviation: number) => number;
  readonly height: number;
  /** Whether some empty stretch is drawn shorter than it is. */
  readonly isBroken: boolean;
}

/** In pixels: what all spans take together, at the least and at the most, and what the narrowest should get. */
const USUAL = 330;
const TALLEST = 560;
const NARROWEST = 120;
const WIDEST_GAP = 56;

/** One scale for all spans and the zero line, which shortens the empty stretches between them. */
export function brokenScale(spans: readonly Span[]): BrokenScale {
  const gaps: Span[] = [];
  const sorted = [...spans, { low: 0, high: 0 }].sort((first, second) => second.high - first.high);
  const top = Math.max(...sorted.map(({ high }) => high));
  let bottom = top;
  for (const { low, high } of sorted) {
    if (high < bottom) gaps.push({ low: high, high: bottom });
    bottom = Math.min(bottom, low);
  }
  const length = ({ low, high }: Span) => high - low;
  const filled = gaps.reduce((rest, gap) => rest - length(gap), top - bottom);
  const scale = Math.min(TALLEST / filled, Math.max(USUAL / filled, NARROWEST / Math.min(...spans.map(length))));
  const cut = (gap: Span) => Math.max(0, length(gap) * scale - WIDEST_GAP);
  const y = (deviation: number) =>
    gaps.reduce(
      (level, gap) => level - cut(gap) * Math.min(1, Math.max(0, (gap.high - deviation) / length(gap))),
      (top - deviation) * scale,
    );
  return { y, height: y(bottom), isBroken: gaps.some((gap) => cut(gap) > 0) };
}

import type { Chain } from "../../../core/chains/link";
import type { SizeLimits } from "../../../core/chains/measure";
import { type ClosingLaw, closingLaw } from "../../../core/chains/statistics/rejects";
import { linearScale, type Point } from "../../figures/geometry";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import { type ChainWording, nameRuns } from "../chain-wording";

const WIDTH = 400;
const HEIGHT = 130;
const SIGMAS = 4;
const BINS = 96;

/** A limit farther from the mean than this many σ is drawn nearer, past a break in the axis. */
const FARTHEST = 9;

/** The density over ±4σ as points of z and a height from 0 to 1. */
function densityCurve(chain: Chain, { mean, sigma }: ClosingLaw): Point[] {
  const { below } = closingLaw(chain, 1e-5);
  const zAt = (bin: number) => SIGMAS * ((2 * bin) / BINS - 1);
  const shares = Array.from({ length: BINS + 1 }, (_, edge) => below(mean + sigma * zAt(edge)));
  const heights = shares.slice(1).map((share, bin) => Math.max(share - (shares[bin] ?? 0), 0));
  const peak = Math.max(...heights) || 1;
  return [[-SIGMAS, 0], ...heights.map((height, bin): Point => [zAt(bin + 0.5), height / peak]), [SIGMAS, 0]];
}

function heightAt(curve: readonly Point[], z: number): number {
  const index = curve.findIndex(([own]) => own > z);
  const [before, after] = [curve[index - 1], curve[index]];
  return before && after ? before[1] + ((after[1] - before[1]) * (z - before[0])) / (after[0] - before[0]) : 0;
}

/** The closing link's law against its limits, with the rejects hatched. */
export function chainDistribution(chain: Chain, law: ClosingLaw, limits: SizeLimits, words: ChainWording): Figure {
  const { say, size, amount, share } = words;
  const { mean, sigma } = law;
  const curve = densityCurve(chain, law);
  const sides = (["min", "max"] as const).flatMap((name) => {
    const limit = limits[name];
    if (limit === undefined) return [];
    const [outward, distance] = [name === "min" ? -1 : 1, (limit - mean) / sigma];
    const isFar = Math.abs(distance) > FARTHEST;
    // Two far limits on one side keep their order.
    const z = isFar ? Math.sign(distance) * (FARTHEST + 1) + outward : distance;
    return [{ name, limit, outward, z, isFar, rejects: name === "min" ? law.below(limit) : law.above(limit) }];
  });
  const x = linearScale([-SIGMAS, SIGMAS, ...sides.map(({ z }) => z)], 0, WIDTH);
  const place = ([z, height]: Point): Point => [x(z), -HEIGHT * height];

  const sketch = new Sketch();
  for (const { name, limit, outward, z, isFar, rejects } of sides) {
    const beyond = curve.filter(([own]) => (own - z) * outward > 0);
    const foot: Point[] = [
      [z, 0],
      [z, heightAt(curve, z)],
    ];
    if (beyond.length > 0)
      sketch.polygon([...foot, ...(outward > 0 ? beyond : beyond.reverse())].map(place), "hatch", "none");
    sketch.line([x(z), 6], [x(z), -HEIGHT - 44], "thick");
    const [beside, align] = [x(z) + outward * 6, outward > 0 ? "start" : "end"] as const;
    sketch.label(`${name} ${size(limit)}`, { at: [beside, -HEIGHT - 36], align });
    sketch.label(share(rejects), { at: [beside, -HEIGHT - 17], align }, { bold: true });
    const gap = x(Math.sign(z) * (FARTHEST - 2));
    if (isFar) for (const shift of [-3, 3]) sketch.line([gap + shift - 3, 6], [gap + shift + 3, -6]);
  }
  sketch.polyline(curve.map(place));
  sketch.arrow([-14, 0], [WIDTH + 30, 0]);
  sketch.line([x(0), 6], [x(0), -HEIGHT - 6], "axis");
  sketch.label(size(mean), { at: [x(0), 7], side: "below" });
  sketch.label(nameRuns(words.closing), { at: [WIDTH + 26, 5], side: "below" });
  const title = say({ en: "Distribution of the closing link", ru: "Распределение замыкающего звена" });
  sketch.label(`${title}, σ = ${amount(sigma)}`, { at: [WIDTH / 2, -HEIGHT - 52], side: "above" }, { bold: true });

  const outside = sides
    .map(({ outward, limit, rejects }) => `${outward > 0 ? ">" : "<"} ${amount(limit)}: ${share(rejects)}`)
    .join("; ");
  return sketch.toFigure({
    id: "distribution",
    title,
    description: say({
      en: `The mean is ${amount(mean)} and σ is ${amount(sigma)}. Rejects ${outside}.`,
      ru: `Среднее ${amount(mean)}, σ = ${amount(sigma)}. Брак ${outside}.`,
    }),
  });
}

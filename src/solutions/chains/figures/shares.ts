import { total } from "../../../core/arithmetic";
import type { Chain } from "../../../core/chains/link";
import type { ChainMethod } from "../../../core/chains/method";
import { Sketch } from "../../figures/sketch";
import type { Figure } from "../../model/solution";
import { type ChainWording, nameRuns } from "../chain-wording";

const MOST_BARS = 10;
const LONGEST_BAR = 310;
const PITCH = 24;
const THICKNESS = 14;

/** Each link's share as a bar, the largest first: it shows which link to tighten. */
export function chainShares(
  { links }: Chain,
  shares: readonly number[],
  method: ChainMethod,
  words: ChainWording,
): Figure {
  const { say, nameOf, share } = words;
  const sorted = links
    .map((link, index) => ({ name: nameOf(link), value: shares[index] ?? 0 }))
    .sort((first, second) => second.value - first.value);
  const rest = sorted.length > MOST_BARS ? sorted.splice(MOST_BARS - 1) : [];
  const others = {
    name: say({ en: `${rest.length} others`, ru: `прочие (${rest.length})` }),
    value: total(rest.map(({ value }) => value)),
  };
  const bars = rest.length > 0 ? [...sorted, others] : sorted;
  const longest = Math.max(...bars.map(({ value }) => value)) || 1;

  const sketch = new Sketch();
  bars.forEach(({ name, value }, index) => {
    const [y, length] = [(index + 0.5) * PITCH, (LONGEST_BAR * value) / longest];
    sketch.rectangle([0, y - THICKNESS / 2], [length, y + THICKNESS / 2], "grey", "thin");
    sketch.label(nameRuns(name), { at: [-7, y], align: "end" });
    sketch.label(share(value), { at: [length + 6, y], align: "start" });
  });
  sketch.line([0, 0], [0, bars.length * PITCH], "thick");
  const title =
    method === "maxmin"
      ? say({ en: "Each link's share of the closing tolerance", ru: "Доля звеньев в допуске замыкающего звена" })
      : say({ en: "Each link's share of the closing variance", ru: "Доля звеньев в дисперсии замыкающего звена" });
  sketch.label(title, { at: [0, -6], align: "start", side: "above" }, { bold: true });
  return sketch.toFigure({
    id: "shares",
    title,
    description: `${title}: ${bars.map(({ name, value }) => `${name} — ${share(value)}`).join("; ")}.`,
  });
}

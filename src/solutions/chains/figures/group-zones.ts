import type { SizeGroup } from "../../../core/chains/assembly/groups";
import type { Chain } from "../../../core/chains/link";
import { linearScale } from "../../figures/geometry";
import { Sketch } from "../../figures/sketch";
import { markZeroLine } from "../../figures/zones";
import type { Figure } from "../../model/solution";
import { type ChainWording, nameRuns } from "../chain-wording";

const MOST_LINKS = 5;
const HEIGHT = 220;
const PITCH = 118;
const ZONE_WIDTH = 44;
const LINE_OF_TEXT = 17;

/** Each link's zone to scale, cut into its numbered groups. Parts too thin for a label keep only their lines. */
export function chainGroupZones(chain: Chain, groups: readonly SizeGroup[], words: ChainWording): Figure {
  const { say, deviation, nameOf } = words;
  const links = chain.links.slice(0, MOST_LINKS);
  const y = linearScale([0, ...links.flatMap(({ upper, lower }) => [upper, lower])], HEIGHT, 0);
  const sketch = new Sketch();
  const zeroLineEnds = [0];
  links.forEach((link, index) => {
    const left = 30 + index * PITCH;
    const [middle, right] = [left + ZONE_WIDTH / 2, left + ZONE_WIDTH];
    const [top, bottom] = [y(link.upper), y(link.lower)];
    const isRoomy = (bottom - top) / groups.length >= LINE_OF_TEXT;
    const mark = (level: number, side: "above" | "centre" | "below") => {
      const at = [right + 4, y(level)] as const;
      if (level !== 0)
        sketch.label(deviation(level), [
          { at, align: "start", side },
          { at, align: "start", side: level > 0 ? "above" : "below" },
        ]);
    };
    groups.forEach((group, number) => {
      const { upper, lower } = group.links[index] ?? link;
      sketch.rectangle([left, y(upper)], [right, y(lower)], number % 2 ? "white" : "grey", "thin");
      if (isRoomy) sketch.label(String(number + 1), { at: [middle, (y(upper) + y(lower)) / 2] });
      if (isRoomy && number > 0) mark(lower, "centre");
    });
    sketch.rectangle([left, top], [right, bottom]);
    mark(link.upper, bottom - top < LINE_OF_TEXT ? "above" : "centre");
    mark(link.lower, bottom - top < LINE_OF_TEXT ? "below" : "centre");
    sketch.label(nameRuns(nameOf(link)), { at: [middle, HEIGHT + 18], side: "below" }, { bold: true });
    // The zero line stops at a zone that it would cross, so that it strikes out no number.
    if (link.lower < 0 && link.upper > 0) zeroLineEnds.push(left, right);
  });
  const width = links.length * PITCH + 10;
  [...zeroLineEnds, width].forEach(
    (x, index, ends) => index % 2 && sketch.line([ends[index - 1] ?? 0, y(0)], [x, y(0)], "thick"),
  );
  markZeroLine(sketch, y(0));

  const title = say({ en: "The links' zones cut into groups", ru: "Разбивка полей допусков на группы" });
  const part =
    chain.links.length > links.length
      ? say({ en: ` (first ${links.length} links)`, ru: ` (первые ${links.length} звеньев)` })
      : "";
  sketch.label(title + part, { at: [width / 2, -22], side: "above" }, { bold: true });
  const zones = links.map((link) => `${nameOf(link)} ${deviation(link.upper)}/${deviation(link.lower)}`).join("; ");
  return sketch.toFigure({
    id: "zones",
    title,
    description: say({
      en: `Each zone is cut into equal parts (${groups.length}), numbered from the smallest size: ${zones}.`,
      ru: `Каждое поле разбито на равные части (${groups.length}), пронумерованные от наименьшего размера: ${zones}.`,
    }),
  });
}

import { toMicrometres } from "../../core/decimal";
import { fitLimits, type Pair, readGaugedParts } from "../../core/gauges/parts";
import type { PlainGaugeName } from "../../core/gauges/plain";
import { writeClass } from "../../core/notation/tolerance-class";
import type { Figure } from "../model/solution";
import { defineTask } from "../model/task";
import type { Wording } from "../model/wording";
import { type DistortedFit, distortedFit } from "./figures/distorted-fit";
import { plugSketch, snapSketch } from "./figures/gauge-sketches";
import { gaugeColumns, gaugeZones } from "./figures/gauge-zones";
import { workingSizes } from "./gauge-sizes";
import { OWN_PARAMETERS_HINT, sourceNotes } from "./parameters";
import { PLAIN_FIELDS } from "./plain-fields";
import { type GaugedPart, gaugeParts, SNAP } from "./plain-parts";
import { distortionSteps, partSteps } from "./plain-steps";
import { plainTables } from "./plain-tables";

const COLUMNS: PlainGaugeName[][] = [["GO", "NOGO"], ["K-GO", "K-NOGO"], ["K-WEAR"]];

const className = ({ zone }: GaugedPart): string => writeClass(zone.toleranceClass);

/** There is one if both parts are given and gauges check at least one of them. */
function distortionOf([hole, shaft]: readonly GaugedPart[]): DistortedFit | undefined {
  if (!hole || !shaft || !(hole.working ?? shaft.working)) return undefined;
  return {
    calculated: { hole: hole.zone, shaft: shaft.zone },
    distorted: { hole: hole.passed, shaft: shaft.passed },
    names: { hole: className(hole), shaft: className(shaft) },
  };
}

function zonesFigure(parts: readonly GaugedPart[], size: string, name: string, wording: Wording): Figure {
  const diagram = {
    id: "zones",
    title: wording.say({ en: `Zones of ${name} and its gauges`, ru: `Схема полей допусков ${name} и калибров` }),
    size,
    wear: { en: "wear allowance", ru: "допуск на износ" },
    parts: parts.map((part) => ({
      name: className(part),
      zone: part.zone,
      isInner: part.part === "hole",
      columns: gaugeColumns(COLUMNS, part.gauges),
    })),
  };
  return gaugeZones(diagram, wording);
}

function notesOf(parts: readonly GaugedPart[], distortion: DistortedFit | undefined, wording: Wording): string[] {
  const { say } = wording;
  const uncovered = parts.filter(({ working }) => !working);
  const hasUnconfirmedRounding = parts.some(({ gauges }) =>
    gauges.some(({ drawing, max, min, isEnclosing, rounding }) => {
      const isRounded = drawing.size !== (isEnclosing ? min : max).value;
      return isRounded && !(isEnclosing && rounding.step < 0.001);
    }),
  );
  const remarks = [
    parts.some(({ reasons }) => reasons.length > 0) && OWN_PARAMETERS_HINT,
    distortion &&
      uncovered.length > 0 && {
        en: "In the distorted fit, the part that has no gauges keeps its own limits.",
        ru: "В искажённой посадке деталь без калибров взята со своими предельными размерами.",
      },
    hasUnconfirmedRounding && {
      en: "Print confirms the rounding of drawing sizes only for snap gauges, to 0.5 µm; for the others it is unconfirmed.",
      ru: "Округление исполнительных размеров подтверждено печатными таблицами только для скоб (до 0,5 мкм); для остальных калибров оно не подтверждено.",
    },
  ];
  return [
    ...new Set(parts.flatMap(({ reasons }) => reasons)),
    ...remarks.flatMap((remark) => (remark ? [say(remark)] : [])),
    ...parts.flatMap(({ title, parameters }) => sourceNotes(title, parameters, wording)),
  ];
}

function conclusionOf(parts: readonly GaugedPart[], distortion: DistortedFit | undefined, wording: Wording): string {
  const { say, number } = wording;
  const sentences = parts.map(({ title, gauges }) => workingSizes(title, gauges, SNAP, wording));
  if (!distortion) return sentences.join(" ");
  const limits = (pair: Pair) =>
    fitLimits(pair)
      .map(({ symbol, value }) => `${symbol} = ${number(toMicrometres(value))}`)
      .join(", ");
  const [before, after] = [limits(distortion.calculated), limits(distortion.distorted)];
  const change = say({
    en: `Gauging may turn ${before} µm into ${after} µm.`,
    ru: `При контроле калибрами вместо ${before} мкм возможны ${after} мкм.`,
  });
  return [...sentences, change].join(" ");
}

export const task = defineTask({
  fields: PLAIN_FIELDS,
  example: () => ({ fit: "75 H7/d8" }),

  solve(given, wording) {
    const { say, number } = wording;
    const parts = gaugeParts(readGaugedParts(given.fit.value, undefined, given.edition.value), given, wording);
    const size = `Ø${number(parts[0]?.zone.size ?? 0)}`;
    const name = `${size} ${parts.map(className).join("/")}`;
    const distortion = distortionOf(parts);
    return {
      title: say({ en: `Gauges for ${name}`, ru: `Калибры для ${name}` }),
      statement: say({
        en: `Find the limits, wear limits and drawing sizes of the plain gauges for ${name}, and draw their tolerance zones.`,
        ru: `Рассчитать предельные и исполнительные размеры гладких калибров для ${name} и построить схему их полей допусков.`,
      }),
      tables: plainTables(parts, given, wording),
      steps: [
        ...parts.flatMap((part) => partSteps(part, wording)),
        ...(distortion ? distortionSteps(distortion, parts, wording) : []),
      ],
      figures: [
        zonesFigure(parts, size, name, wording),
        ...(distortion ? [distortedFit(distortion, name, wording)] : []),
        ...parts.flatMap(({ part, working }) =>
          working ? [(part === "hole" ? plugSketch : snapSketch)(working, wording)] : [],
        ),
      ],
      notes: notesOf(parts, distortion, wording),
      conclusion: conclusionOf(parts, distortion, wording),
    };
  },
});

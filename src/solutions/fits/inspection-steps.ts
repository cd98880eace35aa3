/** The words and equations of an inspection sheet. */
import type { Phrase } from "../../core/language";
import { type Verdict, VERDICT_NAMES } from "../../core/limits/inspection";
import type { Zone } from "../../core/limits/zone";
import type { Part } from "../../core/notation/tolerance-class";
import type { GivenRow } from "../model/given";
import type { Step } from "../model/solution";
import type { Wording } from "../model/wording";
import { deviationEquations, limitSizeEquations, term } from "./equations";
import type { Measurement } from "./figures/measurements";

export interface InspectedPart extends Measurement {
  readonly row: GivenRow;
  readonly name: string;
}

export interface Inspection {
  readonly zone: Zone;
  readonly part: Part | undefined;
  readonly parts: readonly InspectedPart[];
}

/** The steps spell out no more parts than this; the table has them all. */
const MOST_SPELLED = 25;

export const VERDICT_TOTALS: Record<Verdict, Phrase> = {
  ok: { en: "Good", ru: "Годных" },
  rework: { en: "To rework", ru: "Исправимый брак" },
  scrap: { en: "Scrap", ru: "Неисправимый брак" },
  out: { en: "Out of limits", ru: "Брак" },
};

const RULES: Record<Part | "unknown", Phrase> = {
  hole: {
    en: "A hole below its least limit can be reworked, since material is left to cut; above its greatest it is scrap.",
    ru: "Отверстие меньше наименьшего предельного размера — исправимый брак, так как остался слой металла; больше наибольшего — неисправимый.",
  },
  shaft: {
    en: "A shaft above its greatest limit can be reworked, since material is left to cut; below its least it is scrap.",
    ru: "Вал больше наибольшего предельного размера — исправимый брак, так как остался слой металла; меньше наименьшего — неисправимый.",
  },
  unknown: {
    en: "To tell rework from scrap, say whether the feature is a hole or a shaft.",
    ru: "Чтобы отличить исправимый брак от неисправимого, укажите вид поверхности: отверстие или вал.",
  },
};

function comparisonStep({ zone, parts }: Inspection, wording: Wording): Step {
  const { say, tex } = wording;
  const spelled = parts.length > MOST_SPELLED ? parts.filter(({ verdict }) => verdict !== "ok") : parts;
  const [min, max] = [term(zone.min, wording, true), term(zone.max, wording, true)];
  const equations = spelled.slice(0, MOST_SPELLED).map(({ name, size, verdict }) => {
    const actual = term(size, wording, true);
    const comparison =
      verdict === "ok"
        ? tex`${min} \le ${actual} \le ${max}`
        : size > zone.max
          ? tex`${actual} > ${max}`
          : tex`${actual} < ${min}`;
    return tex`${`${say({ en: "Part", ru: "Деталь" })} ${name}:`}\ ${comparison} \Rightarrow ${say(VERDICT_NAMES[verdict])}`;
  });
  const abridged = {
    en: `The table has every part. Only rejected ones follow, ${MOST_SPELLED} at most.`,
    ru: `Все детали приведены в таблице. Здесь только забракованные, не более ${MOST_SPELLED}.`,
  };
  return {
    title: say({ en: "Comparison with the limits, mm", ru: "Сравнение с предельными размерами, мм" }),
    text: parts.length > MOST_SPELLED ? say(abridged) : undefined,
    equations,
  };
}

export function inspectionSteps(inspection: Inspection, wording: Wording): Step[] {
  const { say } = wording;
  const { zone, part } = inspection;
  const rule = say({
    en: "A part is good if its size lies between the limits or equals one of them.",
    ru: "Деталь годна, если её действительный размер лежит между предельными или равен одному из них.",
  });
  return [
    {
      title: say({ en: "Limit deviations and limit sizes", ru: "Предельные отклонения и предельные размеры" }),
      equations: [
        ...deviationEquations(zone, part ?? "shaft", wording),
        ...limitSizeEquations(zone, part ?? "shaft", wording),
      ],
    },
    {
      title: say({ en: "Rule of acceptance", ru: "Условие годности" }),
      text: `${rule} ${say(RULES[part ?? "unknown"])}`,
    },
    comparisonStep(inspection, wording),
  ];
}

export const verdictsFor = (part: Part | undefined): Verdict[] => (part ? ["ok", "rework", "scrap"] : ["ok", "out"]);

export const countOf = ({ parts }: Inspection, wanted: Verdict): number =>
  parts.filter(({ verdict }) => verdict === wanted).length;

export function inspectionConclusion(inspection: Inspection, { say }: Wording): string {
  const { part, parts } = inspection;
  const measured = say({ en: `Parts measured: ${parts.length}.`, ru: `Измерено деталей: ${parts.length}.` });
  if (countOf(inspection, "ok") === parts.length) return `${measured} ${say({ en: "No rejects.", ru: "Брака нет." })}`;
  const totals = verdictsFor(part).map(
    (verdict) => `${say(VERDICT_TOTALS[verdict])}: ${countOf(inspection, verdict)}.`,
  );
  return [measured, ...totals].join(" ");
}

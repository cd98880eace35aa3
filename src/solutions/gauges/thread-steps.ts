import type { Phrase } from "../../core/language";
import { threadItem, type ThreadSum, threadSum } from "../../core/threads/items";
import { seriesOf } from "../../core/threads/series";
import { type Engagement, PROFILE_FACTORS, type Thread } from "../../core/threads/thread";
import type { ThreadZone } from "../../core/threads/tolerances";
import { MM } from "../../core/unit-names";
import { DEVIATION, SIZE } from "../model/cell";
import type { Step } from "../model/solution";
import type { Tex } from "../model/tex";
import type { Wording } from "../model/wording";
import { parameterLine } from "./parameters";
import { sumEquation } from "./sums";
import { symbolTex } from "./symbols";
import { partTitle, zoneFigures } from "./thread-input";
import { DIAMETERS, SECOND_DEVIATIONS } from "./thread-tables";

const equationsOf = (thread: Thread, items: readonly ThreadSum[], wording: Wording, format = SIZE): Tex[] =>
  items.map((item) => sumEquation(symbolTex(item), threadSum(thread, item), wording, format));

function descriptionOf({ diameter, pitch, lead, starts, written }: Thread, { say, number }: Wording): string {
  const series = seriesOf(diameter);
  const [d, P] = [number(diameter), number(pitch)];
  const kind: Phrase =
    series?.coarse === pitch
      ? { en: "coarse ", ru: "крупным " }
      : series?.fine.some(({ value }) => value === pitch)
        ? { en: "fine ", ru: "мелким " }
        : { en: "", ru: "" };
  const hand = written.leftHand ? { en: "left", ru: "левая" } : { en: "right", ru: "правая" };
  const sentences = [
    {
      en: `A ${hand.en}-hand metric thread of ${d} mm with a ${kind.en}pitch of ${P} mm.`,
      ru: `Резьба метрическая ${hand.ru}, диаметром ${d} мм, с ${kind.ru}шагом ${P} мм.`,
    },
    starts > 1 && {
      en: `It has ${starts} starts and a lead of ${number(lead)} mm; its tolerances go by the pitch.`,
      ru: `Число заходов ${starts}, ход ${number(lead)} мм; допуски назначают по шагу.`,
    },
    series && {
      en: `The diameter is of choice ${series.choice} in GOST 8724.`,
      ru: `Диаметр относится к ${series.choice}-му ряду ГОСТ 8724.`,
    },
  ];
  return sentences.flatMap((sentence) => (sentence ? [say(sentence)] : [])).join(" ");
}

export function profileStep(thread: Thread, wording: Wording): Step {
  const { say, tex, quantity } = wording;
  const { diameter, pitch } = thread;
  const size = (value: number) => quantity(value, MM, SIZE);
  const below = (item: "d2" | "d1" | "d3", name: Tex) =>
    tex`${name} = d - ${PROFILE_FACTORS[item]}P = ${diameter} - ${PROFILE_FACTORS[item]} \cdot ${pitch} = ${size(threadItem(thread, item))}`;
  return {
    title: say({ en: "Nominal sizes (GOST 24705, ISO 724)", ru: "Номинальные размеры (ГОСТ 24705)" }),
    text: descriptionOf(thread, wording),
    equations: [
      tex`H = ${PROFILE_FACTORS.H}P = ${PROFILE_FACTORS.H} \cdot ${pitch} = ${size(thread.height)}`,
      below("d2", tex`d_2 = D_2`),
      below("d1", tex`d_1 = D_1`),
      below("d3", tex`d_3`),
    ],
  };
}

const UNLIMITED = {
  nut: { en: "The largest major diameter is not limited.", ru: "Наибольший наружный диаметр не нормируется." },
  bolt: { en: "The smallest minor diameter is not limited.", ru: "Наименьший внутренний диаметр не нормируется." },
};

export function zoneSteps(thread: Thread, zone: ThreadZone, wording: Wording): Step[] {
  const { say } = wording;
  const { part, position, pitchGrade, crestGrade } = zone.threadClass;
  const crest = part === "nut" ? { en: "minor", ru: "внутреннего" } : { en: "major", ru: "наружного" };
  const limits = DIAMETERS[part].flatMap(({ max, min }) => [max ?? [], min ?? []].flat());
  return [
    {
      title: `${partTitle(zone, wording)}: ${say({ en: "limit deviations", ru: "предельные отклонения" })}`,
      text: say({
        en: `By GOST 16093 (ISO 965-1), for the fundamental deviation ${position}, grade ${pitchGrade} of the pitch diameter and grade ${crestGrade} of the ${crest.en} diameter.`,
        ru: `По ГОСТ 16093 для основного отклонения ${position}, степени точности ${pitchGrade} среднего диаметра и ${crestGrade} ${crest.ru}.`,
      }),
      equations: [
        parameterLine(zoneFigures(zone), wording),
        ...equationsOf(thread, SECOND_DEVIATIONS[part], wording, DEVIATION),
      ],
    },
    {
      title: `${partTitle(zone, wording)}: ${say({ en: "limit sizes", ru: "предельные размеры" })}`,
      text: say(UNLIMITED[part]),
      equations: equationsOf(thread, limits, wording),
    },
  ];
}

export const clearanceStep = (thread: Thread, wording: Wording): Step => ({
  title: wording.say({ en: "Clearances on the pitch diameter", ru: "Зазоры по среднему диаметру" }),
  equations: equationsOf(thread, ["Smax", "Smin"], wording),
});

const GROUP_NAMES = {
  S: { en: "short", ru: "короткая" },
  N: { en: "normal", ru: "нормальная" },
  L: { en: "long", ru: "длинная" },
};

export function engagementStep({ written }: Thread, { min, max, group }: Engagement, { say, number }: Wording): Step {
  const [over, upTo] = [number(min.value), number(max.value)];
  const length = typeof written.engagement === "number" ? number(written.engagement) : undefined;
  const { en, ru } = GROUP_NAMES[group];
  return {
    title: say({ en: "Length of engagement", ru: "Длина свинчивания" }),
    text: say({
      en: `The normal length is over ${over} up to ${upTo} mm. This thread's${length ? `, ${length} mm,` : ""} is ${en}: group ${group}.`,
      ru: `Нормальная длина свинчивания — свыше ${over} до ${upTo} мм. У этой резьбы она ${ru}${length ? ` (${length} мм)` : ""}: группа ${group}.`,
    }),
  };
}

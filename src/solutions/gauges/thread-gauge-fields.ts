/** The inputs of the thread gauge task. */
import { GAUGE_SIDES, gaugeLabel, type GaugeSide } from "../../core/gauges/gauge";
import { PARAMETERS_BY_SIDE, type ThreadGaugeParameter } from "../../core/gauges/thread-parameters";
import type { Phrase } from "../../core/language";
import { THREAD_PARTS, type ThreadPart } from "../../core/notation/thread";
import type { Fields } from "../model/fields";
import type { Givens } from "../model/given";
import { parameterField } from "./parameters";
import { THREAD_FIELDS } from "./thread-input";

export const RING: Phrase = { en: "Ring", ru: "Кольцо" };

export const OF_1972 = { value: "1972", label: { en: "GOST 18107-72", ru: "ГОСТ 18107-72" } } as const;

export const OWN_GRADE = { value: "owngrade", label: { en: "own grade", ru: "по своей степени" } } as const;

/** As in `Ring GO`: the working gauge that a set of parameters is named after. */
export function sideName(part: ThreadPart, side: GaugeSide): Phrase {
  const [kind, name] = [part === "nut" ? { en: "Plug", ru: "Пробка" } : RING, gaugeLabel(side)];
  return { en: `${kind.en} ${name.en}`, ru: `${kind.ru} ${name.ru}` };
}

export type ParameterKey = `${"plug" | "ring"}${"Go" | "NoGo"}${Uppercase<ThreadGaugeParameter>}`;

/** A parameter's field, as in `ringGoTR`. */
export const keyOf = (part: ThreadPart, side: GaugeSide, symbol: ThreadGaugeParameter): ParameterKey =>
  `${part === "nut" ? "plug" : "ring"}${side === "GO" ? "Go" : "NoGo"}${symbol.toUpperCase() as Uppercase<ThreadGaugeParameter>}`;

const parameterFields = THREAD_PARTS.flatMap((part) =>
  GAUGE_SIDES.flatMap((side) =>
    PARAMETERS_BY_SIDE[part][side].map((symbol) => {
      const { en, ru } = sideName(part, side);
      return [keyOf(part, side, symbol), parameterField({ en: `${en}: ${symbol}`, ru: `${ru}: ${symbol}` })] as const;
    }),
  ),
);

export const THREAD_GAUGE_FIELDS = {
  ...THREAD_FIELDS,
  standard: {
    kind: "choice",
    advanced: true,
    label: { en: "Gauge standard", ru: "Стандарт на калибры" },
    hint: {
      en: "They differ only in check and setting plugs.",
      ru: "Различаются только контрольные и установочные пробки.",
    },
    choices: [{ value: "24997", label: { en: "GOST 24997", ru: "ГОСТ 24997" } }, OF_1972],
  },
  goSide: {
    kind: "choice",
    advanced: true,
    label: { en: "GO side of grades over 6", ru: "Сторона ПР при степени грубее 6-й" },
    choices: [{ value: "grade6", label: { en: "as grade 6", ru: "по 6-й степени" } }, OWN_GRADE],
  },
  ...(Object.fromEntries(parameterFields) as Record<ParameterKey, ReturnType<typeof parameterField>>),
} as const satisfies Fields;

export type ThreadGaugeGivens = Givens<typeof THREAD_GAUGE_FIELDS>;

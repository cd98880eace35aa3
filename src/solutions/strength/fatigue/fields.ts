import type { Phrase } from "../../../core/language";
import { ULTIMATE } from "../../../core/strength/fatigue";
import { BENDING_MOMENT, DIAMETER, KN_M, MPA } from "../../../core/strength/quantities";
import type { SeatFactor } from "../../../core/strength/seat";
import { MM, UM } from "../../../core/unit-names";
import type { Field, Fields } from "../../model/fields";
import type { Givens } from "../../model/given";
import { SEAT_NAMES } from "../figures/fatigue-figures";
import { RULE_FIELD, SAFETY_FIELD, SERIES_FIELD } from "../shared-fields";

/** A factor that has no estimate, and is needed only by some seats. */
const given = (label: Phrase, hint: Phrase, unit?: Phrase) =>
  ({ kind: "number", optional: true, label, hint, unit }) as const;

const withDefault = (en: string, ru: string, hint: Phrase, unit?: Phrase) =>
  ({ kind: "number", hasDefault: true, advanced: true, label: { en, ru }, hint, unit }) as const;

const estimated = (en: string, ru: string) =>
  withDefault(en, ru, { en: "Left blank, it is an unconfirmed estimate", ru: "Если пусто — неподтверждённая оценка" });

export const FACTOR_FIELDS = {
  roughness: given(
    { en: "Roughness Rz", ru: "Шероховатость Rz" },
    { en: "For the estimate of KF", ru: "Для оценки KF" },
    UM,
  ),
  pressure: given(
    { en: "Fit pressure p", ru: "Давление посадки p" },
    { en: "For a pressed hub", ru: "Для напрессованной детали" },
    MPA,
  ),
  kSigma: given(
    { en: "Concentration factor Kσ", ru: "Коэффициент концентрации Kσ" },
    {
      en: "From your charts, for all but a pressed hub; of a shoulder, K0",
      ru: "По вашим графикам, кроме напрессовки; для галтели — K0",
    },
  ),
  kTau: {
    kind: "number",
    hasDefault: true,
    label: { en: "Concentration factor Kτ", ru: "Коэффициент концентрации Kτ" },
    hint: { en: "Likewise; for a hub, 0.65·Kσ if left blank", ru: "Аналогично; для ступицы, если пусто, 0,65·Kσ" },
  },
  cSigma: given(
    { en: "Step factor Cσ", ru: "Поправка на перепад диаметров Cσ" },
    { en: "For a shoulder: K = 1 + C·(K0 − 1)", ru: "Для галтели: K = 1 + C·(K0 − 1)" },
  ),
  cTau: withDefault("Step factor Cτ", "Поправка на перепад диаметров Cτ", {
    en: "Left blank, it is Cσ",
    ru: "Если пусто — Cσ",
  }),
  hole: given(
    { en: "Hole diameter d₁", ru: "Диаметр отверстия d₁" },
    { en: "For a transverse hole", ru: "Для поперечного отверстия" },
    MM,
  ),
  surface: estimated("Surface factor KF", "Коэффициент шероховатости KF"),
  base: estimated("Pressed hub's base (Kσ/Kd)₀", "Базовое (Kσ/Kd)₀ напрессовки"),
  xi1: estimated("Factor for strength ξ′", "Поправка на прочность ξ′"),
  xi2: estimated("Factor for pressure ξ″", "Поправка на давление ξ″"),
  specimen: withDefault(
    "Specimen diameter d₀",
    "Диаметр образца d₀",
    {
      en: "That Kσ holds for. Left blank: 40 for a hub, 15 for a shoulder, d for a hole",
      ru: "Для которого дан Kσ. Если пусто: 40 для ступицы, 15 для галтели, d для отверстия",
    },
    MM,
  ),
  k3SigmaSpecimen: estimated("K3σ of the specimen", "K3σ образца"),
  k3Sigma: estimated("K3σ of the shaft", "K3σ вала"),
  k3TauSpecimen: estimated("K3τ of the specimen", "K3τ образца"),
  k3Tau: estimated("K3τ of the shaft", "K3τ вала"),
} satisfies Record<SeatFactor, Field>;

export const FACTOR_KEYS = Object.keys(FACTOR_FIELDS) as SeatFactor[];

const ASYMMETRY_HINT: Phrase = {
  en: "The least stress over the greatest",
  ru: "Наименьшее напряжение, делённое на наибольшее",
};

export const FATIGUE_FIELDS = {
  seat: {
    kind: "choice",
    label: { en: "Stress raiser", ru: "Концентратор напряжений" },
    choices: [
      { value: "press", label: SEAT_NAMES.press },
      { value: "hub", label: SEAT_NAMES.hub },
      { value: "shoulder", label: SEAT_NAMES.shoulder },
      { value: "hole", label: SEAT_NAMES.hole },
    ],
  },
  diameter: { kind: "number", label: DIAMETER, unit: MM },
  moment: {
    kind: "number",
    label: BENDING_MOMENT,
    unit: KN_M,
    hint: {
      en: "The pulley shaft task gives M and T at every seat",
      ru: "M и T во всех сечениях даёт задача «Вал со шкивами»",
    },
  },
  torque: { kind: "number", label: { en: "Torque", ru: "Крутящий момент" }, unit: KN_M },
  ultimate: { kind: "number", label: ULTIMATE, unit: MPA },
  bendingLimit: { kind: "number", label: { en: "Endurance limit σ₋₁", ru: "Предел выносливости σ₋₁" }, unit: MPA },
  torsionLimit: { kind: "number", label: { en: "Endurance limit τ₋₁", ru: "Предел выносливости τ₋₁" }, unit: MPA },
  safety: { ...SAFETY_FIELD, hasDefault: true },
  ...FACTOR_FIELDS,
  bendingAsymmetry: withDefault("Stress ratio in bending Rσ", "Асимметрия цикла изгиба Rσ", ASYMMETRY_HINT),
  torsionAsymmetry: withDefault("Stress ratio in torsion Rτ", "Асимметрия цикла кручения Rτ", ASYMMETRY_HINT),
  growth: {
    kind: "choice",
    advanced: true,
    label: { en: "An overload raises", ru: "При перегрузке растёт" },
    choices: [
      { value: "cycle", label: { en: "the whole cycle", ru: "весь цикл" } },
      { value: "amplitude", label: { en: "the amplitude", ru: "амплитуда" } },
    ],
  },
  steel: {
    kind: "choice",
    advanced: true,
    label: { en: "Steel", ru: "Сталь" },
    choices: [
      { value: "carbon", label: { en: "carbon", ru: "углеродистая" } },
      { value: "alloy", label: { en: "alloy", ru: "легированная" } },
    ],
  },
  rule: { ...RULE_FIELD, advanced: true },
  series: SERIES_FIELD,
} as const satisfies Fields;

export type FatigueGivens = Givens<typeof FATIGUE_FIELDS>;

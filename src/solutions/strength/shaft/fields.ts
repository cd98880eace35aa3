import { same } from "../../../core/language";
import type { Matrix } from "../../../core/notation/cell-value";
import { BELT_COLUMNS, type BeltPulley, readBeltPulleys, ROLE_NAMES, SPEED } from "../../../core/strength/belts";
import { KN, KW, METRE, MPA } from "../../../core/strength/quantities";
import { MM } from "../../../core/unit-names";
import type { Fields, GridRow } from "../../model/fields";
import type { Givens } from "../../model/given";
import { adoptedField, MOMENT_SIDE_FIELD, RULE_FIELD, SAFETY_FIELD, SERIES_FIELD } from "../shared-fields";

const gridRowOf = ({ x, power, diameter, angle, Fy, Fz }: BeltPulley): GridRow => ({
  ...(power === 0 ? { x } : { role: power > 0 ? "input" : "output", x, power: Math.abs(power), diameter, angle }),
  ...(Fy === 0 && Fz === 0 ? {} : { Fy, Fz }),
});

export const SHAFT_FIELDS = {
  pulleys: {
    kind: "grid",
    label: { en: "Pulleys", ru: "Шкивы" },
    hint: {
      en: "N is the power that a pulley takes in or gives out. The belt pulls at α: 0° → along z, 90° ↑, 180° ←, 270° ↓. Fy and Fz add other forces, such as a weight; a row with no role has only those.",
      ru: "N — мощность, которую шкив принимает или отдаёт. Ремень тянет под углом α: 0° → по оси z, 90° ↑, 180° ←, 270° ↓. Fy и Fz — прочие силы, например вес; в строке без роли действуют только они.",
    },
    columns: [
      {
        key: "role",
        kind: "text",
        label: BELT_COLUMNS.role.title,
        choices: [
          { value: "input", label: ROLE_NAMES.input },
          { value: "output", label: ROLE_NAMES.output },
        ],
      },
      { key: "x", kind: "number", label: same("x"), unit: METRE },
      { key: "power", kind: "number", label: same("N"), unit: KW },
      { key: "diameter", kind: "number", label: same("D"), unit: MM },
      { key: "angle", kind: "number", label: same("α"), unit: same("°") },
      { key: "Fy", kind: "number", label: same("Fy"), unit: KN, extra: true },
      { key: "Fz", kind: "number", label: same("Fz"), unit: KN, extra: true },
    ],
    adopt: (table: Matrix) => readBeltPulleys(table).map(gridRowOf),
  },
  bearingA: { kind: "number", label: { en: "Bearing A at x", ru: "Координата подшипника A" }, unit: METRE },
  bearingB: { kind: "number", label: { en: "Bearing B at x", ru: "Координата подшипника B" }, unit: METRE },
  speed: { kind: "number", label: SPEED, unit: { en: "rpm", ru: "об/мин" } },
  yieldStress: { kind: "number", label: { en: "Yield stress σy", ru: "Предел текучести σт" }, unit: MPA },
  safety: { ...SAFETY_FIELD, hasDefault: true },
  tensionRatio: {
    kind: "number",
    hasDefault: true,
    advanced: true,
    label: { en: "Tight side over slack side", ru: "Отношение натяжений ветвей ремня" },
  },
  rule: { ...RULE_FIELD, advanced: true },
  side: { ...MOMENT_SIDE_FIELD, advanced: true },
  series: SERIES_FIELD,
  diameter: adoptedField({ en: "Diameter taken", ru: "Принятый диаметр" }),
} as const satisfies Fields;

export type ShaftGivens = Givens<typeof SHAFT_FIELDS>;

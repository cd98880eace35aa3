import { same } from "../../../core/language";
import type { Matrix } from "../../../core/notation/cell-value";
import { TURNING } from "../../../core/strength/columns";
import { readPulleys } from "../../../core/strength/driver";
import { KN_M, METRE, MPA, SHEAR_MODULUS, TORQUE } from "../../../core/strength/quantities";
import type { Fields } from "../../model/fields";
import type { Givens } from "../../model/given";
import { adoptedField, arrowColumn, arrowOf, RULE_FIELD, SERIES_FIELD } from "../shared-fields";

export const TORSION_FIELDS = {
  pulleys: {
    kind: "grid",
    label: { en: "Driven pulleys", ru: "Ведомые шкивы" },
    hint: {
      en: "Arrows are as seen from the right end. A driving pulley is added to balance the torques.",
      ru: "Стрелки — при взгляде с правого конца. Ведущий шкив, уравновешивающий моменты, добавляется сам.",
    },
    columns: [
      { key: "x", kind: "number", label: same("x"), unit: METRE },
      { key: "torque", kind: "number", label: TORQUE, unit: KN_M },
      arrowColumn(TURNING),
    ],
    adopt: (table: Matrix) =>
      readPulleys(table).map(({ x, torque }) => ({ x, torque: Math.abs(torque), direction: arrowOf(torque, TURNING) })),
  },
  driver: {
    kind: "number",
    hasDefault: true,
    label: { en: "Driving pulley at x", ru: "Координата ведущего шкива" },
    unit: METRE,
    hint: { en: "Left blank, the best place is found", ru: "Если пусто, находится лучшее место" },
  },
  allowable: {
    kind: "number",
    hasDefault: true,
    label: { en: "Allowable stress [τ]", ru: "Допускаемое напряжение [τ]" },
    unit: MPA,
  },
  ratio: {
    kind: "number",
    optional: true,
    label: { en: "Hollow shaft's D/d", ru: "Отношение D/d полого вала" },
    hint: { en: "Outer diameter over the bore", ru: "Наружный диаметр, делённый на внутренний" },
  },
  rule: RULE_FIELD,
  modulus: { kind: "number", hasDefault: true, advanced: true, label: SHEAR_MODULUS, unit: MPA },
  series: SERIES_FIELD,
  diameter: adoptedField({ en: "Solid shaft's diameter taken", ru: "Принятый диаметр сплошного вала" }),
  outerDiameter: adoptedField({ en: "Hollow shaft's diameter taken", ru: "Принятый диаметр полого вала" }),
} as const satisfies Fields;

export type TorsionGivens = Givens<typeof TORSION_FIELDS>;

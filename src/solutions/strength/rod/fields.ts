import type { Matrix } from "../../../core/notation/cell-value";
import { ALONG } from "../../../core/strength/columns";
import { ELASTIC_MODULUS, KN, LENGTH, METRE, MPA } from "../../../core/strength/quantities";
import { DIAMETER_OR_RATIO, readRod, ROD_COLUMNS } from "../../../core/strength/rod";
import type { Fields } from "../../model/fields";
import type { Givens } from "../../model/given";
import { adoptedField, arrowColumn, arrowOf, SAFETY_FIELD, SERIES_FIELD } from "../shared-fields";

export const ROD_FIELDS = {
  segments: {
    kind: "grid",
    label: { en: "Segments", ru: "Участки" },
    hint: {
      en: "From the held left end; each force acts at its segment's right end. Give diameters in mm for a check, or their proportions (1.5 and 1) to have them chosen.",
      ru: "От заделки слева; сила приложена на правом конце участка. Для проверки задайте диаметры в мм, для подбора — их соотношение (1,5 и 1).",
    },
    columns: [
      { key: "length", kind: "number", label: LENGTH, unit: METRE },
      { key: "diameter", kind: "number", label: DIAMETER_OR_RATIO },
      { key: "force", kind: "number", label: ROD_COLUMNS.force.title, unit: KN },
      arrowColumn(ALONG),
    ],
    adopt: (table: Matrix) =>
      readRod(table).map(({ length, diameter, force }) =>
        force === 0
          ? { length, diameter }
          : { length, diameter, force: Math.abs(force), direction: arrowOf(force, ALONG) },
      ),
  },
  goal: {
    kind: "choice",
    label: { en: "Diameters", ru: "Диаметры" },
    choices: [
      { value: "size", label: { en: "choose", ru: "подобрать" } },
      { value: "check", label: { en: "check", ru: "проверить" } },
    ],
  },
  material: {
    kind: "choice",
    label: { en: "Material", ru: "Материал" },
    choices: [
      { value: "ductile", label: { en: "ductile", ru: "пластичный" } },
      { value: "brittle", label: { en: "brittle", ru: "хрупкий" } },
    ],
  },
  limit: {
    kind: "number",
    label: { en: "Limit stress", ru: "Предельное напряжение" },
    unit: MPA,
    hint: {
      en: "The yield stress; of a brittle material, its strength in tension",
      ru: "Предел текучести; у хрупкого материала — предел прочности при растяжении",
    },
  },
  compressionLimit: {
    kind: "number",
    optional: true,
    label: { en: "Strength in compression", ru: "Предел прочности при сжатии" },
    unit: MPA,
    hint: { en: "Only for a brittle material", ru: "Только для хрупкого материала" },
  },
  safety: SAFETY_FIELD,
  modulus: { kind: "number", hasDefault: true, label: ELASTIC_MODULUS, unit: MPA },
  series: SERIES_FIELD,
  diameter: adoptedField({ en: "Thinnest diameter taken", ru: "Принятый наименьший диаметр" }),
} as const satisfies Fields;

export type RodGivens = Givens<typeof ROD_FIELDS>;

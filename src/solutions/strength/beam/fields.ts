import { same } from "../../../core/language";
import type { Matrix } from "../../../core/notation/cell-value";
import {
  isLoad,
  isSpread,
  KIND_NAMES,
  readBeamScheme,
  SCHEME_COLUMNS,
  type SchemeEntry,
} from "../../../core/strength/beam-scheme";
import { ACROSS, TURNING } from "../../../core/strength/columns";
import { FAMILY_NAMES } from "../../../core/strength/profiles";
import { ELASTIC_MODULUS, KN_M2, METRE, MPA, STIFFNESS } from "../../../core/strength/quantities";
import { PERCENT } from "../../../core/unit-names";
import type { Choice, Fields, GridRow } from "../../model/fields";
import type { Givens } from "../../model/given";
import { MOMENT_SIDE_FIELD } from "../shared-fields";

const arrowsOf = (kind: SchemeEntry["kind"]) => (kind === "couple" ? TURNING : ACROSS);

const KIND_CHOICES: readonly Choice[] = [
  ...(["pin", "roller", "fixed", "hinge"] as const).map((kind) => ({ value: kind, label: KIND_NAMES[kind] })),
  ...(["force", "couple", "distributed", "linear"] as const).flatMap((kind) =>
    [...arrowsOf(kind)].reverse().map((arrow) => ({
      value: `${kind} ${arrow}`,
      // The arrow leads, so that a narrow list does not cut it off.
      label: { en: `${arrow} ${KIND_NAMES[kind].en}`, ru: `${arrow} ${KIND_NAMES[kind].ru}` },
    })),
  ),
];

/** Signs become arrows. */
function gridRowOf(entry: SchemeEntry): GridRow {
  const { kind, x } = entry;
  if (!isLoad(entry)) return { kind, x };
  const sign = (entry.value || (isSpread(entry) ? entry.value2 : 0)) < 0 ? -1 : 1;
  const row = { kind: `${kind} ${arrowsOf(kind)[sign < 0 ? 1 : 0]}`, x, value: Math.abs(entry.value) };
  if (!isSpread(entry)) return row;
  return kind === "linear" ? { ...row, x2: entry.x2, value2: sign * entry.value2 + 0 } : { ...row, x2: entry.x2 };
}

export const BEAM_FIELDS = {
  scheme: {
    kind: "grid",
    label: { en: "Supports and loads", ru: "Опоры и нагрузки" },
    hint: {
      en: "x is from the left end. Values are in kN, kN·m and kN/m. A distributed load runs from x to x2; a linear one ends at Value 2.",
      ru: "x — от левого конца. Значения — в кН, кН·м и кН/м. Распределённая нагрузка действует от x до x2; у линейной в конце — «Значение 2».",
    },
    columns: [
      { key: "kind", kind: "text", label: SCHEME_COLUMNS.kind.title, choices: KIND_CHOICES },
      { key: "x", kind: "number", label: same("x"), unit: METRE },
      { key: "value", kind: "number", label: SCHEME_COLUMNS.value.title },
      { key: "x2", kind: "number", label: same("x2"), unit: METRE },
      { key: "value2", kind: "number", label: SCHEME_COLUMNS.value2.title, extra: true },
    ],
    adopt: (table: Matrix) => readBeamScheme(table).map(gridRowOf),
  },
  length: { kind: "number", label: { en: "Length of the beam", ru: "Длина балки" }, unit: METRE },
  family: {
    kind: "choice",
    label: { en: "Section", ru: "Сечение" },
    choices: [
      { value: "I", label: FAMILY_NAMES.I },
      { value: "U", label: FAMILY_NAMES.U },
      { value: "2I", label: FAMILY_NAMES["2I"] },
      { value: "2U", label: FAMILY_NAMES["2U"] },
      { value: "none", label: { en: "diagrams only", ru: "только эпюры" } },
    ],
  },
  allowable: {
    kind: "number",
    hasDefault: true,
    label: { en: "Allowable stress [σ]", ru: "Допускаемое напряжение [σ]" },
    unit: MPA,
  },
  side: MOMENT_SIDE_FIELD,
  overstress: {
    kind: "number",
    optional: true,
    advanced: true,
    label: { en: "Overstress allowed", ru: "Допустимое перенапряжение" },
    unit: PERCENT,
  },
  profile: {
    kind: "text",
    optional: true,
    advanced: true,
    label: { en: "Section to check", ru: "Проверяемый профиль" },
    hint: {
      en: "I20 or 2U16a; left blank, one is chosen",
      ru: "Двутавр 20 или 2U16a; если пусто, профиль подбирается",
    },
  },
  modulus: { kind: "number", hasDefault: true, advanced: true, label: ELASTIC_MODULUS, unit: MPA },
  stiffness: {
    kind: "number",
    hasDefault: true,
    advanced: true,
    label: STIFFNESS,
    unit: KN_M2,
    hint: { en: "Left blank, it is the section's", ru: "Если пусто, берётся по сечению" },
  },
} as const satisfies Fields;

export type BeamGivens = Givens<typeof BEAM_FIELDS>;

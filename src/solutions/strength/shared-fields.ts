/** Fields that several strength tasks ask for, with the formulas that follow them. */
import { at } from "../../core/errors";
import { type Phrase, same } from "../../core/language";
import { normalSize, type SizeSeries } from "../../core/limits/normal-sizes";
import type { Arrows } from "../../core/strength/columns";
import { readMagnitude } from "../../core/strength/precision";
import { DIAMETER } from "../../core/strength/quantities";
import type { SectionRule } from "../../core/strength/round-section";
import { MM } from "../../core/unit-names";
import type { Cell } from "../model/cell";
import type { Field, GridColumn } from "../model/fields";
import { call, fx, type Native, type Operand } from "../model/formula";
import type { Given, GivenNumber } from "../model/given";
import type { Tex } from "../model/tex";
import type { Writing } from "./writing";

export const MOMENT_SIDE_FIELD = {
  kind: "choice",
  label: { en: "Draw M on the side that is", ru: "Эпюра M — на волокнах" },
  choices: [
    { value: "compressed", label: { en: "compressed", ru: "сжатых" } },
    { value: "stretched", label: { en: "stretched", ru: "растянутых" } },
  ],
} as const satisfies Field;

export const SAFETY_FIELD = {
  kind: "number",
  label: { en: "Required safety factor [n]", ru: "Требуемый запас прочности [n]" },
} as const satisfies Field;

/** A diameter that is the next normal size unless the user takes another. */
export const adoptedField = (label: Phrase) =>
  ({
    kind: "number",
    hasDefault: true,
    advanced: true,
    label,
    unit: MM,
    hint: { en: "Left blank, it is the next normal size", ru: "Если пусто — ближайший больший нормальный размер" },
  }) as const satisfies Field;

/** Structural steel, MPa. */
export const STEEL = { allowable: 160, allowableShear: 80, elasticModulus: 200_000, shearModulus: 80_000 };

const seriesChoice = (value: SizeSeries) => ({ value, label: same(value) });

export const SERIES_FIELD = {
  kind: "choice",
  advanced: true,
  label: { en: "Normal sizes, GOST 6636", ru: "Ряд размеров по ГОСТ 6636" },
  choices: [seriesChoice("Ra40"), seriesChoice("Ra20"), seriesChoice("Ra10"), seriesChoice("Ra5")],
} as const satisfies Field;

const SCHOOL: Phrase = { en: "rounded", ru: "округлённые" };

export const RULE_FIELD = {
  kind: "choice",
  label: { en: "Section moduli", ru: "Моменты сопротивления" },
  hint: {
    en: "Exact: πd³/32 and πd³/16. Rounded: 0.1·d³ and 0.2·d³",
    ru: "Точные: πd³/32 и πd³/16. Округлённые: 0,1·d³ и 0,2·d³",
  },
  choices: [
    { value: "exact", label: { en: "exact", ru: "точные" } },
    { value: "school", label: SCHOOL },
  ],
} as const satisfies Field;

/** W/d³ of a round section; Wp/d³ is twice that. */
export const modulusFactor = (rule: Given<SectionRule>, { say }: Writing): Native =>
  fx`IF(${rule.cell}=${say(SCHOOL)},0.1,PI()/32)`;

/** The factor of d³ in W, or in Wp if `polar`, as a solution writes it. */
export function modulusFactorTex(rule: SectionRule, polar: boolean, { tex }: Writing): Tex {
  return rule === "school" ? tex`${polar ? 0.2 : 0.1}` : tex`(\pi/${polar ? 16 : 32})`;
}

/** A number that must be above zero, with its failure shown at its own field. */
export const magnitudeOf = (field: string, value: number | undefined, { label }: { readonly label: Phrase }): number =>
  at({ field }, () => readMagnitude(value, label));

/** A field's number, or the usual one where it is left blank. */
export const orUsual = (given: GivenNumber<number | undefined>, usual: number): number =>
  given.withDefault(usual, fx`${usual}`);

/** The diameter that the user chose in `field`, or else the next normal size. */
export function adoptedDiameter(
  field: string,
  given: GivenNumber<number | undefined>,
  required: Cell,
  series: Given<SizeSeries>,
): number {
  const normal = given.value ?? normalSize(Number(required.value), series.value);
  return magnitudeOf(field, given.withDefault(normal, call("TOL.NORMAL", required, series.cell)), { label: DIAMETER });
}

export function adoptionText(
  given: GivenNumber<number | undefined>,
  series: SizeSeries,
  size: string,
  { say }: Writing,
): string {
  return given.value === undefined
    ? say({
        en: `The next normal size (GOST 6636, ${series}) is ${size}.`,
        ru: `По ГОСТ 6636 (ряд ${series}) принимаем ${size}.`,
      })
    : say({ en: `The size taken is ${size}.`, ru: `Принимаем ${size}.` });
}

export const arrowColumn = (arrows: Arrows): GridColumn => ({
  key: "direction",
  kind: "text",
  label: { en: "Arrow", ru: "Куда" },
  choices: arrows.map((arrow) => ({ value: arrow, label: same(arrow) })),
});

export const arrowOf = (value: number, arrows: Arrows): string => arrows[value < 0 ? 1 : 0];

export const signedLoad = (magnitude: Operand, direction: Operand, arrows: Arrows): Native =>
  fx`IF(${direction}=${arrows[1]},-1,1)*${magnitude}`;

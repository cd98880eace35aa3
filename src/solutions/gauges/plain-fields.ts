/** The inputs of the plain gauge task. */
import { type Phrase, same } from "../../core/language";
import { EDITION_FIELD } from "../fits/edition";
import type { Fields } from "../model/fields";
import type { Givens } from "../model/given";
import { parameterField } from "./parameters";

export const SPHERICAL: Phrase = { en: "spherical", ru: "сферические" };

export const PLAIN_FIELDS = {
  fit: {
    kind: "text",
    label: { en: "Fit", ru: "Посадка" },
    hint: { en: "75 H7/d8, or one part: 75 H7", ru: "75 H7/d8 или одна деталь: 75 H7" },
  },
  edition: EDITION_FIELD,
  faces: {
    kind: "choice",
    advanced: true,
    label: { en: "Faces of the plug", ru: "Поверхности пробки" },
    choices: [
      { value: "cylindrical", label: { en: "cylindrical", ru: "цилиндрические" } },
      { value: "spherical", label: SPHERICAL },
    ],
  },
  Z: parameterField(same("Z")),
  Y: parameterField(same("Y")),
  alpha: parameterField(same("α")),
  H: parameterField(same("H (Hs)")),
  Z1: parameterField(same("Z1")),
  Y1: parameterField(same("Y1")),
  alpha1: parameterField(same("α1")),
  H1: parameterField(same("H1")),
  Hp: parameterField(same("Hp")),
} as const satisfies Fields;

export type PlainGivens = Givens<typeof PLAIN_FIELDS>;

/** A beam's rolled section and its full check. */
import type { Phrase } from "../../../core/language";
import { type BeamCheck, CHECKED_POINTS, type CheckedPoint } from "../../../core/strength/beam-check";
import { type ProfileItem, profileName, profileProperty } from "../../../core/strength/profiles";
import { CM3, CM4, KN, KN_M, METRE, MPA } from "../../../core/strength/quantities";
import type { PrincipalStresses } from "../../../core/strength/stresses";
import { MM } from "../../../core/unit-names";
import { type Cell, keyResult, label, result } from "../../model/cell";
import { call, fx, type Operand } from "../../model/formula";
import type { Table } from "../../model/solution";
import { quantityTable } from "../../model/tables";
import { FORCE, MOMENT, POSITION, STRESS } from "../cells";
import type { Writing } from "../writing";
import type { BeamGivens } from "./fields";

export interface SectionChoice {
  readonly check: BeamCheck;
  readonly rejected: readonly BeamCheck[];
  /** False for a section that the user gave. */
  readonly isChosen: boolean;
  readonly allowable: number;
  /** With the overstress. */
  readonly limit: number;
  /** W, cm³. */
  readonly required: number;
  /** At the junction of web and flange. */
  readonly principal: PrincipalStresses;
}

const POINT_NAMES: Readonly<Record<CheckedPoint, Phrase>> = {
  fibre: { en: "Bottom fibre", ru: "Нижнее волокно" },
  axis: { en: "Neutral axis", ru: "Нейтральная ось" },
  junction: { en: "Web at the bottom flange", ru: "Стык стенки с нижней полкой" },
};

const FIGURES = [
  ["h", { en: "Height h", ru: "Высота h" }, MM],
  ["b", { en: "Flange width b", ru: "Ширина полки b" }, MM],
  ["s", { en: "Web thickness s", ru: "Толщина стенки s" }, MM],
  ["t", { en: "Flange thickness t", ru: "Толщина полки t" }, MM],
  ["Wx", { en: "Section modulus Wx", ru: "Момент сопротивления Wx" }, CM3],
  ["Ix", { en: "Moment of inertia Ix", ru: "Момент инерции Ix" }, CM4],
  ["Sx", { en: "First moment Sx", ru: "Статический момент Sx" }, CM3],
] as const;

export function sectionTables(choice: SectionChoice, moment: Cell, given: BeamGivens, writing: Writing) {
  const { say, titled, headers, languageOption } = writing;
  const { length, scheme, allowable, family, overstress } = given;
  const { profile, sections } = choice.check;
  const title = say(profileName(profile));
  const chosen = call(
    "STRENGTH.BEAMSIZE",
    length.cell,
    scheme.range,
    allowable.cell,
    family.cell,
    "name",
    fx`${overstress.cell}/100`,
    languageOption,
  );
  const name = choice.isChosen ? keyResult(title, chosen) : given.profile.cell;
  const figures = new Map<ProfileItem, Cell>(
    FIGURES.map(([item]) => [item, result(profileProperty(profile, item), call("STRENGTH.PROFILE", name, item))]),
  );
  const figure = (item: ProfileItem): Operand => figures.get(item) ?? null;

  const section = quantityTable("section", say({ en: "Section", ru: "Сечение" }), [
    [
      titled({ en: "Required modulus W", ru: "Требуемый W" }, CM3),
      result(choice.required, fx`1000*ABS(${moment})/${allowable.cell}`, STRESS),
    ],
    ...(choice.isChosen ? [[say({ en: "Section taken", ru: "Принятый профиль" }), name] as const] : []),
    ...FIGURES.map(([item, words, unit]) => [titled(words, unit), figures.get(item) ?? label("")] as const),
  ]);

  const checks = CHECKED_POINTS.map((point) => {
    const at = sections[point];
    const lookUp = (item: string) => call("STRENGTH.BEAMCHECK", length.cell, scheme.range, name, point, item);
    const [sigma, tau] = [result(at.sigma, lookUp("sigma"), STRESS), result(at.tau, lookUp("tau"), STRESS)];
    const forces = [
      result(at.x, lookUp("x"), POSITION),
      result(at.moment, lookUp("M"), MOMENT),
      result(at.shear, lookUp("Q"), FORCE),
    ];
    const equivalent = keyResult(at.equivalent, fx`SQRT(${sigma}^2+4*${tau}^2)`, STRESS);
    return { sigma, tau, equivalent, row: [label(say(POINT_NAMES[point])), ...forces, sigma, tau, equivalent] };
  });
  const check: Table = {
    id: "check",
    title: say({ en: "Each point in its most dangerous section", ru: "Каждая точка в самом опасном для неё сечении" }),
    rows: [
      headers(
        say({ en: "Point", ru: "Точка" }),
        ...[titled("x", METRE), titled("M", KN_M), titled("Q", KN), titled("σ", MPA), titled("τ", MPA)],
        titled({ en: "σeq", ru: "σэкв" }, MPA),
      ),
      ...checks.map(({ row }) => row),
    ],
  };

  const { sigma = null, tau = null, equivalent = null } = checks.at(-1) ?? {};
  const { sigma1, sigma3, angle } = choice.principal;
  const principal = quantityTable(
    "principal",
    say({
      en: "Principal stresses in the web at the bottom flange",
      ru: "Главные напряжения у стыка стенки с нижней полкой",
    }),
    [
      [titled("σ1", MPA), result(sigma1, fx`(${sigma}+${equivalent})/2`, STRESS)],
      [titled("σ3", MPA), result(sigma3, fx`(${sigma}-${equivalent})/2`, STRESS)],
      [
        say({ en: "Angle from the axis to σ1, °", ru: "Угол от оси балки до σ1, °" }),
        result(angle, call("STRENGTH.PRINCIPAL", sigma, tau, "alpha"), STRESS),
      ],
    ],
  );
  return { tables: [section, check, principal], inertia: figure("Ix") };
}

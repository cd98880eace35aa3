import { type Phrase, same } from "../../core/language";
import { readNumber } from "../../core/notation/number";
import { readMagnitude } from "../../core/strength/precision";
import {
  bendingStress,
  chooseProfile,
  PROFILE_ITEMS,
  type ProfileItem,
  profileName,
  profileProperty,
  readProfile,
  requiredModulus,
} from "../../core/strength/profiles";
import { ALLOWABLE, BENDING_MOMENT, CM2, CM3, CM4, MPA } from "../../core/strength/quantities";
import { principalStresses } from "../../core/strength/stresses";
import { MM } from "../../core/unit-names";
import { single } from "../arguments";
import { readOptions } from "../options";
import { answer, type Quantity } from "./answers";
import { readFamily, readOverstress } from "./section-arguments";

const UNITS: Record<ProfileItem, Phrase> = {
  ...{ h: MM, b: MM, s: MM, t: MM, A: CM2, mass: { en: "kg/m", ru: "кг/м" } },
  ...{ Ix: CM4, Wx: CM3, Sx: CM3, Iy: CM4, Wy: CM3 },
};

/**
 * Figures of an I-beam (GOST 8239) or a channel (GOST 8240), in the standard's units: mm, cm², kg/m, cm⁴, cm³.
 * @ru Характеристики двутавра (ГОСТ 8239) или швеллера (ГОСТ 8240) в единицах стандарта: мм, см², кг/м, см⁴, см³.
 * @customfunction STRENGTH.PROFILE STRENGTH.PROFILE
 * @param name I20, U16a, or 2U20 for a pair. | двутавр 20, швеллер 16а или 2U20 для пары.
 * @param item One of h b s t A mass Ix Wx Sx Iy Wy; without it, all. | Одна из величин h b s t A mass Ix Wx Sx Iy Wy; без неё — все.
 * @example =STRENGTH.PROFILE("I20","Wx") → 184
 */
export function strengthProfile(name: unknown, item?: unknown, options?: unknown): unknown[][] {
  const profile = readProfile(single(name));
  const figures = PROFILE_ITEMS.map((each): [string, Quantity] => [
    each,
    [() => profileProperty(profile, each), UNITS[each]],
  ]);
  const shown = PROFILE_ITEMS.filter((each) => profile.count === 1 || !each.endsWith("y"));
  return answer(Object.fromEntries(figures), item, readOptions(options).language, shown);
}

/**
 * The lightest rolled section for a bending moment.
 * @ru Самый лёгкий прокатный профиль для данного изгибающего момента.
 * @customfunction STRENGTH.SECTION STRENGTH.SECTION
 * @param moment Bending moment, kN·m; its sign does not count. | Изгибающий момент, кН·м; знак не учитывается.
 * @param allowable Allowable stress, MPa. | Допускаемое напряжение, МПа.
 * @param family I (default), U, 2I or 2U. | I (двутавр, по умолчанию), U (швеллер), 2I или 2U.
 * @param item name, W (required, cm³) or sigma (MPa); without it, all. | name, W (требуемый, см³) или sigma (МПа); без неё — все.
 * @param overstress The overstress allowed, as a fraction; 0 by default. | Допустимое перенапряжение в долях; по умолчанию 0.
 * @example =STRENGTH.SECTION(23,160,"I","name") → "I20"
 * @example =STRENGTH.SECTION(23,160,"I","name",0.05) → "I18"
 */
export function strengthSection(
  moment: unknown,
  allowable: unknown,
  family?: unknown,
  item?: unknown,
  overstress?: unknown,
  options?: unknown,
): unknown[][] {
  const { language } = readOptions(options);
  const [bending, stress] = [readNumber(single(moment), BENDING_MOMENT), readMagnitude(single(allowable), ALLOWABLE)];
  const profile = chooseProfile(bending, stress, readFamily(family), readOverstress(overstress));
  return answer(
    {
      name: [() => profileName(profile)[language]],
      W: [() => requiredModulus(bending, stress), CM3],
      sigma: [() => bendingStress(profile, bending), MPA],
    },
    item,
    language,
  );
}

/**
 * Principal stresses at a point of a beam or a shaft, their direction, and the equivalent stress by maximum shear.
 * @ru Главные напряжения в точке балки или вала, их направление и эквивалентное напряжение по третьей теории прочности.
 * @customfunction STRENGTH.PRINCIPAL STRENGTH.PRINCIPAL
 * @param sigma Normal stress, MPa. | Нормальное напряжение, МПа.
 * @param tau Shear stress, MPa; positive if it turns the element clockwise. | Касательное напряжение, МПа; положительно, если вращает элемент по часовой стрелке.
 * @param item sigma1, sigma3, alpha (from the axis to σ1, degrees counter-clockwise), tauMax or sigmaEq; without it, all. | sigma1, sigma3, alpha (от оси до σ1, градусы против часовой стрелки), tauMax или sigmaEq; без неё — все.
 * @example =STRENGTH.PRINCIPAL(60,40,"sigma1") → 80
 */
export function strengthPrincipal(sigma: unknown, tau: unknown, item?: unknown, options?: unknown): unknown[][] {
  const stresses = principalStresses(readNumber(single(sigma), same("σ")), readNumber(single(tau), same("τ")));
  return answer(
    {
      sigma1: [() => stresses.sigma1, MPA],
      sigma3: [() => stresses.sigma3, MPA],
      alpha: [() => stresses.angle, same("°")],
      tauMax: [() => stresses.tauMax, MPA],
      sigmaEq: [() => stresses.equivalent, MPA],
    },
    item,
    readOptions(options).language,
  );
}

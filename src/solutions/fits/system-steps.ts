/** The words and equations of "fits of a system". */
import { type Fit, FIT_TYPE_NAMES, type FitType } from "../../core/fits/fit";
import type { FitSystemZones } from "../../core/fits/system";
import type { Phrase } from "../../core/language";
import { type Edition, sizeStep, standardTolerance } from "../../core/limits/grades";
import type { ClassZone } from "../../core/limits/zone";
import { type Grade, writeClass, writeGrade } from "../../core/notation/tolerance-class";
import type { Step } from "../model/solution";
import type { Wording } from "../model/wording";
import { deviationEquations, limitEquation, LIMITS_OF_TYPE, millimetres } from "./equations";
import { SYSTEM_TITLES } from "./figures/system-zones";
import { fitClassesName, fitName, micrometrePair } from "./fit-name";

const TYPE_GROUPS: Record<FitType, Phrase> = {
  clearance: { en: "Clearance fits", ru: "Посадки с зазором" },
  transition: { en: "Transition fits", ru: "Переходные посадки" },
  interference: { en: "Interference fits", ru: "Посадки с натягом" },
};

export function gradeStep(size: number, grades: readonly Grade[], edition: Edition, wording: Wording): Step {
  const { say, number, tex } = wording;
  const { over, upTo } = sizeStep(size);
  return {
    title: say({ en: "Standard tolerances", ru: "Допуски квалитетов" }),
    text: say({
      en: `The size ${number(size)} mm lies in the step ${over > 0 ? `over ${over} ` : ""}up to ${upTo} mm, where`,
      ru: `Размер ${number(size)} мм лежит в интервале ${over > 0 ? `свыше ${over} ` : ""}до ${upTo} мм, для которого`,
    }),
    equations: grades.map(
      (grade) => tex`${`IT${writeGrade(grade)}`} = ${millimetres(standardTolerance(grade, size, edition), wording)}`,
    ),
  };
}

export function systemStep({ basis, basics, mates }: FitSystemZones, wording: Wording): Step {
  const { say } = wording;
  const list = (zones: readonly ClassZone[]) =>
    zones.map((zone) => `${writeClass(zone.toleranceClass)}\u00a0(${micrometrePair(zone, wording)})`).join(", ");
  const text = {
    hole: {
      en: `The hole is basic, with EI = 0, and the shaft's zone sets the fit. Deviations in µm: holes ${list(basics)}; shafts ${list(mates)}.`,
      ru: `Отверстие основное (EI = 0), а характер посадки задаёт поле допуска вала. Отклонения в мкм: отверстия ${list(basics)}; валы ${list(mates)}.`,
    },
    shaft: {
      en: `The shaft is basic, with es = 0, and the hole's zone sets the fit. Deviations in µm: shafts ${list(basics)}; holes ${list(mates)}.`,
      ru: `Вал основной (es = 0), а характер посадки задаёт поле допуска отверстия. Отклонения в мкм: валы ${list(basics)}; отверстия ${list(mates)}.`,
    },
  };
  return { title: say(SYSTEM_TITLES[basis]), text: say(text[basis]) };
}

export function formedSteps(zone: ClassZone, fits: readonly Fit[], wording: Wording): Step[] {
  const { say } = wording;
  const name = writeClass(zone.toleranceClass);
  return [
    {
      title: say({ en: `The given class ${name}`, ru: `Заданное поле допуска ${name}` }),
      equations: deviationEquations(zone, zone.toleranceClass.part, wording),
    },
    ...fits.map((fit) => ({
      title: `${fitName(fit, wording)} — ${say(FIT_TYPE_NAMES[fit.type])}`,
      equations: LIMITS_OF_TYPE[fit.type].map((limit) => limitEquation(fit, limit, "deviations", wording)),
    })),
  ];
}

export function fitsByType(fits: readonly Fit[], { say }: Wording): string {
  return Object.entries(TYPE_GROUPS)
    .flatMap(([type, title]) => {
      const names = fits.filter((fit) => fit.type === type).map(fitClassesName);
      return names.length > 0 ? `${say(title)}: ${names.join(", ")}.` : [];
    })
    .join(" ");
}

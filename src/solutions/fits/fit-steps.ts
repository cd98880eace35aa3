/** A fit's worked solution, in the order that a course asks for it. */
import type { Fit, FitType } from "../../core/fits/fit";
import { FIT_ITEMS } from "../../core/fits/items";
import type { Phrase } from "../../core/language";
import type { Edition } from "../../core/limits/grades";
import { PARTS } from "../../core/notation/tolerance-class";
import type { Step } from "../model/solution";
import type { Wording } from "../model/wording";
import { chanceStep } from "./chances";
import { characterOf } from "./character";
import { tablesAt } from "./edition";
import {
  deviationEquations,
  limitEquation,
  LIMITS_OF_TYPE,
  limitSizeEquations,
  limitSymbol,
  meanSymbol,
  millimetres,
  term,
  toleranceEquations,
} from "./equations";
import { readingSteps } from "./reading-steps";

const LIMIT_TITLES: Record<FitType, Phrase> = {
  clearance: { en: "Limit clearances", ru: "Предельные зазоры" },
  transition: { en: "Maximum clearance and interference", ru: "Наибольшие зазор и натяг" },
  interference: { en: "Limit interferences", ru: "Предельные натяги" },
};

/** A transition fit's limits lie on both sides of zero, so its mean is half their difference. */
function meanStep(fit: Fit, wording: Wording): Step {
  const { say, tex } = wording;
  const name = fit.meanClearance >= 0 ? "Sm" : "Nm";
  const limits = LIMITS_OF_TYPE[fit.type];
  const [first, second] = fit.type === "transition" && name === "Nm" ? [limits[1], limits[0]] : limits;
  const sign = { tex: fit.type === "transition" ? "-" : "+" };
  const [a, b] = [term(FIT_ITEMS[first].of(fit), wording), term(FIT_ITEMS[second].of(fit), wording)];
  const formula = tex`\frac{${limitSymbol(first)} ${sign} ${limitSymbol(second)}}{2}`;
  const result = millimetres(FIT_ITEMS[name].of(fit), wording);
  return {
    title: say(FIT_ITEMS[name].title),
    equations: [tex`${meanSymbol(name.charAt(0), wording)} = ${formula} = \frac{${a} ${sign} ${b}}{2} = ${result}`],
  };
}

function fitToleranceStep(fit: Fit, wording: Wording): Step {
  const { say, tex } = wording;
  const [first, second] = LIMITS_OF_TYPE[fit.type];
  const sign = { tex: fit.type === "transition" ? "+" : "-" };
  const [a, b] = [term(FIT_ITEMS[first].of(fit), wording), term(FIT_ITEMS[second].of(fit), wording)];
  const symbol = wording.language === "ru" ? tex`T_{${"П"}}` : tex`T`;
  const result = millimetres(fit.tolerance, wording);
  return {
    title: say(FIT_ITEMS.T.title),
    text: say({
      en: "From the fit's limits, and as a check from the parts' tolerances:",
      ru: "По предельным значениям и, для проверки, по допускам деталей:",
    }),
    equations: [
      tex`${symbol} = ${limitSymbol(first)} ${sign} ${limitSymbol(second)} = ${a} ${sign} ${b} = ${result}`,
      tex`${symbol} = T_D + T_d = ${term(fit.hole.tolerance, wording)} + ${term(fit.shaft.tolerance, wording)} = ${result}`,
    ],
  };
}

export function fitSteps(fit: Fit, edition: Edition, wording: Wording): Step[] {
  const { say, number } = wording;
  const [standard, size] = [say(tablesAt(fit.size, edition)), number(fit.size)];
  const ofBothParts = (equations: typeof deviationEquations) =>
    PARTS.flatMap((part) => equations(fit[part], part, wording));
  return [
    ...readingSteps(fit, wording),
    {
      title: say({ en: "Limit deviations", ru: "Предельные отклонения" }),
      text: say({
        en: `From the tables of ${standard} at ${size} mm, for the hole (ES, EI) and the shaft (es, ei):`,
        ru: `По таблицам ${standard} для размера ${size} мм находим отклонения отверстия (ES, EI) и вала (es, ei):`,
      }),
      equations: ofBothParts(deviationEquations),
    },
    { title: say({ en: "Limit sizes", ru: "Предельные размеры" }), equations: ofBothParts(limitSizeEquations) },
    {
      title: say({ en: "Tolerances of the hole and the shaft", ru: "Допуски отверстия и вала" }),
      equations: ofBothParts(toleranceEquations),
    },
    {
      title: say(LIMIT_TITLES[fit.type]),
      equations: LIMITS_OF_TYPE[fit.type].flatMap((name) => [
        limitEquation(fit, name, "sizes", wording),
        limitEquation(fit, name, "deviations", wording),
      ]),
    },
    meanStep(fit, wording),
    fitToleranceStep(fit, wording),
    ...(fit.type === "transition" ? [chanceStep(fit, wording)] : []),
    { title: say({ en: "Name and use", ru: "Название и применение" }), text: characterOf(fit, wording) },
  ];
}

/** The words and equations of "choose a fit". */
import { difference } from "../../core/decimal";
import type { ClearanceRange } from "../../core/fits/choice";
import type { Fit } from "../../core/fits/fit";
import { PARTS } from "../../core/notation/tolerance-class";
import type { Step } from "../model/solution";
import type { Wording } from "../model/wording";
import { characterOf } from "./character";
import { deviationEquations, limitEquation, millimetres, term } from "./equations";
import { fitClassesName, fitName } from "./fit-name";
import { limitsInWords } from "./limits-in-words";
import { LIMITS_OF_NEED, type Need, NEED_NAMES, needed } from "./need";

export interface FitChoice {
  readonly need: Need;
  /** As limits of clearance, whatever the need. */
  readonly range: ClearanceRange;
  /** Every fit within the range, best first. */
  readonly found: readonly Fit[];
  /** The best of them or, if there is none, the nearest misses. */
  readonly shown: readonly Fit[];
  readonly searchedAll: boolean;
}

export function requirementInWords({ range, need }: FitChoice, { say, number }: Wording): string {
  const { min, max } = needed(range, need);
  return say({
    en: `${NEED_NAMES[need].en} ${number(min)} to ${number(max)} mm`,
    ru: `${NEED_NAMES[need].ru} от ${number(min)} до ${number(max)} мм`,
  });
}

function allowanceStep({ range, need }: FitChoice, wording: Wording): Step {
  const { say, tex } = wording;
  const { min, max } = needed(range, need);
  const letter = { tex: need === "clearance" ? "S" : "N" };
  const result = millimetres(difference(max, min), wording);
  return {
    title: say({ en: "Allowable fit tolerance", ru: "Допустимый допуск посадки" }),
    text: say({
      en: "Square brackets mark the required values. The two parts' tolerances together may not exceed",
      ru: "В квадратных скобках — требуемые значения. Сумма допусков отверстия и вала не должна превышать",
    }),
    equations: [
      tex`[T] = [${letter}_{\max}] - [${letter}_{\min}] = ${term(max, wording, true)} - ${term(min, wording)} = ${result}`,
    ],
  };
}

function searchStep({ found, shown }: FitChoice, { say }: Wording): Step {
  const names = shown.map(fitClassesName).join(", ");
  const list = found.length > shown.length ? `${names} …` : `${names}.`;
  const some = {
    en: `Fits whose limits stay within the required ones: ${found.length}. Preferred fits come first, then those with the widest tolerance, which are the cheapest to make: ${list}`,
    ru: `Посадок, не выходящих за требуемые пределы: ${found.length}. Сначала идут предпочтительные, затем — с наибольшим допуском, как самые дешёвые в изготовлении: ${list}`,
  };
  const none = {
    en: `No fit stays within the required limits. The nearest are ${list}`,
    ru: `Ни одна посадка не укладывается в требуемые пределы. Ближе всего к ним ${list}`,
  };
  return { title: say({ en: "Suitable fits", ru: "Подходящие посадки" }), text: say(found.length > 0 ? some : none) };
}

function checkStep(fit: Fit, { range, need }: FitChoice, wording: Wording): Step {
  const { say, tex } = wording;
  const required = needed(range, need);
  const actual = needed({ min: fit.minClearance, max: fit.maxClearance }, need);
  const [least, greatest] = LIMITS_OF_NEED[need];
  const lowSign = actual.min >= required.min ? tex`\ge` : tex`<`;
  const highSign = actual.max <= required.max ? tex`\le` : tex`>`;
  const name = fitName(fit, wording);
  return {
    title: say({ en: `Check of ${name}`, ru: `Проверка посадки ${name}` }),
    equations: [
      ...PARTS.flatMap((part) => deviationEquations(fit[part], part, wording)),
      tex`${limitEquation(fit, least, "deviations", wording)} ${lowSign} ${millimetres(required.min, wording)}`,
      tex`${limitEquation(fit, greatest, "deviations", wording)} ${highSign} ${millimetres(required.max, wording)}`,
    ],
  };
}

export const choiceSteps = (choice: FitChoice, wording: Wording): Step[] => [
  allowanceStep(choice, wording),
  searchStep(choice, wording),
  ...choice.shown.slice(0, 1).map((fit) => checkStep(fit, choice, wording)),
];

export function choiceConclusion({ found: [best], searchedAll }: FitChoice, wording: Wording): string {
  const { say } = wording;
  if (best) {
    const [name, limits] = [fitName(best, wording), limitsInWords(best, wording)];
    const chosen = say({ en: `Choose ${name}: ${limits}.`, ru: `Принимаем ${name}: ${limits}.` });
    return `${chosen} ${characterOf(best, wording)}`;
  }
  const ofAll = {
    en: "No standard fit meets the requirement. Check that the limits are in mm; then widen them, or use selective assembly.",
    ru: "Ни одна стандартная посадка не отвечает требованию. Проверьте, что пределы указаны в мм; затем расширьте их или примените селективную сборку.",
  };
  const ofRecommended = {
    en: "No recommended fit of this system meets the requirement. Check that the limits are in mm; then choose from all fits, or widen the limits.",
    ru: "Ни одна рекомендуемая посадка этой системы не отвечает требованию. Проверьте, что пределы указаны в мм; затем выбирайте из всех посадок или расширьте пределы.",
  };
  return say(searchedAll ? ofAll : ofRecommended);
}

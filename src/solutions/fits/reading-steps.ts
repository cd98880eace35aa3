/** The first steps of a fit's solution: what its designation says. */
import type { Fit, FitSystem, FitType } from "../../core/fits/fit";
import type { Phrase } from "../../core/language";
import { NOMINAL_SIZE } from "../../core/notation/size";
import { writeClass, writeGrade, writeLetter } from "../../core/notation/tolerance-class";
import { MM } from "../../core/unit-names";
import type { Step } from "../model/solution";
import type { Wording } from "../model/wording";

const SYSTEM_REASONS: Record<FitSystem, Phrase> = {
  hole: {
    en: "The fit is in the hole-basis system, since the hole is the basic one: its letter is H, and EI = 0.",
    ru: "Посадка выполнена в системе отверстия (СА), так как отверстие основное: его основное отклонение H, EI = 0.",
  },
  shaft: {
    en: "The fit is in the shaft-basis system, since the shaft is the basic one: its letter is h, and es = 0.",
    ru: "Посадка выполнена в системе вала (СВ), так как вал основной: его основное отклонение h, es = 0.",
  },
  both: {
    en: "The fit belongs to both the hole-basis and the shaft-basis system, since both parts are basic: H and h.",
    ru: "Посадка относится и к системе отверстия (СА), и к системе вала (СВ), так как обе детали основные: H и h.",
  },
  none: {
    en: "The fit is in neither system, since neither part is basic: the hole is not H, and the shaft is not h.",
    ru: "Посадка внесистемная (комбинированная), так как основной детали в ней нет: отверстие не H, а вал не h.",
  },
};

const TYPE_REASONS: Record<FitType, Phrase> = {
  clearance: {
    en: "It is a clearance fit: the hole's zone lies above the shaft's (EI ≥ es).",
    ru: "Посадка с зазором: поле допуска отверстия расположено над полем допуска вала (EI ≥ es).",
  },
  transition: {
    en: "It is a transition fit: the zones overlap, so a joint may have a clearance or an interference.",
    ru: "Посадка переходная: поля допусков перекрываются, поэтому в соединении возможен и зазор, и натяг.",
  },
  interference: {
    en: "It is an interference fit: the shaft's zone lies above the hole's (ei ≥ ES).",
    ru: "Посадка с натягом: поле допуска вала расположено над полем допуска отверстия (ei ≥ ES).",
  },
};

export function readingSteps(fit: Fit, { say, number, tex, quantity }: Wording): Step[] {
  const [hole, shaft] = [fit.hole.toleranceClass, fit.shaft.toleranceClass];
  const [holeName, shaftName] = [writeClass(hole), writeClass(shaft)];
  const [holeGrade, shaftGrade] = [writeGrade(hole.grade), writeGrade(shaft.grade)];
  const size = `Ø${number(fit.size)}`;
  return [
    { title: say({ en: "System of the fit", ru: "Система посадки" }), text: say(SYSTEM_REASONS[fit.system]) },
    { title: say({ en: "Type of the fit", ru: "Тип посадки" }), text: say(TYPE_REASONS[fit.type]) },
    {
      title: say(NOMINAL_SIZE),
      equations: [tex`D = d = ${quantity(fit.size, MM)}`],
    },
    {
      title: say({ en: "Mating parts", ru: "Сопрягаемые детали" }),
      text: say({
        en: `The hole is ${size} ${holeName} and the shaft ${size} ${shaftName}.`,
        ru: `Отверстие ${size} ${holeName}, вал ${size} ${shaftName}.`,
      }),
    },
    {
      title: say({ en: "Tolerance classes", ru: "Поля допусков" }),
      text: say({
        en: `The hole's class is ${holeName}, with the fundamental deviation ${writeLetter(hole)}; the shaft's is ${shaftName}, with ${writeLetter(shaft)}.`,
        ru: `Поле допуска отверстия — ${holeName} (основное отклонение ${writeLetter(hole)}), вала — ${shaftName} (основное отклонение ${writeLetter(shaft)}).`,
      }),
    },
    {
      title: say({ en: "Tolerance grades", ru: "Квалитеты" }),
      text: say({
        en: `The hole is made to IT${holeGrade} and the shaft to IT${shaftGrade}.`,
        ru: `Отверстие выполняется по квалитету ${holeGrade}, вал — по квалитету ${shaftGrade}.`,
      }),
    },
  ];
}

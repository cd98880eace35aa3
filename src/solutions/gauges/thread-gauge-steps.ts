import { toMicrometres } from "../../core/decimal";
import { type GaugeDiameter, profileFigures, type ThreadGauge, type ThreadGaugeName } from "../../core/gauges/thread";
import { borrowsGoGrade } from "../../core/gauges/thread-parameters";
import type { Phrase } from "../../core/language";
import type { Thread } from "../../core/threads/thread";
import { ZONE_SYMBOLS } from "../../core/threads/tolerances";
import { MM } from "../../core/unit-names";
import { SIZE } from "../model/cell";
import type { Step } from "../model/solution";
import type { Tex } from "../model/tex";
import type { Wording } from "../model/wording";
import { gaugeEquations, gaugeTitle } from "./gauge-sizes";
import { parameterLine } from "./parameters";
import { sumEquation } from "./sums";
import { RING, sideName } from "./thread-gauge-fields";
import type { GaugedSide, GaugedThreadPart } from "./thread-gauge-parts";

const PURPOSES: Record<ThreadGaugeName, Phrase> = {
  GO: {
    en: "It has the full profile and must screw along the whole thread.",
    ru: "Имеет полный профиль; калибр должен свободно свинчиваться с резьбой.",
  },
  NOGO: {
    en: "It has a shortened profile, checks the pitch diameter alone and must not screw on.",
    ru: "Имеет укороченный профиль и проверяет только средний диаметр; калибр не должен свинчиваться с резьбой.",
  },
  "KGO-GO": { en: "The GO plug for a new GO ring.", ru: "Проходная пробка для нового кольца ПР." },
  "KGO-NOGO": { en: "The NOGO plug for a new GO ring.", ru: "Непроходная пробка для нового кольца ПР." },
  "SET-GO": {
    en: "It sets an adjustable GO ring or snap gauge.",
    ru: "Для установки регулируемого кольца или скобы ПР.",
  },
  "K-WEAR": { en: "It checks the wear of the GO ring.", ru: "Для контроля износа кольца ПР." },
  "KNOGO-GO": { en: "The GO plug for a new NOGO ring.", ru: "Проходная пробка для нового кольца НЕ." },
  "KNOGO-NOGO": { en: "The NOGO plug for a new NOGO ring.", ru: "Непроходная пробка для нового кольца НЕ." },
  "SET-NOGO": {
    en: "It sets an adjustable NOGO ring or snap gauge.",
    ru: "Для установки регулируемого кольца или скобы НЕ.",
  },
  "KWEAR-NOGO": { en: "It checks the wear of the NOGO ring.", ru: "Для контроля износа кольца НЕ." },
};

export function gaugeProfileStep(thread: Thread, { say, tex, quantity }: Wording): Step {
  const { F1, H6, H12 } = profileFigures(thread);
  const size = (value: number) => quantity(value, MM, SIZE);
  return {
    title: say({ en: "Profile of the gauges", ru: "Профиль резьбы калибров" }),
    text: say({
      en: "The crest of a shortened profile lies F1 from the pitch line. Roots are cut deeper, to clear the thread's crests.",
      ru: "Вершина укороченного профиля отстоит от линии среднего диаметра на F1. Впадины углубляют, чтобы они не касались вершин резьбы.",
    }),
    equations: [
      tex`F_1 = ${0.1}P = ${0.1} \cdot ${thread.pitch} = ${size(F1)}`,
      tex`H/6 = ${thread.height}/6 = ${size(H6)}`,
      tex`H/12 = ${thread.height}/12 = ${size(H12)}`,
    ],
  };
}

function parametersStep(
  gauged: GaugedThreadPart,
  { side, entry, parameters, reasons }: GaugedSide,
  wording: Wording,
): Step {
  const { say, number } = wording;
  const tolerance = `${ZONE_SYMBOLS[gauged.part].pitchTolerance} = ${number(toMicrometres(entry.value))}`;
  const standard = gauged.of1972
    ? { en: "GOST 18107-72", ru: "ГОСТ 18107-72" }
    : { en: "GOST 24997", ru: "ГОСТ 24997" };
  const isBorrowed = side === "GO" && borrowsGoGrade(gauged);
  const source = say({
    en: `By ${standard.en} for ${tolerance} µm${isBorrowed ? ", the tolerance of grade 6: coarser grades share its GO gauges" : ""}.`,
    ru: `По ${standard.ru} для ${tolerance} мкм${isBorrowed ? " — допуска 6-й степени: проходные калибры более грубых степеней делают по ней" : ""}.`,
  });
  return {
    title: `${say(sideName(gauged.part, side))}: ${say({ en: "parameters", ru: "допуски и отклонения" })}`,
    text: [source, ...reasons].join(" "),
    equations: parameters.length > 0 ? [parameterLine(parameters, wording)] : [],
  };
}

function gaugeStep(gauge: ThreadGauge, wording: Wording): Step {
  const { say, tex } = wording;
  // A ring is an internal thread, so its diameters take capitals.
  const letter = gauge.isEnclosing ? tex`D` : tex`d`;
  const own = say({ en: "g", ru: "к" });
  const symbol = (diameter: string) => (index: string) => tex`${letter}_{${`${diameter}${own} ${index}`}}`;
  const limits = (diameter: GaugeDiameter, index: string): Tex[] =>
    (["max", "min"] as const).flatMap((limit) => {
      const sum = diameter[limit];
      return sum ? [sumEquation(symbol(index)(limit), sum, wording)] : [];
    });
  return {
    title: gaugeTitle(gauge, RING, wording),
    text: say(PURPOSES[gauge.name]),
    equations: [
      ...gaugeEquations(gauge, symbol("2"), wording),
      ...limits(gauge.major, ""),
      ...limits(gauge.minor, "1"),
    ],
  };
}

export const threadGaugeSteps = (gauged: GaugedThreadPart, wording: Wording): Step[] =>
  gauged.sides.flatMap((side) => [
    parametersStep(gauged, side, wording),
    ...side.gauges.map((gauge) => gaugeStep(gauge, wording)),
  ]);

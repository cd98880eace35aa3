import { toMicrometres } from "../../core/decimal";
import { gaugeLabel } from "../../core/gauges/gauge";
import { fitLimits, type Pair } from "../../core/gauges/parts";
import type { PlainGauge, PlainGaugeName } from "../../core/gauges/plain";
import type { Phrase } from "../../core/language";
import type { Part } from "../../core/notation/tolerance-class";
import { MM } from "../../core/unit-names";
import { SIZE } from "../model/cell";
import type { Step } from "../model/solution";
import type { Tex } from "../model/tex";
import type { Wording } from "../model/wording";
import type { DistortedFit } from "./figures/distorted-fit";
import { gaugeEquations, gaugeTitle } from "./gauge-sizes";
import { parameterLine } from "./parameters";
import { type GaugedPart, limitSymbol, SNAP } from "./plain-parts";
import { symbolTex } from "./symbols";

const PURPOSES: Record<Part, Partial<Record<PlainGaugeName, Phrase>>> = {
  hole: {
    GO: { en: "It must pass through the hole.", ru: "Должна проходить через отверстие." },
    NOGO: { en: "It must not enter the hole.", ru: "Не должна входить в отверстие." },
  },
  shaft: {
    GO: { en: "It must pass over the shaft.", ru: "Должна проходить по валу." },
    NOGO: { en: "It must not pass over the shaft.", ru: "Не должна проходить по валу." },
    "K-GO": { en: "It checks a new GO snap gauge.", ru: "Проверяет новую проходную скобу." },
    "K-NOGO": { en: "It checks the NOGO snap gauge.", ru: "Проверяет непроходную скобу." },
    "K-WEAR": {
      en: "A GO snap gauge that passes over it is worn out.",
      ru: "Проходная скоба, которая проходит по нему, изношена.",
    },
  },
};

function limitsStep({ part, zone, title }: GaugedPart, { say, tex, quantity }: Wording): Step {
  const [nominal, upper, lower] = part === "hole" ? [tex`D`, tex`ES`, tex`EI`] : [tex`d`, tex`es`, tex`ei`];
  const equation = (limit: "max" | "min", symbol: Tex, deviation: number) =>
    tex`${symbolTex(limitSymbol(part, limit))} = ${nominal} + ${symbol} = ${zone.size} + ${deviation} = ${quantity(zone[limit], MM, SIZE)}`;
  return {
    title: `${title}: ${say({ en: "limit sizes", ru: "предельные размеры" })}`,
    equations: [equation("max", upper, zone.upper), equation("min", lower, zone.lower)],
  };
}

function parametersStep({ zone, title, parameters, reasons }: GaugedPart, wording: Wording): Step {
  const { say, number } = wording;
  const [grade, size] = [zone.toleranceClass.grade, number(zone.size)];
  const source = parameters.some((parameter) => parameter.source !== "given") && {
    en: `From GOST 24853-81 for IT${grade} at ${size} mm.`,
    ru: `По ГОСТ 24853-81 для квалитета ${grade} и размера ${size} мм.`,
  };
  return {
    title: `${title}: ${say({ en: "gauge parameters", ru: "допуски и отклонения калибров" })}`,
    text: [...(source ? [say(source)] : []), ...reasons].join(" "),
    equations: parameters.length > 0 ? [parameterLine(parameters, wording)] : [],
  };
}

function gaugeStep(gauge: PlainGauge, part: Part, wording: Wording): Step {
  const { say, tex, number } = wording;
  const step = number(toMicrometres(gauge.rounding.step));
  const rounding = gauge.drawing.size !== (gauge.isEnclosing ? gauge.min : gauge.max).value && {
    en: `The drawing size is rounded to a multiple of ${step} µm, so as to narrow the part's tolerance.`,
    ru: `Исполнительный размер округлён до кратного ${step} мкм в сторону сокращения допуска детали.`,
  };
  return {
    title: gaugeTitle(gauge, SNAP, wording),
    text: [PURPOSES[part][gauge.name], rounding].flatMap((phrase) => (phrase ? [say(phrase)] : [])).join(" "),
    equations: gaugeEquations(gauge, (index) => tex`${say(gaugeLabel(gauge.name))}_{${index}}`, wording),
  };
}

export const partSteps = (gauged: GaugedPart, wording: Wording): Step[] => [
  limitsStep(gauged, wording),
  parametersStep(gauged, wording),
  ...gauged.gauges.map((gauge) => gaugeStep(gauge, gauged.part, wording)),
];

function limitEquations(pair: Pair, size: (part: Part, limit: "max" | "min") => Tex, wording: Wording): Tex[] {
  const { tex, quantity } = wording;
  return fitLimits(pair).map((limit) => {
    const [first, second] = limit.symbol.startsWith("S") ? (["hole", "shaft"] as const) : (["shaft", "hole"] as const);
    const letters = tex`${size(first, limit[first])} - ${size(second, limit[second])}`;
    const numbers = tex`${pair[first][limit[first]]} - ${pair[second][limit[second]]}`;
    return tex`${symbolTex(limit.symbol)} = ${letters} = ${numbers} = ${quantity(limit.value, MM, SIZE)}`;
  });
}

export function distortionSteps(fit: DistortedFit, parts: readonly GaugedPart[], wording: Wording): Step[] {
  const { say, tex } = wording;
  const ownLimit = (part: Part, limit: "max" | "min") => symbolTex(limitSymbol(part, limit));
  function passedLimit(part: Part, limit: "max" | "min"): Tex {
    if (!parts.some((each) => each.part === part && each.working)) return ownLimit(part, limit);
    const isWorn = (part === "hole") === (limit === "min");
    const gauge = say(part === "hole" ? { en: "plug", ru: "пробка" } : { en: "snap", ru: "скоба" });
    const index = isWorn ? say({ en: "worn", ru: "изн" }) : limit;
    return tex`${`${gauge} ${say(gaugeLabel(isWorn ? "GO" : "NOGO"))}`}_{${index}}`;
  }
  return [
    {
      title: say({ en: "The fit as calculated", ru: "Расчётная посадка" }),
      equations: limitEquations(fit.calculated, ownLimit, wording),
    },
    {
      title: say({ en: "The fit as distorted", ru: "Искажённая посадка" }),
      text: say({
        en: "A worn GO gauge and a NOGO gauge at its outer limit still pass parts of these sizes.",
        ru: "Изношенный калибр ПР и калибр НЕ, изготовленный по внешней границе допуска, ещё признают годными детали таких размеров.",
      }),
      equations: limitEquations(fit.distorted, passedLimit, wording),
    },
  ];
}

import { checkChain, type ClosingLink, summedTolerance } from "../../core/chains/check";
import { type Chain, toleranceOf } from "../../core/chains/link";
import type { SizeLimits } from "../../core/chains/measure";
import type { Stacking } from "../../core/chains/method";
import type { Step } from "../model/solution";
import type { Tex } from "../model/tex";
import type { ChainWording } from "./chain-wording";
import {
  CHECK_OF_LIMITS,
  deviationEquations,
  extremeEquations,
  middleEquation,
  nominalStep,
  riskText,
  toleranceEquations,
} from "./steps";

export function checkSteps(
  chain: Chain,
  stacking: Required<Stacking>,
  closing: ClosingLink,
  words: ChainWording,
): Step[] {
  const { say, tex, figure, term, result, closingTex } = words;
  const { nominal, upper, lower, max, min } = closing;
  const isMaxMin = stacking.method === "maxmin";
  const capped = say({
    en: " The result is at most the max-min tolerance.",
    ru: " Результат не превышает допуска по максимуму-минимуму.",
  });
  return [
    nominalStep(chain, words),
    {
      title: say({ en: "Tolerance of the closing link", ru: "Допуск замыкающего звена" }),
      text: isMaxMin ? undefined : riskText(stacking.t, words) + (stacking.method === "mrss" ? capped : ""),
      equations: toleranceEquations(chain, stacking, words),
    },
    {
      title: say({ en: "Middle of its tolerance zone", ru: "Координата середины поля допуска" }),
      equations: [middleEquation(chain, stacking, closing, words)],
    },
    {
      title: say({ en: "Limit deviations and limit sizes", ru: "Предельные отклонения и предельные размеры" }),
      equations: [
        ...deviationEquations(closing, words),
        tex`{${closingTex}}_{\,\max}=${figure(nominal)}+${term(upper)}=${result(max)}`,
        tex`{${closingTex}}_{\,\min}=${figure(nominal)}+${term(lower)}=${result(min)}`,
      ],
    },
    {
      title: say(CHECK_OF_LIMITS),
      text: isMaxMin
        ? say({
            en: "The links' own limits give the same deviations.",
            ru: "Предельные отклонения звеньев дают тот же результат.",
          })
        : say({
            en: "With every link at its worst limit at once, the deviations would be:",
            ru: "При самом неблагоприятном сочетании предельных размеров звеньев отклонения составили бы:",
          }),
      equations: extremeEquations(chain.links, words, isMaxMin ? tex`` : tex`'`),
    },
  ];
}

export function requirementStep(
  closing: ClosingLink,
  { min, max }: SizeLimits,
  rejects: number,
  words: ChainWording,
): Step {
  const { say, tex, figure, result, share, closingTex } = words;
  const equations: Tex[] = [];
  if (max !== undefined) {
    equations.push(
      tex`{${closingTex}}_{\,\max}=${figure(closing.max)}${closing.max <= max ? tex`\le` : tex`>`} ${result(max)}`,
    );
  }
  if (min !== undefined) {
    equations.push(
      tex`{${closingTex}}_{\,\min}=${figure(closing.min)}${closing.min >= min ? tex`\ge` : tex`<`} ${result(min)}`,
    );
  }
  return {
    title: say({ en: "Comparison with the allowed sizes", ru: "Сравнение с допустимыми размерами" }),
    text: say({
      en: `By the links' own laws, the share of assemblies outside them is ${share(rejects)}.`,
      ru: `По законам распределения звеньев доля изделий за этими пределами составляет ${share(rejects)}.`,
    }),
    equations,
  };
}

/** What a reader should know of the links before trusting the result. */
export function chainNotes(chain: Chain, stacking: Stacking, { say, names, amount }: ChainWording): string[] {
  const notes: string[] = [];
  const exact = names(chain.links.filter((link) => toleranceOf(link) === 0));
  if (exact) {
    notes.push(
      say({
        en: `Taken as exact, having no tolerance: ${exact}.`,
        ru: `Не имеют допуска и приняты точными: ${exact}.`,
      }),
    );
  }
  const maxMin = summedTolerance(chain.links);
  if (checkChain(chain, stacking).tolerance > maxMin) {
    notes.push(
      say({
        en: `The probabilistic tolerance exceeds the max-min one, ${amount(maxMin)}: the method takes the closing link as normal, which so few links of these laws do not make it. Max-min serves better here.`,
        ru: `Вероятностный допуск больше допуска по максимуму-минимуму (${amount(maxMin)}): метод считает замыкающее звено нормальным, а при столь малом числе звеньев с такими законами это не так. Здесь лучше метод максимума-минимума.`,
      }),
    );
  }
  return notes;
}

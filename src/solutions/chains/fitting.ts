import { type CompensatorFitting, compensatorFitting } from "../../core/chains/assembly/fitting";
import { at } from "../../core/errors";
import { significant } from "../../core/notation/write-number";
import { DEVIATION, keyResult, result, SIZE } from "../model/cell";
import type { Step } from "../model/solution";
import { defineTask } from "../model/task";
import { type Assembly, COMPENSATED_FIELDS, compensatedExample, readAssembly } from "./assembly";
import { chainRanges } from "./figures/ranges";
import { chainScheme } from "./figures/scheme";
import { CHECK_OF_LIMITS, extremeEquations } from "./steps";

function ownSteps(plan: CompensatorFitting, { chain, required, asMade, words }: Assembly): Step[] {
  const { say, tex, figure, term, signedResult, nameOf, nameTex, dimensionTex, weighted } = words;
  const { stock, enlarges, shift, compensator, corrected, unfitted, fitted } = plan;
  const [name, ratio] = [nameOf(compensator), significant(compensator.ratio)];
  const [met, cut] = enlarges ? (["upper", "lower"] as const) : (["lower", "upper"] as const);
  const symbols = { upper: tex`ES`, lower: tex`EI` };
  const excess = tex`\frac{T'_\Delta-T_\Delta}{|\xi_k|}=\frac{${figure(asMade.tolerance)}-${figure(required.tolerance)}}{${Math.abs(ratio)}}`;
  const removal = weighted(
    [
      [1, figure(unfitted[cut])],
      [(enlarges ? 1 : -1) * Math.abs(ratio), figure(stock)],
    ] as const,
    (each) => each,
  );
  return [
    {
      title: say({ en: "Greatest stock to remove", ru: "Наибольший припуск на пригонку" }),
      text:
        stock > 0
          ? undefined
          : say({
              en: "The links' tolerances do not exceed the required one, so nothing needs removing.",
              ru: "Сумма допусков звеньев не больше требуемого допуска, поэтому снимать ничего не нужно.",
            }),
      equations: [stock > 0 ? tex`Z=${excess}=${words.result(stock)}` : tex`Z=0`],
    },
    {
      title: say({ en: `Correction of the compensator ${name}`, ru: `Поправка к размеру компенсатора ${name}` }),
      text: enlarges
        ? say({
            en: "Removing stock enlarges the closing link, so before fitting it must never be above its upper limit.",
            ru: "Съём припуска увеличивает замыкающее звено, поэтому до пригонки оно не должно превышать верхнего предела.",
          })
        : say({
            en: "Removing stock reduces the closing link, so before fitting it must never be below its lower limit.",
            ru: "Съём припуска уменьшает замыкающее звено, поэтому до пригонки оно не должно быть меньше нижнего предела.",
          }),
      equations: [
        ...extremeEquations(chain.links, words, tex`'`),
        tex`\delta=\frac{${symbols[met]}_\Delta-${symbols[met]}'_\Delta}{\xi_k}=\frac{${figure(required[met])}-${term(asMade[met])}}{${ratio}}=${signedResult(shift)}`,
        tex`${nameTex(compensator)}=${dimensionTex(compensator)}`,
      ],
    },
    {
      title: say(CHECK_OF_LIMITS),
      text: say({
        en: "With the corrected compensator one limit is kept without fitting, and the greatest stock brings the other within the required one.",
        ru: "С исправленным компенсатором один предел выдерживается без пригонки, а другой достигается съёмом наибольшего припуска.",
      }),
      equations: [
        ...extremeEquations(corrected.links, words, tex`''`),
        tex`${symbols[cut]}_\Delta=${symbols[cut]}''_\Delta${enlarges ? tex`+` : tex`-`}|\xi_k|Z=${removal}=${signedResult(fitted[cut])}`,
      ],
    },
  ];
}

export const task = defineTask({
  fields: COMPENSATED_FIELDS,
  example: compensatedExample,

  solve(given, wording) {
    const assembly = readAssembly(given, wording);
    const { chain, required, asMade, words, show, target, ask, withUnit } = assembly;
    const { say, amount } = words;
    const plan = at({ field: "links" }, () => compensatorFitting(chain, required));
    const { stock, shift, compensator, corrected, unfitted, fitted } = plan;
    const size = `${words.nameOf(compensator)} = ${words.dimension(compensator)}`;
    const item = (make: typeof result, name: string, value: number, format = DEVIATION) =>
      make(show(value), ask("CHAIN.FITTING", name), format);
    const bars = [
      { ...asMade, label: say({ en: "As given", ru: "Исходное" }) },
      { ...unfitted, label: say({ en: "Corrected", ru: "С поправкой" }) },
      { ...fitted, label: say({ en: "Fitted", ru: "Пригнанное" }) },
    ];
    return {
      title: say({ en: `Fitting for ${target}`, ru: `Метод пригонки: ${target}` }),
      statement: assembly.statement({
        en: `fitting the compensator ${words.nameOf(compensator)}`,
        ru: `пригонкой компенсатора ${words.nameOf(compensator)}`,
      }),
      tables: [
        assembly.linksTable,
        assembly.summary({ en: "Fitting", ru: "Пригонка" }, [
          [withUnit({ en: "Greatest stock", ru: "Наибольший припуск" }), item(keyResult, "stock", stock, SIZE)],
          [withUnit({ en: "Correction", ru: "Поправка" }), item(result, "shift", shift)],
          [withUnit({ en: "Compensator's ES", ru: "ES компенсатора" }), item(keyResult, "upper", compensator.upper)],
          [withUnit({ en: "Compensator's EI", ru: "EI компенсатора" }), item(keyResult, "lower", compensator.lower)],
        ]),
      ],
      steps: [...assembly.firstSteps, ...ownSteps(plan, assembly)],
      figures: [
        chainScheme(corrected, required, words, compensator),
        chainRanges(
          say({ en: "The closing link before and after fitting", ru: "Замыкающее звено до и после пригонки" }),
          bars,
          required,
          words,
        ),
      ],
      notes: assembly.notes,
      conclusion:
        stock > 0
          ? say({
              en: `Make the compensator ${size}. Removing at most ${amount(stock)} from it at assembly gives ${target}.`,
              ru: `Компенсатор изготовляют в размер ${size}. Сняв с него при сборке не более ${amount(stock)}, получают ${target}.`,
            })
          : say({
              en: `No fitting is needed: with ${size} every assembly gives ${target}.`,
              ru: `Пригонка не нужна: при ${size} любое изделие даёт ${target}.`,
            }),
    };
  },
});

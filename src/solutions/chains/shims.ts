import { numbersUpTo } from "../../core/chains/assembly/listing";
import { type Shim, type ShimSet, shimSet, shimShares } from "../../core/chains/assembly/shims";
import { toleranceOf } from "../../core/chains/link";
import { sum } from "../../core/decimal";
import { at } from "../../core/errors";
import { significant } from "../../core/notation/write-number";
import { keyResult, percent, SIZE } from "../model/cell";
import type { Step, Table } from "../model/solution";
import { headerRow } from "../model/table-parts";
import { defineTask } from "../model/task";
import { type Assembly, COMPENSATED_FIELDS, compensatedExample, readAssembly, spilled } from "./assembly";
import { abridged, type Dimension } from "./chain-wording";
import { chainRanges } from "./figures/ranges";
import { chainScheme } from "./figures/scheme";
import { CHECK_OF_LIMITS } from "./steps";

const MOST_SIZES = 50;

/** As a drawing gives it: from the limit of most material, with the tolerance into the part. */
const asDrawn = ({ min, max }: Shim, { compensator }: ShimSet): Dimension =>
  compensator.kind === "hole"
    ? { nominal: min, upper: toleranceOf(compensator), lower: 0 }
    : { nominal: max, upper: 0, lower: 0 - toleranceOf(compensator) };

function shimsTable(set: ShimSet, shims: readonly Shim[], { words, show, ask, withUnit }: Assembly): Table {
  const spill = ask("CHAIN.SHIMS");
  const shares = shimShares(set, shims);
  const titles = [
    { en: "Size", ru: "Ступень" },
    { en: "Smallest", ru: "Наименьший" },
    { en: "Largest", ru: "Наибольший" },
    { en: "R from", ru: "R от" },
    { en: "R to", ru: "R до" },
    { en: "Share", ru: "Доля" },
  ];
  const rows = shims.map(({ min, max, from, to }, index) => [
    spilled(spill, index + 2, 1, index + 1),
    ...[min, max, from, to].map((value, column) => spilled(spill, index + 2, column + 4, show(value), SIZE)),
    spilled(spill, index + 2, 8, shares[index] ?? 0, percent(2)),
  ]);
  return {
    id: "shims",
    title: withUnit({
      en: "Compensators, by the signed sum R of the other links",
      ru: "Компенсаторы по алгебраической сумме R остальных звеньев",
    }),
    rows: [headerRow(titles, words.say), ...rows],
  };
}

function ownSteps(set: ShimSet, shims: readonly Shim[], { required, words }: Assembly): Step[] {
  const { say, tex, figure, term, result, weighted, closingTex, dimensionTex } = words;
  const { compensator, others, rest, step, count } = set;
  const { ratio } = compensator;
  const [own, factor] = [figure(toleranceOf(compensator)), significant(Math.abs(ratio))];
  const smallest = sum(required.nominal, required.lower);
  const restAt = (limit: "max" | "min") =>
    weighted(others.links, (link) => [
      link.ratio,
      term(sum(link.nominal, link.ratio > 0 === (limit === "max") ? link.upper : link.lower)),
    ]);
  const least = tex`{${closingTex}}_{\,\min}`;
  const start = ({ from }: Shim) =>
    ratio < 0
      ? tex`\frac{${figure(from)}-${term(smallest)}}{${factor}}-${own}`
      : tex`\frac{${figure(smallest)}-${term(from)}}{${factor}}`;
  const numbered = shims.map((shim, index) => ({ shim, number: index + 1 }));
  const limitWith = (sumOfOthers: number, size: number) =>
    weighted(
      [
        [1, figure(sumOfOthers)],
        [ratio, figure(size)],
      ] as const,
      (each) => each,
    );
  return [
    {
      title: say({ en: "Signed sum of the other links", ru: "Алгебраическая сумма остальных звеньев" }),
      equations: [
        tex`R_{\max}=${restAt("max")}=${result(rest.max)}`,
        tex`R_{\min}=${restAt("min")}=${result(rest.min)}`,
      ],
    },
    {
      title: say({ en: "Step and number of sizes", ru: "Ступень компенсации и число ступеней" }),
      equations: [
        tex`C=T_\Delta-|\xi_k|T_k=${figure(required.tolerance)}-${weighted([own], (each) => [factor, each])}=${result(step)}`,
        tex`N\ge\frac{R_{\max}-R_{\min}}{C}=\frac{${figure(rest.max)}-${term(rest.min)}}{${figure(step)}}=${significant(rest.tolerance / step)},\quad N=${count}`,
      ],
    },
    {
      title: say({ en: "Sizes of the compensator", ru: "Размеры компенсаторов" }),
      text: say({
        en: "Size j serves the assemblies whose R lies within one step above Rj.",
        ru: "Ступень j ставят в изделия, у которых R превышает Rj не более чем на C.",
      }),
      equations: [
        tex`R_j=R_{\min}+(j-1)C,\quad K_{j\,\min}=${ratio < 0 ? tex`\frac{R_j-${least}}{|\xi_k|}-T_k` : tex`\frac{${least}-R_j}{|\xi_k|}`}`,
        ...abridged(
          numbered,
          ({ shim, number }) =>
            tex`K_{${number}\,\min}=${start(shim)}=${figure(shim.min)},\quad K_{${number}}=${dimensionTex(asDrawn(shim, set))}`,
          tex`\dots`,
        ),
      ],
    },
    ...numbered
      .filter(({ number }) => number === 1 || number === count)
      .map(({ shim: { min, max, from, to, closing }, number }) => ({
        title: `${say(CHECK_OF_LIMITS)}: ${say({ en: "size", ru: "ступень" })} ${number}`,
        equations: [
          tex`{${closingTex}}_{\,\max}=${limitWith(to, ratio < 0 ? min : max)}=${figure(sum(required.nominal, closing.upper))}\le ${result(sum(required.nominal, required.upper))}`,
          tex`${least}=${limitWith(from, ratio < 0 ? max : min)}=${figure(sum(required.nominal, closing.lower))}\ge ${result(smallest)}`,
        ],
      })),
  ];
}

export const task = defineTask({
  fields: COMPENSATED_FIELDS,
  example: compensatedExample,

  solve(given, wording) {
    const assembly = readAssembly(given, wording);
    const { chain, required, asMade, words, show, target, ask, withUnit } = assembly;
    const { say, amount, dimension } = words;
    const set = at({ field: "links" }, () => shimSet(chain, required));
    const { compensator, count, step } = set;
    const shims = at({ field: "links" }, () => numbersUpTo(count, MOST_SIZES)).map(set.shim);
    const name = words.nameOf(compensator);
    const sizes = abridged(shims, (shim) => dimension(asDrawn(shim, set)), "…").join("; ");
    const bars = [
      { ...asMade, label: say({ en: "As given", ru: "Исходное" }) },
      ...shims.map(({ closing }, index) => ({
        ...closing,
        label: `${say({ en: "Size", ru: "Ступень" })} ${index + 1}`,
      })),
    ];
    return {
      title: say({ en: `Adjustment for ${target}`, ru: `Метод регулирования: ${target}` }),
      statement: assembly.statement({
        en: `choosing the compensator ${name} from a set`,
        ru: `подбором неподвижного компенсатора ${name}`,
      }),
      tables: [
        assembly.linksTable,
        assembly.summary({ en: "Adjustment", ru: "Регулирование" }, [
          [
            withUnit({ en: "Step", ru: "Ступень компенсации" }),
            keyResult(show(step), ask("CHAIN.SHIMS", "step"), SIZE),
          ],
          [say({ en: "Number of sizes", ru: "Число ступеней" }), keyResult(count, ask("CHAIN.SHIMS", "count"))],
        ]),
        shimsTable(set, shims, assembly),
      ],
      steps: [...assembly.firstSteps, ...ownSteps(set, shims, assembly)],
      figures: [
        chainScheme(chain, required, words, compensator),
        chainRanges(
          say({ en: "The closing link with each size", ru: "Замыкающее звено с каждой ступенью" }),
          bars,
          required,
          words,
        ),
      ],
      notes: assembly.notes,
      conclusion: say({
        en: `Number of sizes of ${name}: ${count}, with a step of ${amount(step)}: ${sizes}. One of them gives ${target} in any assembly.`,
        ru: `Число ступеней компенсатора ${name}: ${count}, с шагом ${amount(step)}: ${sizes}. Одна из них даёт ${target} в любом изделии.`,
      }),
    };
  },
});

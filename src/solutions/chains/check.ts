import { checkChain, linkShares, staysWithin } from "../../core/chains/check";
import {
  hasLimits,
  LARGEST_SIZE,
  measureOf,
  readSizeLimits,
  type SizeLimits,
  SMALLEST_SIZE,
} from "../../core/chains/measure";
import { METHOD_NAMES } from "../../core/chains/method";
import { readChain } from "../../core/chains/reading/links";
import { closingLaw, shareOutside } from "../../core/chains/statistics/rejects";
import { at } from "../../core/errors";
import { defineTask } from "../model/task";
import { type ChainWording, chainWording } from "./chain-wording";
import { chainNotes, checkSteps, requirementStep } from "./check-steps";
import { closingTable, rejectsTable } from "./check-tables";
import { chainDistribution } from "./figures/distribution";
import { chainScheme } from "./figures/scheme";
import { chainShares } from "./figures/shares";
import { linkTable } from "./link-table";
import { exampleLinks, linksField, TOLERANCED_COLUMNS } from "./links-field";
import { givenRiskFactor, methodField, RISK_FIELDS } from "./stacking-fields";

function allowedText({ min, max }: SizeLimits, { say, size, amount }: ChainWording): string {
  if (min === undefined) return say({ en: `at most ${amount(max ?? 0)}`, ru: `не более ${amount(max ?? 0)}` });
  if (max === undefined) return say({ en: `at least ${amount(min)}`, ru: `не менее ${amount(min)}` });
  return say({ en: `from ${size(min)} to ${amount(max)}`, ru: `от ${size(min)} до ${amount(max)}` });
}

export const task = defineTask({
  fields: {
    links: linksField("check", TOLERANCED_COLUMNS, {
      en: "In mm, or angles as 30°15'. ξ is +1 for an increasing link, −1 for a decreasing one.",
      ru: "В мм; углы — как 30°15'. ξ равно +1 для увеличивающего звена и −1 для уменьшающего.",
    }),
    method: methodField("prob", "mrss"),
    min: { kind: "number", optional: true, label: SMALLEST_SIZE },
    max: {
      kind: "number",
      optional: true,
      label: LARGEST_SIZE,
      hint: {
        en: "Of the closing link, in mm or degrees. Either limit brings a verdict and the share of rejects.",
        ru: "Для замыкающего звена, в мм или градусах. С любым из пределов появятся заключение и доля брака.",
      },
    },
    ...RISK_FIELDS,
  },
  example: (language) => ({
    links: exampleLinks(language, TOLERANCED_COLUMNS, [
      [77, 0.2, 0, 1],
      [3, 0, -0.08, -1],
      [12, 0, -0.09, -1],
      [36, 0, -0.17, -1],
      [15, 0, -0.09, -1],
      [9, -0.05, -0.15, -1],
    ]),
  }),

  solve(given, wording) {
    const { links, method, min, max, t } = given;
    const chain = at({ field: "links" }, () => readChain(links.matrix));
    const measure = measureOf(chain);
    const limits = at({ field: "max" }, () => readSizeLimits(measure, min.value, max.value));
    const stacking = { method: method.value, t: givenRiskFactor(given) };
    const closing = checkChain(chain, stacking);

    const words = chainWording(chain, wording);
    const { say, size, amount, share } = words;
    const cells = { links: links.range, method: method.cell, t: t.cell, min: min.cell, max: max.cell };
    const answer = `${words.closing} = ${words.dimension(closing)}`;
    const methodName = say(METHOD_NAMES[stacking.method]);
    const solution = {
      title: say({ en: `Dimension chain: ${answer}`, ru: `Размерная цепь: ${answer}` }),
      statement: say({
        en: `Find the closing link ${words.closing} of the chain ${words.names(chain.links)}. Method: ${methodName}.`,
        ru: `Определить замыкающее звено ${words.closing} размерной цепи ${words.names(chain.links)}. Метод: ${methodName}.`,
      }),
      tables: [linkTable(links, chain, wording), closingTable(cells, closing, limits, measure, wording)],
      steps: checkSteps(chain, stacking, closing, words),
      figures: [
        chainScheme(chain, closing, words),
        chainShares(chain, linkShares(chain, stacking.method), stacking.method, words),
      ],
      notes: chainNotes(chain, stacking, words),
      conclusion: say({
        en: `The closing link is ${answer}, that is from ${size(closing.min)} to ${amount(closing.max)}; its tolerance is ${amount(closing.tolerance)}.`,
        ru: `Замыкающее звено ${answer}, то есть от ${size(closing.min)} до ${amount(closing.max)}; его допуск ${amount(closing.tolerance)}.`,
      }),
    };
    if (!hasLimits(limits)) return solution;

    const law = closingLaw(chain);
    const rejects = shareOutside(law, limits);
    const passes = staysWithin(closing, limits);
    const allowed = allowedText(limits, words);
    const verdict = say({
      en: `The requirement (${allowed}) is ${passes ? "met" : "not met"}; expected rejects: ${share(rejects)}.`,
      ru: `Требование (${allowed}) ${passes ? "выполняется" : "не выполняется"}; ожидаемая доля брака ${share(rejects)}.`,
    });
    return {
      ...solution,
      statement: `${solution.statement} ${say({ en: `It must be ${allowed}.`, ru: `Оно должно быть ${allowed}.` })}`,
      tables: [...solution.tables, rejectsTable(cells, law, limits, wording)],
      steps: [...solution.steps, requirementStep(closing, limits, rejects, words)],
      figures: [...solution.figures, ...(law.sigma > 0 ? [chainDistribution(chain, law, limits, words)] : [])],
      conclusion: `${solution.conclusion} ${verdict}`,
      verdict: passes ? "pass" : "fail",
    };
  },
});

import { allocateChain, type AllocatedLink } from "../../core/chains/allocation/allocate";
import { Budget } from "../../core/chains/allocation/budget";
import { isEconomical } from "../../core/chains/allocation/grades";
import { RULE_NAMES } from "../../core/chains/allocation/tolerances";
import { checkChain, type ClosingLink } from "../../core/chains/check";
import { toleranceOf } from "../../core/chains/link";
import { measureOf } from "../../core/chains/measure";
import { METHOD_NAMES } from "../../core/chains/method";
import { readOpenChain } from "../../core/chains/reading/links";
import { at } from "../../core/errors";
import { NOMINAL_SIZE } from "../../core/notation/size";
import { decimals, DEVIATION, keyResult, type NumberFormat, result, SIZE } from "../model/cell";
import { call, exactly, type Formula, fx, range } from "../model/formula";
import type { GivenGrid } from "../model/given";
import type { Table } from "../model/solution";
import { type ComputedColumn, gridTable, quantityTable } from "../model/tables";
import { defineTask } from "../model/task";
import { allocationSteps, type Design, gradeName } from "./allocation-steps";
import { abridged, type ChainWording, chainWording } from "./chain-wording";
import { chainNotes } from "./check-steps";
import { chainScheme } from "./figures/scheme";
import { cellOf } from "./link-table";
import { exampleLinks, linksField } from "./links-field";
import { givenRequired, REQUIRED_FIELDS } from "./required-fields";
import { givenRiskFactor, methodField, RISK_FIELDS } from "./stacking-fields";

const COLUMNS = ["nominal", "ratio", "role"] as const;

/** `spill` is CHAIN.DESIGN with a row for each of the grid's, from which each cell takes its own. */
function designTable(grid: GivenGrid, { allocation }: Design, spill: Formula, { say }: ChainWording): Table {
  const { show, unit } = measureOf(allocation);
  const byRow = new Map(allocation.links.map((link) => [link.row, link]));
  const column = (
    title: string,
    index: number,
    of: (link: AllocatedLink) => string | number,
    format?: NumberFormat,
  ): ComputedColumn => ({
    title,
    cell: (row) => {
      const link = byRow.get(row.position);
      const formula = fx`INDEX(${spill},ROWS(${range(grid.range.from, cellOf(row, "name"))}),${index})`;
      return (link && format === DEVIATION ? keyResult : result)(link ? of(link) : "", formula, format);
    },
  });
  return gridTable("links", `${say({ en: "Links", ru: "Составляющие звенья" })}, ${say(unit)}`, grid, [
    column(say({ en: "Found ES", ru: "Принято ES" }), 3, ({ upper }) => show(upper), DEVIATION),
    column(say({ en: "Found EI", ru: "Принято EI" }), 4, ({ lower }) => show(lower), DEVIATION),
    column(say({ en: "Tolerance T", ru: "Допуск T" }), 6, (link) => show(toleranceOf(link)), SIZE),
    column(say({ en: "Grade", ru: "Квалитет" }), 7, ({ grade }) => (grade === undefined ? "" : gradeName(grade))),
  ]);
}

function economyNotes({ allocation, stacking }: Design, { say }: ChainWording): string[] {
  const grade = allocation.tries.at(-1)?.grade;
  if (grade === undefined || isEconomical(grade)) return [];
  const [en, ru] =
    stacking.method === "maxmin"
      ? ["The probabilistic method, selective", "вероятностный метод, селективная"]
      : ["Selective", "селективная"];
  return [
    say({
      en: `${gradeName(grade)} is uneconomic for the links of a chain. ${en} assembly, fitting or shims would allow coarser parts.`,
      ru: `Изготовлять звенья цепи по ${gradeName(grade)} неэкономично. Более грубые допуски позволят ${ru} сборка, пригонка или регулирование.`,
    }),
  ];
}

export const task = defineTask({
  fields: {
    links: linksField("allocate", COLUMNS, {
      en: "Nominals in mm; ξ is +1 or −1. The balancing link (the largest by default) takes what is left. A bought part is fixed and keeps its ES and EI.",
      ru: "Номиналы в мм; ξ равно +1 или −1. Увязочному звену (по умолчанию наибольшему) достаётся остаток. Покупная деталь — заданное звено со своими ES и EI.",
    }),
    ...REQUIRED_FIELDS,
    method: methodField("prob"),
    rule: {
      kind: "choice",
      label: { en: "Rule", ru: "Способ" },
      choices: [
        { value: "grade", label: RULE_NAMES.grade },
        { value: "mixed", label: RULE_NAMES.mixed },
        { value: "equal", label: RULE_NAMES.equal },
      ],
    },
    ...RISK_FIELDS,
  },
  example: (language) => ({
    links: exampleLinks(language, COLUMNS, [
      [73, 1],
      [8, -1, "balance"],
      [10, -1],
      [16, -1],
      [26, -1],
      [12, -1],
    ]),
    upper: 0.168,
    lower: -0.048,
  }),

  solve(given, wording) {
    const { links, upper, lower, method, rule, t } = given;
    const chain = at({ field: "links" }, () => readOpenChain(links.matrix));
    const required = givenRequired(chain, given);
    const stacking = { method: method.value, t: givenRiskFactor(given) };
    const allocation = at({ field: "links" }, () => allocateChain(chain, required, { ...stacking, rule: rule.value }));
    const budget = new Budget(chain, required.tolerance, stacking);
    const design = { required, stacking, rule: rule.value, budget, allocation };
    const closing = checkChain(allocation, stacking);

    const words = chainWording(chain, wording);
    const { say, dimension, nameOf } = words;
    const { show, unit } = measureOf(chain);
    const options = fx`SUBSTITUTE(${rule.cell}," ","")&" aligned"`;
    const spill = call("CHAIN.DESIGN", links.range, upper.cell, lower.cell, method.cell, t.cell, options);
    const obtained = (name: string, key: keyof ClosingLink, format: NumberFormat) =>
      result(show(closing[key]), call(name, spill, method.cell, t.cell), format);
    const allowed = exactly`${upper.cell}-${lower.cell}`;
    const units = () =>
      result(budget.units, call("CHAIN.UNITS", links.range, allowed, method.cell, t.cell), decimals(1));
    const target = `${words.closing} = ${dimension(required)}`;
    const [methodName, ruleName] = [say(METHOD_NAMES[stacking.method]), say(RULE_NAMES[rule.value])];
    const found = abridged(allocation.links, (link) => `${nameOf(link)} = ${dimension(link)}`, "…").join("; ");
    return {
      title: say({ en: `Allocation for ${target}`, ru: `Проектный расчёт цепи: ${target}` }),
      statement: say({
        en: `Give the links ${words.names(chain.links)} deviations such that the closing link is ${target}. Method: ${methodName}; rule: ${ruleName}.`,
        ru: `Назначить отклонения звеньев ${words.names(chain.links)}, при которых замыкающее звено ${target}. Метод: ${methodName}; способ: ${ruleName}.`,
      }),
      tables: [
        designTable(links, design, spill, words),
        quantityTable(
          "closing",
          `${say({ en: "Closing link obtained", ru: "Полученное замыкающее звено" })}, ${say(unit)}`,
          [
            [say(NOMINAL_SIZE), obtained("CHAIN.NOM", "nominal", SIZE)],
            [say({ en: "Upper deviation ES", ru: "Верхнее отклонение ES" }), obtained("CHAIN.ES", "upper", DEVIATION)],
            [say({ en: "Lower deviation EI", ru: "Нижнее отклонение EI" }), obtained("CHAIN.EI", "lower", DEVIATION)],
            [say({ en: "Tolerance T", ru: "Допуск T" }), obtained("CHAIN.TOL", "tolerance", SIZE)],
            ...(rule.value === "equal"
              ? []
              : [[say({ en: "Number of tolerance units a", ru: "Число единиц допуска a" }), units()] as const]),
          ],
        ),
      ],
      steps: allocationSteps(design, words),
      figures: [chainScheme(allocation, closing, words)],
      notes: [...economyNotes(design, words), ...chainNotes(allocation, stacking, words)],
      conclusion: say({
        en: `${found}. The closing link is then ${words.closing} = ${dimension(closing)}, within the required limits.`,
        ru: `${found}. При этом замыкающее звено ${words.closing} = ${dimension(closing)} лежит в требуемых пределах.`,
      }),
    };
  },
});

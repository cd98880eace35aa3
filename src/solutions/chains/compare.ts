import { isEconomical } from "../../core/chains/allocation/grades";
import { groupVerdict } from "../../core/chains/assembly/groups";
import { compareMethods, type Comparison } from "../../core/chains/compare";
import { at, KvalitetError } from "../../core/errors";
import type { Phrase } from "../../core/language";
import { NOT_APPLICABLE } from "../../core/notation/cell-value";
import { significant } from "../../core/notation/write-number";
import { type Cell, header, keyResult, label, type NumberFormat, result, SIZE } from "../model/cell";
import { call, exactly, type Formula, fx } from "../model/formula";
import type { Givens } from "../model/given";
import type { Step, Table } from "../model/solution";
import { defineTask } from "../model/task";
import { gradeName } from "./allocation-steps";
import { type Assembly, COMPENSATED_FIELDS, readAssembly } from "./assembly";
import { REJECTS } from "./check-tables";
import { chainScheme } from "./figures/scheme";
import { exampleLinks, TOLERANCED_COLUMNS } from "./links-field";
import { givenRiskFactor, RISK_FIELDS } from "./stacking-fields";

const FIELDS = { ...COMPENSATED_FIELDS, ...RISK_FIELDS };

const METHODS = {
  asMade: { en: "Links as given", ru: "Звенья как заданы" },
  maxMin: { en: "Full interchangeability", ru: "Полная взаимозаменяемость" },
  probabilistic: { en: "Partial interchangeability", ru: "Неполная взаимозаменяемость" },
  groups: { en: "Selective assembly", ru: "Селективная сборка" },
  fitting: { en: "Fitting", ru: "Пригонка" },
  shims: { en: "Adjustment", ru: "Регулирование" },
} satisfies Record<string, Phrase>;

const solved = <Plan>(plan: Plan | KvalitetError): Plan | undefined =>
  plan instanceof KvalitetError ? undefined : plan;

function comparisonTable(
  comparison: Comparison,
  given: Givens<typeof FIELDS>,
  { words, show, ask, withUnit }: Assembly,
): Table {
  const { say } = words;
  const { links, upper, lower, t } = given;
  const { groups, rejectsAsMade, risk } = comparison;
  const needs = (value: string | number | undefined, formula: Formula, format?: NumberFormat) =>
    keyResult(value ?? NOT_APPLICABLE, fx`IFERROR(${formula},${NOT_APPLICABLE})`, format);
  const row = (method: Phrase, column: number, need: Cell, rejects: Formula, share: number) => [
    label(say(method)),
    ...[0, 1, 2, 3].map((index) => (index === column ? need : label(""))),
    result(
      need.value === NOT_APPLICABLE ? NOT_APPLICABLE : share,
      fx`IF(${need}=${NOT_APPLICABLE},${NOT_APPLICABLE},${rejects})`,
      REJECTS,
    ),
  ];
  const grade = (plan: Comparison["maxMin"], method: string) => {
    const found = solved(plan);
    return needs(
      found && gradeName(found.grade),
      call("CHAIN.GRADE", links.range, exactly`${upper.cell}-${lower.cell}`, method, t.cell, "final"),
    );
  };
  const limit = (deviation: Cell) => fx`${call("CHAIN.NOM", links.range)}+${deviation}`;
  const count = fx`IF(${ask("CHAIN.GROUPS", "check")}=${say(groupVerdict(true))},${ask("CHAIN.GROUPS", "count")},${NOT_APPLICABLE})`;
  const stock = solved(comparison.fitting)?.stock;
  const titles = [
    say({ en: "Method", ru: "Метод" }),
    say({ en: "Grade", ru: "Квалитет" }),
    say({ en: "Groups", ru: "Групп" }),
    withUnit({ en: "Stock", ru: "Припуск" }),
    say({ en: "Sizes", ru: "Ступеней" }),
    say({ en: "Rejects", ru: "Брак" }),
  ];
  return {
    id: "comparison",
    title: say({ en: "What each method needs", ru: "Что требует каждый метод" }),
    rows: [
      titles.map(header),
      [
        ...[say(METHODS.asMade), "", "", "", ""].map(label),
        result(rejectsAsMade, call("CHAIN.REJECT", links.range, limit(lower.cell), limit(upper.cell)), REJECTS),
      ],
      row(METHODS.maxMin, 0, grade(comparison.maxMin, "maxmin"), fx`0`, 0),
      row(
        METHODS.probabilistic,
        0,
        grade(comparison.probabilistic, "prob"),
        fx`ROUND(2*NORMSDIST(-${t.cell}),6)`,
        Number(risk.toFixed(6)),
      ),
      row(METHODS.groups, 1, keyResult(groups.meetsRequirement ? groups.count : NOT_APPLICABLE, count), fx`0`, 0),
      row(
        METHODS.fitting,
        2,
        needs(stock === undefined ? stock : show(stock), ask("CHAIN.FITTING", "stock"), SIZE),
        fx`0`,
        0,
      ),
      row(METHODS.shims, 3, needs(solved(comparison.shims)?.count, ask("CHAIN.SHIMS", "count")), fx`0`, 0),
    ],
  };
}

/** A step a method: what it needs, or why it cannot serve. */
function methodSteps(comparison: Comparison, { words }: Assembly): Step[] {
  const { say, language, number, amount, share, nameOf } = words;
  const step = <Plan>(method: Phrase, plan: Plan | KvalitetError, text: (plan: Plan) => Phrase): Step => ({
    title: say(method),
    text: plan instanceof KvalitetError ? plan.reason(language) : say(text(plan)),
  });
  const byGrade = (method: Phrase, plan: Comparison["maxMin"], rejects: number) =>
    step(method, plan, ({ units, grade }) => ({
      en: `Each link can have a = ${number(significant(units, 3))} tolerance units. The nearest grade that leaves the balancing link enough is ${gradeName(grade)}. Rejects: ${share(rejects)}.`,
      ru: `Число единиц допуска a = ${number(significant(units, 3))}. Ближайший квалитет, при котором увязочному звену хватает допуска, — ${gradeName(grade)}. Доля брака: ${share(rejects)}.`,
    }));
  return [
    step(METHODS.asMade, comparison.rejectsAsMade, (rejects) => ({
      en: `Assembled at random from the links as given, ${share(rejects)} of assemblies fall outside the required limits.`,
      ru: `При сборке заданных звеньев без подбора за требуемые пределы выходит ${share(rejects)} изделий.`,
    })),
    byGrade(METHODS.maxMin, comparison.maxMin, 0),
    byGrade(METHODS.probabilistic, comparison.probabilistic, comparison.risk),
    step(METHODS.groups, comparison.groups, ({ count, meetsRequirement }) => ({
      en: `Number of groups: ${count}. ${meetsRequirement ? "Every group keeps the required limits." : "Some miss the required limits: the increasing and decreasing links need equal sums of tolerances, and middles that add up to the required one."}`,
      ru: `Число групп: ${count}. ${meetsRequirement ? "Все группы выдерживают требуемые пределы." : "Не все выдерживают требуемые пределы: нужны равные суммы допусков увеличивающих и уменьшающих звеньев и середины полей, дающие требуемую."}`,
    })),
    step(METHODS.fitting, comparison.fitting, ({ stock, compensator }) => ({
      en: `Up to ${amount(stock)} is removed from ${nameOf(compensator)} at assembly.`,
      ru: `При сборке со звена ${nameOf(compensator)} снимают до ${amount(stock)}.`,
    })),
    step(METHODS.shims, comparison.shims, ({ count, step: pitch, compensator }) => ({
      en: `Number of sizes of ${nameOf(compensator)}: ${count}, with a step of ${amount(pitch)}.`,
      ru: `Число ступеней компенсатора ${nameOf(compensator)}: ${count}, с шагом ${amount(pitch)}.`,
    })),
  ];
}

/** The simplest method that asks for no uneconomic grade, in the order that textbooks advise trying them. */
function advice(comparison: Comparison, { words }: Assembly): Phrase {
  if (comparison.holdsAsMade) {
    return {
      en: "The links as given already keep the required limits in every assembly.",
      ru: "Заданные звенья уже обеспечивают требуемые пределы в любом изделии.",
    };
  }
  const [full, partial] = [comparison.maxMin, comparison.probabilistic].map((plan) => {
    const grade = solved(plan)?.grade;
    return grade !== undefined && isEconomical(grade) ? gradeName(grade) : undefined;
  });
  const risk = words.share(comparison.risk);
  if (full) {
    return {
      en: `Full interchangeability is the simplest, and needs ${full}. If that costs too much, the other methods trade it for rejects or for work at assembly.`,
      ru: `Проще всего полная взаимозаменяемость: она требует ${full}. Если это слишком дорого, остальные методы позволяют расширить допуски ценой брака или работы при сборке.`,
    };
  }
  return partial
    ? {
        en: `Full interchangeability is uneconomic or impossible. Partial interchangeability needs ${partial}, at a risk of ${risk}.`,
        ru: `Полная взаимозаменяемость неэкономична или недостижима. Неполная требует ${partial} при риске ${risk}.`,
      }
    : {
        en: "No economical grade gives interchangeable links. Selective assembly suits mass production of short chains, adjustment suits series, and fitting suits single pieces.",
        ru: "Взаимозаменяемость при экономичном квалитете недостижима. Селективная сборка подходит для коротких цепей в массовом производстве, регулирование — для серийного, пригонка — для единичного.",
      };
}

export const task = defineTask({
  fields: FIELDS,
  example: (language) => ({
    links: exampleLinks(
      language,
      [...TOLERANCED_COLUMNS, "role"],
      [
        [50, 0.3, 0, 1],
        [45, 0, -0.25, -1],
        [5, 0, -0.05, -1, "balance"],
      ],
    ),
    upper: 0.4,
    lower: 0.2,
  }),

  solve(given, wording) {
    const assembly = readAssembly(given, wording);
    const { chain, required, words, target } = assembly;
    const { say } = words;
    const t = givenRiskFactor(given);
    const comparison = at({ field: "links" }, () => compareMethods(chain, required, t));
    return {
      title: say({ en: `Methods compared for ${target}`, ru: `Сравнение методов: ${target}` }),
      statement: assembly.statement({
        en: "each of the five methods, and compare what they need",
        ru: "каждым из пяти методов и сравнить их",
      }),
      tables: [assembly.linksTable, comparisonTable(comparison, given, assembly)],
      steps: [...assembly.firstSteps, ...methodSteps(comparison, assembly)],
      figures: [chainScheme(chain, required, words)],
      notes: assembly.notes,
      conclusion: say(advice(comparison, assembly)),
    };
  },
});

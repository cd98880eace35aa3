import { type AllocatedLink, type Allocation, kindOf } from "../../core/chains/allocation/allocate";
import type { Budget } from "../../core/chains/allocation/budget";
import { linkUnit, unitsInGrade } from "../../core/chains/allocation/grades";
import { type AllocationRule, equalTolerance, type GradeTry } from "../../core/chains/allocation/tolerances";
import { checkChain } from "../../core/chains/check";
import { middleOf, type OpenLink, toleranceOf } from "../../core/chains/link";
import type { Stacking } from "../../core/chains/method";
import { toMicrometres } from "../../core/decimal";
import { writeGrade } from "../../core/notation/tolerance-class";
import { significant } from "../../core/notation/write-number";
import type { Step } from "../model/solution";
import type { Tex } from "../model/tex";
import { abridged, type ChainWording } from "./chain-wording";
import type { RequiredLink } from "./required-fields";
import {
  CHECK_OF_LIMITS,
  deviationEquations,
  extremeEquations,
  isSkewed,
  middleEquation,
  middleTerms,
  nominalStep,
  requiredStep,
  riskText,
  squareTerms,
  toleranceEquations,
  toleranceTerms,
} from "./steps";

/** An allocation with all that it was made from. */
export interface Design {
  readonly required: RequiredLink;
  readonly stacking: Required<Stacking>;
  readonly rule: AllocationRule;
  readonly budget: Budget;
  readonly allocation: Allocation;
}

export const gradeName = (grade: number): string => `IT${writeGrade(grade)}`;

/** What is left once `spent` are paid for, over the sum of `weights`: both rules and the balancing link have this form. */
function shareEquation(
  { required, stacking }: Design,
  spent: readonly AllocatedLink[],
  weights: readonly OpenLink[],
  words: ChainWording,
  inUnits = false,
): Tex {
  const { tex, weighted, angular } = words;
  const figure = (value: number) => (inUnits ? tex`${toMicrometres(value)}` : words.figure(value));
  const weightOf = (link: OpenLink) => tex`${inUnits ? significant(linkUnit(link), 3) : 1}`;
  const less = (terms: Tex) =>
    spent.length === 0 ? tex`` : spent.length === 1 ? tex`-${terms}` : tex`-\left(${terms}\right)`;
  if (stacking.method === "maxmin") {
    const terms = inUnits
      ? weighted(spent, (link) => [Math.abs(link.ratio), figure(toleranceOf(link))])
      : toleranceTerms(spent, words);
    const divisor = weighted(weights, (link) =>
      inUnits ? [Math.abs(link.ratio), weightOf(link)] : [1, tex`${significant(Math.abs(link.ratio))}`],
    );
    const left = tex`${figure(required.tolerance)}${less(terms)}`;
    return divisor.tex === "1" ? left : tex`\frac{${left}}{${divisor}}`;
  }
  const terms = squareTerms(spent, (link) => figure(toleranceOf(link)), words);
  const divisor = squareTerms(weights, weightOf, { ...words, angular: angular && inUnits });
  return tex`\sqrt{\frac{(${figure(required.tolerance)}/${stacking.t})^2${less(terms)}}{${divisor}}}`;
}

function sharingStep(design: Design, words: ChainWording): Step {
  const { budget, rule, stacking } = design;
  const { say, tex, names, result } = words;
  const isEqual = rule === "equal";
  const [index, unit] = [tex`{}_{${say({ en: "fix", ru: "зад" })}}`, isEqual ? tex`` : tex`\,i`];
  const hasFixed = budget.fixed.length > 0;
  const formula =
    stacking.method === "maxmin"
      ? tex`\frac{T_\Delta${hasFixed ? tex`-\sum|\xi|T${index}` : tex``}}{\sum|\xi|${unit}}`
      : tex`\sqrt{\frac{(T_\Delta/t)^2${hasFixed ? tex`-\sum\xi^2\lambda^2{T${index}}^2` : tex``}}{\sum\xi^2\lambda^2${isEqual ? unit : tex`${unit}^2`}}}`;
  const numbers = shareEquation(design, budget.fixed, budget.free, words, !isEqual);
  const sentences = [
    hasFixed &&
      say({
        en: `The fixed links (${names(budget.fixed)}) keep their tolerances, which come off first.`,
        ru: `Допуски заданных звеньев (${names(budget.fixed)}) сохраняются и вычитаются сразу.`,
      }),
    stacking.method === "prob" && riskText(stacking.t, words),
    isEqual
      ? say({ en: "The result is rounded down.", ru: "Результат округляем в меньшую сторону." })
      : say({
          en: "Tolerances and the tolerance units i of the links' size steps are in µm.",
          ru: "Допуски и единицы допуска i для интервалов размеров звеньев берём в мкм.",
        }),
  ];
  return {
    title: isEqual
      ? say({ en: "Equal tolerance", ru: "Средний допуск звеньев" })
      : say({ en: "Number of tolerance units", ru: "Число единиц допуска" }),
    text: sentences.filter(Boolean).join(" "),
    equations: [
      isEqual
        ? tex`T=${formula}=${numbers}\approx ${result(equalTolerance(budget))}`
        : tex`a=${formula}=${numbers}=${significant(budget.units, 3)}`,
    ],
  };
}

function tryText({ grade, left, least }: GradeTry, name: string, { say, amount }: ChainWording): string {
  const [own, bar] = [gradeName(grade), `${amount(least)} (${gradeName(grade - 2)})`];
  if (left >= least) {
    return say({
      en: `${own} leaves the balancing link ${name} ${amount(left)}, no less than ${bar}, so it is taken.`,
      ru: `При ${own} увязочному звену ${name} остаётся ${amount(left)} — не меньше, чем ${bar}; принимаем его.`,
    });
  }
  return left > 0
    ? say({
        en: `${own} leaves ${name} only ${amount(left)}, less than ${bar}.`,
        ru: `При ${own} звену ${name} остаётся лишь ${amount(left)} — меньше, чем ${bar}.`,
      })
    : say({ en: `${own} leaves ${name} no tolerance.`, ru: `При ${own} звену ${name} допуска не остаётся.` });
}

function gradeStep({ rule, budget, allocation }: Design, { grade }: GradeTry, words: ChainWording): Step {
  const { say, names, nameOf } = words;
  const { tries, links } = allocation;
  const first = `${gradeName(grade)} (a = ${unitsInGrade(grade)})`;
  const taken = tries.at(-1)?.grade ?? grade;
  const [moved, next] = [names(links.filter((link) => link.grade === taken + 1)), gradeName(taken + 1)];
  const mixing = moved
    ? say({
        en: `Largest first, while the balancing link keeps ${gradeName(taken)}, these go to ${next}: ${moved}.`,
        ru: `Начиная с наибольших, пока у увязочного звена остаётся допуск ${gradeName(taken)}, переводим в ${next}: ${moved}.`,
      })
    : say({
        en: "What is left lets no link go to the next grade.",
        ru: "Запаса для перевода звеньев в следующий квалитет нет.",
      });
  const sentences = [
    rule === "grade"
      ? say({ en: `The nearest grade is ${first}.`, ru: `Ближайший квалитет — ${first}.` })
      : say({ en: `The finer of the two grades is ${first}.`, ru: `Более точный из двух квалитетов — ${first}.` }),
    ...tries.map((each) => tryText(each, nameOf(budget.balance), words)),
    ...(rule === "mixed" ? [mixing] : []),
  ];
  return { title: say({ en: "Choice of the grade", ru: "Выбор квалитета" }), text: sentences.join(" ") };
}

function zonesStep(links: readonly AllocatedLink[], { say, tex, nameTex, dimensionTex }: ChainWording): Step {
  const className = (link: AllocatedLink) => {
    const grade = link.grade === undefined ? undefined : writeGrade(link.grade);
    return grade ? tex`\ (${{ hole: `H${grade}`, shaft: `h${grade}`, other: `±IT${grade}/2` }[kindOf(link)]})` : tex``;
  };
  return {
    title: say({ en: "Deviations of the links", ru: "Отклонения составляющих звеньев" }),
    text: say({
      en: "Holes get their tolerance in plus (H), shafts in minus (h), other sizes symmetrically. A link of no stated kind counts as a hole if it increases, as a shaft if it decreases.",
      ru: "Охватывающим размерам допуск назначаем в плюс (H), охватываемым — в минус (h), прочим — симметрично. Если вид не указан, увеличивающее звено считаем охватывающим, уменьшающее — охватываемым.",
    }),
    equations: abridged(links, (link) => tex`${nameTex(link)}=${dimensionTex(link)}${className(link)}`, tex`\dots`),
  };
}

function balanceStep(design: Design, balance: AllocatedLink, words: ChainWording): Step {
  const { say, tex, figure, result, signedResult, nameOf, nameTex, dimensionTex } = words;
  const { required, stacking, allocation } = design;
  const others = allocation.links.filter((link) => link !== balance);
  const byMeans = isSkewed(allocation.links, stacking);
  const formula =
    stacking.method === "maxmin"
      ? tex`\frac{T_\Delta-\sum|\xi_i|T_i}{|\xi_k|}`
      : tex`\sqrt{\frac{(T_\Delta/t)^2-\sum\xi_i^2\lambda_i^2T_i^2}{\xi_k^2\lambda_k^2}}`;
  const isExact = checkChain(allocation, stacking).tolerance === required.tolerance;
  const [theirs, skew] = byMeans
    ? [
        tex`(Ec_i+\alpha_i T_i/2)`,
        [tex`-\frac{\alpha_k T_k}{2}`, tex`-\frac{${balance.alpha ?? 0}\cdot ${figure(toleranceOf(balance))}}{2}`],
      ]
    : [tex`Ec_i`, []];
  const middle = tex`\frac{${figure(middleOf(required))}-(${middleTerms(others, byMeans, words)})}{${significant(balance.ratio)}}`;
  return {
    title: say({ en: `The balancing link ${nameOf(balance)}`, ru: `Увязочное звено ${nameOf(balance)}` }),
    text: isExact
      ? say({ en: "It takes what the other links leave.", ru: "Ему достаётся то, что оставили остальные звенья." })
      : say({
          en: "It takes what the other links leave, rounded down.",
          ru: "Ему достаётся то, что оставили остальные звенья, с округлением в меньшую сторону.",
        }),
    equations: [
      tex`T_k=${formula}=${shareEquation(design, others, [balance], words)}${isExact ? tex`=` : tex`\approx`} ${result(toleranceOf(balance))}`,
      tex`Ec_k=\frac{Ec_\Delta-\sum\xi_i ${theirs}}{\xi_k}${skew.slice(0, 1)}=${middle}${skew.slice(1)}=${signedResult(middleOf(balance))}`,
      tex`${nameTex(balance)}=${dimensionTex(balance)}`,
    ],
  };
}

function verificationStep({ required, stacking, allocation }: Design, words: ChainWording): Step {
  const { say, deviation } = words;
  const closing = checkChain(allocation, stacking);
  const limits = `${deviation(required.upper)}/${deviation(required.lower)}`;
  return {
    title: say(CHECK_OF_LIMITS),
    text: say({
      en: `The closing link stays within the required ${limits}.`,
      ru: `Замыкающее звено не выходит за требуемые ${limits}.`,
    }),
    equations:
      stacking.method === "maxmin"
        ? extremeEquations(allocation.links, words)
        : [
            ...toleranceEquations(allocation, stacking, words),
            middleEquation(allocation, stacking, closing, words),
            ...deviationEquations(closing, words),
          ],
  };
}

export function allocationSteps(design: Design, words: ChainWording): Step[] {
  const { links, tries } = design.allocation;
  const placed = links.filter(({ role }) => role === undefined);
  return [
    nominalStep(design.allocation, words),
    requiredStep(design.required, words),
    sharingStep(design, words),
    ...tries.slice(0, 1).map((first) => gradeStep(design, first, words)),
    ...(placed.length > 0 ? [zonesStep(placed, words)] : []),
    ...links.filter(({ role }) => role === "balance").map((balance) => balanceStep(design, balance, words)),
    verificationStep(design, words),
  ];
}

import { allocateChain, type Allocation, solveLink } from "../../core/chains/allocation/allocate";
import { Budget } from "../../core/chains/allocation/budget";
import { nearestGrade } from "../../core/chains/allocation/grades";
import { type AllocationRule, oneGrade, RULE_NAMES } from "../../core/chains/allocation/tolerances";
import { linkNames, toleranceOf } from "../../core/chains/link";
import { measureOf, withinLinkLimit } from "../../core/chains/measure";
import { readStacking } from "../../core/chains/method";
import { readOpenChain } from "../../core/chains/reading/links";
import { KIND_NAMES, LAW_NAMES, LINK_COLUMNS, ROLE_NAMES } from "../../core/chains/reading/words";
import { readRequired } from "../../core/chains/requirement";
import { exact } from "../../core/decimal";
import { fail } from "../../core/errors";
import type { Phrase } from "../../core/language";
import type { Edition } from "../../core/limits/grades";
import { readPositive } from "../../core/notation/number";
import { writeGrade } from "../../core/notation/tolerance-class";
import { matrix, rowsOf, single } from "../arguments";
import { optionsReader } from "../options";
import { CHAIN_WORDS, itemOrAll, type Output, outputFor, readChainOptions, type Shown, WORDS } from "./output";

const CLOSING_TOLERANCE: Phrase = { en: "Closing link's tolerance", ru: "Допуск замыкающего звена" };
const CLOSING_NOMINAL: Phrase = { en: "Closing link's nominal", ru: "Номинал замыкающего звена" };

function budgetOf(links: unknown, tolerance: unknown, method: unknown, t: unknown, edition: Edition): Budget {
  const chain = readOpenChain(matrix(links), edition);
  if (chain.angular) fail("anglesHaveNoGrades");
  const allowed =
    withinLinkLimit(exact(readPositive(single(tolerance), CLOSING_TOLERANCE))) || fail("toleranceTooFine");
  return new Budget(chain, allowed, readStacking(single(method), single(t)));
}

/**
 * The number of tolerance units a that each link can have.
 * @ru Число единиц допуска a, приходящееся на каждое звено.
 * @customfunction CHAIN.UNITS CHAIN.UNITS
 * @example =CHAIN.UNITS({18,1;32,1;7,-1;36,-1;7,-1},0.15) → 25
 */
export function chainUnits(
  openLinks: unknown[][],
  closingTolerance: unknown,
  allocationMethod?: unknown,
  t?: unknown,
  options?: unknown,
): number {
  return budgetOf(openLinks, closingTolerance, allocationMethod, t, readChainOptions(options).edition).units;
}

const readGradeOptions = optionsReader({ final: ["принятый"] });

/**
 * The grade nearest to the number of tolerance units that each link can have.
 * @ru Квалитет, ближайший к числу единиц допуска, приходящемуся на каждое звено.
 * @customfunction CHAIN.GRADE CHAIN.GRADE
 * @param options final: the grade that CHAIN.DESIGN ends at, which is finer if the nearest leaves the balancing link too little. | final (принятый): квалитет, на котором останавливается CHAIN.DESIGN; он точнее ближайшего, если при том увязочному звену не хватает допуска.
 * @example =CHAIN.GRADE({18,1;32,1;7,-1;36,-1;7,-1},0.15) → "IT8"
 */
export function chainGrade(
  openLinks: unknown[][],
  closingTolerance: unknown,
  allocationMethod?: unknown,
  t?: unknown,
  options?: unknown,
): string {
  const { edition, has } = readGradeOptions(options);
  const budget = budgetOf(openLinks, closingTolerance, allocationMethod, t, edition);
  return `IT${writeGrade(has("final") ? oneGrade(budget).grade : nearestGrade(budget.units))}`;
}

const RULES = Object.keys(RULE_NAMES) as AllocationRule[];

const readDesignOptions = optionsReader({
  ...CHAIN_WORDS,
  grade: [...Object.values(RULE_NAMES.grade), "квалитет"],
  mixed: [...Object.values(RULE_NAMES.mixed), "смешанный"],
  equal: [...Object.values(RULE_NAMES.equal), "равные"],
  aligned: ["построчно"],
});

const OWN_COLUMNS = ["law", "alpha", "cpk", "kind", "role", "incline"] as const;

function designRows(allocation: Allocation, output: Output): Shown[][] {
  const { say, size, amount, deviation, sizeHeader, amountHeader, language } = output;
  const names = linkNames(allocation, language);
  // A ratio of 0 would read back as a blank, so a link that is square to the closing one keeps its incline.
  const own = OWN_COLUMNS.filter((key) => key !== "incline" || allocation.links.some(({ ratio }) => ratio === 0));
  const header = [
    say(WORDS.name),
    sizeHeader(WORDS.nominal),
    ...[WORDS.upper, WORDS.lower].map(amountHeader),
    say(WORDS.ratio),
    amountHeader(WORDS.tolerance),
    say({ en: "grade", ru: "квалитет" }),
    ...own.map((key) => say({ en: key, ru: LINK_COLUMNS[key].title.ru.toLowerCase() })),
  ];
  const rows = allocation.links.map((link, index): Shown[] => {
    const { nominal, upper, lower, ratio, grade, law = "normal", alpha = "", cpk = "", kind, role } = link;
    const cells = {
      law: say(LAW_NAMES[law]),
      alpha,
      cpk,
      incline: ratio === 0 ? 90 : "",
      kind: kind ? say(KIND_NAMES[kind]) : "",
      role: role ? say(ROLE_NAMES[role]) : "",
    };
    return [
      ...[names[index] ?? "", size(nominal), deviation(upper), deviation(lower), ratio, amount(toleranceOf(link))],
      grade === undefined ? "" : `IT${writeGrade(grade)}`,
      ...own.map((key) => cells[key]),
    ];
  });
  return [header, ...rows];
}

/** A row for each of the table's own, so that the spill can stand beside it. */
function aligned([header = [], ...rows]: Shown[][], { links }: Allocation, height: number): Shown[][] {
  const byRow = new Map(links.map(({ row }, index) => [row, rows[index]]));
  byRow.set((links[0]?.row ?? 0) - 1, header);
  return Array.from({ length: height }, (_, index) => byRow.get(index + 1) ?? header.map(() => ""));
}

/**
 * Deviations for every link not marked fixed, so that the closing link gets the required ones. The result is itself a table of links.
 * @ru Отклонения всех звеньев, кроме заданных, при которых замыкающее звено получает требуемые. Результат — готовая таблица звеньев.
 * @customfunction CHAIN.DESIGN CHAIN.DESIGN
 * @param options grade (one grade, default), mixed (two adjacent grades) or equal (equal tolerances); aligned (a row for each row of links); um, dms, ru, 2010. | grade (один квалитет, по умолчанию), mixed (два соседних) или equal (равные допуски); aligned (строка в строку с таблицей звеньев); мкм, dms, ru, 2010.
 * @example =INDEX(CHAIN.DESIGN({73,1;8,-1;10,-1;16,-1;26,-1;12,-1},0.168,-0.048),3,4) → -0.022
 */
export function chainDesign(
  openLinks: unknown[][],
  closingUpper: unknown,
  closingLower: unknown,
  allocationMethod?: unknown,
  t?: unknown,
  options?: unknown,
): unknown[][] {
  const chosen = readDesignOptions(options);
  const [rule, otherRule] = RULES.filter(chosen.has);
  if (otherRule) fail("rulesConflict");
  const chain = readOpenChain(matrix(openLinks), chosen.edition);
  const required = readRequired(chain, single(closingUpper), single(closingLower));
  const allocation = allocateChain(chain, required, { ...readStacking(single(allocationMethod), single(t)), rule });
  const rows = designRows(allocation, outputFor(chain, chosen));
  return chosen.has("aligned") ? aligned(rows, allocation, rowsOf(openLinks).length) : rows;
}

/**
 * The one unknown link, from the closing link and the others, by max-min.
 * @ru Одно неизвестное звено по замыкающему и остальным, методом максимума-минимума.
 * @customfunction CHAIN.SOLVE CHAIN.SOLVE
 * @param nominal Nominal size of the closing link, mm. | Номинальный размер замыкающего звена, мм.
 * @param item One of nominal upper lower tolerance; without it, all. | Одна из величин nominal upper lower tolerance; без неё — все.
 * @example =CHAIN.SOLVE({"nominal","upper","lower","ratio","role";50,0,-0.1,1,"";0,0,0,-1,"balance"},20,0.2,-0.2,"upper") → 0.1
 */
export function chainSolve(
  markedLinks: unknown[][],
  nominal: unknown,
  closingUpper: unknown,
  closingLower: unknown,
  item?: unknown,
  chainOptions?: unknown,
): unknown[][] {
  const chosen = readChainOptions(chainOptions);
  const chain = readOpenChain(matrix(markedLinks), chosen.edition, "solve");
  const link = solveLink(chain, {
    nominal: measureOf(chain).read(single(nominal), CLOSING_NOMINAL),
    ...readRequired(chain, single(closingUpper), single(closingLower)),
  });
  const { size, deviation, amount, language } = outputFor(chain, chosen);
  const [upper, lower] = [deviation(link.upper), deviation(link.lower)];
  return itemOrAll({ nominal: size(link.nominal), upper, lower, tolerance: amount(toleranceOf(link)) }, item, language);
}

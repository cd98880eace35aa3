/** The three rules by which the closing link's tolerance is shared out. */
import { total } from "../../arithmetic";
import { roundTo } from "../../decimal";
import { fail } from "../../errors";
import type { Phrase } from "../../language";
import { COARSEST_GRADE, type Grade } from "../../notation/tolerance-class";
import type { OpenLink } from "../link";
import { measureOf } from "../measure";
import { type Budget, largestFirst } from "./budget";
import { gradeWithin, linkTolerance, nearestGrade } from "./grades";

/** One grade, two adjacent grades, or equal tolerances. */
export type AllocationRule = "grade" | "mixed" | "equal";

export const RULE_NAMES: Readonly<Record<AllocationRule, Phrase>> = {
  grade: { en: "one grade", ru: "один квалитет" },
  mixed: { en: "two grades", ru: "два квалитета" },
  equal: { en: "equal tolerances", ru: "равные допуски" },
};

export interface GradeTry {
  readonly grade: Grade;
  /** What the other links at this grade leave to the balancing link; 0 if nothing. */
  readonly left: number;
  /** The least it may get: its tolerance two grades finer. */
  readonly least: number;
}

export interface Share {
  readonly tolerance: number;
  readonly grade?: Grade;
}

export interface Sharing {
  /** For every free link but the balancing one. */
  readonly shares: ReadonlyMap<OpenLink, Share>;
  readonly balanceTolerance: number;
  /** From the first grade tried to the one taken; none for equal tolerances. */
  readonly tries: readonly GradeTry[];
}

/** IT1 is the finest grade that every size has. */
const FINEST_GRADE: Grade = 1;

const othersOf = ({ free, balance }: Budget) => free.filter((link) => link !== balance);

const spentOn = (budget: Budget, shares: Sharing["shares"]): number =>
  total([...shares].map(([link, { tolerance }]) => budget.cost(link, tolerance)));

/** T = B/Σ |ξ|, or √(V/Σ ξ²·λ²), rounded down. */
export const equalTolerance = (budget: Budget): number =>
  roundTo(
    budget.scaleOf(() => 1),
    measureOf(budget.chain).resolution,
    "down",
  );

function equalShares(budget: Budget): Sharing {
  const tolerance = equalTolerance(budget) || fail("toleranceTooFine");
  const shares = new Map(othersOf(budget).map((link) => [link, { tolerance }]));
  return { shares, balanceTolerance: budget.balanceTolerance(spentOn(budget, shares)), tries: [] };
}

/** Goes finer from `first` until the balancing link is left a tolerance that can be made. */
function sharesOfOneGrade(budget: Budget, first: Grade): Sharing & { readonly grade: Grade } {
  const tries: GradeTry[] = [];
  for (let grade = first; grade >= FINEST_GRADE; grade--) {
    const shares = new Map(othersOf(budget).map((link) => [link, { grade, tolerance: linkTolerance(link, grade) }]));
    const left = budget.balanceTolerance(spentOn(budget, shares));
    const least = linkTolerance(budget.balance, grade - 2);
    tries.push({ grade, left, least });
    if (left >= least) return { grade, shares, balanceTolerance: left, tries };
  }
  return fail("toleranceTooFine");
}

/** Moves links to the next grade, largest first, while the balancing link keeps the finer grade's tolerance. */
function sharesOfTwoGrades(budget: Budget): Sharing {
  const { grade, tries, ...start } = sharesOfOneGrade(budget, gradeWithin(budget.units));
  const shares = new Map(start.shares);
  const least = linkTolerance(budget.balance, grade);
  let spent = spentOn(budget, shares);
  for (const link of grade < COARSEST_GRADE ? largestFirst(othersOf(budget)) : []) {
    const tolerance = linkTolerance(link, grade + 1);
    spent += budget.cost(link, tolerance) - budget.cost(link, linkTolerance(link, grade));
    if (budget.balanceTolerance(spent) < least) break;
    shares.set(link, { grade: grade + 1, tolerance });
  }
  return { shares, balanceTolerance: budget.balanceTolerance(spentOn(budget, shares)), tries };
}

export function shareTolerance(budget: Budget, rule: AllocationRule): Sharing {
  if (rule === "equal") return equalShares(budget);
  return rule === "mixed" ? sharesOfTwoGrades(budget) : oneGrade(budget);
}

export const oneGrade = (budget: Budget) => sharesOfOneGrade(budget, nearestGrade(budget.units));

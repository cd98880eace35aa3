/** What each of the five methods would need to give one chain its required closing link. */
import { sum } from "../decimal";
import { attempt, type KvalitetError } from "../errors";
import type { Deviations } from "../notation/dimension";
import type { Grade } from "../notation/tolerance-class";
import { Budget } from "./allocation/budget";
import { oneGrade } from "./allocation/tolerances";
import { type CompensatorFitting, compensatorFitting } from "./assembly/fitting";
import { type SelectiveAssembly, selectiveAssembly } from "./assembly/groups";
import { type ShimSet, shimSet } from "./assembly/shims";
import { checkChain, closingNominal, staysWithin } from "./check";
import type { Chain } from "./link";
import { type ChainMethod, riskOf } from "./method";
import { markedLink, requiredTolerance } from "./requirement";
import { rejectShare } from "./statistics/rejects";

interface GradeNeeded {
  readonly units: number;
  readonly grade: Grade;
}

/** A method that cannot serve is its reason why. */
export interface Comparison {
  /** Whether the links as they are keep the limits in every assembly. */
  readonly holdsAsMade: boolean;
  readonly rejectsAsMade: number;
  readonly maxMin: GradeNeeded | KvalitetError;
  readonly probabilistic: GradeNeeded | KvalitetError;
  /** The share of rejects that the probabilistic method accepts, 0 to 1. */
  readonly risk: number;
  readonly groups: SelectiveAssembly;
  readonly fitting: CompensatorFitting | KvalitetError;
  readonly shims: ShimSet | KvalitetError;
}

/** The two interchangeable methods choose new tolerances; the other three keep the links' economical ones. */
export function compareMethods(chain: Chain, required: Deviations, t: number): Comparison {
  // Two balancing links are a slip in the input, not a reason against some methods.
  markedLink(chain);
  const gradeNeeded = (method: ChainMethod) =>
    attempt(() => {
      const budget = new Budget(chain, requiredTolerance(chain, required), { method, t });
      return { units: budget.units, grade: oneGrade(budget).grade };
    });
  const nominal = closingNominal(chain);
  const limits = { min: sum(nominal, required.lower), max: sum(nominal, required.upper) };
  return {
    holdsAsMade: staysWithin(checkChain(chain), limits),
    rejectsAsMade: rejectShare(chain, limits),
    maxMin: gradeNeeded("maxmin"),
    probabilistic: gradeNeeded("prob"),
    risk: riskOf(t) / 100,
    groups: selectiveAssembly(chain, required),
    fitting: attempt(() => compensatorFitting(chain, required)),
    shims: attempt(() => shimSet(chain, required)),
  };
}

import type { Injector } from "@univerjs/core";
import { FormulaCalculationSessionService, FormulaCalculationTriggerService } from "@univerjs/engine-formula";

const POLL_MS = 4;

/** Private to Univer. Its public wait goes by a timer, and returns too early if a change comes during a calculation. */
interface Trigger {
  readonly _waitingCommandQueue: readonly unknown[];
  readonly _hasPendingCalculation: boolean;
  readonly _executionInProgress: boolean;
}

function isCalculating(injector: Injector): boolean {
  const trigger = injector.get(FormulaCalculationTriggerService) as unknown as Trigger;
  const { started, resultApplied } = injector.get(FormulaCalculationSessionService).state;
  const isDue = trigger._waitingCommandQueue.length > 0 || trigger._hasPendingCalculation;
  return isDue || trigger._executionInProgress || (started && !resultApplied);
}

/** Resolves when the changes made so far have been calculated. */
export async function recalculated(injector: Injector): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  while (isCalculating(injector));
}

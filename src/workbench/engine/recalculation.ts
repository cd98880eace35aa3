import type { Injector } from "@univerjs/core";
import { FormulaCalculationSessionService } from "@univerjs/engine-formula";

/** Univer starts calculating 10 ms after a change. If it has not by this time, no formula depends on the change. */
const START_MS = 30;

/** Resolves when the changes made so far have been calculated. */
export const recalculated = (injector: Injector): Promise<void> =>
  injector.get(FormulaCalculationSessionService).waitForLatestApplied(undefined, START_MS);

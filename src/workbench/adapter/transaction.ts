import {
  generateRandomId,
  ICommandService,
  type IMutationInfo,
  type IUndoRedoItem,
  IUndoRedoService,
} from "@univerjs/core";
import type { Spreadsheet } from "../engine/spreadsheet";

export interface Transaction {
  /** Runs one of Univer's commands, which records its own undoing. */
  readonly run: (command: { readonly id: string }, params: object) => void;
  /** Runs mutations, which unlike commands leave the user's selection alone. */
  readonly apply: (mutations: { undos: IMutationInfo[]; redos: IMutationInfo[] }) => void;
}

/**
 * Makes all that `change` does one undo step, and takes it all back if it throws. With `joinsPrevious` it is undone
 * and redone together with the step before it, so that a redrawn block never parts from the edit that caused it.
 */
export function transact(
  { injector, book }: Spreadsheet,
  { joinsPrevious = false },
  change: (transaction: Transaction) => void,
): void {
  const [commands, history] = [injector.get(ICommandService), injector.get(IUndoRedoService)];
  const [id, unitID] = [generateRandomId(), book.getId()];
  const previous = history.pitchTopUndoElement();
  const step: IUndoRedoItem = { id, unitID, undoMutations: [], redoMutations: [] };

  const run = ({ id: command }: { id: string }, params: object) => {
    if (!commands.syncExecuteCommand(command, params)) throw new Error(`${command} was refused`);
  };
  const group = history.beginUndoRedoGroup(unitID, id, "append");
  try {
    history.pushUndoRedo(step);
    change({
      run,
      apply({ undos, redos }) {
        history.pushUndoRedo({ unitID, undoMutations: undos, redoMutations: redos });
        for (const mutation of redos) run(mutation, mutation.params);
      },
    });
  } catch (error) {
    history.rollback(id, unitID);
    throw error;
  } finally {
    group.dispose();
  }
  if (!joinsPrevious) return;
  const undos = step.undoMutations.splice(0);
  if (previous?.unitID === unitID) {
    previous.undoMutations = [...undos, ...previous.undoMutations];
    previous.redoMutations = [...previous.redoMutations, ...step.redoMutations];
  }
  // Emptied, the step leaves the history without undoing anything.
  history.rollback(id, unitID);
}

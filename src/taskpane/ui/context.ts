import { createContext, useContext } from "react";
import type { Language, Phrase } from "../../core/language";
import type { SheetWatcher } from "../sheet-watcher";
import type { Workbook } from "../workbook/workbook";

export interface Pane {
  readonly language: Language;
  readonly say: (phrase: Phrase) => string;
  readonly workbook: Workbook;
  readonly watcher: SheetWatcher;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("The pane's components need PaneContext");
  return pane;
}

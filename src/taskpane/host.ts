import type { Language } from "../core/language";
import type { Workbook } from "./workbook/workbook";

/** What the pane needs from the program around it. */
export interface PaneHost {
  readonly workbook: Workbook;
  readonly language: Language;
  /** Undefined where the host has no theme of its own, and the system's is used. */
  readonly theme?: "light" | "dark";
  /** Told when the user switches the pane's language, to remember it. */
  readonly onLanguage: (language: Language) => void;
}

declare global {
  interface Window {
    /** Set by the workbench for the pane in its frame, pane.html. */
    kvalitetHost?: Promise<PaneHost>;
  }
}

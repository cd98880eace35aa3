/** What every task returns, and all that the pane, the sheet, the exports and the command line know of it. */
import type { Cell } from "./cell";
import type { Tex } from "./tex";

export interface Table {
  /** Stable across inputs and releases: a stored block finds the table's place by it. Letters and digits only. */
  readonly id: string;
  readonly title: string;
  /** Header cells are ordinary cells with the role `header`. */
  readonly rows: readonly (readonly Cell[])[];
}

export interface Step {
  readonly title: string;
  readonly text?: string;
  /** Each one as formula, then numbers, then result with its unit. */
  readonly equations?: readonly Tex[];
}

export interface Figure {
  /** Stable across inputs: names the picture in a sheet and its file. Letters and digits only. */
  readonly id: string;
  readonly title: string;
  /** The text alternative: what the drawing shows, with its key values. */
  readonly description: string;
  readonly svg: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
}

export interface Solution {
  /** Names the inputs, as in `Fit 60 H8/x8`. */
  readonly title: string;
  /** What is given and what is asked, as a problem book would put it. */
  readonly statement: string;
  readonly tables: readonly Table[];
  readonly steps: readonly Step[];
  /** The first one is the task's scheme. */
  readonly figures: readonly Figure[];
  /** Caveats: an unconfirmed figure, an estimate, a difference between editions. */
  readonly notes: readonly string[];
  readonly conclusion: string;
  /** For a task that checks against a requirement. */
  readonly verdict?: "pass" | "fail";
}

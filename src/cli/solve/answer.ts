/** What a run of `kvalitet solve` has to show. */
import type { KvalitetError } from "../../core/errors";
import type { Cell } from "../../solutions/model/cell";
import type { Table } from "../../solutions/model/solution";
import type { Solved } from "../../solutions/model/task";
import type { Variant } from "./variant-list";

export interface Answer extends Solved {
  readonly variant?: Variant;
}

export interface Failure {
  readonly task: string;
  readonly variant: Variant;
  readonly error: KvalitetError;
}

export interface Outcome {
  readonly answers: readonly Answer[];
  readonly failures: readonly Failure[];
}

/** Leaves out the spare rows that a sheet needs. */
export const filledRows = ({ rows }: Table): (readonly Cell[])[] =>
  rows.filter((cells) => cells.some(({ value }) => value !== ""));

export function withVariantInTitle(answer: Answer): Answer {
  const { variant, language, solution } = answer;
  if (!variant) return answer;
  const title = `${{ en: "Variant", ru: "Вариант" }[language]} ${variant.name}. ${solution.title}`;
  return { ...answer, solution: { ...solution, title } };
}

/** The rows that answer the task, or all its tables where it marks none, with the caveats and the conclusion. */
export function inBrief(answer: Answer): Answer {
  const { solution } = answer;
  const has = (role: Cell["role"]) => (cells: readonly Cell[]) => cells.some((cell) => cell.role === role);
  const keyed = solution.tables
    .filter(({ rows }) => rows.some(has("key")))
    .map((table) => ({ ...table, rows: table.rows.filter((cells) => has("key")(cells) || has("header")(cells)) }));
  const tables = keyed.length > 0 ? keyed : solution.tables;
  return { ...answer, solution: { ...solution, tables, steps: [], figures: [] } };
}

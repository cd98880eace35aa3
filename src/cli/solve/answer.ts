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

export const inBrief = (answer: Answer): Answer => ({
  ...answer,
  solution: { ...answer.solution, steps: [], figures: [] },
});

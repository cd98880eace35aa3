/** The format of `--json`. Scripts rely on it: add keys, but change none. docs/command-line.md describes it. */
import type { Language } from "../../core/language";
import type { Cell } from "../../solutions/model/cell";
import type { Field } from "../../solutions/model/fields";
import type { GivenOf } from "../../solutions/model/given";
import { plainMath } from "../../solutions/model/plain-math";
import { describeFailure } from "../failure";
import { UNSAFE } from "../terminal";
import { type Answer, filledRows, type Outcome } from "./answer";

const FORMAT = 1;

const valueOf = ({ value }: Pick<Cell, "value">) => (value === "" ? null : value);

/** As the task read it: a choice by its id, a number left blank as the default that it took. */
function inputJson(given: GivenOf<Field>) {
  if ("entries" in given) return given.entries.map(valueOf);
  if (!("rows" in given)) return valueOf(given.value === undefined ? given.cell : { value: given.value });
  return given.rows
    .filter(({ isBlank }) => !isBlank)
    .map(({ cells }) => Object.fromEntries(given.columns.map(({ key }, index) => [key, cells.map(valueOf)[index]])));
}

function answerJson({ task, variant, given, solution }: Answer) {
  return {
    task: task.id,
    variant: variant?.name ?? null,
    line: variant?.line ?? null,
    inputs: Object.fromEntries(Object.entries(given).map(([key, each]) => [key, inputJson(each)])),
    title: solution.title,
    statement: solution.statement,
    tables: solution.tables.map((table) => ({
      id: table.id,
      title: table.title,
      rows: filledRows(table).map((cells) => cells.map(valueOf)),
    })),
    steps: solution.steps.map(({ title, text = null, equations = [] }) => ({
      title,
      text,
      equations: equations.map((equation) => ({ text: plainMath(equation), tex: equation.tex })),
    })),
    figures: solution.figures.map(({ id, title, description }) => ({ id, title, description })),
    notes: solution.notes,
    conclusion: solution.conclusion,
    verdict: solution.verdict ?? null,
  };
}

export function jsonLines({ answers, failures }: Outcome, language: Language): string[] {
  const json = {
    format: FORMAT,
    language,
    solutions: answers.map(answerJson),
    failures: failures.map(({ task, variant, error }) => ({
      task,
      variant: variant.name,
      line: variant.line,
      code: error.code,
      message: describeFailure(error, language),
    })),
  };
  // Escaped rather than replaced, so that a script gets the user's text whole.
  const escape = (sign: string) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(json, null, 2).replace(UNSAFE, escape).split("\n");
}

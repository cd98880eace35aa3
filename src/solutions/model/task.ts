import { at } from "../../core/errors";
import type { Language, Phrase } from "../../core/language";
import type { Cell } from "./cell";
import { captionOf, type Fields, type Inputs } from "./fields";
import { extentOf, type Givens, readGivens, type Reading } from "./given";
import type { Figure, Solution, Table } from "./solution";
import { gridTable, quantityTable } from "./tables";
import { type Wording, wordingFor } from "./wording";

export interface Task<Of extends Fields = Fields> {
  /** The first field is the task's main input, which the command line takes without a name. */
  readonly fields: Of;
  /** What the form opens with: a worked example from a course. */
  readonly example: (language: Language) => Inputs;
  /** Calls core and explains what it computed. Wrap a call in `at({ field })` to show its failure at that field. */
  solve(given: Givens<Of>, wording: Wording): Solution;
  /** The scheme alone, shown while `solve` still fails, as it does for a beam with one support. May fail too. */
  sketch?(given: Givens<Of>, wording: Wording): Figure;
}

/** Gives `solve` the types of its own fields. */
export const defineTask = <const Of extends Fields>(task: Task<Of>): Task => task;

/** A task's line in the list. Its code loads only when it is opened. */
export interface TaskEntry {
  /** Stored in workbooks and typed on the command line, so it never changes. */
  readonly id: string;
  readonly title: Phrase;
  readonly summary: Phrase;
  readonly load: () => Promise<{ task: Task }>;
}

export interface LoadedTask extends TaskEntry, Task {}

export const loadTask = async (entry: TaskEntry): Promise<LoadedTask> => ({ ...entry, ...(await entry.load()).task });

/** A solution together with what it was made from. */
export interface Solved {
  readonly task: LoadedTask;
  readonly language: Language;
  readonly inputs: Inputs;
  readonly given: Givens;
  /** Its tables hold every input cell. */
  readonly solution: Solution;
}

export const GIVEN_DATA: Phrase = { en: "Given data", ru: "Исходные данные" };

/** Tables for the inputs that the task did not place in its own. */
function inputTables({ fields }: Task, given: Givens, tables: readonly Table[], { say }: Wording): Table[] {
  const placed = new Set(tables.flatMap(({ rows }) => rows.flat()));
  const quantities: [string, Cell][] = [];
  const grids: Table[] = [];
  for (const [key, field] of Object.entries(fields)) {
    const each = given[key];
    if (!each || placed.has(extentOf(each).from)) continue;
    const caption = say(captionOf(field));
    if ("range" in each) grids.push(gridTable(key, caption, each));
    else if ("cell" in each) quantities.push([caption, each.cell]);
    else quantities.push(...each.entries.map(({ cell }): [string, Cell] => [caption, cell]));
  }
  return quantities.length > 0 ? [quantityTable("given", say(GIVEN_DATA), quantities), ...grids] : grids;
}

/** Solves a task, or throws a `KvalitetError` whose place names the field where one is to blame. */
export function solveTask(task: LoadedTask, inputs: Inputs, reading: Reading): Solved {
  const { language } = reading;
  const wording = wordingFor(language);
  const given = readGivens(task.fields, inputs, reading);
  const [onlyField, ...otherFields] = Object.entries(task.fields).filter(([, { advanced }]) => !advanced);
  const solution = at(otherFields.length === 0 ? { field: onlyField?.[0] } : {}, () => task.solve(given, wording));
  const tables = [...inputTables(task, given, solution.tables, wording), ...solution.tables];
  return { task, language, inputs, given, solution: { ...solution, tables } };
}

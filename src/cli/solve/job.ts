/** One task of a command with its inputs. */
import { attempt, fail, KvalitetError } from "../../core/errors";
import type { Language } from "../../core/language";
import { findTask, TASKS } from "../../solutions";
import { asGrid, type Input, type Inputs } from "../../solutions/model/fields";
import { isBlankRow } from "../../solutions/model/given";
import { type LoadedTask, loadTask, type Solved, solveTask } from "../../solutions/model/task";
import { type Clause, Options, refuseOption, valueOf } from "../arguments";
import { about, SourcedError } from "../failure";
import type { TableFiles } from "../files/table-files";
import { flagOf, isRequired, keyOfFlag, mainKeyOf, SOLVE_OPTIONS } from "./flags";
import { inputOf, isFilled, readSource, type Source, type Sources } from "./sources";

export interface Job {
  readonly task: LoadedTask;
  readonly sources: Sources;
  /** Solves the task's own example, which takes no other input. */
  readonly isExample?: boolean;
}

export function openTask(id: string | undefined): Promise<LoadedTask> {
  if (id === undefined) fail("optionNeeded", { what: { en: "a task", ru: "задачу" }, help: "kvalitet tasks" });
  const known = TASKS.map((task) => task.id).join(", ");
  return loadTask(
    findTask(id.toLowerCase()) ?? fail("unknownWord", { what: { en: "Task", ru: "Задача" }, text: id, known }),
  );
}

/** The clause's words are the task's id and its main input. */
export async function readJob(clause: Clause, files: TableFiles): Promise<Job> {
  const [id, ...words] = clause.words;
  const task = await openTask(id);
  const { fields } = task;
  const main = mainKeyOf(fields);
  // A designation may be typed without quotes: 60 H8/x8.
  const typed = new Map(words.length > 0 ? [[main, fields[main]?.kind === "text" ? [words.join(" ")] : words]] : []);
  for (const option of clause.options.filter(({ name }) => name !== "example" && !SOLVE_OPTIONS.includes(name))) {
    const key =
      keyOfFlag(fields, option.name) ?? refuseOption(option, [...Object.keys(fields).slice(1).map(flagOf), "help"]);
    if (typed.has(key) && fields[key]?.kind !== "list") about(`--${option.name}`, () => fail("optionRepeated"));
    typed.set(key, [...(typed.get(key) ?? []), valueOf(option)]);
  }

  const isExample = new Options([clause]).isOn("example");
  if (isExample && typed.size > 0) {
    fail("optionsConflict", { first: "--example", second: { en: "inputs of your own", ru: "собственными данными" } });
  }
  const sources: Record<string, Source> = {};
  for (const [key, field] of Object.entries(fields)) {
    const values = typed.get(key);
    if (values)
      sources[key] = await readSource(field, { name: key === main ? task.id : `--${flagOf(key)}`, values }, files);
  }
  return { task, sources, isExample };
}

/** Names all that is missing at once; `supplied` are fields that will come from elsewhere. */
export function requireInputs({ task, sources }: Job, language: Language, supplied: readonly string[] = []): void {
  const missing = Object.entries(task.fields).flatMap(([key, field], index) =>
    isRequired(field, index === 0) && !sources[key] && !supplied.includes(key)
      ? [`${index === 0 ? `<${flagOf(key)}>` : `--${flagOf(key)}`} (${field.label[language]})`]
      : [],
  );
  if (missing.length > 0) fail("optionNeeded", { what: missing.join(", "), help: `kvalitet solve ${task.id} --help` });
}

/** A task counts a grid's rows from its own header; in the file they are the last filled ones, below any title. */
function rowInFile(row: number, input: Input, { rows }: Source): number | undefined {
  const fromEnd = asGrid(input)
    .slice(Math.max(row - 2, 0))
    .filter((each) => !isBlankRow(each)).length;
  const isData = (cells: Source["rows"][number]) => isFilled(cells.filter((cell) => Number(cell) !== 0));
  return row < 2 || fromEnd === 0
    ? undefined
    : rows.flatMap((cells, index) => (isData(cells) ? [index + 1] : [])).at(-fromEnd);
}

function locate(error: KvalitetError, { task, sources }: Job, inputs: Inputs): KvalitetError {
  const { field: key, row } = error.place;
  if (key === undefined) return error;
  const source = sources[key];
  if (!source) return new SourcedError(`--${flagOf(key)}`, error);
  const isGridRow = row !== undefined && task.fields[key]?.kind === "grid";
  const place = isGridRow ? { ...error.place, row: rowInFile(row, inputs[key], source) } : error.place;
  return new SourcedError(source.name, new KvalitetError(error.code, error.values, place));
}

export function solveJob(job: Job, language: Language): Solved {
  const { task, sources, isExample } = job;
  if (isExample) return solveTask(task, task.example(language), { language });
  requireInputs(job, language);
  const inputs = Object.fromEntries(
    Object.entries(task.fields).flatMap(([key, field]) => (sources[key] ? [[key, inputOf(field, sources[key])]] : [])),
  );
  const solved = attempt(() => solveTask(task, inputs, { language }));
  if (solved instanceof KvalitetError) throw locate(solved, job, inputs);
  return solved;
}

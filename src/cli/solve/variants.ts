/** `--each`: solves the command's tasks for every variant of a list. */
import { dirname, isAbsolute, join } from "node:path";
import { fail, KvalitetError } from "../../core/errors";
import { same } from "../../core/language";
import { type CellValue, isBlank } from "../../core/notation/cell-value";
import { about, describeFailure } from "../failure";
import type { TableFiles } from "../files/table-files";
import type { Terminal } from "../terminal";
import type { Answer, Failure, Outcome } from "./answer";
import { mainKeyOf } from "./flags";
import { type Job, requireInputs, solveJob } from "./job";
import { fillPlaceholders, placeholdersIn } from "./placeholders";
import { isFilled, readSource, type Source } from "./sources";
import { columnNames, findColumn, isVariantColumn, keyOfColumn, readVariantList, type Variant } from "./variant-list";

/** A job, and which cells of a variant's row go to which of its fields. */
interface Plan {
  readonly job: Job;
  readonly columns: ReadonlyMap<string, number | "all">;
}

function planPlain(job: Job): Plan {
  const main = mainKeyOf(job.task.fields);
  if (job.sources[main]) fail("variantColumnsUnnamed", { known: columnNames(job.task.fields) });
  return { job, columns: new Map([[main, "all"]]) };
}

function planByHeader(job: Job, header: readonly string[]): Plan {
  const taken = placeholdersIn(job.sources).map((name) => findColumn(header, name));
  const columns = new Map<string, number>();
  header.forEach((title, index) => {
    const key = taken.includes(index) ? undefined : keyOfColumn(job.task.fields, title);
    const earlier = key === undefined ? header.indexOf(title) : (columns.get(key) ?? index);
    if (earlier !== index && (key !== undefined || taken.includes(earlier))) {
      fail("columnRepeated", { first: header[earlier] ?? "", second: title });
    }
    if (key !== undefined) columns.set(key, index);
  });
  return { job, columns };
}

/** A misspelt header must not pass unnoticed. */
function tellUnusedColumns(header: readonly string[], plans: readonly Plan[], terminal: Terminal): void {
  const used = plans.flatMap(({ job, columns }) => [
    ...columns.values(),
    ...placeholdersIn(job.sources).map((name) => findColumn(header, name)),
  ]);
  const unused = header.filter((title, index) => title && !isVariantColumn(title) && !used.includes(index)).join("; ");
  if (unused) terminal.tell({ en: `Columns not used: ${unused}`, ru: `Не использованы столбцы: ${unused}` });
}

interface Context {
  readonly header: readonly string[] | undefined;
  readonly files: TableFiles;
  /** Files that the list names lie beside it. */
  readonly folder: string;
}

async function jobFor({ job, columns }: Plan, { cells }: Variant, { header, files, folder }: Context): Promise<Job> {
  if (header && isFilled(cells.slice(header.length))) fail("rowTooWide");
  const valueOf = (name: string) => {
    const cell = cells[findColumn(header ?? [], name)];
    return isBlank(cell) ? fail("valueMissing", { what: same(name) }) : String(cell).trim();
  };
  const locate = (name: string) => (isAbsolute(name) ? name : join(folder, name.trim()));
  const sources: Record<string, Source> = {};
  for (const [key, field] of Object.entries(job.task.fields)) {
    const [column, common] = [columns.get(key), job.sources[key]];
    const values: readonly CellValue[] = column === "all" ? cells : column === undefined ? [] : [cells[column]];
    if (column === "all" && field.kind !== "list" && values.length > 1) {
      fail("variantColumnsUnnamed", { known: columnNames(job.task.fields) });
    }
    const name = column === "all" ? values.join("; ") : (header?.[column ?? -1] ?? key);
    if (isFilled(values)) sources[key] = await readSource(field, { name, values }, files, locate);
    else if (common) sources[key] = fillPlaceholders(common, valueOf);
  }
  return { task: job.task, sources };
}

export async function solveVariants(
  jobs: readonly Job[],
  listName: string,
  files: TableFiles,
  terminal: Terminal,
): Promise<Outcome> {
  const { language, say } = terminal;
  if (jobs.some((job) => job.isExample)) fail("optionsConflict", { first: "--example", second: "--each" });
  const file = await files.read(listName);
  const { header, variants } = about(listName, () =>
    readVariantList(
      file,
      jobs.map(({ task }) => task.fields),
      [...new Set(jobs.flatMap(({ sources }) => placeholdersIn(sources)))],
    ),
  );
  const plans = about(listName, () => jobs.map((job) => (header ? planByHeader(job, header) : planPlain(job))));
  if (header) tellUnusedColumns(header, plans, terminal);
  for (const { job, columns } of plans) requireInputs(job, language, [...columns.keys()]);

  const context = { header, files, folder: dirname(listName) };
  const answers: Answer[] = [];
  const failures: Failure[] = [];
  for (const [index, variant] of variants.entries()) {
    for (const plan of plans) {
      try {
        answers.push({ ...solveJob(await jobFor(plan, variant, context), language), variant });
      } catch (error) {
        if (!(error instanceof KvalitetError)) throw error;
        failures.push({ task: plan.job.task.id, variant, error });
        const where = say({ en: `line ${variant.line}`, ru: `строка ${variant.line}` });
        terminal.tell(
          `${listName}, ${where}${plans.length > 1 ? ` (${plan.job.task.id})` : ""}: ${describeFailure(error, language)}`,
        );
      }
    }
    terminal.progress(index + 1, variants.length);
  }
  const bad = [...new Set(failures.map(({ variant }) => variant.line))];
  const count = variants.length - bad.length;
  terminal.tell({
    en: `Solved ${count} of ${variants.length}.${bad.length > 0 ? ` Lines with errors: ${bad.join(", ")}.` : ""}`,
    ru: `Решено ${count} из ${variants.length}.${bad.length > 0 ? ` Строки с ошибками: ${bad.join(", ")}.` : ""}`,
  });
  return { answers, failures };
}

/** `kvalitet solve`. */
import { type Clause, Options } from "../arguments";
import { TableFiles } from "../files/table-files";
import type { Terminal } from "../terminal";
import { inBrief, type Outcome, withVariantInTitle } from "./answer";
import { readDocument, writeDocument } from "./document";
import { type Job, readJob, solveJob } from "./job";
import { jsonLines } from "./json";
import { solutionLines } from "./text";
import { solveVariants } from "./variants";

/** A clause a task. Resolves to false if some variant was not solved. */
export async function solve(clauses: readonly Clause[], terminal: Terminal): Promise<boolean> {
  const { language } = terminal;
  const options = new Options(clauses);
  const [list, isJson, isBrief] = [options.text("each"), options.isOn("json"), options.isOn("brief")];
  const document = readDocument(options);
  const files = new TableFiles(terminal, options.text("encoding"));
  const jobs: Job[] = [];
  for (const clause of clauses) jobs.push(await readJob(clause, files));

  const outcome: Outcome = list
    ? await solveVariants(jobs, list, files, terminal)
    : { answers: jobs.map((job) => solveJob(job, language)), failures: [] };
  const answers = isBrief ? outcome.answers.map(inBrief) : outcome.answers;
  const titled = answers.map(withVariantInTitle);

  if (isJson) terminal.print(jsonLines({ ...outcome, answers }, language));
  else if (!document)
    titled.forEach((answer, index) =>
      terminal.print([...(index > 0 ? ["", ""] : []), ...solutionLines(answer, terminal)]),
    );
  else if (titled.length > 0) {
    if (list) terminal.tell({ en: `Writing ${document.path}…`, ru: `Записывается ${document.path}…` });
    await writeDocument(document, titled, files);
    terminal.print([terminal.say({ en: `Written: ${document.path}`, ru: `Записано: ${document.path}` })]);
  }
  return outcome.failures.length === 0;
}

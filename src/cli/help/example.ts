/** A task's example as a command with its files. */
import { unparse } from "papaparse";
import type { Language } from "../../core/language";
import { type CellValue, isBlank } from "../../core/notation/cell-value";
import { asGrid, asList, asScalar } from "../../solutions/model/fields";
import { readGivens } from "../../solutions/model/given";
import type { LoadedTask } from "../../solutions/model/task";
import { flagOf } from "../solve/flags";
import { isFilled } from "../solve/sources";

export interface ExampleCommand {
  /** What follows `kvalitet`. */
  readonly args: readonly string[];
  readonly files: readonly { readonly name: string; readonly lines: readonly string[] }[];
}

export function exampleCommand(task: LoadedTask, language: Language): ExampleCommand {
  const inputs = task.example(language);
  const given = readGivens(task.fields, inputs, { language });
  const args = ["solve", task.id];
  const files: ExampleCommand["files"][number][] = [];
  Object.entries(task.fields).forEach(([key, field], index) => {
    const [input, read] = [inputs[key], given[key]];
    let value: CellValue = field.kind === "list" ? asList(input).join("; ") : asScalar(input);
    if (read && "matrix" in read && asGrid(input).length > 0) {
      value = `${flagOf(key)}.csv`;
      const rows = read.matrix.map((cells) => [...cells]).filter(isFilled);
      files.push({ name: value, lines: unparse(rows, { delimiter: ";" }).split("\r\n") });
    }
    if (!isBlank(value)) args.push(...(index > 0 ? [`--${flagOf(key)}`] : []), String(value));
  });
  return { args, files };
}

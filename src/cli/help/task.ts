/** `kvalitet solve <task> --help`, made from the task's fields. */
import type { Phrase } from "../../core/language";
import { captionOf, type Choice, type Field } from "../../solutions/model/fields";
import { wrap } from "../../solutions/model/prose";
import type { LoadedTask } from "../../solutions/model/task";
import { indent, paragraphs } from "../columns";
import { flagOf, isRequired } from "../solve/flags";
import type { Terminal } from "../terminal";
import { exampleCommand } from "./example";
import { definitions } from "./layout";

type Say = Terminal["say"];

const KINDS: Record<Field["kind"], Phrase> = {
  text: { en: "TEXT", ru: "ТЕКСТ" },
  number: { en: "NUMBER", ru: "ЧИСЛО" },
  choice: { en: "CHOICE", ru: "ВЫБОР" },
  list: { en: "LIST", ru: "СПИСОК" },
  grid: { en: "FILE", ru: "ФАЙЛ" },
};

function choiceList(choices: readonly Choice[], say: Say): string {
  return choices
    .map(({ value, label }) => (say(label).toLowerCase() === value.toLowerCase() ? value : `${value} (${say(label)})`))
    .join(", ");
}

function whatToType(field: Field, say: Say): string | undefined {
  switch (field.kind) {
    case "choice":
      return `${say({ en: "One of these, the first by default", ru: "Одно из значений, по умолчанию первое" })}: ${choiceList(field.choices, say)}`;
    case "list":
      return say({
        en: "Values with ; between them, or a file with a value a row",
        ru: "Значения через «;» или файл, по значению в строке",
      });
    case "grid": {
      const columns = field.columns.map(
        (column) =>
          say(captionOf(column)) +
          (column.choices ? ` [${column.choices.map(({ label }) => say(label)).join(", ")}]` : ""),
      );
      return `${say({ en: "A .csv or .xlsx table. Columns", ru: "Таблица .csv или .xlsx. Столбцы" })}: ${columns.join("; ")}`;
    }
    default:
      return undefined;
  }
}

const sentences = (parts: readonly (string | undefined)[]): string =>
  parts.flatMap((part) => (part ? [part.replace(/\.?$/, ".")] : [])).join(" ");

/** Double quotes work in every shell. */
const quoted = (arg: string): string => (/^[\w.+-]+$/.test(arg) ? arg : `"${arg}"`);

export function taskHelpLines(task: LoadedTask, { say, language, proseWidth }: Terminal): string[] {
  const inputs = Object.entries(task.fields).map(([key, field], index) => {
    const term = index === 0 ? `<${flagOf(key)}>` : `--${flagOf(key)} ${say(KINDS[field.kind])}`;
    const text = sentences([say(captionOf(field)), field.hint && say(field.hint), whatToType(field, say)]);
    return [isRequired(field, index === 0) ? term : `[${term}]`, text] as const;
  });
  const { args, files } = exampleCommand(task, language);
  return paragraphs([
    wrap(sentences([say(task.title), say(task.summary)]), proseWidth),
    [
      say({ en: "Inputs; those in brackets may be left out", ru: "Исходные данные; в скобках — необязательные" }),
      ...definitions(inputs, proseWidth),
    ],
    [say({ en: "Example", ru: "Пример" }), `  kvalitet ${args.map(quoted).join(" ")}`],
    ...files.map(({ name, lines }) => indent([`${name}:`, ...indent(lines)])),
    [
      `${say({ en: "To solve this example", ru: "Решить этот пример" })}: kvalitet solve ${task.id} --example`,
      `${say({ en: "Reports, JSON and lists of variants", ru: "Отчёты, JSON и списки вариантов" })}: kvalitet --help`,
    ],
  ]);
}

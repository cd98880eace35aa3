/** `kvalitet --help` and `kvalitet tasks`. */
import type { Phrase } from "../../core/language";
import { SUBJECTS, TASKS } from "../../solutions";
import { wrap } from "../../solutions/model/prose";
import { indent, paragraphs } from "../columns";
import { SITE_FOLDER } from "../manifest";
import { USUAL_PORT } from "../serve";
import { TITLE_PAGE_OPTIONS } from "../solve/flags";
import type { Terminal } from "../terminal";
import { definitions } from "./layout";

type Entries = readonly (readonly [string, Phrase])[];

const SUMMARY: Phrase = {
  en: "Kvalitet: limits and fits, dimension chains, gauges, threads and strength checks.",
  ru: "Квалитет: допуски и посадки, размерные цепи, калибры, резьба и расчёты на прочность.",
};

const COMMANDS: Entries = [
  [
    "kvalitet [serve] [--port N]",
    {
      en: `Serve the workbench and the add-in's files to this computer (port ${USUAL_PORT})`,
      ru: `Запустить на этом компьютере таблицу с надстройкой (порт ${USUAL_PORT})`,
    },
  ],
  ["kvalitet tasks", { en: "List the tasks", ru: "Перечислить задачи" }],
  [
    "kvalitet solve <task> <input>",
    { en: "Solve a task; join several with +", ru: "Решить задачу; несколько задач соединяют знаком +" },
  ],
  [
    "kvalitet solve <task> --help",
    { en: "Show a task's inputs and example", ru: "Показать исходные данные задачи и пример" },
  ],
  [
    "kvalitet manifest --url URL",
    {
      en: `Write the add-in and its manifest for an HTTPS host into ${SITE_FOLDER}, or --out FOLDER`,
      ru: `Записать надстройку с манифестом для HTTPS-сервера в папку ${SITE_FOLDER} или в --out ПАПКА`,
    },
  ],
  ["kvalitet --version", { en: "Print the version", ru: "Показать версию" }],
];

const OPTIONS: Entries = [
  ["--lang ru|en", { en: "Language; the system's by default", ru: "Язык; по умолчанию язык системы" }],
  ["--out FILE.docx", { en: "Write a Word report", ru: "Записать отчёт Word" }],
  [
    "--out FILE.xlsx",
    { en: "Write a workbook that needs no add-in", ru: "Записать книгу, которой не нужна надстройка" },
  ],
  ["--json", { en: "Print JSON instead of text", ru: "Вывести JSON вместо текста" }],
  [
    "--brief",
    { en: "Answers only, without the working and drawings", ru: "Только ответы, без хода решения и чертежей" },
  ],
  [
    "--each FILE",
    {
      en: "Solve every variant of a list: an input a line, or a table with columns named like the task's options. {name} in an input or in a table's cell stands for the column of that name",
      ru: "Решить все варианты списка: по варианту в строке, или таблица со столбцами, названными как параметры задачи. {имя} в данных или в ячейке таблицы заменяется значением из столбца с этим именем",
    },
  ],
  ["--example", { en: "Solve the task's own example", ru: "Решить встроенный пример задачи" }],
  [
    "--encoding NAME",
    {
      en: "For text files that are not UTF-8, UTF-16 or Windows-1251",
      ru: "Для текстовых файлов не в UTF-8, UTF-16 или Windows-1251",
    },
  ],
  [
    TITLE_PAGE_OPTIONS.map((name) => `--${name}`).join(" "),
    { en: "Texts for a report's title page", ru: "Надписи титульного листа отчёта" },
  ],
];

const EXAMPLES = [
  'kvalitet solve fit "60H8/x8"',
  "kvalitet solve chain links.csv --lang ru --out chain.xlsx",
  'kvalitet solve fit "60H8/x8" + chain links.csv --out report.docx --student "A. Petrova"',
  "kvalitet solve fit --each variants.txt --brief",
  'kvalitet solve fit "{size}H7/{shaft}" --each variants.csv --out answers.docx',
  "kvalitet manifest --url https://example.org/kvalitet/",
];

export function overviewLines({ say, proseWidth }: Terminal): string[] {
  const list = (entries: Entries) =>
    definitions(
      entries.map(([term, text]) => [term, say(text)]),
      proseWidth,
    );
  return paragraphs([
    wrap(say(SUMMARY), proseWidth),
    [say({ en: "Commands", ru: "Команды" }), ...list(COMMANDS)],
    [say({ en: "Tasks", ru: "Задачи" }), ...wrap(TASKS.map(({ id }) => id).join(", "), proseWidth, "  ")],
    [say({ en: "Options of solve", ru: "Параметры команды solve" }), ...list(OPTIONS)],
    [say({ en: "Examples", ru: "Примеры" }), ...indent(EXAMPLES)],
  ]);
}

export function taskListLines({ say, proseWidth }: Terminal): string[] {
  const idWidth = Math.max(...TASKS.map(({ id }) => id.length));
  return paragraphs([
    ...SUBJECTS.map(({ title, tasks }) => [
      say(title),
      ...definitions(
        tasks.map(({ id, title, summary }) => [id.padEnd(idWidth), `${say(title)}. ${say(summary)}`]),
        proseWidth,
      ),
    ]),
    [`${say({ en: "Inputs and an example", ru: "Исходные данные и пример" })}: kvalitet solve <task> --help`],
  ]);
}

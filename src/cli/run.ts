/** The `kvalitet` command, apart from the process that it runs in. */
import { fail, KvalitetError } from "../core/errors";
import { type Language, LANGUAGES } from "../core/language";
import { type Clause, Options, refuseWords, splitArguments } from "./arguments";
import { describeFailure } from "./failure";
import { overviewLines, taskListLines } from "./help/overview";
import { taskHelpLines } from "./help/task";
import { version } from "./installation";
import { writeSite } from "./manifest";
import { serve } from "./serve";
import { solve } from "./solve";
import { openTask } from "./solve/job";
import { type Output, Terminal } from "./terminal";

export interface Surroundings {
  readonly stdout: Output;
  readonly stderr: Output;
  /** The system's. */
  readonly language: Language;
}

interface Command {
  readonly options: readonly string[];
  readonly run: (options: Options, terminal: Terminal) => void | Promise<void>;
}

/** The commands that take options alone. */
const COMMANDS = new Map<string, Command>([
  ["serve", { options: ["port"], run: serve }],
  ["tasks", { options: [], run: (_, terminal) => terminal.print(taskListLines(terminal)) }],
  ["manifest", { options: ["url", "out"], run: writeSite }],
]);

function readLanguage(text: string): Language {
  return (
    LANGUAGES.find((language) => language === text.toLowerCase()) ??
    fail("unknownWord", { what: "--lang", text, known: LANGUAGES.join(", ") })
  );
}

async function dispatch(clauses: readonly [Clause, ...Clause[]], terminal: Terminal): Promise<boolean> {
  const options = new Options(clauses);
  const [first, ...others] = clauses;
  const [name = "serve", ...words] = first.words;
  if (options.isOn("version")) {
    terminal.print([version()]);
  } else if (options.isOn("help") || name === "help") {
    const id =
      name === "solve" || name === "help" ? words.find((word) => word !== "solve" && !COMMANDS.has(word)) : undefined;
    terminal.print(id ? taskHelpLines(await openTask(id), terminal) : overviewLines(terminal));
  } else if (name === "solve") {
    return solve([{ ...first, words }, ...others], terminal);
  } else {
    const known = ["solve", ...COMMANDS.keys(), "help"].join(", ");
    const command =
      COMMANDS.get(name) ?? fail("unknownWord", { what: { en: "Command", ru: "Команда" }, text: name, known });
    refuseWords([...words, ...others.map(() => "+")]);
    options.allowOnly([...command.options, "lang", "help"]);
    await command.run(options, terminal);
  }
  return true;
}

/** Resolves to the exit code, and never rejects. */
export async function run(args: readonly string[], { stdout, stderr, language }: Surroundings): Promise<number> {
  let terminal = new Terminal(language, stdout, stderr);
  try {
    const clauses = splitArguments(args);
    terminal = new Terminal(readLanguage(new Options(clauses).text("lang") ?? language), stdout, stderr);
    return (await dispatch(clauses, terminal)) ? 0 : 1;
  } catch (error) {
    if (error instanceof KvalitetError) {
      terminal.tell(describeFailure(error, terminal.language));
      return 1;
    }
    terminal.tell({
      en: `Kvalitet itself failed. Please report it with your command and files. ${String(error)}`,
      ru: `Сбой в самой программе. Сообщите о нём, приложив команду и файлы. ${String(error)}`,
    });
    return 2;
  }
}

/**
 * Splits the command line. Node's `parseArgs` does not serve: the options depend on the task,
 * a value may be negative, and mistakes are worded in two languages.
 */
import { fail } from "../core/errors";
import { about } from "./failure";

export interface Option {
  /** Without its dashes. */
  readonly name: string;
  readonly value?: string;
}

/** What stands between two `+` signs. */
export interface Clause {
  readonly words: string[];
  readonly options: Option[];
}

/** Every other option takes a value. */
const SWITCHES = ["help", "version", "json", "brief", "example"];
const SHORT: Partial<Record<string, string>> = { "-h": "--help", "-v": "--version", "-o": "--out" };
const OPTION = /^--([^=]+)(?:=(.*))?$/s;

export function splitArguments(args: readonly string[]): [Clause, ...Clause[]] {
  let clause: Clause = { words: [], options: [] };
  const clauses: [Clause, ...Clause[]] = [clause];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, name, attached] = OPTION.exec(SHORT[arg] ?? arg) ?? [];
    if (arg === "--") clause.words.push(...rest.splice(0));
    else if (arg === "+") clauses.push((clause = { words: [], options: [] }));
    else if (name === undefined) clause.words.push(arg);
    else {
      const takesNext = attached === undefined && !SWITCHES.includes(name) && !rest[0]?.startsWith("--");
      clause.options.push({ name, value: takesNext ? rest.shift() : attached });
    }
  }
  return clauses;
}

export const valueOf = ({ name, value }: Option): string =>
  value ?? about(`--${name}`, () => fail("optionValueMissing"));

export const refuseOption = ({ name }: Option, known: readonly string[]): never =>
  about(`--${name}`, () => fail("unknownOption", { known: known.map((each) => `--${each}`).join(", ") }));

export function refuseWords([text]: readonly string[]): void {
  if (text !== undefined) fail("extraArgument", { text });
}

/** The options of the whole command, in whichever clause they stand. */
export class Options {
  private readonly all: readonly Option[];

  constructor(clauses: readonly Clause[]) {
    this.all = clauses.flatMap(({ options }) => options);
  }

  isOn(name: string): boolean {
    const option = this.find(name);
    if (option?.value !== undefined) about(`--${name}`, () => fail("optionValueExtra"));
    return option !== undefined;
  }

  text(name: string): string | undefined {
    const option = this.find(name);
    return option && (valueOf(option) || valueOf({ name }));
  }

  allowOnly(known: readonly string[]): void {
    for (const option of this.all) if (!known.includes(option.name)) refuseOption(option, known);
  }

  private find(name: string): Option | undefined {
    const [first, second] = this.all.filter((option) => option.name === name);
    return second ? about(`--${name}`, () => fail("optionRepeated")) : first;
  }
}

/** All that the command prints goes through here, so that no user's text can steer the terminal. */
import type { Language, Phrase } from "../core/language";

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** Control characters but the line feed, and marks that reorder or break a line. */
export const UNSAFE = /(?!\n)[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

const harmless = (text: string): string => text.replace(UNSAFE, (sign) => (/\s/.test(sign) ? " " : "\ufffd"));

export const oneLine = (text: string): string => harmless(text).replaceAll("\n", " ");

const WIDEST_PROSE = 100;
const ERASE_LINE = "\r\x1b[K";

export class Terminal {
  private isProgressShown = false;

  constructor(
    readonly language: Language,
    private readonly stdout: Output,
    private readonly stderr: Output,
  ) {}

  /** A file or a pipe has no edge to fold a table at. */
  get tableWidth(): number {
    return this.stdout.columns || Infinity;
  }

  get proseWidth(): number {
    return Math.min(this.tableWidth, WIDEST_PROSE);
  }

  readonly say = (phrase: Phrase): string => phrase[this.language];

  /** The result, to standard output. */
  print(lines: readonly string[]): void {
    this.eraseProgress();
    this.stdout.write(lines.map((line) => `${oneLine(line)}\n`).join(""));
  }

  /** An error or a remark, to standard error. */
  tell(message: Phrase | string): void {
    this.eraseProgress();
    this.stderr.write(`${oneLine(typeof message === "string" ? message : this.say(message))}\n`);
  }

  /** Counts in place on a screen; a log gets a line for every tenth of the work. */
  progress(done: number, total: number): void {
    const text = this.say({ en: `Variant ${done} of ${total}`, ru: `Вариант ${done} из ${total}` });
    if (this.stderr.isTTY) {
      this.stderr.write(ERASE_LINE + text);
      this.isProgressShown = true;
    } else if (done % Math.ceil(total / 10) === 0) {
      this.tell(text);
    }
  }

  private eraseProgress(): void {
    if (this.isProgressShown) this.stderr.write(ERASE_LINE);
    this.isProgressShown = false;
  }
}

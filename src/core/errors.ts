import type { Language, Phrase } from "./language";
import { CATALOGUE } from "./messages";
import type { FailureKind, MessageValue, ValuesOf } from "./messages/message";
import { writeNumber } from "./notation/write-number";

export type ErrorCode = keyof typeof CATALOGUE;

/** Where in the input a failure arose. */
export interface Place {
  /** The key of a task's field. */
  readonly field?: string;
  /** Counted from 1 over the whole table as given, title and header included. */
  readonly row?: number;
  /** The key of a table's column. */
  readonly column?: string;
}

const ROW: Phrase = { en: "Row", ru: "Строка" };
const LONGEST_QUOTE = 400;

function writeValue(value: MessageValue, language: Language): string {
  if (typeof value === "number") return writeNumber(value, language);
  if (typeof value !== "string") return value[language];
  return value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
}

/** A failure that the user can act on. Anything else that is thrown is a bug. */
export class KvalitetError extends Error {
  override readonly name = "KvalitetError";
  readonly kind: FailureKind;

  constructor(
    readonly code: ErrorCode,
    readonly values: Readonly<Record<string, MessageValue>> = {},
    readonly place: Place = {},
  ) {
    super();
    this.kind = CATALOGUE[code].kind;
    this.message = this.describe("en");
  }

  /** The cause and the remedy, for showing right at the input. */
  reason(language: Language): string {
    return CATALOGUE[this.code][language].replace(/\{(\w+)\}/g, (_, name: string) =>
      writeValue(this.values[name] ?? "", language),
    );
  }

  /** The reason, led by its row where there is one. */
  describe(language: Language): string {
    const { row } = this.place;
    return row === undefined ? this.reason(language) : `${ROW[language]} ${row}: ${this.reason(language)}`;
  }
}

/** Throws the catalogue's error `code`; the compiler checks that every placeholder gets its value. */
export function fail<Code extends ErrorCode>(code: Code, ...[values]: ValuesOf<(typeof CATALOGUE)[Code]>): never {
  throw new KvalitetError(code, values);
}

/** What was thrown, with `place` added to what a worded failure already knows of its own place. */
export const placed = (error: unknown, place: Place): unknown =>
  error instanceof KvalitetError ? new KvalitetError(error.code, error.values, { ...place, ...error.place }) : error;

/** Runs `action`, whose failure arises at `place`. */
export function at<Result>(place: Place, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw placed(error, place);
  }
}

/** The result of `action`, or its worded failure as a value. */
export function attempt<Result>(action: () => Result): Result | KvalitetError {
  try {
    return action();
  } catch (error) {
    if (error instanceof KvalitetError) return error;
    throw error;
  }
}

/** What a workbook remembers of a block. Its inputs are not here: they are read from the sheet. See docs/architecture.md. */
import { fail } from "../../core/errors";
import { type Language, LANGUAGES } from "../../core/language";

/** Raise it when a release could not read the record, and migrate the older ones in `readRecord`. */
export const RECORD_VERSION = 1;

export interface BlockOptions {
  readonly withSteps: boolean;
  readonly withPictures: boolean;
}

export interface SectionRecord {
  readonly id: string;
  /** The number of cells written, by which the user's own cells are noticed. */
  readonly filled: number;
  /** How many of them are in its first column and are not inputs, by which a deleted row is noticed. */
  readonly labels: number;
}

export interface BlockRecord extends BlockOptions {
  readonly version: typeof RECORD_VERSION;
  readonly task: string;
  readonly language: Language;
  /** The sheet's id, to find the pictures of a block whose cells were deleted. */
  readonly sheet: string;
  /** The keys of the fields that have cells. */
  readonly fields: readonly string[];
  /** Digest of the inputs that the status, text and pictures were written for; or `BLOCKED`; or empty once deleted. */
  readonly shown: string;
  /** Digest of the tables as written, whatever their place. */
  readonly tables: string;
  /** From the top down. */
  readonly sections: readonly SectionRecord[];
  /** Counts the redraws, so that undoing one is noticed. */
  readonly revision: number;
  /** By field, the outline of the formula that gives its default. */
  readonly defaults: Readonly<Partial<Record<string, string>>>;
}

/** The block could not be rewritten for what stands around it, so it is tried again after every change. */
export const BLOCKED = "blocked";

export const sectionAnchor = (id: string): string => `s_${id}`;
export const inputAnchor = (key: string): string => `i_${key}`;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function isRecord(value: Record<string, unknown>): boolean {
  const { version, task, language, sheet, fields, withSteps, withPictures, shown, tables, sections, defaults } = value;
  return (
    version === RECORD_VERSION &&
    [task, sheet, shown, tables].every((each) => typeof each === "string") &&
    [withSteps, withPictures].every((each) => typeof each === "boolean") &&
    LANGUAGES.some((known) => known === language) &&
    Array.isArray(fields) &&
    Array.isArray(sections) &&
    sections.every(
      (each) => isObject(each) && typeof each.id === "string" && [each.filled, each.labels].every(Number.isInteger),
    ) &&
    Number.isInteger(value.revision) &&
    isObject(defaults)
  );
}

export function readRecord(text: string): BlockRecord {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    fail("blockDamaged");
  }
  if (isObject(value) && typeof value.version === "number" && value.version > RECORD_VERSION)
    fail("blockFromNewerVersion");
  return isObject(value) && isRecord(value) ? (value as unknown as BlockRecord) : fail("blockDamaged");
}

/** Two 32-bit multiplicative hashes. It only tells whether something changed, and must not wait as `crypto.subtle` does. */
export function digest(value: unknown): string {
  const text = JSON.stringify(value);
  let [first, second] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(index), 0x5bd1e995) ^ (second >>> 15);
  }
  return [first, second].map((hash) => (hash >>> 0).toString(36)).join("-");
}

/** A formula without its addresses and numbers, which a spreadsheet moves and respells. */
export const formulaOutline = (formula: string): string =>
  formula.toUpperCase().replace(/\$?[A-Z]{1,3}\$?\d+\b|[\d.]+(E[+-]?\d+)?|[\s@]/g, "");

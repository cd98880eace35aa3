/** The options of `kvalitet solve`: its own, and those made from a task's fields. */
import { TITLE_PAGE_FIELDS } from "../../export/title-page";
import type { Field, Fields } from "../../solutions/model/fields";

export const TITLE_PAGE_OPTIONS = Object.keys(TITLE_PAGE_FIELDS);

/** These hold for the whole command, so no field may be named like one. */
export const SOLVE_OPTIONS = ["lang", "json", "out", "each", "brief", "encoding", "help", ...TITLE_PAGE_OPTIONS];

/** `riskFactor` is `risk-factor`; symbols such as `EI` and `sigmaU` stay as they are. */
export const flagOf = (key: string): string =>
  key.replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (letter) => `-${letter.toLowerCase()}`);

/** The key of the one field that an option names, in any letter case that leaves no doubt. */
export function keyOfFlag(fields: Fields, name: string): string | undefined {
  const keys = Object.keys(fields);
  const [alike, another] = keys.filter((key) => key.toLowerCase() === name.replaceAll("-", "").toLowerCase());
  return keys.find((key) => flagOf(key) === name) ?? (another ? undefined : alike);
}

export function mainKeyOf(fields: Fields): string {
  const [key] = Object.keys(fields);
  if (key === undefined) throw new Error("A task has at least one field");
  return key;
}

/** A table other than the main one may be empty; the task says so where it may not. */
export function isRequired(field: Field, isMain: boolean): boolean {
  if (field.kind === "number") return !field.optional && !field.hasDefault;
  if (field.kind === "text") return !field.optional;
  return field.kind === "list" || (field.kind === "grid" && isMain);
}

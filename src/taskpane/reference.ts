/** The function reference, as the build writes it to reference.json. */
import type { Language, Phrase } from "../core/language";

export interface FunctionExample {
  /** In English, with commas. */
  readonly formula: string;
  readonly result: string | number;
  readonly rounded: boolean;
}

export interface FunctionEntry {
  readonly name: string;
  readonly description: Phrase;
  readonly parameters: readonly { readonly name: string; readonly optional: boolean; readonly description: Phrase }[];
  readonly examples: readonly FunctionExample[];
}

export async function fetchReference(): Promise<FunctionEntry[]> {
  const response = await fetch("reference.json");
  if (!response.ok) throw new Error(`reference.json: ${response.status}`);
  return (await response.json()) as FunctionEntry[];
}

/** The functions whose name or description, in either language, holds every word of the query. */
export function searchReference(entries: readonly FunctionEntry[], query: string): FunctionEntry[] {
  const fold = (text: string) => text.toLowerCase().replaceAll("ё", "е");
  const words = fold(query).split(/\s+/);
  return entries.filter(({ name, description }) =>
    words.every((word) => fold(`${name} ${description.en} ${description.ru}`).includes(word)),
  );
}

/** A formula as it is typed in that language's Excel. In a Russian array constant, `;` parts columns and `:` rows. */
export function localFormula(formula: string, language: Language): string {
  const russian: Partial<Record<string, string>> = { ",": ";", ";": ":", ".": "," };
  return language === "en"
    ? formula
    : formula.replace(/"[^"]*"|[,;]|(?<=\d)\.(?=\d)/g, (sign) => russian[sign] ?? sign);
}

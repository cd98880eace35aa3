/** Loads the very files that Excel loads. */
import type { Language } from "../../core/language";
import { type FunctionBody, type FunctionMetadata, provideCustomFunctions } from "./custom-functions";

const METADATA: Record<Language, string> = { en: "functions.json", ru: "functions.ru.json" };

export function loadFunctionBodies(): Promise<ReadonlyMap<string, FunctionBody>> {
  const bodies = provideCustomFunctions();
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = "functions.js";
    script.onload = () => resolve(bodies);
    script.onerror = () => reject(new Error("functions.js did not load"));
    document.head.append(script);
  });
}

export async function loadFunctionMetadata(language: Language): Promise<FunctionMetadata[]> {
  const response = await fetch(METADATA[language]);
  if (!response.ok) throw new Error(`${METADATA[language]} did not load`);
  return ((await response.json()) as { functions: FunctionMetadata[] }).functions;
}

import { type Language, languageOf, LANGUAGES } from "../../core/language";

const KEY = "kvalitet.workbench.language";

const known = (name: string | null): Language | undefined => LANGUAGES.find((language) => language === name);

function remembered(): Language | undefined {
  try {
    return known(localStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}

/** From `?lang=`, else the remembered choice, else the browser's. */
export const startingLanguage = (): Language =>
  known(new URLSearchParams(location.search).get("lang")) ?? remembered() ?? languageOf(navigator.language);

export function rememberLanguage(language: Language): void {
  const address = new URL(location.href);
  try {
    localStorage.setItem(KEY, language);
    address.searchParams.delete("lang");
  } catch {
    // With storage blocked or full, the address remembers it.
    address.searchParams.set("lang", language);
  }
  history.replaceState(null, "", address);
}

/** The entry of taskpane.html, inside Excel. */
import { type Language, languageOf, LANGUAGES } from "../../core/language";
import { mountPane, showOutsideHost } from "../mount";
import { ExcelWorkbook } from "./excel-workbook";

const LANGUAGE_KEY = "kvalitet.language";

/** A browser may deny an add-in its storage; the choice then lasts until the pane is closed. */
function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

function startingLanguage(): Language {
  const chosen = withStorage((storage) => storage.getItem(LANGUAGE_KEY));
  return LANGUAGES.find((language) => language === chosen) ?? languageOf(Office.context.displayLanguage);
}

function officeTheme(): "light" | "dark" | undefined {
  const background = (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor;
  const green = /^#?..(..)..$/.exec(background ?? "")?.[1];
  return green === undefined ? undefined : parseInt(green, 16) < 128 ? "dark" : "light";
}

async function start(): Promise<void> {
  // office.js is missing when its CDN cannot be reached, and has no host when the page is opened in a browser.
  const host = typeof Office === "undefined" ? undefined : (await Office.onReady()).host;
  if (!host) return showOutsideHost();
  mountPane({
    workbook: await ExcelWorkbook.connect(),
    language: startingLanguage(),
    theme: officeTheme(),
    onLanguage: (language) => withStorage((storage) => storage.setItem(LANGUAGE_KEY, language)),
  });
}

void start();

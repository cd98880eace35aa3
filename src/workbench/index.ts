/** The workbench page: a spreadsheet with the built functions, and the pane beside it. */
import type { Language } from "../core/language";
import type { PaneHost } from "../taskpane/host";
import { UniverWorkbook } from "./adapter/univer-workbook";
import { prepareSpreadsheet } from "./engine/open-spreadsheet";
import type { Spreadsheet } from "./engine/spreadsheet";
import { showDecimalComma } from "./entry/decimal-comma";
import { followEntry } from "./entry/follow-entry";
import { exampleWorkbook } from "./example";
import { addActions } from "./page/actions";
import { switchFocusByF6 } from "./page/focus-key";
import { rememberLanguage, startingLanguage } from "./page/language";
import "./page/page.css";
import { element, Shell } from "./page/shell";
import { WORDS } from "./page/words";
import { Keeper } from "./storage/keeper";

declare global {
  interface Window {
    /** For tests and the browser's console. */
    kvalitetSpreadsheet?: Spreadsheet;
  }
}

async function start(shell: Shell): Promise<PaneHost> {
  const language = () => shell.language;
  const [open, keeper] = await Promise.all([prepareSpreadsheet(element("sheet"), language()), Keeper.start(shell)]);
  const pane = element("pane") as HTMLIFrameElement;
  switchFocusByF6(pane);
  Object.assign(pane, { src: "pane.html", hidden: false });

  const spreadsheet = await keeper.restore(open, exampleWorkbook(language()));
  const workbook = new UniverWorkbook(spreadsheet);
  showDecimalComma(spreadsheet, language);
  followEntry(spreadsheet, {
    language,
    onEntry: (notice) => (notice ? shell.notify("entry", notice) : shell.dismiss("entry")),
  });
  keeper.follow(spreadsheet);
  addActions(shell, spreadsheet, keeper);
  window.kvalitetSpreadsheet = spreadsheet;

  const onLanguage = (chosen: Language) => {
    rememberLanguage(chosen);
    shell.setLanguage(chosen);
    void spreadsheet.setLanguage(chosen);
  };
  return { workbook, language: language(), onLanguage };
}

const shell = new Shell(startingLanguage());
window.kvalitetHost = start(shell);
window.kvalitetHost.catch((error: unknown) => {
  shell.notify("start", WORDS.startFailed, []);
  console.error(error);
});

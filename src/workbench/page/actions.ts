/** The buttons of the bar. */
import type { Spreadsheet } from "../engine/spreadsheet";
import { emptyWorkbook, exampleWorkbook } from "../example";
import type { Keeper } from "../storage/keeper";
import { element, type Shell } from "./shell";
import { WORDS } from "./words";

export function addActions(shell: Shell, spreadsheet: Spreadsheet, keeper: Keeper): void {
  void spreadsheet;
  shell.addAction({
    label: WORDS.startAfresh,
    run: () =>
      shell.ask(WORDS.afreshQuestion, [
        { label: WORDS.afreshEmpty, run: () => keeper.startAfresh(emptyWorkbook(shell.language)) },
        { label: WORDS.afreshExample, run: () => keeper.startAfresh(exampleWorkbook(shell.language)) },
      ]),
  });
  const toggle = shell.addAction({
    label: WORDS.hidePane,
    run: () => shell.say(toggle, element("pane").toggleAttribute("hidden") ? WORDS.showPane : WORDS.hidePane),
  });
}

/** The buttons of the bar. */
import { download } from "../../taskpane/workbook/download";
import type { Spreadsheet } from "../engine/spreadsheet";
import { emptyWorkbook, exampleWorkbook } from "../example";
import type { Keeper } from "../storage/keeper";
import { element, type Shell } from "./shell";
import { WORDS } from "./words";

async function saveXlsx(shell: Shell, spreadsheet: Spreadsheet): Promise<void> {
  const failed = (error: unknown) => {
    shell.notify("xlsx", WORDS.xlsxFailed);
    console.error(error);
  };
  try {
    shell.dismiss("xlsx");
    if (spreadsheet.book.isCellEditing()) await spreadsheet.book.endEditingAsync(true);
    const { buildXlsx, usesOurFunctions } = await import(/* webpackChunkName: "xlsx" */ "../xlsx");
    const save = (keepsCalls: boolean) =>
      buildXlsx(spreadsheet, { keepsCalls, language: shell.language }).then(
        (file) => download("Kvalitet.xlsx", file),
        failed,
      );
    if (!usesOurFunctions(spreadsheet)) return await save(false);
    shell.ask(WORDS.xlsxQuestion, [
      { label: WORDS.xlsxValues, run: () => save(false) },
      { label: WORDS.xlsxFormulas, run: () => save(true) },
    ]);
  } catch (error) {
    failed(error);
  }
}

export function addActions(shell: Shell, spreadsheet: Spreadsheet, keeper: Keeper): void {
  shell.addAction({ label: WORDS.saveXlsx, run: () => saveXlsx(shell, spreadsheet) });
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

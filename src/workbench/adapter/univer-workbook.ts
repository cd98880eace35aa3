/** The pane's `Workbook` over Univer. */
import type { IDisposable, Worksheet } from "@univerjs/core";
import { SetFormulaCalculationResultMutation } from "@univerjs/engine-formula";
import { SetCellEditVisibleOperation } from "@univerjs/preset-sheets-core";
import { ISheetDrawingService } from "@univerjs/preset-sheets-drawing";
import { SetSelectionsOperation, SetWorksheetActiveOperation, SheetsSelectionsService } from "@univerjs/sheets";
import { fail, KvalitetError } from "../../core/errors";
import { boxBetween, type Position } from "../../solutions/sheet/address";
import { download } from "../../taskpane/workbook/download";
import type { Area, Contents, Edit, Survey, Unsubscribe, Workbook } from "../../taskpane/workbook/workbook";
import { holdsError, valueOf } from "../engine/cell-data";
import { changesWorkbook } from "../engine/changes";
import { recalculated } from "../engine/recalculation";
import { boxOf, cellsOf, SHEET_SIZE, type Spreadsheet } from "../engine/spreadsheet";
import { applyEdit } from "./apply-edit";
import { BlockStore } from "./block-store";

export class UniverWorkbook implements Workbook {
  readonly hasPictures = true;
  private readonly store: BlockStore;

  constructor(private readonly spreadsheet: Spreadsheet) {
    this.store = new BlockStore(spreadsheet);
  }

  survey(): Promise<Survey> {
    const { book, injector } = this.spreadsheet;
    const sheet = book.getActiveSheet().getSheetId();
    const onPicture = injector.get(ISheetDrawingService).getFocusDrawings().length > 0;
    const selections = onPicture ? [] : injector.get(SheetsSelectionsService).getCurrentSelections();
    return Promise.resolve({
      selection: selections.map(({ range }) => ({ sheet, ...boxOf(range) })),
      sheets: book.getSheets().map((each) => ({ id: each.getSheetId(), name: each.getSheetName() })),
      blocks: this.store.list(),
    });
  }

  async read(areas: readonly Area[]): Promise<Contents[]> {
    await recalculated(this.spreadsheet.injector);
    return areas.map(({ sheet, row, column, rows, columns }) => {
      const cells = cellsOf(this.spreadsheet.injector, this.sheet(sheet));
      const each = <Item>(item: (position: Position) => Item) =>
        Array.from({ length: rows }, (_, down) =>
          Array.from({ length: columns }, (_, across) => item({ row: row + down, column: column + across })),
        );
      return {
        values: each((position) => valueOf(cells.at(position))),
        formulas: each((position) => cells.formulaAt(position)),
        errors: each((position) => holdsError(cells.at(position))),
      };
    });
  }

  async usedPart(area: Area): Promise<Area | undefined> {
    await recalculated(this.spreadsheet.injector);
    const cells = cellsOf(this.spreadsheet.injector, this.sheet(area.sheet));
    const used = cells
      .positions()
      .filter((position) => valueOf(cells.at(position)) !== "" || cells.formulaAt(position));
    const span = (side: "row" | "column", count: number) => {
      const first = used.reduce((least, position) => Math.min(least, position[side]), Infinity);
      const last = used.reduce((most, position) => Math.max(most, position[side]), -1);
      return [Math.max(first, area[side]), Math.min(last, area[side] + count - 1)] as const;
    };
    const [[top, bottom], [left, right]] = [span("row", area.rows), span("column", area.columns)];
    if (top > bottom || left > right) return undefined;
    return { sheet: area.sheet, ...boxBetween({ row: top, column: left }, { row: bottom, column: right }) };
  }

  async write(edit: Edit): Promise<void> {
    while (edit.automatic && this.spreadsheet.book.isCellEditing()) await this.nextChange();
    if (this.spreadsheet.book.isCellEditing()) fail("cellBeingEdited");
    try {
      applyEdit(this.spreadsheet, this.store, this.sheet(edit.sheet), edit);
    } catch (error) {
      if (error instanceof KvalitetError) throw error;
      fail("writeFailed", { detail: error instanceof Error ? error.message : String(error) });
    }
    await recalculated(this.spreadsheet.injector);
  }

  async addSheet(name: string): Promise<string> {
    const { book, injector } = this.spreadsheet;
    if (book.isCellEditing()) fail("cellBeingEdited");
    const taken = new Set(book.getSheets().map((sheet) => sheet.getSheetName().toLowerCase()));
    let free = name;
    for (let number = 2; taken.has(free.toLowerCase()); number += 1) free = `${name} ${number}`;
    const sheet = book.insertSheet(free, { sheet: { ...SHEET_SIZE } });
    await recalculated(injector);
    return sheet.getSheetId();
  }

  onChange(listener: () => void): Unsubscribe {
    const { api, book } = this.spreadsheet;
    return subscribe(listener, (tell) => [
      api.addEvent(api.Event.CommandExecuted, (command) => {
        // Writes wait for this, even if the cell was left as it was.
        const endsEditing = command.id === SetCellEditVisibleOperation.id && !book.isCellEditing();
        if (changesWorkbook(command, book) || command.id === SetFormulaCalculationResultMutation.id || endsEditing)
          tell();
      }),
    ]);
  }

  onSelect(listener: () => void): Unsubscribe {
    const { api, injector } = this.spreadsheet;
    return subscribe(listener, (tell) => {
      const pictures = injector.get(ISheetDrawingService).focus$.subscribe(tell);
      return [
        { dispose: () => pictures.unsubscribe() },
        api.addEvent(api.Event.CommandExecuted, ({ id }) => {
          if (id === SetSelectionsOperation.id || id === SetWorksheetActiveOperation.id) tell();
        }),
      ];
    });
  }

  saveFile(name: string, file: Blob): Promise<"downloaded"> {
    download(name, file);
    return Promise.resolve("downloaded");
  }

  private nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = this.onChange(() => resolve(unsubscribe()));
    });
  }

  private sheet(id: string): Worksheet {
    return this.spreadsheet.book.getWorkbook().getSheetBySheetId(id) ?? fail("blockDeleted");
  }
}

/** Tells the listener once a burst of events is over, and never in the middle of one of Univer's commands. */
function subscribe(listener: () => void, listen: (tell: () => void) => IDisposable[]): Unsubscribe {
  let timer: number | undefined;
  const sources = listen(() => {
    clearTimeout(timer);
    timer = window.setTimeout(listener);
  });
  return () => {
    clearTimeout(timer);
    for (const source of sources) source.dispose();
  };
}

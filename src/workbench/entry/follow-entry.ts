/** Puts `readEntry` between the user and the sheet: in the cell editor, the formula bar and pasting. */
import {
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  type DocumentDataModel,
  type ICellData,
  IUniverInstanceService,
  ObjectMatrix,
} from "@univerjs/core";
import { IFunctionService, LexerTreeBuilder } from "@univerjs/engine-formula";
import { type ISheetDiscreteRangeLocation, ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { AFTER_CELL_EDIT, SetRangeValuesMutation, SheetInterceptorService } from "@univerjs/sheets";
import type { Language, Phrase } from "../../core/language";
import type { Spreadsheet } from "../engine/spreadsheet";
import { readEntry } from "./read-entry";
import { hintWithSemicolons } from "./semicolon-hints";
import type { Arity } from "./typed-formula";

export interface EntryHost {
  readonly language: () => Language;
  /** Told after each entry what the user should know of it, if anything. */
  readonly onEntry: (notice: Phrase | undefined) => void;
}

/** Before Univer's own handlers when typing, and after them when pasting. */
const PRIORITY = 1000;

function entryReader({ injector, book }: Spreadsheet, host: EntryHost, isPasted: boolean) {
  const arity: Arity = (name) => {
    const { minParams = -1, maxParams = -1 } = injector.get(IFunctionService).getExecutor(name) ?? {};
    return maxParams < 0 ? undefined : { least: minParams, most: maxParams };
  };
  return (text: string, sheetId: string, row: number, column: number) => {
    const format = book.getWorkbook().getSheetBySheetId(sheetId)?.getComposedCellStyle(row, column).n?.pattern;
    return { format, entry: readEntry(text, { format, arity, isPasted, language: host.language() }) };
  };
}

function followTyping(spreadsheet: Spreadsheet, host: EntryHost): void {
  const { injector } = spreadsheet;
  const read = entryReader(spreadsheet, host, false);
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: PRIORITY,
    handler: (cell, { subUnitId, row, col }, next) => {
      // The text is taken from the editor, since Univer has already tidied `0,05` in the formula into `0,5`.
      const editor = injector.get(IUniverInstanceService).getUnit<DocumentDataModel>(DOCS_NORMAL_EDITOR_UNIT_ID_KEY);
      const text = editor?.getBody()?.dataStream.replace(/\r\n$/, "") ?? "";
      const { entry } = read(text, subUnitId, row, col);
      host.onEntry(entry?.notice);
      if (!entry || entry.cell.f === text) return next(cell);
      const { f } = entry.cell;
      const formula = f && withCapitals(f) + ")".repeat(injector.get(LexerTreeBuilder).checkIfAddBracket(f));
      return { ...cell, ...entry.cell, f: formula };
    },
  });
}

/** Names and references in capitals, as Univer writes them; text and sheets' names as they are. */
const withCapitals = (formula: string): string =>
  formula.replace(/"[^"]*"|'[^']*'|[\p{L}\p{N}_.]+!?/gu, (token) =>
    /["'!]$/.test(token) ? token : token.toUpperCase(),
  );

/** With Excel's number formats in the pasted HTML, Univer reads `0,046` as 46 before any hook sees it. */
const withoutNumberFormats = (html: string): string => html.replaceAll("mso-number-format:", "ignored-number-format:");

function followPasting(spreadsheet: Spreadsheet, host: EntryHost): void {
  const read = entryReader(spreadsheet, host, true);
  const clipboard = spreadsheet.injector.get(ISheetClipboardService);

  /** Overwrites what Univer's hooks made of the texts. Their undoing covers these cells too. */
  function correct({ unitId, subUnitId, range }: ISheetDiscreteRangeLocation, texts: ObjectMatrix<ICellData>) {
    const cells = new ObjectMatrix<ICellData>();
    let notice: Phrase | undefined;
    texts.forValue((down, across, { v }) => {
      const [row, column] = [range.rows[down], range.cols[across]];
      if (typeof v !== "string" || row === undefined || column === undefined) return;
      const { entry, format } = read(v, subUnitId, row, column);
      if (entry) cells.setValue(row, column, { s: { n: format ? { pattern: format } : null }, ...entry.cell });
      notice ??= entry?.notice;
    });
    host.onEntry(notice);
    const params = { unitId, subUnitId, cellValue: cells.getMatrix() };
    return { undos: [], redos: [{ id: SetRangeValuesMutation.id, params }] };
  }

  clipboard.addClipboardHook({
    id: "kvalitet",
    priority: PRIORITY,
    onPastePlainText: (to, text) => correct(to, new ObjectMatrix({ 0: { 0: { v: text } } })),
    onPasteCells: (from, to, cells) => (from ? { undos: [], redos: [] } : correct(to, cells)),
  });

  const [byKeys, byMenu] = [clipboard.legacyPaste.bind(clipboard), clipboard.paste.bind(clipboard)];
  clipboard.legacyPaste = (html, ...rest) => byKeys(html && withoutNumberFormats(html), ...rest);
  clipboard.paste = (item, ...rest) => {
    const getType = async (type: string) => {
      const content = await item.getType(type);
      return type === "text/html" ? new Blob([withoutNumberFormats(await content.text())], { type }) : content;
    };
    return byMenu({ types: item.types, presentationStyle: item.presentationStyle, getType }, ...rest);
  };
}

export function followEntry(spreadsheet: Spreadsheet, host: EntryHost): void {
  followTyping(spreadsheet, host);
  hintWithSemicolons(spreadsheet.injector.get(LexerTreeBuilder));
  followPasting(spreadsheet, host);
}

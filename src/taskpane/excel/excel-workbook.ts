/** `Workbook` over the Excel JavaScript API. It needs ExcelApi 1.9; pictures need 1.10, and noticing merged cells 1.13. */
import { download } from "../workbook/download";
import type { Area, Contents, Edit, SaveOutcome, Survey, Unsubscribe, Workbook } from "../workbook/workbook";
import { CONTENT_PROPERTIES, contentsOf } from "./contents";
import { errorCodeOf, rangeOf, run } from "./run";
import { storedBlocks } from "./stored-names";
import { supportsPictures, writeEdit } from "./write";

const PLACE = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

const areaOf = (sheet: string, { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area => ({
  sheet,
  row: rowIndex,
  column: columnIndex,
  rows: rowCount,
  columns: columnCount,
});

function survey(withSelection: boolean): Promise<Survey> {
  return run(async (context) => {
    const { workbook } = context;
    const worksheets = workbook.worksheets.load("items/id,items/name");
    const active = workbook.worksheets.getActiveWorksheet().load("id");
    const names = workbook.names.load("items/name,items/formula");
    const settings = workbook.settings.load("items/key,items/value");
    const areas = withSelection
      ? workbook.getSelectedRanges().areas.load(PLACE.map((name) => `items/${name}`))
      : undefined;
    await context.sync();
    const sheets = worksheets.items.map(({ id, name }) => ({ id, name }));
    return {
      sheets,
      selection: areas?.items.map((range) => areaOf(active.id, range)) ?? [],
      blocks: storedBlocks(settings.items, names.items, sheets),
    };
  });
}

function base64Of(file: Blob): Promise<string> {
  return file
    .arrayBuffer()
    .then((buffer) => btoa(Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join("")));
}

export class ExcelWorkbook implements Workbook {
  readonly hasPictures = supportsPictures();
  private readonly changeListeners = new Set<() => void>();
  private readonly selectListeners = new Set<() => void>();

  /** Excel's events are subscribed to once, for as long as the add-in runs. Waits if a cell is being edited. */
  static async connect(): Promise<ExcelWorkbook> {
    const workbook = new ExcelWorkbook();
    const tell = (listeners: Set<() => void>) => () => Promise.resolve(listeners.forEach((listener) => listener()));
    await Excel.run({ delayForCellEdit: true }, async (context) => {
      const { worksheets } = context.workbook;
      worksheets.onChanged.add(tell(workbook.changeListeners));
      worksheets.onCalculated.add(tell(workbook.changeListeners));
      worksheets.onSelectionChanged.add(tell(workbook.selectListeners));
      worksheets.onActivated.add(tell(workbook.selectListeners));
      await context.sync();
    });
    return workbook;
  }

  async survey(): Promise<Survey> {
    try {
      return await survey(true);
    } catch (error) {
      // With a picture or a chart selected, asking for the selected cells fails.
      if (errorCodeOf(error) === "InvalidSelection") return survey(false);
      throw error;
    }
  }

  read(areas: readonly Area[]): Promise<Contents[]> {
    return run(async (context) => {
      const ranges = areas.map((area) =>
        rangeOf(context.workbook.worksheets.getItem(area.sheet), area).load(CONTENT_PROPERTIES),
      );
      await context.sync();
      return ranges.map(contentsOf);
    });
  }

  usedPart(area: Area): Promise<Area | undefined> {
    return run(async (context) => {
      const used = rangeOf(context.workbook.worksheets.getItem(area.sheet), area)
        .getUsedRangeOrNullObject(true)
        .load(PLACE);
      await context.sync();
      return used.isNullObject ? undefined : areaOf(area.sheet, used);
    });
  }

  async write(edit: Edit): Promise<void> {
    await run((context) => writeEdit(context, edit));
    // A workbook with a block starts the add-in as it opens, so that text and pictures follow with the pane closed.
    // Where that is refused, the block's own formulas still start it.
    if (edit.block && !edit.automatic)
      Office.addin.setStartupBehavior(Office.StartupBehavior.load).catch(() => undefined);
  }

  addSheet(name: string): Promise<string> {
    return run(async (context) => {
      const worksheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      const taken = new Set(worksheets.items.map((sheet) => sheet.name.toLowerCase()));
      let free = name;
      for (let number = 2; taken.has(free.toLowerCase()); number++) free = `${name} ${number}`;
      const sheet = worksheets.add(free).load("id");
      sheet.activate();
      await context.sync();
      return sheet.id;
    });
  }

  onChange(listener: () => void): Unsubscribe {
    this.changeListeners.add(listener);
    return () => this.changeListeners.delete(listener);
  }

  onSelect(listener: () => void): Unsubscribe {
    this.selectListeners.add(listener);
    return () => this.selectListeners.delete(listener);
  }

  /** A desktop pane cannot always download, but there Excel can open a workbook itself. */
  async saveFile(name: string, file: Blob): Promise<SaveOutcome> {
    const isOnWeb = Office.context.diagnostics.platform === Office.PlatformType.OfficeOnline;
    if (!isOnWeb && name.endsWith(".xlsx")) {
      await Excel.createWorkbook(await base64Of(file));
      return "opened";
    }
    download(name, file);
    return isOnWeb ? "downloaded" : "offered";
  }
}

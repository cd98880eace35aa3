/** Keeps the user's work in the browser, and says so plainly whenever it cannot. */
import { SetWorksheetActiveOperation } from "@univerjs/sheets";
import { download } from "../../taskpane/workbook/download";
import { changesWorkbook } from "../engine/changes";
import { recalculated } from "../engine/recalculation";
import type { Spreadsheet } from "../engine/spreadsheet";
import { element, type Shell } from "../page/shell";
import { WORDS } from "../page/words";
import { type Database, openDatabase } from "./database";
import { decode, encode, type Snapshot } from "./format";
import { lockTab, type TabLock } from "./tab-lock";

const PAUSE_MS = 300;
const TOPIC = "storage";

interface Storage {
  readonly database: Database;
  readonly lock: TabLock;
  readonly stored: unknown;
}

async function openStorage(shell: Shell): Promise<Storage | undefined> {
  try {
    const lock = await lockTab(shell);
    const database = await openDatabase();
    return { lock, database, stored: await database.read() };
  } catch {
    return undefined;
  }
}

export class Keeper {
  /** Undefined while what is stored must not be overwritten, or nothing can be stored. */
  private database?: Database;
  private current?: () => Snapshot;
  private changes = 0;
  private savedChanges = 0;
  private failing = false;
  private leaving = false;
  private timer?: number;

  private constructor(
    private readonly shell: Shell,
    private readonly storage: Storage | undefined,
  ) {
    this.database = storage?.database;
    if (!storage) shell.notify(TOPIC, WORDS.storageUnavailable);
  }

  static async start(shell: Shell): Promise<Keeper> {
    return new Keeper(shell, await openStorage(shell));
  }

  /** Opens the stored workbook; if there is none that can be opened, `fallback`. */
  async restore<Opened>(open: (data: Snapshot) => Promise<Opened>, fallback: Snapshot): Promise<Opened> {
    if (this.storage?.stored === undefined) return open(fallback);
    const decoded = decode(this.storage.stored);
    const opened = typeof decoded === "string" ? undefined : await open(decoded).catch(() => undefined);
    if (opened) return opened;
    this.leaveAlone(this.storage, decoded === "newer");
    return open(fallback);
  }

  /** From now on saves the workbook whenever it changes. */
  follow(spreadsheet: Spreadsheet): void {
    const { api, book } = spreadsheet;
    this.current = () => ({ ...book.save(), custom: { activeSheet: book.getActiveSheet().getSheetId() } });
    api.addEvent(api.Event.CommandExecuted, (command) => {
      if (!changesWorkbook(command, book) && command.id !== SetWorksheetActiveOperation.id) return;
      this.changes += 1;
      this.showState();
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => void this.save(), PAUSE_MS);
    });
    document.addEventListener("visibilitychange", () => void this.save());
    window.addEventListener("beforeunload", (event) => {
      if (this.leaving || this.savedChanges === this.changes) return;
      if (this.failing || !this.database) event.preventDefault();
      else void this.save();
    });
    this.storage?.lock.onRequest(() => void this.handOver(spreadsheet));
    this.showState();
  }

  /** Deletes all the work and opens `snapshot`; where nothing can be stored, the example. */
  async startAfresh(snapshot: Snapshot): Promise<void> {
    const { database } = this;
    // No late save may bring the old work back.
    this.database = undefined;
    if (!this.storage || (await this.write(this.storage.database, snapshot))) this.reload();
    else this.database = database;
  }

  /** Lets another tab have the workbook, but only once all of it is stored. */
  private async handOver({ book, injector }: Spreadsheet): Promise<void> {
    await book.endEditingAsync(true);
    do {
      await recalculated(injector);
      // The pane may redraw a block while this is being saved.
      if (await this.save()) return this.reload();
    } while (this.database && !this.failing);
  }

  private reload(): void {
    this.leaving = true;
    location.reload();
  }

  private leaveAlone({ database, stored }: Storage, isNewer: boolean): void {
    this.database = undefined;
    const data = typeof stored === "string" ? stored : JSON.stringify(stored);
    const replace = () => {
      this.database = database;
      this.changes += 1;
      return this.save();
    };
    this.shell.notify(TOPIC, isNewer ? WORDS.storageNewer : WORDS.storageDamaged, [
      { label: WORDS.downloadStored, run: () => download("kvalitet-workbench.json", new Blob([data])) },
      { label: WORDS.replaceStored, run: replace },
    ]);
  }

  /** Whether all the work is now stored. */
  private async save(): Promise<boolean> {
    const { changes, database, current } = this;
    if (changes !== this.savedChanges && database && current && (await this.write(database, current()))) {
      this.savedChanges = changes;
    }
    this.showState();
    return this.savedChanges === this.changes;
  }

  private async write(database: Database, snapshot: Snapshot): Promise<boolean> {
    try {
      await database.write(encode(snapshot));
      this.failing = false;
      this.shell.dismiss(TOPIC);
    } catch (error) {
      this.failing = true;
      const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
      const retry = { label: WORDS.tryAgain, run: () => this.save() };
      this.shell.notify(TOPIC, isFull ? WORDS.storageFull : WORDS.storageUnavailable, [retry]);
    }
    return !this.failing;
  }

  private showState(): void {
    const pending = this.savedChanges === this.changes ? WORDS.saved : WORDS.saving;
    this.shell.say(element("state"), this.failing || !this.database ? WORDS.unsaved : pending);
  }
}

/** Follows the workbook for the pane: keeps its blocks fresh, and tells what is under the selection. */
import { KvalitetError } from "../core/errors";
import type { Rasteriser } from "../export/rasteriser";
import { BlockKeeper } from "./blocks/keeper";
import { blocksOver, type OpenBlock, openBlocks } from "./blocks/open";
import type { Explanation } from "./explain/explain";
import type { Area, Survey, Unsubscribe, Workbook } from "./workbook/workbook";

export interface SheetView {
  readonly selection?: Area;
  /** The block that holds the selected cell. */
  readonly block?: OpenBlock;
  /** Why the selected cell shows an error. */
  readonly explanation?: Explanation;
  /** Why a block could not be opened or redrawn. */
  readonly trouble?: unknown;
}

/** Long enough to take a paste or a run of arrow keys as one event. */
const SETTLING_TIME = 120;

/** Codes that a cell shows only while a function is being worked out. */
const CALCULATING = ["#BUSY!", "#GETTING_DATA"];

export class SheetWatcher {
  private view: SheetView = {};
  private readonly listeners = new Set<() => void>();
  private readonly keeper: BlockKeeper;
  private hasChanged = true;
  private timer?: ReturnType<typeof setTimeout>;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workbook: Workbook,
    rasterise: Rasteriser,
  ) {
    this.keeper = new BlockKeeper(workbook, rasterise);
    workbook.onChange(() => this.schedule(true));
    workbook.onSelect(() => this.schedule(false));
    this.schedule(true);
  }

  readonly current = (): SheetView => this.view;

  readonly subscribe = (listener: () => void): Unsubscribe => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Runs a write of the pane's own between two looks, so that neither sees the other half done. */
  exclusively<Result>(action: () => Promise<Result>): Promise<Result> {
    return this.enqueue(action).finally(() => this.schedule(true));
  }

  private enqueue<Result>(action: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(action);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private schedule(hasChanged: boolean): void {
    this.hasChanged ||= hasChanged;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.enqueue(() => this.look()), SETTLING_TIME);
  }

  private async look(): Promise<void> {
    try {
      const trouble = this.hasChanged ? await this.refreshBlocks() : undefined;
      const view = await this.describe(await this.workbook.survey());
      this.view = { ...view, trouble: view.trouble ?? trouble };
    } catch (error) {
      // The edit ends in a change or a move, which brings us back.
      if (error instanceof KvalitetError && error.code === "cellBeingEdited") return;
      this.view = { trouble: error };
    }
    this.listeners.forEach((listener) => listener());
  }

  /** Returns what went wrong, if anything did; the next look then tries again. */
  private async refreshBlocks(): Promise<unknown> {
    this.hasChanged = false;
    try {
      await this.keeper.refresh(await this.workbook.survey());
      return undefined;
    } catch (error) {
      this.hasChanged = true;
      if (error instanceof KvalitetError && error.code === "cellBeingEdited") throw error;
      return error;
    }
  }

  private async describe({ selection: [selection], blocks, sheets }: Survey): Promise<SheetView> {
    if (!selection) return {};
    const cell = { ...selection, rows: 1, columns: 1 };
    const [found, [contents]] = await Promise.all([
      openBlocks(this.workbook, blocksOver(blocks, cell)),
      this.workbook.read([cell]),
    ]);
    const block = found.find((each) => each.kind === "open");
    const isError = contents?.errors[0]?.[0] && !CALCULATING.includes(String(contents.values[0]?.[0]));
    const explanation = isError
      ? await (await import("./explain/explain")).explainCell(this.workbook, sheets, cell)
      : undefined;
    return {
      selection,
      block,
      explanation,
      trouble: block?.loss ?? found.find((each) => each.kind === "unreadable")?.problem,
    };
  }
}

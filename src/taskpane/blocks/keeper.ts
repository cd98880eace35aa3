import type { Survey, Workbook } from "../workbook/workbook";
import type { Rasterise } from "./compose";
import { type FoundBlock, openBlocks } from "./open";
import { BLOCKED } from "./record";

/** Keeps every block of a workbook up to date with its inputs. */
export class BlockKeeper {
  /** By block, the state last seen. */
  private readonly seen = new Map<string, string>();

  constructor(
    private readonly workbook: Workbook,
    private readonly rasterise: Rasterise,
  ) {}

  /** Redraws the blocks whose inputs changed. One that cannot be written does not hold up the others; its failure is thrown last. */
  async refresh({ blocks, sheets }: Survey): Promise<void> {
    const failures: unknown[] = [];
    for (const block of await openBlocks(this.workbook, blocks)) {
      if (block.kind === "unreadable") continue;
      let state = stateOf(block);
      const hasLeftItsSheet = block.kind === "gone" || block.head.sheet !== block.record.sheet;
      try {
        if (this.isStale(block, state)) {
          // The code that draws and typesets is loaded only when there is something to redraw.
          const { refreshBlock, removePictures } = await import("./refresh");
          if (hasLeftItsSheet && sheets.some(({ id }) => id === block.record.sheet))
            await removePictures(this.workbook, block);
          if (block.kind === "open" && (await refreshBlock(this.workbook, block, this.rasterise))) state = block.state;
        }
        this.seen.set(block.stored.id, state);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  private isStale(block: Exclude<FoundBlock, { kind: "unreadable" }>, state: string): boolean {
    if (block.record.shown === BLOCKED) return true;
    // The same inputs under an older record mean that the user undid a redraw. Redrawing again would trap their Undo.
    if (this.seen.get(block.stored.id) === state) return false;
    return block.record.shown !== state;
  }
}

function stateOf(block: FoundBlock): string {
  if (block.kind !== "open") return "";
  if (block.head.sheet !== block.record.sheet) return `${block.state} on another sheet`;
  return block.lacksDefault ? `${block.state} lacks a default` : block.state;
}

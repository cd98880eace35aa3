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
      if (block.kind === "gone" && !sheets.some(({ id }) => id === block.record.sheet)) continue;
      const state = stateOf(block);
      try {
        if (this.isStale(block, state)) {
          // The code that draws and typesets is loaded only when there is something to redraw.
          const { refreshBlock, retireBlock } = await import("./refresh");
          await (block.kind === "open"
            ? refreshBlock(this.workbook, block, this.rasterise)
            : retireBlock(this.workbook, block));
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
  return block.lacksDefault ? `${block.state} lacks a default` : block.state;
}

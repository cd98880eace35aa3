import type { Rasteriser } from "../../export/rasteriser";
import type { Survey, Workbook } from "../workbook/workbook";
import { type FoundBlock, type GoneBlock, type OpenBlock, openBlocks, reopenBlock } from "./open";
import { BLOCKED } from "./record";

type KnownBlock = OpenBlock | GoneBlock;

const isKnown = (block?: FoundBlock): block is KnownBlock => block !== undefined && block.kind !== "unreadable";

const causeKey = ({ stored, record }: KnownBlock): string => `${stored.id} ${record.revision}`;

/** Keeps every block of a workbook up to date with its inputs. */
export class BlockKeeper {
  /** By block, how it was last seen or left. */
  private readonly seen = new Map<string, { readonly state: string; readonly revision: number }>();
  /** By block and revision, the state that called for a redraw. */
  private readonly causes = new Map<string, string>();

  constructor(
    private readonly workbook: Workbook,
    private readonly rasterise: Rasteriser,
  ) {}

  /** Redraws the blocks whose inputs changed. One that cannot be written does not hold up the others; its failure is thrown last. */
  async refresh({ blocks, sheets }: Survey): Promise<void> {
    const failures: unknown[] = [];
    let hasWritten = false;
    for (const surveyed of (await openBlocks(this.workbook, blocks)).filter(isKnown)) {
      if (!this.isStale(surveyed)) {
        this.note(surveyed);
        continue;
      }
      try {
        // The redraw of another block may have inserted rows, and so moved this one.
        const block = hasWritten ? await reopenBlock(this.workbook, surveyed.stored.id) : surveyed;
        hasWritten = true;
        if (isKnown(block)) await this.redraw(block, sheets);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  private async redraw(block: KnownBlock, sheets: Survey["sheets"]): Promise<void> {
    // The code that draws and typesets is loaded only when there is something to redraw.
    const { refreshBlock, removePictures } = await import("./refresh");
    const hasLeftItsSheet = block.kind === "gone" || block.head.sheet !== block.record.sheet;
    if (hasLeftItsSheet && sheets.some(({ id }) => id === block.record.sheet))
      await removePictures(this.workbook, block);
    if (block.kind === "open") await refreshBlock(this.workbook, block, this.rasterise);
    this.causes.set(causeKey(block), stateOf(block));
    this.note(block);
  }

  private note(block: KnownBlock): void {
    this.seen.set(block.stored.id, { state: stateOf(block), revision: block.record.revision });
  }

  private isStale(block: KnownBlock): boolean {
    if (block.record.shown === BLOCKED) return true;
    const [seen, state, revision] = [this.seen.get(block.stored.id), stateOf(block), block.record.revision];
    if (revision === seen?.revision && state === seen.state) return false;
    // Back to just what it was before a redraw: the user undid that. Redrawing again would trap their Undo.
    if (revision < (seen?.revision ?? 0) && this.causes.get(causeKey(block)) === state) return false;
    return block.record.shown !== state;
  }
}

function stateOf(block: KnownBlock): string {
  if (block.kind !== "open") return "";
  if (block.head.sheet !== block.record.sheet) return `${block.state} on another sheet`;
  if (block.damaged.length > 0) return `${block.state} damaged`;
  return block.lacksDefault ? `${block.state} lacks a default` : block.state;
}

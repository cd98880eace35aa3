/**
 * Blocks' records and anchors, kept with the workbook and in its undo history. Defined names would follow rows too,
 * but Univer shows even hidden ones in place of a cell's address.
 */
import {
  CommandType,
  type ICommandInfo,
  ICommandService,
  type IMutationInfo,
  IResourceManagerService,
  Rectangle,
  UniverInstanceType,
} from "@univerjs/core";
import {
  EffectRefRangId,
  handleDefaultRangeChangeWithEffectRefCommands,
  type IMoveRangeCommandParams,
  SheetInterceptorService,
} from "@univerjs/sheets";
import type { Area, StoredBlock } from "../../taskpane/workbook/workbook";
import { boxOf, rangeOf, type Spreadsheet } from "../engine/spreadsheet";

/** Part of the stored format. */
const BLOCKS_RESOURCE = "SHEET_KVALITET_BLOCKS_PLUGIN";

const SET_BLOCKS = "kvalitet.mutation.set-blocks";
const MOVES = new Set<string>(Object.values(EffectRefRangId));

/** Where an anchor is after a command that inserts, deletes or moves cells; undefined if it is gone. */
function follow(anchor: Area, command: ICommandInfo, activeSheet: string): Area | undefined {
  const params = command.params as IMoveRangeCommandParams & { subUnitId?: string };
  const from = params.fromSubUnitId ?? params.subUnitId ?? activeSheet;
  const to = params.toSubUnitId ?? from;
  const range = rangeOf(anchor);
  if (from !== to && anchor.sheet === to) return Rectangle.contains(params.toRange, range) ? undefined : anchor;
  if (anchor.sheet !== from || (from !== to && !Rectangle.contains(params.fromRange, range))) return anchor;
  const moved = handleDefaultRangeChangeWithEffectRefCommands(range, command);
  return moved ? { sheet: to, ...boxOf(moved) } : undefined;
}

export class BlockStore {
  private blocks: readonly StoredBlock[] = [];

  constructor(private readonly spreadsheet: Spreadsheet) {
    const { injector } = spreadsheet;
    injector.get(ICommandService).registerCommand({
      id: SET_BLOCKS,
      type: CommandType.MUTATION,
      handler: (_, params) => {
        this.blocks = (params as { blocks: StoredBlock[] }).blocks;
        return true;
      },
    });
    injector.get(IResourceManagerService).registerPluginResource<readonly StoredBlock[]>({
      pluginName: BLOCKS_RESOURCE,
      businesses: [UniverInstanceType.UNIVER_SHEET],
      toJson: () => JSON.stringify(this.blocks),
      parseJson: (json) => JSON.parse(json) as StoredBlock[],
      onLoad: (_, blocks) => (this.blocks = blocks),
      onUnLoad: () => (this.blocks = []),
    });
    injector.get(SheetInterceptorService).interceptCommand({
      getMutations: (command) => {
        if (!MOVES.has(command.id)) return { undos: [], redos: [] };
        const active = spreadsheet.book.getActiveSheet().getSheetId();
        return this.change(this.withAnchors((anchor) => follow(anchor, command, active)));
      },
    });
  }

  /** Anchors on a deleted sheet are left out, but kept, since undoing brings the sheet back. */
  list(): StoredBlock[] {
    return this.withAnchors((anchor) => (this.spreadsheet.book.getSheetBySheetId(anchor.sheet) ? anchor : undefined));
  }

  /** The mutations that put `block` in place of the one with this id, or drop that one. */
  replace(id: string, block?: StoredBlock) {
    const anchors = { ...this.blocks.find((each) => each.id === id)?.anchors, ...block?.anchors };
    return this.change([...this.blocks.filter((each) => each.id !== id), ...(block ? [{ ...block, anchors }] : [])]);
  }

  private withAnchors(place: (anchor: Area) => Area | undefined): StoredBlock[] {
    return this.blocks.map((block) => ({
      ...block,
      anchors: Object.fromEntries(
        Object.entries(block.anchors).flatMap(([key, anchor]) => {
          const placed = anchor && place(anchor);
          return placed ? [[key, placed]] : [];
        }),
      ),
    }));
  }

  private change(blocks: readonly StoredBlock[]): { undos: IMutationInfo[]; redos: IMutationInfo[] } {
    const unitId = this.spreadsheet.book.getId();
    return {
      undos: [{ id: SET_BLOCKS, params: { unitId, blocks: this.blocks } }],
      redos: [{ id: SET_BLOCKS, params: { unitId, blocks } }],
    };
  }
}

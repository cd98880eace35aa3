/** Finds blocks in a workbook and reads their tasks and inputs back. */
import { attempt, KvalitetError } from "../../core/errors";
import { findTask } from "../../solutions";
import type { Inputs } from "../../solutions/model/fields";
import { type LoadedTask, loadTask } from "../../solutions/model/task";
import { boxAround, boxesOverlap, holds } from "../../solutions/sheet/address";
import type { Area, Contents, StoredBlock, Workbook } from "../workbook/workbook";
import { hasHeader, inputFrom, isFilled } from "./read-inputs";
import { type BlockRecord, digest, inputAnchor, readRecord, sectionAnchor } from "./record";
import { isStatusLine } from "./status";

export interface OpenBlock {
  readonly kind: "open";
  readonly stored: StoredBlock;
  readonly record: BlockRecord;
  readonly task: LoadedTask;
  readonly head: Area;
  readonly status: string;
  readonly inputs: Inputs;
  /** Digest of the inputs, to compare with the record's. */
  readonly state: string;
  /** Set when an input cell has been deleted, so that `inputs` lacks it. */
  readonly loss?: KvalitetError;
  /** Whether the user cleared a cell that had a default, which is then to be put back. */
  readonly lacksDefault: boolean;
  /** The sections that have lost rows, deleted or cleared. */
  readonly damaged: readonly string[];
}

/** Its cells were deleted or cleared. */
export interface GoneBlock {
  readonly kind: "gone";
  readonly stored: StoredBlock;
  readonly record: BlockRecord;
}

export interface UnreadableBlock {
  readonly kind: "unreadable";
  readonly stored: StoredBlock;
  readonly problem: KvalitetError;
}

export type FoundBlock = OpenBlock | GoneBlock | UnreadableBlock;

const HEAD_ANCHOR = sectionAnchor("head");

/** The rectangle of the block's tables and text on its head's sheet. */
export function extentOfBlock({ anchors }: StoredBlock): Area | undefined {
  const areas = Object.values(anchors).filter((area) => area !== undefined);
  const sheet = (anchors[HEAD_ANCHOR] ?? areas[0])?.sheet;
  return sheet === undefined ? undefined : { sheet, ...boxAround(areas.filter((area) => area.sheet === sheet)) };
}

export const blocksOver = (blocks: readonly StoredBlock[], area: Area): StoredBlock[] =>
  blocks.filter((block) => {
    const extent = extentOfBlock(block);
    return extent?.sheet === area.sheet && boxesOverlap(extent, area);
  });

type AreaContents = ReadonlyMap<Area, Contents | undefined>;

/** A text that is gone altogether is not missed: it comes back with the next redraw. */
function damagedSections({ anchors }: StoredBlock, record: BlockRecord, task: LoadedTask, contents: AreaContents) {
  const inputs = record.fields.flatMap((key) => {
    const area = anchors[inputAnchor(key)];
    if (!area) return [];
    const field = task.fields[key];
    const skipsHeader = field?.kind === "grid" && hasHeader(field, contents.get(area));
    return [skipsHeader ? { ...area, row: area.row + 1, rows: area.rows - 1 } : area];
  });
  return record.sections.flatMap(({ id, labels }) => {
    const area = anchors[sectionAnchor(id)];
    const cells = area && contents.get(area);
    const isLabel = (row: number) =>
      area && cells && isFilled(cells, row, 0) && !inputs.some((box) => holds(box, area.row + row, area.column));
    const found = cells?.values.filter((_, row) => isLabel(row)).length ?? 0;
    return id !== "head" && found < labels && (id !== "text" || found > 0) ? [id] : [];
  });
}

async function openBlock(stored: StoredBlock, contents: AreaContents): Promise<FoundBlock> {
  const record = attempt(() => readRecord(stored.record));
  if (record instanceof KvalitetError) return { kind: "unreadable", stored, problem: record };
  const contentsAt = (key: string) => {
    const area = stored.anchors[key];
    return area && contents.get(area);
  };
  const head = stored.anchors[HEAD_ANCHOR];
  const status = contentsAt(HEAD_ANCHOR)?.values.at(-1)?.[0];
  if (!head || !isStatusLine(status)) return { kind: "gone", stored, record };
  const entry = findTask(record.task);
  if (!entry) return { kind: "unreadable", stored, problem: new KvalitetError("blockFromNewerVersion") };

  const task = await loadTask(entry);
  const fields = Object.entries(task.fields).map(([key, field]) => ({
    key,
    field,
    cells: contentsAt(inputAnchor(key)),
  }));
  const inputs = Object.fromEntries(
    fields.flatMap(({ key, field, cells }) => (cells ? [[key, inputFrom(field, cells, record.defaults[key])]] : [])),
  );
  // A field that a later release added has no cell here either, but the block never had one.
  const isLost = fields.some(({ key, cells }) => !cells && record.fields.includes(key));
  return {
    kind: "open",
    ...{ stored, record, task, head, status, inputs },
    state: digest(inputs),
    loss: isLost ? new KvalitetError("blockDeleted") : undefined,
    lacksDefault: fields.some(({ key, cells }) => cells && key in record.defaults && !isFilled(cells, 0, 0)),
    damaged: damagedSections(stored, record, task, contents),
  };
}

/** One round trip for any number of blocks: it reads their inputs, and the first column of their sections. */
export async function openBlocks(workbook: Workbook, blocks: readonly StoredBlock[]): Promise<FoundBlock[]> {
  const areas = blocks.flatMap(({ anchors }) =>
    Object.entries(anchors).flatMap(([key, area]) =>
      area ? [{ area, part: key.startsWith(inputAnchor("")) ? area : { ...area, columns: 1 } }] : [],
    ),
  );
  const read = areas.length > 0 ? await workbook.read(areas.map(({ part }) => part)) : [];
  const contents = new Map(areas.map(({ area }, index) => [area, read[index]]));
  return Promise.all(blocks.map((stored) => openBlock(stored, contents)));
}

/** A block as it stands now. */
export async function reopenBlock(workbook: Workbook, id: string): Promise<FoundBlock | undefined> {
  const { blocks } = await workbook.survey();
  const found = await openBlocks(
    workbook,
    blocks.filter((block) => block.id === id),
  );
  return found[0];
}

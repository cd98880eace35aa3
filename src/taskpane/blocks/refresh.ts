/** Brings a block's text, pictures and tables into line with its input cells. */
import { fail, KvalitetError } from "../../core/errors";
import type { Rasteriser } from "../../export/rasteriser";
import { asGrid } from "../../solutions/model/fields";
import { isBlankRow } from "../../solutions/model/given";
import { solveTask } from "../../solutions/model/task";
import { TEXT, textCell } from "../../solutions/sheet/layout";
import type { Patch, Workbook } from "../workbook/workbook";
import { anchorsOf, patchOf } from "./compose";
import type { GoneBlock, OpenBlock } from "./open";
import { countFilled } from "./read-inputs";
import { BLOCKED, sectionAnchor } from "./record";
import { rewriteBlock } from "./rewrite";
import { describeAt, statusLine } from "./status";

/** Failures of the spreadsheet itself, after which nothing can be written, not even a status line. */
const CANNOT_WRITE = new Set(["sheetProtected", "cellBeingEdited", "writeFailed", "restoreFailed"]);

/** Problems of the sheet around the inputs, which can go away while the inputs stay the same. */
const OBSTACLES = new Set(["blockHasNoRoom", "blockRearranged", "blockLacksRows"]);

const noPictures = (block: string) => ({ block, at: { row: 0, column: 0 }, list: [] });

/** A grid keeps the blank rows that it has at its end: the user may be about to fill them. */
function spareRowsOf({ task, inputs }: OpenBlock): number {
  const grids = Object.entries(task.fields).flatMap(([key, { kind }]) =>
    kind === "grid" ? [asGrid(inputs[key])] : [],
  );
  return Math.max(1, ...grids.map((rows) => rows.length - 1 - rows.findLastIndex((row) => !isBlankRow(row))));
}

/** Says what is wrong in the status line, and takes away the text and pictures, which no longer hold. */
async function showProblem(
  workbook: Workbook,
  { stored, record, head, state, status, task }: OpenBlock,
  problem: KvalitetError,
): Promise<void> {
  const shown = OBSTACLES.has(problem.code) ? BLOCKED : state;
  const line = statusLine(record.language, describeAt(problem, task.fields, record.language));
  if (shown === record.shown && line === status) return;
  const patches: Patch[] = [
    {
      row: head.row + head.rows - 1,
      column: head.column,
      cells: [[textCell(line, "alert")]],
    },
  ];
  let { sections } = record;
  let anchors = {};
  const text = stored.anchors[sectionAnchor(TEXT)];
  if (text?.sheet === head.sheet) {
    const [contents] = await workbook.read([text]);
    const written = record.sections.find(({ id }) => id === TEXT)?.filled ?? 0;
    if (contents && countFilled(contents) <= written) {
      patches.push(patchOf({ cells: [] }, { ...text, columns: 1 }));
      sections = sections.map((section) => (section.id === TEXT ? { id: TEXT, filled: 0, labels: 0 } : section));
      anchors = anchorsOf([{ ...text, id: TEXT, rows: 1 }]);
    }
  }
  const next = { ...record, sheet: head.sheet, shown, sections, revision: record.revision + 1 };
  await workbook.write({
    sheet: head.sheet,
    automatic: true,
    patches,
    block: { id: stored.id, record: JSON.stringify(next), anchors },
    pictures: noPictures(stored.id),
  });
}

export async function refreshBlock(workbook: Workbook, block: OpenBlock, rasterise: Rasteriser): Promise<void> {
  const { task, inputs, record, loss, damaged } = block;
  try {
    if (loss) throw loss;
    if (damaged.some((id) => id !== TEXT)) fail("blockLacksRows");
    const solved = solveTask(task, inputs, { language: record.language, spareRows: spareRowsOf(block) });
    await rewriteBlock(workbook, block, { ...record, solved, source: "sheet" }, rasterise);
  } catch (error) {
    if (!(error instanceof KvalitetError) || CANNOT_WRITE.has(error.code)) throw error;
    await showProblem(workbook, block, error);
  }
}

/** Takes the pictures from the sheet that a block was deleted or moved from. Its record stays, so that Undo brings it back to life. */
export function removePictures(workbook: Workbook, { stored, record }: GoneBlock | OpenBlock): Promise<void> {
  return workbook.write({
    sheet: record.sheet,
    automatic: true,
    block: { id: stored.id, record: JSON.stringify({ ...record, shown: "" }), anchors: {} },
    pictures: noPictures(stored.id),
  });
}

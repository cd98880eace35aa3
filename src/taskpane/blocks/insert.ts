import type { Rasteriser } from "../../export/rasteriser";
import type { Solved } from "../../solutions/model/task";
import { type Box, boxAddress, boxAround, boxesOverlap } from "../../solutions/sheet/address";
import { DEFAULT_COLUMN_WIDTH, layOut } from "../../solutions/sheet/layout";
import { ROW_HEIGHT } from "../../solutions/sheet/styles";
import { selectedArea } from "../workbook/selection";
import { requireOnSheet } from "../workbook/sheet-edge";
import type { Area, Edit, Workbook } from "../workbook/workbook";
import { anchorsOf, patchOf, picturesEdit, picturesOf, recordOf, widthsOf } from "./compose";
import { countFilled } from "./read-inputs";
import type { BlockOptions } from "./record";
import { statusLine } from "./status";

/** A block ready to be written at the selected cell. */
export interface Insertion {
  /** All that it takes, pictures included. */
  readonly address: string;
  /** How many cells there are not empty. If any, ask before `write`. */
  readonly covered: number;
  /** How many of the wanted pictures are left out. */
  readonly picturesLeftOut: number;
  readonly write: () => Promise<void>;
}

function picturesBox(pictures: Edit["pictures"]): Box[] {
  if (!pictures || pictures.list.length === 0) return [];
  const height = pictures.list.reduce((total, picture) => total + picture.height + ROW_HEIGHT, 0);
  const width = Math.max(...pictures.list.map((picture) => picture.width));
  return [{ ...pictures.at, rows: Math.ceil(height / ROW_HEIGHT), columns: Math.ceil(width / DEFAULT_COLUMN_WIDTH) }];
}

const newBlockId = (): string =>
  `k${[...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("")}`;

/** Two round trips here, and at most two in `write`. */
export async function prepareInsertion(
  workbook: Workbook,
  solved: Solved,
  options: BlockOptions,
  rasterise: Rasteriser,
): Promise<Insertion> {
  const survey = await workbook.survey();
  const { sheet, row, column } = selectedArea(survey);
  const layout = layOut(solved, {
    origin: { row, column },
    status: statusLine(solved.language),
    withSteps: options.withSteps,
  });
  const cellsBox: Area = { sheet, ...boxAround(layout.sections) };

  const id = newBlockId();
  const figures = options.withPictures ? solved.solution.figures : [];
  const list = workbook.hasPictures ? await picturesOf(figures, rasterise) : [];
  const pictures = picturesEdit(id, layout, cellsBox, list);

  const boxes = [cellsBox, ...picturesBox(pictures)];
  const whole = boxAround(boxes);
  requireOnSheet(whole);
  const contents = await workbook.read(boxes.map((box) => ({ ...box, sheet })));

  const cells = layout.sections.flatMap((section, index) => (index === 0 ? section.cells : [[], ...section.cells]));
  const edit: Edit = {
    sheet,
    forget: survey.blocks
      .filter(({ anchors }) =>
        Object.values(anchors).some((area) => area?.sheet === sheet && boxesOverlap(area, cellsBox)),
      )
      .map((block) => block.id),
    patches: [patchOf({ cells }, cellsBox)],
    widen: widthsOf(layout, column),
    block: {
      id,
      record: JSON.stringify(recordOf(solved, layout, sheet, options)),
      anchors: anchorsOf(layout.sections, layout.inputs),
    },
    pictures,
  };
  return {
    address: boxAddress(whole),
    covered: contents.reduce((count, each) => count + countFilled(each), 0),
    picturesLeftOut: figures.length - list.length,
    write: () => workbook.write(edit),
  };
}

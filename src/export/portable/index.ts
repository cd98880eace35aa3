/** Solutions as a workbook that needs no add-in. */
import ExcelJS from "exceljs";
import { wrap } from "../../solutions/model/prose";
import type { Solved } from "../../solutions/model/task";
import type { Rasteriser } from "../rasteriser";
import { addSheet } from "./cells";
import { withRoomToGrow } from "./freezing";
import { addReferenceSheet } from "./reference-sheet";
import { SAVED_INPUTS } from "./saved-inputs";
import { writeTaskSheet } from "./task-sheet";
import { Workings } from "./workings";

export interface PortableOptions {
  readonly rasterise: Rasteriser;
}

const LONGEST_SHEET_NAME = 31;

/** The task's title, without the signs that a sheet's name may not have, and numbered if there are several. */
function sheetName({ task, language }: Solved, index: number, all: readonly Solved[]): string {
  const title = `${all.length > 1 ? `${index + 1}. ` : ""}${task.title[language]}`.replace(/[*?:/\\[\]']/g, " ");
  return (wrap(title.trim(), LONGEST_SHEET_NAME)[0] ?? task.id).slice(0, LONGEST_SHEET_NAME);
}

/** An .xlsx with a sheet for each task. The sheets that the tasks share take the first task's language. */
export async function buildPortableWorkbook(
  solved: readonly Solved[],
  { rasterise }: PortableOptions,
): Promise<Uint8Array> {
  const language = solved[0]?.language;
  if (!language) throw new Error("A workbook needs at least one task");
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = "Kvalitet";
  // The hidden sheets store no values.
  workbook.calcProperties.fullCalcOnLoad = true;

  const sheets = solved.map((each, index) => ({
    each,
    sheet: addSheet(workbook, sheetName(each, index, solved)),
  }));
  const savedInputs = addSheet(workbook, SAVED_INPUTS[language]);
  const workings = new Workings(workbook, language);
  const reference = () => workings.once(["reference"], () => addReferenceSheet(workbook, language));
  for (const { each, sheet } of sheets) {
    await writeTaskSheet(sheet, withRoomToGrow(each), { workings, reference, savedInputs, rasterise });
  }
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

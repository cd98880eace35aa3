import { strFromU8, unzipSync } from "fflate";
import { same } from "../../src/core/language";
import { buildPortableWorkbook } from "../../src/export/portable";
import { withRoomToGrow } from "../../src/export/portable/freezing";
import { solveTask } from "../../src/solutions/model/task";
import { layOut } from "../../src/solutions/sheet/layout";
import { ERROR, valueAt } from "./libreoffice";

const ONE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

/** Stands in for the rasteriser where the picture itself does not matter. */
export const rasterise = async () => ONE_PIXEL;

export const portable = (...solved) => buildPortableWorkbook(solved, { rasterise });

/** The XML parts of a .docx or .xlsx, by path. */
export const partsOf = (bytes) =>
  Object.fromEntries(
    Object.entries(unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) })).map(([path, content]) => [
      path,
      strFromU8(content),
    ]),
  );

export const layoutOf = (solved) => layOut(solved, { origin: { row: 0, column: 0 }, status: "", withSteps: false });

/** Where a task's cells stand in its portable sheet. */
export const portableLayout = (solved) => layoutOf(withRoomToGrow(solved));

/** Solves a task made up for a test; `solve` gives only the parts of the solution that matter to it. */
export function solveMadeUp(fields, inputs, solve, language: "en" | "ru" = "en") {
  const blank = {
    title: "Title",
    statement: "Statement",
    conclusion: "",
    tables: [],
    steps: [],
    figures: [],
    notes: [],
  };
  const task = {
    ...{ id: "made-up", title: same("Made up"), summary: same(""), load: undefined, example: () => inputs, fields },
    solve: (given, wording) => ({ ...blank, ...solve(given, wording) }),
  };
  return solveTask(task, inputs, { language });
}

/** Equal but for the last digits, in which a spreadsheet's functions differ from ours. */
export const agrees = (actual, expected) =>
  typeof expected === "number" && typeof actual === "number"
    ? Math.abs(actual - expected) <= 1e-9 * Math.abs(expected) + 1e-12
    : actual === expected;

/** The table cells of a solved task that show something else in `sheet`. */
export function differences(sheet, solved, { positionOf } = layoutOf(solved)) {
  return solved.solution.tables
    .flatMap(({ rows }) => rows.flat())
    .map((cell) => ({ at: positionOf(cell), expected: cell.value, actual: valueAt(sheet, positionOf(cell)) }))
    .filter(({ actual, expected }) => !agrees(actual, expected));
}

/** A cell function's result as `valueAt` would give it. */
export const asShown = (result) => (result?.code ? ERROR : result);

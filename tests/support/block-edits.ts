/** The edits that people make to a block in a mocked Excel, and what the block must hold after each. */
import { attempt, KvalitetError } from "../../src/core/errors";
import type { GridRow } from "../../src/solutions/model/fields";
import { isBlankRow } from "../../src/solutions/model/given";
import { solveTask } from "../../src/solutions/model/task";
import { layOut } from "../../src/solutions/sheet/layout";
import { statusLine } from "../../src/taskpane/blocks/status";

const FITS = ["60 H8/x8", "25 H7/k6", "45 E8/h6", "200 H7/js6", "40 H7", "40 f7", "60 Q8/x8"];
const TEXTS = {
  fit: FITS,
  thread: ["M20-6H/6g", "M12x1.5-6g", "M24-7H", "M16-5H6H/7g6g", "M64x2-7H/8g", "M"],
  class: ["H7", "h6", "k6", "Q7"],
  grade: ["6", "7", "9"],
  secondGrade: ["", "7", "8"],
  profile: ["", "20", "30"],
};

/** Another value for a field or a grid's column: mostly a sound one, sometimes a blank or a slip. */
function varied(key, field, value, language, pick) {
  if (field.choices) return pick(field.choices).label[language];
  if (field.kind === "text") return pick(TEXTS[key] ?? [value ?? "", "B7"]);
  if (typeof value !== "number") return pick(["", 2, 5]);
  return pick([0.5, 0.8, 1.25, 2, 0.5, 2].map((times) => Number((value * times).toPrecision(6))).concat(["", "oops"]));
}

/** Makes one edit to an open block. Returns its name, the inputs that the user now means, and whether the pane is to write them. */
export function editAtRandom(sheet, { task, record, stored, inputs }, pick, mayDeleteRows) {
  const key = pick([...record.fields, ...record.fields.filter((each) => task.fields[each].kind === "grid")]);
  const [field, area] = [task.fields[key], stored.anchors[`i_${key}`]];
  const inPane = pick([false, false, true]);
  const enter = (down, across, entry) => inPane || sheet.enter(area.row + down, area.column + across, entry);
  const shift = (down, count) => inPane || sheet.shift("row", area.row + down, count);
  const done = (name, input) => ({
    name: `${inPane ? "pane" : "sheet"}: ${key} ${name}`,
    inputs: { ...inputs, [key]: input },
    inPane,
  });

  if (field.kind === "list") {
    const entries = inPane ? FITS.slice(0, pick([1, 2, 4])) : inputs[key].with(0, pick(FITS));
    enter(0, 0, entries[0]);
    return done(`= ${entries}`, entries);
  }
  if (field.kind !== "grid") {
    const value = varied(key, field, inputs[key], record.language, pick);
    enter(0, 0, value);
    return done(`= ${value}`, value);
  }

  const rows = inputs[key];
  const keys = Object.keys(rows[0]);
  const index = pick([...rows.keys()].filter((each) => !isBlankRow(rows[each])));
  const fill = (down, row) => keys.forEach((each, across) => enter(down + 1, across, row[each] ?? ""));
  const copy = { ...rows[index] };
  if ("name" in copy) copy.name = `B${rows.length}`;
  if ("name" in copy && "role" in copy) copy.role = "";
  if (typeof copy.x === "number") copy.x = Number((copy.x + 0.25).toFixed(3));
  switch (pick(["cell", "cell", "append", "insert", "clear", mayDeleteRows || inPane ? "delete" : "clear"])) {
    case "append":
      fill(rows.length - 1, copy);
      return done(`gets ${JSON.stringify(copy)}`, rows.with(-1, copy));
    case "insert":
      shift(index + 1, 1);
      fill(index, copy);
      return done(`gets ${JSON.stringify(copy)} at ${index}`, rows.toSpliced(index, 0, copy));
    case "delete":
      shift(index + 1, -1);
      return done(`loses row ${index}`, rows.toSpliced(index, 1));
    case "clear":
      fill(index, {});
      return done(`row ${index} cleared`, rows.with(index, {}));
    default: {
      const column = pick(field.columns.filter((each) => keys.includes(each.key)));
      const value = varied(column.key, column, rows[index][column.key], record.language, pick);
      enter(index + 1, keys.indexOf(column.key), value);
      return done(`row ${index} ${column.key} = ${value}`, rows.with(index, { ...rows[index], [column.key]: value }));
    }
  }
}

export const trySolving = ({ task, record }, inputs, spareRows = 1) =>
  attempt(() => solveTask(task, inputs, { language: record.language, spareRows }));

/** What a block shows, and what one freshly inserted from `inputs` would: status, cells from the top down, and pictures. */
export function shownAndDue(sheet, block, inputs) {
  const { head, record, stored } = block;
  const grid = Object.values<GridRow[]>(block.inputs).find(
    (input) => Array.isArray(input) && typeof input[0] === "object",
  );
  const solved = trySolving(block, inputs, grid ? grid.length - 1 - grid.findLastIndex((row) => !isBlankRow(row)) : 1);
  const status = sheet.cell(head.row + head.rows - 1, head.column).value;
  const pictures = sheet.shapes.filter(({ name }) => name.includes(stored.id)).map((each) => each.altTextDescription);
  if (solved instanceof KvalitetError) {
    const reason = solved.reason(record.language);
    return [
      { saysWhy: status.includes(reason) || status, pictures },
      { saysWhy: true, pictures: [] },
    ];
  }

  const areas = record.sections.map(({ id }) => stored.anchors[`s_${id}`]);
  const rowsOf = (area) => Array.from({ length: area.rows }, (_, down) => area.row + down);
  const shown = areas.flatMap((area) =>
    rowsOf(area).map((row) => ({
      row,
      cells: Array.from({ length: area.columns }, (_, across) => sheet.cell(row, area.column + across)),
    })),
  );
  const fresh = layOut(solved, { origin: head, status: statusLine(record.language), withSteps: true });
  const due = fresh.sections.flatMap(({ row, cells }) => cells.map((line, down) => ({ row: row + down, cells: line })));
  return [
    { status, cells: withoutBlankRows(shown), pictures },
    {
      status: statusLine(record.language),
      cells: withoutBlankRows(due),
      pictures: solved.solution.figures.map(({ title, description }) => `${title}. ${description}`),
    },
  ];
}

/** Filled rows as text. A reference names its row by how many filled ones stand down to it, so blank rows make no difference. */
function withoutBlankRows(rows) {
  const filled = rows.filter(({ cells }) => cells.some(({ formula, value }) => formula || value !== ""));
  const renumbered = (formula) =>
    formula.replace(/"[^"]*"|\b([A-Z])(\d+)\b/g, (whole, column, number) =>
      column ? `${column}#${filled.filter(({ row }) => row < Number(number)).length}` : whole,
    );
  return filled.map(({ cells }) =>
    cells
      .map(({ formula, value }) => (formula ? renumbered(formula) : value))
      .join("|")
      .replace(/\|+$/, ""),
  );
}

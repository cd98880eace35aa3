/** The state of a mocked Excel workbook, with the behaviour that Microsoft documents. It calculates nothing. */
import { boxesOverlap } from "../../../src/solutions/sheet/address";

export const officeError = (code) => Object.assign(new Error(code), { code });

const BLANK = { value: "", numberFormat: "General", format: {} };

/** How a box follows `count` rows or columns inserted (or, if negative, deleted) at `at`; undefined once it is all gone. */
function shifted(box, [start, size], at, count) {
  const move = (index, isEnd) => (index < at + (isEnd ? 1 : 0) ? index : Math.max(at, index + count));
  const [first, end] = [move(box[start], false), move(box[start] + box[size], true)];
  return end > first ? { ...box, [start]: first, [size]: end - first } : undefined;
}

class SheetModel {
  cells = new Map();
  widths = new Map();
  shapes = [];
  merged = [];
  isProtected = false;

  constructor(
    readonly book,
    readonly id,
    public name,
  ) {}

  cell(row, column) {
    return this.cells.get(`${row},${column}`) ?? BLANK;
  }

  change(row, column, changes) {
    if (this.isProtected) throw officeError("AccessDenied");
    this.cells.set(`${row},${column}`, { ...this.cell(row, column), ...changes });
  }

  /** Text is read as a typed entry is, unless the cell is a text cell or an apostrophe leads. */
  enter(row, column, entry) {
    const parse = () => {
      if (typeof entry !== "string") return { value: entry };
      if (entry.startsWith("'")) return { value: entry.slice(1) };
      if (this.cell(row, column).numberFormat === "@" || entry.trim() === "") return { value: entry };
      if (entry.startsWith("=")) return { value: 0, formula: entry };
      if (/^#[A-Z/0]+[!?]?$/.test(entry)) return { value: entry, isError: true };
      return { value: Number.isNaN(Number(entry)) ? entry : Number(entry) };
    };
    this.change(row, column, { formula: undefined, isError: false, ...parse() });
  }

  width(column) {
    return this.widths.get(column) ?? 48;
  }

  isMerged(box) {
    return this.merged.some((other) => boxesOverlap(other, box));
  }

  shift(direction: "row" | "column", at, count) {
    if (this.isProtected) throw officeError("AccessDenied");
    const axis: [string, string] = [direction, `${direction}s`];
    const cells = [...this.cells].flatMap(([key, cell]) => {
      const [row, column] = key.split(",").map(Number);
      const box = shifted({ row, column, rows: 1, columns: 1 }, axis, at, count);
      const moved = (_, letters, number) => letters + (number > at ? Number(number) + count : number);
      const formula = direction === "row" ? cell.formula?.replace(/(?<!")\b([A-Z])(\d+)\b/g, moved) : cell.formula;
      return box ? [[`${box.row},${box.column}`, { ...cell, formula }] as const] : [];
    });
    this.cells = new Map(cells);
    for (const name of this.book.names)
      if (name.sheet === this && name.box) name.box = shifted(name.box, axis, at, count);
    if (direction === "row") for (const shape of this.shapes) if (shape.top >= at * 15) shape.top += count * 15;
  }
}

export class BookModel {
  sheets = [];
  names = [];
  settings = new Map();
  active = this.addSheet("Sheet1");
  selection = [{ row: 0, column: 0, rows: 1, columns: 1 }];
  isEditing = false;
  roundTrips = 0;
  handlers = { onChanged: [], onCalculated: [], onSelectionChanged: [], onActivated: [] };
  /** Set to the name of an API call to have it refused once. */
  refuses = undefined;

  addSheet(name) {
    if (this.sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase()))
      throw officeError("ItemAlreadyExists");
    const sheet = new SheetModel(this, `{sheet-${this.sheets.length + 1}}`, name);
    this.sheets.push(sheet);
    return sheet;
  }

  sheet(id) {
    const sheet = this.sheets.find((each) => each.id === id);
    if (!sheet) throw officeError("ItemNotFound");
    return sheet;
  }

  allow(call) {
    if (this.refuses !== call) return;
    this.refuses = undefined;
    throw officeError("GeneralException");
  }

  fire(event) {
    for (const handler of this.handlers[event]) handler({});
  }
}

/** Which cells of a solution cannot follow their inputs without the add-in. */
import { NOT_APPLICABLE } from "../../core/notation/cell-value";
import type { Cell } from "../../solutions/model/cell";
import type { Call, Operand } from "../../solutions/model/formula";
import { type Solved, solveTask } from "../../solutions/model/task";
import { boxBetween, boxesOverlap } from "../../solutions/sheet/address";
import { type Layout, layOut } from "../../solutions/sheet/layout";
import { translationOf } from "./formulas";
import { isRange } from "./formulas/translation";

/** An operand and everything inside it, down to the cells that it names. */
function partsOf(operand: Operand | undefined): Exclude<Operand, string | number | null>[] {
  if (typeof operand !== "object" || operand === null) return [];
  if (!("kind" in operand)) return [operand];
  return [operand, ...(operand.kind === "call" ? operand.args : operand.operands).flatMap(partsOf)];
}

const callsOf = ({ formula }: Cell): Call[] =>
  partsOf(formula).filter((part): part is Call => "kind" in part && part.kind === "call");

export const cellsOf = ({ solution }: Solved): Cell[] => solution.tables.flatMap(({ rows }) => rows.flat());

/** A result that has no formula, or one with a call that classic formulas cannot make. */
export function isFrozen(cell: Cell, { given }: Solved): boolean {
  if (cell.formula) return !callsOf(cell).every((call) => translationOf(call, given));
  return (cell.role === "result" || cell.role === "key") && cell.value !== "" && cell.value !== NOT_APPLICABLE;
}

/** Frozen cells, and the live ones that are computed from them. */
export function perishableCells(solved: Solved, { positionOf }: Layout): Cell[] {
  const cells = cellsOf(solved);
  const perishable = new Set(cells.filter((cell) => isFrozen(cell, solved)));
  const boxOf = (from: Cell, to = from) => boxBetween(positionOf(from), positionOf(to));
  const inRange = new Map<object, boolean>();
  const isPerishable = (part: ReturnType<typeof partsOf>[number]): boolean => {
    if (!isRange(part)) return "role" in part && perishable.has(part);
    const box = boxOf(part.from, part.to);
    if (!inRange.has(part))
      inRange.set(
        part,
        [...perishable].some((cell) => boxesOverlap(box, boxOf(cell))),
      );
    return inRange.get(part) === true;
  };
  for (let known = 0; known < perishable.size; inRange.clear()) {
    known = perishable.size;
    for (const cell of cells) if (partsOf(cell.formula).some(isPerishable)) perishable.add(cell);
  }
  return [...perishable];
}

/** Inputs that no formula reads. If one matters, it is to the choice of rows and formulas, which was made on saving. */
export function unreadInputs(solved: Solved, { positionOf }: Layout): Set<Cell> {
  const cells = cellsOf(solved);
  const read = new Set(cells.flatMap(({ formula }) => partsOf(formula)));
  const ranges = [...read].filter(isRange).map(({ from, to }) => boxBetween(positionOf(from), positionOf(to)));
  const isInRange = (cell: Cell) =>
    ranges.some((box) => boxesOverlap(box, { ...positionOf(cell), rows: 1, columns: 1 }));
  return new Set(cells.filter((cell) => cell.role === "input" && !read.has(cell) && !isInRange(cell)));
}

const SPARE_ROWS = 8;
const SPARE_ENTRIES = 2;

/** The task solved again with blank rows and entries to type into, where they would recalculate. */
export function withRoomToGrow(solved: Solved): Solved {
  const { task, inputs, given, language } = solved;
  const cells = cellsOf(solved);
  const live = cells.filter((cell) => !isFrozen(cell, solved));
  const readsWholeTable = live.some((cell) => callsOf(cell).some(({ args }) => args.some(isRange)));
  if (live.length < cells.length && !readsWholeTable) return solved;

  const lists = Object.entries(task.fields).flatMap(([key, field]) => {
    const list = given[key];
    if (field.kind !== "list" || !list || !("entries" in list)) return [];
    const entries = [...list.entries.map(({ value }) => value), ...Array<string>(SPARE_ENTRIES).fill("")];
    return [[key, entries.slice(0, field.maxLength)] as const];
  });
  const roomy = solveTask(task, { ...inputs, ...Object.fromEntries(lists) }, { language, spareRows: SPARE_ROWS });
  const unread = unreadInputs(roomy, layOut(roomy, { origin: { row: 0, column: 0 }, status: "", withSteps: false }));
  const hasIdleRow = Object.values(roomy.given).some(
    (each) => "rows" in each && each.rows.at(-1)?.cells.every((cell) => unread.has(cell)),
  );
  return hasIdleRow ? solved : roomy;
}

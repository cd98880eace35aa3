/** Works a formula out again, as far as it is made of our functions, constants and references, to learn why it fails. */
import { type AstExpression, parse, tokenize } from "@borgar/fx";
import { KvalitetError } from "../../core/errors";
import { CELL_FUNCTIONS } from "../../functions/registry";
import { areaOfReference } from "../workbook/reference";
import { MOST_CELLS_READ } from "../workbook/selection";
import type { Area, Survey, Workbook } from "../workbook/workbook";

/** Ends the evaluation: a cell that the formula reads holds an error. */
export class ErrorInCell extends Error {
  constructor(readonly cell: Area) {
    super("A precedent holds an error");
  }
}

/** The value of something that only the spreadsheet can work out. */
const UNKNOWN = Symbol("unknown");

const OPERATORS: Partial<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

const scalar = (value: unknown): unknown =>
  Array.isArray(value) && value.flat().length === 1 ? value.flat()[0] : value;

function operate(operator: string, operands: unknown[]): unknown {
  const [left, right] = operands.map(scalar);
  if (operator === "&" && [left, right].every((each) => typeof each === "string" || typeof each === "number")) {
    return `${String(left)}${String(right)}`;
  }
  return typeof left === "number" && typeof right === "number"
    ? (OPERATORS[operator]?.(left, right) ?? UNKNOWN)
    : UNKNOWN;
}

export class Evaluation {
  constructor(
    private readonly workbook: Workbook,
    private readonly sheets: Survey["sheets"],
    private readonly sheet: string,
  ) {}

  /** Throws the first `KvalitetError` or `ErrorInCell` that it meets. A spill keeps its failures as cells. */
  async of(formula: string): Promise<unknown> {
    let tree: AstExpression;
    try {
      tree = parse(tokenize(formula));
    } catch {
      return UNKNOWN;
    }
    return this.value(tree);
  }

  private async value(node: AstExpression | null): Promise<unknown> {
    switch (node?.type) {
      case undefined:
        return null;
      case "Literal":
        return node.value;
      case "ReferenceIdentifier":
        return this.cells(node.value);
      case "ArrayExpression":
        return Promise.all(node.elements.map((row) => this.values(row)));
      case "UnaryExpression":
        return operate(node.operator, [0, ...(await this.values(node.arguments))]);
      case "BinaryExpression":
        return operate(node.operator, await this.values(node.arguments));
      case "CallExpression":
        return this.call(node.callee.name.toUpperCase(), await this.values(node.arguments));
      default:
        return UNKNOWN;
    }
  }

  private async values(nodes: readonly (AstExpression | null)[]): Promise<unknown[]> {
    const values = [];
    for (const node of nodes) values.push(await this.value(node));
    const failure = values.flat(2).find((value) => value instanceof KvalitetError);
    if (failure) throw failure;
    return values;
  }

  private call(name: string, args: unknown[]): unknown {
    const body = CELL_FUNCTIONS.get(name);
    return body && !args.includes(UNKNOWN) ? body(...(args as never[])) : UNKNOWN;
  }

  private async cells(reference: string): Promise<unknown> {
    const area = areaOfReference(reference, this.sheets, this.sheet);
    if (!area || area.rows * area.columns > MOST_CELLS_READ) return UNKNOWN;

    const [contents] = await this.workbook.read([area]);
    const row = contents?.errors.findIndex((cells) => cells.includes(true)) ?? -1;
    const column = contents?.errors[row]?.indexOf(true);
    if (column !== undefined)
      throw new ErrorInCell({ ...area, row: area.row + row, column: area.column + column, rows: 1, columns: 1 });
    return contents?.values.map((cells) => cells.map((cell) => (cell === "" ? null : cell))) ?? UNKNOWN;
  }
}

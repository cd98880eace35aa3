import * as chain from "./chain";
import * as fit from "./fit";
import * as gauge from "./gauge";
import * as strength from "./strength";
import * as thread from "./thread";
import * as tol from "./tol";

export type CellFunction = (...args: never[]) => unknown;

/** `tolEs` is TOL.ES: the first word is the prefix. */
const idOf = (exportName: string): string => exportName.replace(/[A-Z]/, ".$&").toUpperCase();

/** Every cell function by its name. They throw, or spill, `KvalitetError`s. */
export const CELL_FUNCTIONS: ReadonlyMap<string, CellFunction> = new Map(
  Object.entries<CellFunction>({ ...tol, ...fit, ...chain, ...gauge, ...thread, ...strength }).map(([name, body]) => [
    idOf(name),
    body,
  ]),
);

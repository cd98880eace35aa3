import { withCellErrors } from "../../src/functions/cell-errors";
import { CELL_FUNCTIONS } from "../../src/functions/registry";

export class CellError {
  constructor(
    readonly code,
    readonly message = "",
  ) {}
}

Object.assign(globalThis, {
  CustomFunctions: { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } },
});

/** Calls a cell function as Excel does. A spill of one cell comes back as its value, and an error as a `CellError`. */
export function cell(name, ...given) {
  const body = CELL_FUNCTIONS.get(name);
  const args = Array.from({ length: body.length }, (_, index) => given[index] ?? null);
  try {
    const result = withCellErrors(body)(...args, { functionName: name });
    return Array.isArray(result) && result.length === 1 && result[0].length === 1 ? result[0][0] : result;
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}

/** Matches a #VALUE! whose message holds `says`. */
export const valueError = (says = "") => ({ code: "#VALUE!", message: expect.stringContaining(says) });

/** Matches a #N/A whose message holds `says`. */
export const notAvailable = (says = "") => ({ code: "#N/A", message: expect.stringContaining(says) });

import { KvalitetError } from "../core/errors";
import { UpstreamError } from "./arguments";
import { asksForRussian } from "./options";
import type { CellFunction } from "./registry";

/** A result may not depend on the machine's language, so a message has both unless the options ask for Russian. */
function toCellError(error: KvalitetError | UpstreamError, options: unknown): CustomFunctions.Error {
  if (error instanceof UpstreamError) return error.cellError;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const message = asksForRussian(options) ? error.describe("ru") : `${error.describe("en")} | ${error.describe("ru")}`;
  return new CustomFunctions.Error(error.kind === "invalid" ? invalidValue : notAvailable, message);
}

const isFailure = (value: unknown): value is KvalitetError | UpstreamError =>
  value instanceof KvalitetError || value instanceof UpstreamError;

/** Wraps a function so that its failures, thrown or spilled, reach the spreadsheet as cell errors. */
export function withCellErrors(body: CellFunction): (...args: unknown[]) => unknown {
  return (...args) => {
    // Excel appends its invocation object, so the last declared argument is found by count.
    const options = args[body.length - 1];
    try {
      const result = body(...(args as never[]));
      if (!Array.isArray(result)) return result;
      const rows = result as unknown[][];
      const only = rows.length === 1 && rows[0]?.length === 1 ? rows[0][0] : undefined;
      if (isFailure(only)) throw only;
      return rows.map((row) => row.map((cell) => (isFailure(cell) ? toCellError(cell, options) : cell)));
    } catch (error) {
      throw isFailure(error) ? toCellError(error, options) : error;
    }
  };
}

/** The part of Excel's `CustomFunctions` that functions.js needs, and the shape of functions.json. */

export type FunctionBody = (...args: unknown[]) => unknown;

export interface FunctionMetadata {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly description: string;
    readonly optional?: boolean;
    readonly dimensionality?: "matrix" | "scalar";
  }[];
}

export class CellError extends Error {
  constructor(
    readonly code: string,
    message?: string,
  ) {
    super(message);
  }
}

/** Sets the global that functions.js registers with. The map fills when that script runs. */
export function provideCustomFunctions(): ReadonlyMap<string, FunctionBody> {
  const bodies = new Map<string, FunctionBody>();
  Object.assign(globalThis, {
    CustomFunctions: {
      associate: (id: string, body: FunctionBody) => bodies.set(id, body),
      Error: CellError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    },
  });
  return bodies;
}

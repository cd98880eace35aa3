/**
 * Calls our functions from Univer as Excel calls them. Univer's own door for custom functions is not used, since it
 * turns a skipped argument into 0, an error into text, and a returned text such as `1/2` into a date.
 */
import type { Injector } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  type IFunctionInfo,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { CellError, type FunctionBody, type FunctionMetadata } from "./custom-functions";

function plainValue(value: BaseValueObject | null | undefined | void): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? new CellError(String(value.getValue())) : value.getValue();
}

function plainRows(value: BaseValueObject): unknown[][] {
  if (!(value instanceof ArrayValueObject)) return [[plainValue(value)]];
  const columns = { length: value.getColumnCount() };
  return Array.from({ length: value.getRowCount() }, (_, row) =>
    Array.from(columns, (_, column) => plainValue(value.get(row, column))),
  );
}

function engineValue(value: unknown): BaseValueObject {
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  if (typeof value === "number") {
    return Number.isFinite(value) ? NumberValueObject.create(value) : ErrorValueObject.create(ErrorType.NUM);
  }
  if (!Array.isArray(value)) {
    return ErrorValueObject.create((value as Partial<{ code: ErrorType }> | null)?.code ?? ErrorType.VALUE);
  }
  const rows = value as unknown[][];
  const columnCount = rows[0]?.length ?? 0;
  if (rows.length === 1 && columnCount === 1) return engineValue(rows[0]?.[0]);
  return ArrayValueObject.create({
    calculateValueList: rows.map((row) => row.map(engineValue)),
    rowCount: rows.length,
    columnCount,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

class AddInFunction extends BaseFunction {
  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly body: FunctionBody,
  ) {
    super(metadata.name);
    // A missing argument reaches the function, which names it.
    this.minParams = 0;
    this.maxParams = metadata.parameters.length;
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    const { name, parameters } = this.metadata;
    const args = parameters.map(({ dimensionality }, index) => {
      const value = given[index];
      if (!value || value.isNull()) return null;
      const rows = plainRows(value);
      return dimensionality !== "matrix" && rows.length === 1 && rows[0]?.length === 1 ? rows[0][0] : rows;
    });
    try {
      return engineValue(this.body(...args, { functionName: name }));
    } catch (error) {
      // Univer would stop recalculating the whole workbook.
      return engineValue(error);
    }
  }
}

/** Whether a formula calls one of the functions registered here. */
export function callsOurFunction(injector: Injector, formula: string): boolean {
  const names = formula.replace(/"[^"]*"|'[^']*'/g, "").match(/[\w.]+(?=\s*\()/g) ?? [];
  return names.some((name) => injector.get(IFunctionService).getExecutor(name.toUpperCase()) instanceof AddInFunction);
}

const forAutocomplete = ({ name, description, parameters }: FunctionMetadata): IFunctionInfo => ({
  functionName: name,
  functionType: FunctionType.Engineering,
  description,
  abstract: description,
  functionParameter: parameters.map((parameter) => ({
    name: parameter.name,
    detail: parameter.description,
    example: "",
    require: parameter.optional ? 0 : 1,
    repeat: 0,
  })),
});

export function registerFunctions(
  injector: Injector,
  bodies: ReadonlyMap<string, FunctionBody>,
  functions: readonly FunctionMetadata[],
): void {
  const executors = functions.map((metadata) => {
    const body = bodies.get(metadata.name);
    if (!body) throw new Error(`functions.js does not define ${metadata.name}`);
    return new AddInFunction(metadata, body);
  });
  injector.get(IFunctionService).registerExecutors(...executors);
  injector.get(IDescriptionService).registerDescriptions(functions.map(forAutocomplete));
}

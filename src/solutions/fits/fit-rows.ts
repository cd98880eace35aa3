/** What the tasks that list several fits of one size share. */
import { at } from "../../core/errors";
import type { Fit } from "../../core/fits/fit";
import { sizeStep } from "../../core/limits/grades";
import { NOMINAL_SIZE, readSize } from "../../core/notation/size";
import { MM } from "../../core/unit-names";
import { type Cell, label } from "../model/cell";
import type { NumberField } from "../model/fields";
import { call, type Formula, type Operand } from "../model/formula";
import { fitClassesName } from "./fit-name";

export const SIZE_FIELD = { kind: "number", label: NOMINAL_SIZE, unit: MM } as const satisfies NumberField;

/** The value of the field `size`; one beyond the standard's tables fails at that field. */
export function readTabledSize(value: number): number {
  at({ field: "size" }, () => sizeStep(value));
  return readSize(value);
}

/** The cell that names a fit, and the look-up of its items at the size in `size`. */
export function fitRow(fit: Fit, size: Cell, options: Operand): { name: Cell; lookUp: (item: string) => Formula } {
  const name = label(fitClassesName(fit));
  return { name, lookUp: (item) => call("FIT.TABLE", name, size, item, options) };
}

import { type ClosingLink, staysWithin } from "../../core/chains/check";
import { hasLimits, type Measure, type SizeLimits } from "../../core/chains/measure";
import { type ClosingLaw, shareOutside } from "../../core/chains/statistics/rejects";
import { NOT_APPLICABLE } from "../../core/notation/cell-value";
import { NOMINAL_SIZE } from "../../core/notation/size";
import { type Cell, DEVIATION, keyResult, percent, result, SIZE } from "../model/cell";
import { call, type CellRange, fx } from "../model/formula";
import type { Table } from "../model/solution";
import { quantityTable } from "../model/tables";
import type { Wording } from "../model/wording";

export interface CheckCells {
  readonly links: CellRange;
  readonly method: Cell;
  readonly t: Cell;
  readonly min: Cell;
  readonly max: Cell;
}

export function closingTable(
  cells: CheckCells,
  closing: ClosingLink,
  limits: SizeLimits,
  { show, unit }: Measure,
  { say }: Wording,
): Table {
  const { links, method, t, min, max } = cells;
  const item = (make: typeof result, name: string, key: keyof ClosingLink, format = SIZE) =>
    make(show(closing[key]), call(name, links, method, t), format);
  const [largest, smallest] = [item(result, "CHAIN.MAX", "max"), item(result, "CHAIN.MIN", "min")];
  const [yes, no] = [say({ en: "pass", ru: "да" }), say({ en: "fail", ru: "нет" })];
  const holds = fx`AND(OR(${min}="",${smallest}>=${min}),OR(${max}="",${largest}<=${max}))`;
  const verdict = result(
    !hasLimits(limits) ? NOT_APPLICABLE : staysWithin(closing, limits) ? yes : no,
    fx`IF(${min}&${max}="",${NOT_APPLICABLE},IF(${holds},${yes},${no}))`,
  );
  return quantityTable("closing", `${say({ en: "Closing link", ru: "Замыкающее звено" })}, ${say(unit)}`, [
    [say(NOMINAL_SIZE), item(keyResult, "CHAIN.NOM", "nominal")],
    [say({ en: "Upper deviation ES", ru: "Верхнее отклонение ES" }), item(keyResult, "CHAIN.ES", "upper", DEVIATION)],
    [say({ en: "Lower deviation EI", ru: "Нижнее отклонение EI" }), item(keyResult, "CHAIN.EI", "lower", DEVIATION)],
    [say({ en: "Middle Ec", ru: "Середина поля Ec" }), item(result, "CHAIN.EC", "middle", DEVIATION)],
    [say({ en: "Tolerance T", ru: "Допуск T" }), item(keyResult, "CHAIN.TOL", "tolerance")],
    [say({ en: "Largest size", ru: "Наибольший размер" }), largest],
    [say({ en: "Smallest size", ru: "Наименьший размер" }), smallest],
    [say({ en: "Within the limits", ru: "В допустимых пределах" }), verdict],
  ]);
}

/** Shows one part in a million. */
export const REJECTS = percent(4);

/** A blank limit would reach the function as 0, so each side is asked for only when its limit is there. */
export function rejectsTable(
  { links, min, max }: CheckCells,
  law: ClosingLaw,
  limits: SizeLimits,
  { say }: Wording,
): Table {
  const side = (own: SizeLimits, limit: Cell, ...args: (Cell | null)[]) =>
    result(shareOutside(law, own), fx`IF(${limit}="",0,${call("CHAIN.REJECT", links, ...args)})`, REJECTS);
  const [below, above] = [side({ min: limits.min }, min, min), side({ max: limits.max }, max, null, max)];
  return quantityTable("rejects", say({ en: "Expected rejects", ru: "Ожидаемая доля брака" }), [
    [say({ en: "Too small", ru: "Меньше наименьшего" }), below],
    [say({ en: "Too large", ru: "Больше наибольшего" }), above],
    [say({ en: "In all", ru: "Всего" }), keyResult(shareOutside(law, limits), fx`${below}+${above}`, REJECTS)],
  ]);
}

import { overshoot } from "../../core/fits/choice";
import { classesOf } from "../../core/fits/fit";
import { fitItemSymbol } from "../../core/fits/items";
import { standingOf } from "../../core/fits/recommended";
import { type Cell, header, keyResult, result, SIZE } from "../model/cell";
import { exactly, fx, type Operand } from "../model/formula";
import type { Table } from "../model/solution";
import type { Wording } from "../model/wording";
import { STANDING_NAMES } from "./character";
import type { FitChoice } from "./choice-steps";
import { fitRow } from "./fit-rows";
import { LIMITS_OF_NEED, needed } from "./need";

/** A row a fit. Whether it meets the requirement is a formula, so it follows the size and the limits at once. */
export function candidatesTable(
  { need, range, shown }: FitChoice,
  cells: Readonly<Record<"size" | "min" | "max", Cell>>,
  options: Operand,
  { say }: Wording,
): Table {
  const [leastName, greatestName] = LIMITS_OF_NEED[need];
  const [yes, no] = [say({ en: "yes", ru: "да" }), say({ en: "no", ru: "нет" })];
  const rows = shown.map((fit, index) => {
    const { name, lookUp } = fitRow(fit, cells.size, options);
    const { min, max } = needed({ min: fit.minClearance, max: fit.maxClearance }, need);
    const [least, greatest] = [result(min, lookUp(leastName), SIZE), result(max, lookUp(greatestName), SIZE)];
    const meets = overshoot(fit, range) === 0;
    const isWithin = fx`AND(${exactly`${least}-${cells.min}`}>=0,${exactly`${cells.max}-${greatest}`}>=0)`;
    return [
      name,
      least,
      greatest,
      result(fit.tolerance, exactly`${greatest}-${least}`, SIZE),
      (meets && index === 0 ? keyResult : result)(meets ? yes : no, fx`IF(${isWithin},${yes},${no})`),
      result(say(STANDING_NAMES[standingOf(classesOf(fit))])),
    ];
  });
  const headings = [
    say({ en: "Fit", ru: "Посадка" }),
    leastName,
    greatestName,
    say(fitItemSymbol("T")),
    say({ en: "Suitable", ru: "Подходит" }),
    say({ en: "In GOST 25347-82", ru: "По ГОСТ 25347-82" }),
  ];
  return { id: "candidates", title: say({ en: "Fits, mm", ru: "Посадки, мм" }), rows: [headings.map(header), ...rows] };
}

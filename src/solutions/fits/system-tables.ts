import { type Fit, FIT_TYPE_NAMES } from "../../core/fits/fit";
import { FIT_ITEMS, fitItemSymbol } from "../../core/fits/items";
import type { ClassZone } from "../../core/limits/zone";
import { NOT_APPLICABLE } from "../../core/notation/cell-value";
import { writeClass } from "../../core/notation/tolerance-class";
import { type Cell, DEVIATION, header, label, result, SIZE } from "../model/cell";
import { call, exactly, type Formula, fx, type Operand } from "../model/formula";
import type { Table } from "../model/solution";
import type { Wording } from "../model/wording";
import type { LimitName } from "./equations";
import { fitRow } from "./fit-rows";

export function zonesTable(zones: readonly ClassZone[], size: Cell, options: Operand, { say }: Wording): Table {
  const rows = zones.map((zone) => {
    const name = label(writeClass(zone.toleranceClass));
    const upper = result(zone.upper, call("TOL.ES", name, size, options), DEVIATION);
    const lower = result(zone.lower, call("TOL.EI", name, size, options), DEVIATION);
    return [name, upper, lower, result(zone.tolerance, exactly`${upper}-${lower}`, SIZE)];
  });
  const headings = [
    say({ en: "Class", ru: "Поле допуска" }),
    "ES, es",
    "EI, ei",
    say({ en: "Tolerance", ru: "Допуск" }),
  ];
  return {
    id: "zones",
    title: say({ en: "Limit deviations, mm", ru: "Предельные отклонения, мм" }),
    rows: [headings.map(header), ...rows],
  };
}

const LIMITS = ["Smax", "Smin", "Nmax", "Nmin"] as const;

export function formedFitsTable(fits: readonly Fit[], size: Cell, options: Operand, { say }: Wording): Table {
  const rows = fits.map((fit) => {
    const { name, lookUp } = fitRow(fit, size, options);
    const limit = (item: LimitName): Cell => {
      const { of, applies } = FIT_ITEMS[item];
      // A least value of zero still describes the fit, but a greatest value of zero does not.
      const condition: Formula = item.endsWith("max") ? fx`${lookUp(item)}>0` : fx`${lookUp(item)}>=0`;
      const formula = fx`IF(${condition},${lookUp(item)},${NOT_APPLICABLE})`;
      return result(applies?.(fit) ? of(fit) : NOT_APPLICABLE, formula, SIZE);
    };
    const type = result(say(FIT_TYPE_NAMES[fit.type]), lookUp("type"));
    return [name, type, ...LIMITS.map(limit), result(fit.tolerance, lookUp("T"), SIZE)];
  });
  const headings = [
    say({ en: "Fit", ru: "Посадка" }),
    say({ en: "Type", ru: "Тип" }),
    ...LIMITS,
    say(fitItemSymbol("T")),
  ];
  return {
    id: "fits",
    title: say({ en: "Fits of the given class, mm", ru: "Посадки заданного поля допуска, мм" }),
    rows: [headings.map(header), ...rows],
  };
}

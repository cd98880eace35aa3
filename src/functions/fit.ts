import { type Fit, FIT_SYSTEM_NAMES, FIT_TYPE_NAMES, readFit } from "../core/fits/fit";
import { FIT_ITEM_NAMES, FIT_ITEMS, type FitItemName, fitItemSymbol, NOT_APPLICABLE } from "../core/fits/items";
import { readItem } from "../core/notation/words";
import { MM } from "../core/unit-names";
import { single } from "./arguments";
import { type Options, readOptions } from "./options";
import { spill } from "./spill";

type Item = "type" | "system" | "size" | FitItemName;

const ITEMS: Item[] = ["type", "system", "size", ...FIT_ITEM_NAMES];
const RUSSIAN_ITEMS = { тип: "type", система: "system", размер: "size", Sср: "Sm", Nср: "Nm", TП: "T" } as const;

function itemOf(fit: Fit, item: Item, { language, inUnit }: Options): string | number {
  if (item === "type") return FIT_TYPE_NAMES[fit.type][language];
  if (item === "system") return FIT_SYSTEM_NAMES[fit.system][language];
  if (item === "size") return fit.size;
  const { kind, of } = FIT_ITEMS[item];
  return kind === "size" ? of(fit) : inUnit(of(fit));
}

function spillItem(fit: unknown, size: unknown, item: Item, options: Options): unknown[][] {
  return spill([fit, size], (designation, nominal) =>
    itemOf(readFit(designation, nominal, options.edition), item, options),
  );
}

function wholeTable(fit: Fit, options: Options): unknown[][] {
  const { language, unit } = options;
  return ITEMS.map((item) => {
    if (item === "type") return [{ en: "type", ru: "тип" }[language], itemOf(fit, item, options), ""];
    if (item === "system") return [{ en: "system", ru: "система" }[language], itemOf(fit, item, options), ""];
    if (item === "size") return [{ en: "size", ru: "размер" }[language], fit.size, MM[language]];
    const { kind, applies } = FIT_ITEMS[item];
    const value = applies?.(fit) === false ? NOT_APPLICABLE : itemOf(fit, item, options);
    return [fitItemSymbol(item)[language], value, (kind === "size" ? MM : unit)[language]];
  });
}

/**
 * Maximum clearance, mm; negative if it is an interference.
 * @ru Наибольший зазор, мм; отрицательный, если это натяг.
 * @customfunction FIT.SMAX FIT.SMAX
 * @example =FIT.SMAX("E8/h6",45) → 0.105
 */
export function fitSmax(fit: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillItem(fit, size, "Smax", readOptions(options));
}

/**
 * Minimum clearance, mm; negative if it is an interference.
 * @ru Наименьший зазор, мм; отрицательный, если это натяг.
 * @customfunction FIT.SMIN FIT.SMIN
 * @example =FIT.SMIN("E8/h6",45) → 0.05
 */
export function fitSmin(fit: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillItem(fit, size, "Smin", readOptions(options));
}

/**
 * Maximum interference, mm; negative if it is a clearance.
 * @ru Наибольший натяг, мм; отрицательный, если это зазор.
 * @customfunction FIT.NMAX FIT.NMAX
 * @example =FIT.NMAX("60H8/x8") → 0.168
 */
export function fitNmax(fit: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillItem(fit, size, "Nmax", readOptions(options));
}

/**
 * Minimum interference, mm; negative if it is a clearance.
 * @ru Наименьший натяг, мм; отрицательный, если это зазор.
 * @customfunction FIT.NMIN FIT.NMIN
 * @example =FIT.NMIN("60H8/x8") → 0.076
 */
export function fitNmin(fit: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillItem(fit, size, "Nmin", readOptions(options));
}

/**
 * Fit tolerance, mm.
 * @ru Допуск посадки, мм.
 * @customfunction FIT.TOL FIT.TOL
 * @example =FIT.TOL("Js8/h7",60) → 0.076
 */
export function fitTol(fit: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillItem(fit, size, "T", readOptions(options));
}

/**
 * Type of a fit at this size: clearance, transition or interference.
 * @ru Тип посадки при данном размере: с зазором, переходная или с натягом.
 * @customfunction FIT.TYPE FIT.TYPE
 * @example =FIT.TYPE("H7/p6",2) → "transition"
 */
export function fitType(fit: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillItem(fit, size, "type", readOptions(options));
}

/**
 * A fit's summary table, or one item of it.
 * @ru Сводная таблица посадки или одна величина из неё.
 * @customfunction FIT.TABLE FIT.TABLE
 * @param item One of type system size ES EI es ei Dmax Dmin dmax dmin TD Td Smax Smin Sm Nmax Nmin Nm T; without it, the whole table. | Одна из величин type system size ES EI es ei Dmax Dmin dmax dmin TD Td Smax Smin Sm Nmax Nmin Nm T; без неё — вся таблица.
 * @example =FIT.TABLE("E8/h6",45,"Dmax") → 45.089
 */
export function fitTable(fit: unknown[][], size?: unknown[][], item?: unknown, options?: unknown): unknown[][] {
  const chosen = readOptions(options);
  const wanted = readItem(single(item), ITEMS, RUSSIAN_ITEMS);
  if (wanted) return spillItem(fit, size, wanted, chosen);
  return wholeTable(readFit(single(fit), single(size), chosen.edition), chosen);
}

import { fail } from "../core/errors";
import { fitChances } from "../core/fits/chances";
import { findFits } from "../core/fits/choice";
import { classesOf, type Fit, FIT_SYSTEM_NAMES, FIT_TYPE_NAMES, readFit } from "../core/fits/fit";
import { FIT_ITEM_NAMES, FIT_ITEMS, type FitItemName, fitItemSymbol } from "../core/fits/items";
import type { Phrase } from "../core/language";
import { isLeftOut, NOT_APPLICABLE } from "../core/notation/cell-value";
import { writeFitClasses } from "../core/notation/fit";
import { readNumber } from "../core/notation/number";
import { readSize } from "../core/notation/size";
import { PARTS } from "../core/notation/tolerance-class";
import { readItem } from "../core/notation/words";
import { MM } from "../core/unit-names";
import { single } from "./arguments";
import { PART_WORDS } from "./limit-words";
import { type Options, optionsReader, readOptions } from "./options";
import { spill } from "./spill";

type Item = "type" | "system" | "size" | FitItemName | "PS" | "PN";

const ITEMS: Item[] = ["type", "system", "size", ...FIT_ITEM_NAMES, "PS", "PN"];
const RUSSIAN_ITEMS = { тип: "type", система: "system", размер: "size", Sср: "Sm", Nср: "Nm", TП: "T" } as const;

const LEAST: Phrase = { en: "Least clearance", ru: "Наименьший зазор" };
const GREATEST: Phrase = { en: "Greatest clearance", ru: "Наибольший зазор" };

const readSearchOptions = optionsReader({ ...PART_WORDS, all: ["все"] });

function itemOf(fit: Fit, item: Item, { language, inUnit }: Options): string | number {
  if (item === "type") return FIT_TYPE_NAMES[fit.type][language];
  if (item === "system") return FIT_SYSTEM_NAMES[fit.system][language];
  if (item === "size") return fit.size;
  if (item === "PS") return fitChances(fit).clearance;
  if (item === "PN") return fitChances(fit).interference;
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
    if (item === "PS" || item === "PN")
      return [item, fit.type === "transition" ? itemOf(fit, item, options) : NOT_APPLICABLE, ""];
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
 * @param item One of type system size ES EI es ei Dmax Dmin dmax dmin TD Td Smax Smin Sm Nmax Nmin Nm T PS PN (chance of clearance, of interference); without it, the whole table. | Одна из величин type system size ES EI es ei Dmax Dmin dmax dmin TD Td Smax Smin Sm Nmax Nmin Nm T PS PN (вероятность зазора, натяга); без неё — вся таблица.
 * @example =FIT.TABLE("E8/h6",45,"Dmax") → 45.089
 * @example =FIT.TABLE("H7/n6",60,"PN") ≈ 0.9929
 */
export function fitTable(fit: unknown[][], size?: unknown[][], item?: unknown, options?: unknown): unknown[][] {
  const chosen = readOptions(options);
  const wanted = readItem(single(item), ITEMS, RUSSIAN_ITEMS);
  if (wanted) return spillItem(fit, size, wanted, chosen);
  if (isLeftOut(single(fit))) return [[""]];
  return wholeTable(readFit(single(fit), single(size), chosen.edition), chosen);
}

/**
 * Fits whose clearance stays within a range, in a column: preferred first, then the widest.
 * @ru Посадки, зазор которых не выходит из заданных пределов, в столбец: сначала предпочтительные, затем с наибольшим допуском.
 * @customfunction FIT.FIND FIT.FIND
 * @param size Nominal size, mm. | Номинальный размер, мм.
 * @param min Least clearance, mm; an interference is negative. | Наименьший зазор, мм; натяг — со знаком минус.
 * @param max Greatest clearance, mm; an interference is negative. | Наибольший зазор, мм; натяг — со знаком минус.
 * @param options hole (default) or shaft: the recommended fits of that basis; all: any letter on H or h; 2010. | отверстие (по умолчанию) или вал — рекомендуемые посадки этой системы; все — любые отклонения с H или h; 2010.
 * @example =FIT.FIND(50,0.009,0.05) → [["H7/g6"],["H6/g5"],["H5/g4"]]
 */
export function fitFind(size: unknown, min: unknown, max: unknown, options?: unknown): unknown[][] {
  const { has, edition } = readSearchOptions(options);
  const wanted = {
    size: readSize(single(size)),
    min: readNumber(single(min), LEAST),
    max: readNumber(single(max), GREATEST),
  };
  const named = PARTS.filter(has);
  const bases = named.length > 0 ? named : has("all") ? PARTS : undefined;
  const fits = findFits(wanted.size, wanted.min, wanted.max, { bases, anyLetter: has("all"), edition });
  if (fits.length === 0) fail(has("all") ? "noFitWithin" : "noRecommendedFitWithin", wanted);
  return fits.map((fit) => [writeFitClasses(classesOf(fit))]);
}

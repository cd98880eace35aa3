import { exact } from "../decimal";
import type { Phrase } from "../language";
import type { Fit } from "./fit";

/** A row of the course's summary table. */
export interface FitItem {
  readonly title: Phrase;
  /** The Russian symbol, where it is not the item's name. */
  readonly russianSymbol?: string;
  /** Deviations are written with their sign; they and amounts can be asked for in µm. */
  readonly kind: "size" | "deviation" | "amount";
  readonly of: (fit: Fit) => number;
  /** False where the course's table has a dash. */
  readonly applies?: (fit: Fit) => boolean;
}

const item = (
  kind: FitItem["kind"],
  en: string,
  ru: string,
  of: FitItem["of"],
  more: Partial<FitItem> = {},
): FitItem => ({
  kind,
  title: { en, ru },
  of,
  ...more,
});

export const FIT_ITEMS = {
  ES: item("deviation", "Upper deviation of the hole", "Верхнее отклонение отверстия", (fit) => fit.hole.upper),
  EI: item("deviation", "Lower deviation of the hole", "Нижнее отклонение отверстия", (fit) => fit.hole.lower),
  es: item("deviation", "Upper deviation of the shaft", "Верхнее отклонение вала", (fit) => fit.shaft.upper),
  ei: item("deviation", "Lower deviation of the shaft", "Нижнее отклонение вала", (fit) => fit.shaft.lower),
  Dmax: item("size", "Largest hole", "Наибольший размер отверстия", (fit) => fit.hole.max),
  Dmin: item("size", "Smallest hole", "Наименьший размер отверстия", (fit) => fit.hole.min),
  dmax: item("size", "Largest shaft", "Наибольший размер вала", (fit) => fit.shaft.max),
  dmin: item("size", "Smallest shaft", "Наименьший размер вала", (fit) => fit.shaft.min),
  TD: item("amount", "Hole tolerance", "Допуск отверстия", (fit) => fit.hole.tolerance),
  Td: item("amount", "Shaft tolerance", "Допуск вала", (fit) => fit.shaft.tolerance),
  Smax: item("amount", "Maximum clearance", "Наибольший зазор", (fit) => fit.maxClearance, {
    applies: (fit) => fit.type !== "interference",
  }),
  Smin: item("amount", "Minimum clearance", "Наименьший зазор", (fit) => fit.minClearance, {
    applies: (fit) => fit.type === "clearance",
  }),
  Sm: item("amount", "Mean clearance", "Средний зазор", (fit) => fit.meanClearance, {
    russianSymbol: "Sср",
    applies: (fit) => fit.meanClearance >= 0,
  }),
  Nmax: item("amount", "Maximum interference", "Наибольший натяг", (fit) => exact(-fit.minClearance), {
    applies: (fit) => fit.type !== "clearance",
  }),
  Nmin: item("amount", "Minimum interference", "Наименьший натяг", (fit) => exact(-fit.maxClearance), {
    applies: (fit) => fit.type === "interference",
  }),
  Nm: item("amount", "Mean interference", "Средний натяг", (fit) => exact(-fit.meanClearance), {
    russianSymbol: "Nср",
    applies: (fit) => fit.meanClearance < 0,
  }),
  T: item("amount", "Fit tolerance", "Допуск посадки", (fit) => fit.tolerance, { russianSymbol: "TП" }),
};

export type FitItemName = keyof typeof FIT_ITEMS;

export const FIT_ITEM_NAMES = Object.keys(FIT_ITEMS) as FitItemName[];

export const fitItemSymbol = (name: FitItemName): Phrase => ({ en: name, ru: FIT_ITEMS[name].russianSymbol ?? name });

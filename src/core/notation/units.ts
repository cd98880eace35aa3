import { foldWord } from "./words";

/** For each quantity, its units' spellings under their power of ten. */
const QUANTITIES = [
  { 0: ["m", "м"], [-1]: ["dm", "дм"], [-2]: ["cm", "см"], [-3]: ["mm", "мм"], [-6]: ["µm", "μm", "um", "мкм", "мк"] },
  { 0: ["N", "Н"], 3: ["kN", "кН"] },
  { 0: ["N·m", "Н·м"], 3: ["kN·m", "кН·м"], [-3]: ["N·mm", "Н·мм"], 1: ["kN·cm", "кН·см"] },
  { 0: ["Pa", "Па"], 3: ["kPa", "кПа"], 6: ["MPa", "МПа", "N/mm2", "N/mm²", "Н/мм2", "Н/мм²"], 9: ["GPa", "ГПа"] },
  { 0: ["°", "deg", "degrees", "град", "градусы"] },
] as const;

/** The units in which tables are read. */
export type Unit = "mm" | "m" | "kN" | "kN·m" | "MPa" | "°";

const foldUnit = (text: string): string => foldWord(text.replace(/[·⋅*×]/g, ""));

const UNITS = QUANTITIES.flatMap((units, quantity) =>
  Object.entries<readonly string[]>(units).flatMap(([power, names]) =>
    names.map((name) => ({ name, folded: foldUnit(name), quantity, power: Number(power) })),
  ),
);

const unitsAlike = (unit: Unit) => {
  const base = UNITS.find(({ name }) => name === unit);
  return UNITS.filter(({ quantity }) => quantity === base?.quantity).map((other) => ({
    ...other,
    power: other.power - (base?.power ?? 0),
  }));
};

const FOLDED_NAMES = new Set(UNITS.map(({ folded }) => folded));

export const isUnit = (text: string): boolean => FOLDED_NAMES.has(foldUnit(text));

/** The power of ten that takes `written` to `unit`, or undefined if it is no unit of that quantity. */
export const powerBetween = (written: string, unit: Unit): number | undefined =>
  unitsAlike(unit).find(({ folded }) => folded === foldUnit(written))?.power;

export const namesOfUnitsLike = (unit: Unit): string[] => unitsAlike(unit).map(({ name }) => name);

/** Moves the decimal mark, which multiplying by 0.001 would not do exactly. */
export function shiftDecimal(value: number, power: number): number {
  if (power === 0) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + power}`);
}

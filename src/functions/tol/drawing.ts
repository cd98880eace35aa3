/** Sizes and tolerances to put on a drawing. */
import type { Phrase } from "../../core/language";
import { writeZone } from "../../core/limits/drawing-text";
import { generalDeviation } from "../../core/limits/general";
import { normalSize } from "../../core/limits/normal-sizes";
import { rebased, zoneOf } from "../../core/limits/zone";
import { readNumber } from "../../core/notation/number";
import { agreeSize, NOMINAL_SIZE, readSize } from "../../core/notation/size";
import { single } from "../arguments";
import { FORMS, GENERAL_CLASSES, GENERAL_KINDS, SIZE_DIRECTIONS, SIZE_SERIES } from "../limit-words";
import { readOptions } from "../options";
import { spill } from "../spill";
import { readDeviations, spillZones } from "./arguments";

const NEW_NOMINAL: Phrase = { en: "New nominal size", ru: "Новый номинальный размер" };

/**
 * A size as a drawing states it, always in mm.
 * @ru Запись размера на чертеже, всегда в мм.
 * @customfunction TOL.TEXT TOL.TEXT
 * @param form 1: with its class; 2: with its deviations; 3 (default): with both. | 1 — с полем допуска; 2 — с отклонениями; 3 (по умолчанию) — с тем и другим.
 * @param options ru (decimal commas), 2010 (ISO 286-2:2010). | ru (десятичная запятая), 2010 (по ISO 286-2:2010).
 * @example =TOL.TEXT("D9",30) → "30 D9 (+0.117/+0.065)"
 * @example =TOL.TEXT("js6",25,2) → "25 ±0.0065"
 */
export function tolText(
  toleranceClass: unknown[][],
  size?: unknown[][],
  form?: unknown,
  options?: unknown,
): unknown[][] {
  const notation = ({ "1": "class", "2": "deviations", "3": "both" } as const)[FORMS.read(single(form)) ?? "3"];
  return spillZones(toleranceClass, size, options, (zone, { language }) => writeZone(zone, notation, language));
}

/**
 * The same limits about another nominal size: upper and lower deviation in a row, mm.
 * @ru Те же предельные размеры от другого номинала: верхнее и нижнее отклонения в строку, мм.
 * @customfunction TOL.REBASE TOL.REBASE
 * @param nominal Nominal size, mm. | Номинальный размер, мм.
 * @param upper Upper deviation, mm. | Верхнее отклонение, мм.
 * @param lower Lower deviation, mm. | Нижнее отклонение, мм.
 * @param newNominal New nominal size, mm. | Новый номинальный размер, мм.
 * @example =TOL.REBASE(1.5,-0.1,-0.4,1.6) → [[-0.2,-0.5]]
 */
export function tolRebase(
  nominal: unknown,
  upper: unknown,
  lower: unknown,
  newNominal: unknown,
  options?: unknown,
): unknown[][] {
  const { inUnit } = readOptions(options);
  const zone = zoneOf(readNumber(single(nominal), NOMINAL_SIZE), readDeviations(upper, lower));
  const deviations = rebased(zone, readNumber(single(newNominal), NEW_NOMINAL));
  return [[inUnit(deviations.upper), inUnit(deviations.lower)]];
}

/**
 * General tolerance of ISO 2768-1 as a ± value: mm, or arc minutes for an angle.
 * @ru Общий допуск по ГОСТ 30893.1 (ISO 2768-1), значение ±: мм, а для угла — угловые минуты.
 * @customfunction TOL.GENERAL TOL.GENERAL
 * @param toleranceClass f (fine), m (medium), c (coarse) or v (very coarse). | f (точный), m (средний), c (грубый) или v (очень грубый).
 * @param size Nominal size, mm; for an angle, the length of its shorter side. | Номинальный размер, мм; для угла — длина его меньшей стороны.
 * @param kind linear (default), radius (also for a chamfer) or angle. | линейный (по умолчанию), радиус (также для фаски) или угол.
 * @example =TOL.GENERAL("m",50) → 0.3
 */
export function tolGeneral(
  toleranceClass: unknown[][],
  size: unknown[][],
  kind?: unknown,
  options?: unknown,
): unknown[][] {
  const { inUnit } = readOptions(options);
  const chosenKind = GENERAL_KINDS.read(single(kind));
  return spill([toleranceClass, size], (designation, nominal) => {
    const name = GENERAL_CLASSES.read(designation);
    if (!name) return "";
    const deviation = generalDeviation(name, agreeSize(undefined, nominal), chosenKind);
    return chosenKind === "angle" ? deviation : inUnit(deviation);
  });
}

/**
 * Rounds a size to a normal one of GOST 6636, mm.
 * @ru Округляет размер до нормального линейного по ГОСТ 6636, мм.
 * @customfunction TOL.NORMAL TOL.NORMAL
 * @param size Computed size, mm. | Расчётный размер, мм.
 * @param series Ra5, Ra10, Ra20 or Ra40 (default). | Ra5, Ra10, Ra20 или Ra40 (по умолчанию).
 * @param direction up (default), down or nearest. | вверх (по умолчанию), вниз или ближайший.
 * @example =TOL.NORMAL(56.28) → 60
 */
export function tolNormal(size: unknown[][], series?: unknown, direction?: unknown): unknown[][] {
  const chosenSeries = SIZE_SERIES.read(single(series));
  const chosenDirection = SIZE_DIRECTIONS.read(single(direction));
  return spill([size], (computed) => normalSize(readSize(computed), chosenSeries, chosenDirection));
}

import { exact } from "../core/decimal";
import { fail } from "../core/errors";
import type { Phrase } from "../core/language";
import { writeZone } from "../core/limits/drawing-text";
import { generalDeviation } from "../core/limits/general";
import { standardTolerance, toleranceUnit } from "../core/limits/grades";
import { judgeSize, MEASURED_SIZE, VERDICT_NAMES } from "../core/limits/inspection";
import { normalSize } from "../core/limits/normal-sizes";
import { classesWith, coarsestGrade } from "../core/limits/search";
import { readZone, rebased, type Zone, zoneOf } from "../core/limits/zone";
import { isBlank, isLeftOut } from "../core/notation/cell-value";
import { type Deviations, orderedDeviations } from "../core/notation/dimension";
import { readNumber, readOptionalNumber, readPositive } from "../core/notation/number";
import { agreeSize, NOMINAL_SIZE, readSize } from "../core/notation/size";
import { parseGrade, type Part, writeClass, writeGrade } from "../core/notation/tolerance-class";
import { rowsOf, single } from "./arguments";
import { FORMS, GENERAL_CLASSES, GENERAL_KINDS, PART_WORDS, SIZE_DIRECTIONS, SIZE_SERIES } from "./limit-words";
import { type Options, optionsReader, readOptions } from "./options";
import { spill } from "./spill";

const TOLERANCE: Phrase = { en: "Tolerance", ru: "Допуск" };
const UPPER: Phrase = { en: "Upper deviation", ru: "Верхнее отклонение" };
const LOWER: Phrase = { en: "Lower deviation", ru: "Нижнее отклонение" };
const NEW_NOMINAL: Phrase = { en: "New nominal size", ru: "Новый номинальный размер" };

const readPartOptions = optionsReader(PART_WORDS);

/** Both words together narrow nothing. */
const statedPart = ({ has }: Options<Part>): Part | undefined =>
  has("hole") === has("shaft") ? undefined : has("hole") ? "hole" : "shaft";

/** A blank deviation is zero, as on a drawing. */
const readDeviations = (upper: unknown, lower: unknown): Deviations =>
  orderedDeviations(
    exact(readOptionalNumber(single(upper), UPPER) ?? 0),
    exact(readOptionalNumber(single(lower), LOWER) ?? 0),
  );

function spillZones(
  toleranceClass: unknown,
  size: unknown,
  options: unknown,
  pick: (zone: Zone, options: Options) => string | number,
): unknown[][] {
  const chosen = readOptions(options);
  return spill([toleranceClass, size], (designation, nominal) =>
    pick(readZone(designation, nominal, chosen.edition), chosen),
  );
}

/**
 * Upper limit deviation of a class or a dimension, mm.
 * @ru Верхнее предельное отклонение поля допуска или размера, мм.
 * @customfunction TOL.ES TOL.ES
 * @example =TOL.ES("H8",60) → 0.046
 */
export function tolEs(toleranceClass: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillZones(toleranceClass, size, options, (zone, { inUnit }) => inUnit(zone.upper));
}

/**
 * Lower limit deviation of a class or a dimension, mm.
 * @ru Нижнее предельное отклонение поля допуска или размера, мм.
 * @customfunction TOL.EI TOL.EI
 * @example =TOL.EI("h6",45,"um") → -16
 */
export function tolEi(toleranceClass: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillZones(toleranceClass, size, options, (zone, { inUnit }) => inUnit(zone.lower));
}

/**
 * Middle deviation of a class or a dimension, mm.
 * @ru Среднее отклонение (координата середины поля допуска), мм.
 * @customfunction TOL.EC TOL.EC
 * @example =TOL.EC("E8",45) → 0.0695
 */
export function tolEc(toleranceClass: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillZones(toleranceClass, size, options, (zone, { inUnit }) => inUnit(zone.middle));
}

/**
 * Largest limit size, mm.
 * @ru Наибольший предельный размер, мм.
 * @customfunction TOL.MAX TOL.MAX
 * @example =TOL.MAX("60x8") → 60.168
 */
export function tolMax(toleranceClass: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillZones(toleranceClass, size, options, (zone) => zone.max);
}

/**
 * Smallest limit size, mm.
 * @ru Наименьший предельный размер, мм.
 * @customfunction TOL.MIN TOL.MIN
 * @example =TOL.MIN("h6",45) → 44.984
 */
export function tolMin(toleranceClass: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  return spillZones(toleranceClass, size, options, (zone) => zone.min);
}

/**
 * Standard tolerance of a grade or a class, mm.
 * @ru Стандартный допуск квалитета или поля допуска, мм.
 * @customfunction TOL.IT TOL.IT
 * @param toleranceClass A grade (IT7, 7, IT01) or a class (H7). | Квалитет (IT7, 7, IT01) или поле допуска (H7).
 * @example =TOL.IT("IT7",25) → 0.021
 */
export function tolIt(toleranceClass: unknown[][], size?: unknown[][], options?: unknown): unknown[][] {
  const { edition, inUnit } = readOptions(options);
  return spill([toleranceClass, size], (designation, nominal) => {
    const grade = parseGrade(designation);
    if (grade !== undefined) return inUnit(standardTolerance(grade, agreeSize(undefined, nominal), edition));
    const zone = readZone(designation, nominal, edition);
    return inUnit(
      zone.toleranceClass ? standardTolerance(zone.toleranceClass.grade, zone.size, edition) : zone.tolerance,
    );
  });
}

/**
 * Tolerance unit i, always in µm.
 * @ru Единица допуска i, всегда в мкм.
 * @customfunction TOL.UNIT TOL.UNIT
 * @param size Nominal size, mm. | Номинальный размер, мм.
 * @example =TOL.UNIT(73) → 1.86
 */
export function tolUnit(size: unknown[][]): unknown[][] {
  return spill([size], (nominal) => toleranceUnit(readSize(nominal)));
}

/**
 * The coarsest grade whose standard tolerance does not exceed the given one.
 * @ru Самый грубый квалитет, допуск которого не больше заданного.
 * @customfunction TOL.GRADE TOL.GRADE
 * @param size Nominal size, mm. | Номинальный размер, мм.
 * @param tolerance Tolerance, mm. | Допуск, мм.
 * @example =TOL.GRADE(25,0.03) → "IT7"
 */
export function tolGrade(size: unknown[][], tolerance: unknown[][], options?: unknown): unknown[][] {
  const { edition } = readOptions(options);
  const mayHaveGaps = rowsOf(tolerance).flat().length > 1;
  return spill([size, tolerance], (nominal, given) =>
    mayHaveGaps && isLeftOut(given)
      ? ""
      : `IT${writeGrade(coarsestGrade(readSize(nominal), readPositive(given, TOLERANCE), edition))}`,
  );
}

/**
 * The classes that have exactly these deviations, in a row.
 * @ru Поля допусков с точно такими отклонениями, в строку.
 * @customfunction TOL.CLASS TOL.CLASS
 * @param size Nominal size, mm. | Номинальный размер, мм.
 * @param upper Upper deviation, mm. | Верхнее отклонение, мм.
 * @param lower Lower deviation, mm. | Нижнее отклонение, мм.
 * @param options hole or shaft narrows the search; 2010 (ISO 286-2:2010). | отверстие или вал сужает поиск; 2010 (по ISO 286-2:2010).
 * @example =TOL.CLASS(45,0.089,0.05) → "E8"
 */
export function tolClass(size: unknown, upper: unknown, lower: unknown, options?: unknown): unknown[][] {
  const chosen = readPartOptions(options);
  const wanted = statedPart(chosen);
  const nominal = readSize(single(size));
  const deviations = readDeviations(upper, lower);
  const classes = classesWith(nominal, deviations, chosen.edition).filter(({ part }) => !wanted || part === wanted);
  return classes.length > 0 ? [classes.map(writeClass)] : fail("noSuchClass", { size: nominal, ...deviations });
}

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
 * Judges a measured size: ok, rework (material is left to cut) or scrap; ok or out if hole or shaft is not known.
 * @ru Оценивает действительный размер: годен, исправимый или неисправимый брак; годен или брак, если неизвестно, отверстие это или вал.
 * @customfunction TOL.CHECK TOL.CHECK
 * @param measured Measured size, mm, or a range of them. | Действительный размер, мм, или диапазон размеров.
 * @param options hole or shaft, for a dimension without a class; ru (Russian words); 2010. | отверстие или вал — для размера без поля допуска; ru (слова по-русски); 2010.
 * @example =TOL.CHECK("H7",25,24.99) → "rework"
 */
export function tolCheck(
  toleranceClass: unknown[][],
  size?: unknown[][],
  measured?: unknown[][],
  options?: unknown,
): unknown[][] {
  const chosen = readPartOptions(options);
  return spill([toleranceClass, size, measured], (designation, nominal, actual) => {
    const zone = readZone(designation, nominal, chosen.edition);
    if (zone.min > 0 ? isLeftOut(actual) : isBlank(actual)) return "";
    return VERDICT_NAMES[judgeSize(zone, readNumber(actual, MEASURED_SIZE), statedPart(chosen))][chosen.language];
  });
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

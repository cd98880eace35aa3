/** From figures to a grade, a class or a verdict. */
import { fail } from "../../core/errors";
import type { Phrase } from "../../core/language";
import { judgeSize, MEASURED_SIZE, VERDICT_NAMES } from "../../core/limits/inspection";
import { classesWithDeviations, coarsestGrade } from "../../core/limits/search";
import { readZone } from "../../core/limits/zone";
import { isBlank, isLeftOut } from "../../core/notation/cell-value";
import { readNumber, readPositive } from "../../core/notation/number";
import { readSize } from "../../core/notation/size";
import { writeClass, writeGrade } from "../../core/notation/tolerance-class";
import { rowsOf, single } from "../arguments";
import { readOptions } from "../options";
import { spill } from "../spill";
import { readDeviations, readPartOptions, statedPart } from "./arguments";

const TOLERANCE: Phrase = { en: "Tolerance", ru: "Допуск" };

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
  const classes = classesWithDeviations(nominal, deviations, chosen.edition).filter(
    ({ part }) => !wanted || part === wanted,
  );
  return classes.length > 0 ? [classes.map(writeClass)] : fail("noSuchClass", { size: nominal, ...deviations });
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

/** From a class to its figures. */
import { standardTolerance, toleranceUnit } from "../../core/limits/grades";
import { readZone } from "../../core/limits/zone";
import { agreeSize, readSize } from "../../core/notation/size";
import { parseGrade } from "../../core/notation/tolerance-class";
import { readOptions } from "../options";
import { spill } from "../spill";
import { spillZones } from "./arguments";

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

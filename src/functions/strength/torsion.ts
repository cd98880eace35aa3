import { readNumber, readOptionalPositive } from "../../core/notation/number";
import { placeDrivingPulley, readPulleys } from "../../core/strength/driver";
import { readMagnitude } from "../../core/strength/precision";
import { ALLOWABLE, KN_M, METRE, MPA, RAD, SHEAR_MODULUS, TORQUE } from "../../core/strength/quantities";
import { diameterForTorsion } from "../../core/strength/round-section";
import { readTorsion, type SolvedTorsionSegment, solveTorsion } from "../../core/strength/torsion";
import { matrix, single } from "../arguments";
import { readOptions } from "../options";
import { answer, answerBySegment, readRoundOptions } from "./answers";

/**
 * A stepped shaft in torsion: torque (kN·m), stress (MPa) and twist (rad). The first section takes the balance.
 * @ru Кручение ступенчатого вала: крутящий момент (кН·м), напряжение (МПа), угол закручивания (рад). Первое сечение уравновешивает вал.
 * @customfunction STRENGTH.TORSION STRENGTH.TORSION
 * @param segments Rows: length (m), diameter (mm), torque at the segment's far end (kN·m), and a bore (mm) if any. | Строки: длина (м), диаметр (мм), момент на дальнем конце участка (кН·м) и, если есть, отверстие (мм).
 * @param G Shear modulus, MPa. | Модуль сдвига, МПа.
 * @param item T, tau, dphi (the segment's twist) or phi (rotation of its far end); without it, the whole table. | T, tau, dphi (закручивание участка) или phi (поворот его дальнего конца); без неё — вся таблица.
 * @param segment The segment's number, from 1; without it, all of them. | Номер участка, с 1; без него — все участки.
 * @param options school (Wp = 0.2·d³), ru (Russian words). | school (округлённый Wp = 0,2·d³), ru (слова по-русски).
 * @example =STRENGTH.TORSION({2,50,1.1;3,50,-0.9;2,50,0.6},28000,"T",2) → -0.3
 */
export function strengthTorsion(
  segments: unknown[][],
  G: unknown,
  item?: unknown,
  segment?: unknown,
  options?: unknown,
): unknown[][] {
  const { language, rule } = readRoundOptions(options);
  return answerBySegment<SolvedTorsionSegment>(
    solveTorsion(readTorsion(matrix(segments)), readMagnitude(single(G), SHEAR_MODULUS), rule),
    {
      T: [({ innerTorque }) => innerTorque, KN_M],
      tau: [({ stress }) => stress, MPA],
      dphi: [({ twist }) => twist, RAD],
      phi: [({ rotation }) => rotation, RAD],
    },
    item,
    segment,
    language,
  );
}

/**
 * The place for a driving pulley that gives the least peak torque.
 * @ru Место ведущего шкива, при котором наибольший крутящий момент минимален.
 * @customfunction STRENGTH.DRIVER STRENGTH.DRIVER
 * @param pulleys The driven pulleys: a column of torques (kN·m), or rows of x (m) and torque. | Ведомые шкивы: столбец моментов (кН·м) или строки из x (м) и момента.
 * @param item place (how many pulleys are to its left), x, torque or Tmax; without it, all. | place (сколько шкивов слева от него), x, torque или Tmax; без неё — все.
 * @example =STRENGTH.DRIVER({1;0.5;0.7;0.8;2},"place") → 3
 * @example =STRENGTH.DRIVER({1;0.5;0.7;0.8;2},"Tmax") → 2.8
 */
export function strengthDriver(pulleys: unknown[][], item?: unknown, options?: unknown): unknown[][] {
  const { place, x, torque, peak } = placeDrivingPulley(readPulleys(matrix(pulleys)));
  return answer(
    { place: [() => place], x: [() => x, METRE], torque: [() => torque, KN_M], Tmax: [() => peak, KN_M] },
    item,
    readOptions(options).language,
  );
}

/**
 * The outer diameter of a solid or hollow shaft from its strength in torsion, mm. Not rounded.
 * @ru Наружный диаметр сплошного или полого вала из условия прочности при кручении, мм. Без округления.
 * @customfunction STRENGTH.DIAMETER STRENGTH.DIAMETER
 * @param torque Torque, kN·m. | Крутящий момент, кН·м.
 * @param allowable Allowable shear stress, MPa. | Допускаемое касательное напряжение, МПа.
 * @param ratio D/d of a hollow shaft, above 1. | Отношение D/d полого вала, больше 1.
 * @param options school (Wp = 0.2·d³). | school (округлённый Wp = 0,2·d³).
 * @example =STRENGTH.DIAMETER(2.8,80) ≈ 56.28
 * @example =STRENGTH.DIAMETER(2.8,80,0,"school") ≈ 55.93
 */
export function strengthDiameter(torque: unknown, allowable: unknown, ratio?: unknown, options?: unknown): number {
  return diameterForTorsion(
    readNumber(single(torque), TORQUE),
    readMagnitude(single(allowable), ALLOWABLE),
    readRoundOptions(options).rule,
    readOptionalPositive(single(ratio), { en: "D/d", ru: "D/d" }),
  );
}

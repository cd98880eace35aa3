import { same } from "../../core/language";
import { readNumber, readOptionalNumber, readOptionalPositive } from "../../core/notation/number";
import { BELT_COLUMNS, beltForces, SPEED } from "../../core/strength/belts";
import { readMagnitude } from "../../core/strength/precision";
import { ALLOWABLE, DIAMETER, KN, KN_M, METRE } from "../../core/strength/quantities";
import { diameterForBending } from "../../core/strength/round-section";
import { readBearings, readShaftLoads, type Shaft, shaftSection, solveShaft } from "../../core/strength/shaft";
import { MM } from "../../core/unit-names";
import { matrix, single } from "../arguments";
import { readOptions } from "../options";
import { answer, type Quantity, readRoundOptions } from "./answers";

const shaftOf = (bearings: unknown, loads: unknown): Shaft =>
  solveShaft(readBearings(matrix(bearings)), readShaftLoads(matrix(loads)));

/**
 * A shaft on two bearings, bent in two planes and twisted: its moments (kN·m) and its diameter by maximum shear (mm, not rounded).
 * @ru Вал на двух подшипниках при изгибе в двух плоскостях с кручением: моменты (кН·м) и диаметр по третьей теории прочности (мм, без округления).
 * @customfunction STRENGTH.SHAFT STRENGTH.SHAFT
 * @param bearings The two bearings' positions, m. | Координаты двух подшипников, м.
 * @param loads Rows of x (m), Fy, Fz (kN) and torque (kN·m). The torques must balance. | Строки: x (м), Fy, Fz (кН), момент (кН·м). Моменты должны быть уравновешены.
 * @param allowable Allowable stress, MPa. | Допускаемое напряжение, МПа.
 * @param item Mmax, Meq, x (of the dangerous section), d, or the reactions Ry1 Rz1 Ry2 Rz2; without it, all. | Mmax, Meq, x (опасного сечения), d или реакции Ry1 Rz1 Ry2 Rz2; без неё — все.
 * @param options school (W = 0.1·d³), ru (Russian words). | school (округлённый W = 0,1·d³), ru (слова по-русски).
 * @example =STRENGTH.SHAFT({0,1},{0.5,12,0,4;1,0,0,-4},80,"Meq") → 5
 */
export function strengthShaft(
  bearings: unknown[][],
  loads: unknown[][],
  allowable: unknown,
  item?: unknown,
  options?: unknown,
): unknown[][] {
  const { language, rule } = readRoundOptions(options);
  const { reactions, greatestMoment, dangerous } = shaftOf(bearings, loads);
  const diameter = diameterForBending(dangerous.equivalent, readMagnitude(single(allowable), ALLOWABLE), rule);
  const forces = reactions.flatMap(({ Fy, Fz }, index): [string, Quantity][] => [
    [`Ry${index + 1}`, [() => Fy, KN]],
    [`Rz${index + 1}`, [() => Fz, KN]],
  ]);
  return answer(
    {
      ...Object.fromEntries(forces),
      Mmax: [() => greatestMoment.resultant, KN_M],
      Meq: [() => dangerous.equivalent, KN_M],
      x: [() => dangerous.x, METRE],
      d: [() => diameter, MM],
    },
    item,
    language,
  );
}

/**
 * The moments in one section of a shaft on two bearings, kN·m: what a fatigue check of a seat there needs.
 * @ru Моменты в одном сечении вала на двух подшипниках, кН·м: исходные данные для его проверки на усталость.
 * @customfunction STRENGTH.SHAFTAT STRENGTH.SHAFTAT
 * @param bearings The two bearings' positions, m. | Координаты двух подшипников, м.
 * @param loads Rows of x (m), Fy, Fz (kN) and torque (kN·m). | Строки: x (м), Fy, Fz (кН), момент (кН·м).
 * @param x The section, m. At a pulley, the greater of its two torques is taken. | Сечение, м. Под шкивом берётся больший из двух крутящих моментов.
 * @param item Mv (from Fy), Mh (from Fz), M (their resultant), T or Meq; without it, all. | Mv (от Fy), Mh (от Fz), M (суммарный), T или Meq; без неё — все.
 * @example =STRENGTH.SHAFTAT({0,1},{0.5,12,16,4;1,0,0,-4},0.25,"M") → 2.5
 */
export function strengthShaftat(
  bearings: unknown[][],
  loads: unknown[][],
  x: unknown,
  item?: unknown,
  options?: unknown,
): unknown[][] {
  const section = shaftSection(shaftOf(bearings, loads), readNumber(single(x), same("x")));
  return answer(
    {
      Mv: [() => section.vertical, KN_M],
      Mh: [() => section.horizontal, KN_M],
      M: [() => section.resultant, KN_M],
      T: [() => section.torque, KN_M],
      Meq: [() => section.equivalent, KN_M],
    },
    item,
    readOptions(options).language,
  );
}

/**
 * A belt pulley's torque (kN·m) and the forces that its belt puts on the shaft (kN).
 * @ru Момент на шкиве (кН·м) и силы, с которыми ремень действует на вал (кН).
 * @customfunction STRENGTH.BELT STRENGTH.BELT
 * @param power Power, kW; the torque takes its sign. | Мощность, кВт; момент получает её знак.
 * @param speed Speed, rpm. | Частота вращения, об/мин.
 * @param diameter The pulley's diameter, mm. | Диаметр шкива, мм.
 * @param angle Where the belt pulls: degrees from the horizontal z toward the upward y; 0 by default. | Куда тянет ремень: градусы от горизонтальной оси z к направленной вверх оси y; по умолчанию 0.
 * @param item T, slack, tight, F (both sides together), Fy or Fz; without it, all. | T, slack (ведомая ветвь), tight (ведущая), F (обе вместе), Fy или Fz; без неё — все.
 * @param ratio Tight side over slack side; 2 by default. | Отношение натяжений ведущей и ведомой ветвей; по умолчанию 2.
 * @example =STRENGTH.BELT(30,300,600,90,"Fy") ≈ 9.549
 */
export function strengthBelt(
  power: unknown,
  speed: unknown,
  diameter: unknown,
  angle?: unknown,
  item?: unknown,
  ratio?: unknown,
  options?: unknown,
): unknown[][] {
  const belt = {
    power: readNumber(single(power), BELT_COLUMNS.power.title),
    diameter: readMagnitude(single(diameter), DIAMETER),
    angle: readOptionalNumber(single(angle), BELT_COLUMNS.angle.title) ?? 0,
  };
  const tensionRatio = readOptionalPositive(single(ratio), { en: "Tension ratio", ru: "Отношение натяжений" });
  const { torque, slack, tight, pull, Fy, Fz } = beltForces(belt, readMagnitude(single(speed), SPEED), tensionRatio);
  return answer(
    {
      T: [() => torque, KN_M],
      slack: [() => slack, KN],
      tight: [() => tight, KN],
      F: [() => pull, KN],
      Fy: [() => Fy, KN],
      Fz: [() => Fz, KN],
    },
    item,
    readOptions(options).language,
  );
}

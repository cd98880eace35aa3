import { readMagnitude, readOptionalMagnitude } from "../../core/strength/precision";
import { ALLOWABLE, ELASTIC_MODULUS, KN, MM2, MPA } from "../../core/strength/quantities";
import { readRod, sizeRod, type SolvedRodSegment, solveRod } from "../../core/strength/rod";
import { MM } from "../../core/unit-names";
import { matrix, single } from "../arguments";
import { readOptions } from "../options";
import { answerBySegment } from "./answers";

/**
 * A stepped rod held at one end: axial force (kN), stress (MPa) and displacement (mm). Tension is positive.
 * @ru Ступенчатый стержень с заделкой: продольная сила (кН), напряжение (МПа), перемещение (мм). Растяжение положительно.
 * @customfunction STRENGTH.ROD STRENGTH.ROD
 * @param segments Rows from the held end: length (m), diameter (mm), force at the segment's far end (kN). | Строки от заделки: длина (м), диаметр (мм), сила на дальнем конце участка (кН).
 * @param E Modulus of elasticity, MPa. | Модуль упругости, МПа.
 * @param item N, A, sigma, dl (elongation) or u (displacement of the far end); without it, the whole table. | N, A, sigma, dl (удлинение) или u (перемещение дальнего конца); без неё — вся таблица.
 * @param segment The segment's number, from 1; without it, all of them. | Номер участка, с 1; без него — все участки.
 * @example =STRENGTH.ROD({0.1,30,-20;0.16,30,10;0.17,20,40},190000,"sigma",3) ≈ 127.3
 */
export function strengthRod(
  segments: unknown[][],
  E: unknown,
  item?: unknown,
  segment?: unknown,
  options?: unknown,
): unknown[][] {
  return answerBySegment<SolvedRodSegment>(
    solveRod(readRod(matrix(segments)), readMagnitude(single(E), ELASTIC_MODULUS)),
    {
      N: [({ axialForce }) => axialForce, KN],
      A: [({ area }) => area, MM2],
      sigma: [({ stress }) => stress, MPA],
      dl: [({ elongation }) => elongation, MM],
      u: [({ displacement }) => displacement, MM],
    },
    item,
    segment,
    readOptions(options).language,
  );
}

/**
 * The least diameter of a stepped rod's thinnest segment, mm, if all keep their proportions. Not rounded.
 * @ru Наименьший диаметр самого тонкого участка стержня, мм, при заданном соотношении диаметров. Без округления.
 * @customfunction STRENGTH.RODSIZE STRENGTH.RODSIZE
 * @param segments Rows from the held end: length (m), the diameter's proportion, force (kN). | Строки от заделки: длина (м), доля диаметра, сила (кН).
 * @param tension Allowable stress in tension, MPa. | Допускаемое напряжение на растяжение, МПа.
 * @param compression Allowable stress in compression, MPa, if it differs. | Допускаемое напряжение на сжатие, МПа, если оно другое.
 * @example =STRENGTH.RODSIZE({0.1,1.5,-20;0.16,1.5,10;0.17,1,40},160) ≈ 17.84
 */
export function strengthRodsize(segments: unknown[][], tension: unknown, compression?: unknown): number {
  const inTension = readMagnitude(single(tension), ALLOWABLE);
  const inCompression = readOptionalMagnitude(single(compression), ALLOWABLE) ?? inTension;
  return sizeRod(readRod(matrix(segments)), { tension: inTension, compression: inCompression }).base;
}

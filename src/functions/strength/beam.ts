import { fail } from "../../core/errors";
import { same } from "../../core/language";
import { isBlank } from "../../core/notation/cell-value";
import { readNumber } from "../../core/notation/number";
import { foldWord, readItem } from "../../core/notation/words";
import { type Beam, solveBeam } from "../../core/strength/beam";
import { CHECKED_POINTS, dangerousSections, sizeBeam, worstOf } from "../../core/strength/beam-check";
import { beamExtreme, type BeamSide, beamValue, deflectionInMm, momentPeaks } from "../../core/strength/beam-curves";
import { readBeamScheme } from "../../core/strength/beam-scheme";
import type { Curve } from "../../core/strength/beam-spans";
import { denoise, exceeds, readMagnitude, readOptionalMagnitude } from "../../core/strength/precision";
import { profileName, readProfile } from "../../core/strength/profiles";
import { ALLOWABLE, KN, KN_M, LENGTH, METRE, MPA, RAD, STIFFNESS } from "../../core/strength/quantities";
import { MM } from "../../core/unit-names";
import { matrix, single } from "../arguments";
import { readOptions } from "../options";
import { answer, type Quantities, type Quantity } from "./answers";
import { readFamily, readOverstress } from "./section-arguments";

const beamOf = (length: unknown, scheme: unknown): Beam =>
  solveBeam(readMagnitude(single(length), LENGTH), readBeamScheme(matrix(scheme)));

/** `R2` or `MR2`: supports are numbered from the left, whatever their kind. */
function reactionItem({ reactions }: Beam, item: unknown): number | undefined {
  const [, letters, digits] = /^(m?r)(\d{1,6})$/.exec(foldWord(String(single(item)))) ?? [];
  if (!letters) return undefined;
  const number = Number(digits);
  const { force, couple } = reactions[number - 1] ?? fail("noSuchSupport", { number, count: reactions.length });
  return letters === "r" ? force : (couple ?? fail("supportNotFixed", { number }));
}

function peakAfter(beam: Beam, x: number): number {
  return momentPeaks(beam).find((peak) => exceeds(peak, x)) ?? fail("noMomentPeak", { x });
}

const reactionQuantities = ({ reactions }: Beam): Quantities =>
  Object.fromEntries(
    reactions.flatMap(({ force, couple }, index): [string, Quantity][] => [
      [`R${index + 1}`, [() => force, KN]],
      ...(couple === undefined ? [] : [[`MR${index + 1}`, [() => couple, KN_M]] satisfies [string, Quantity]]),
    ]),
  );

/**
 * Any straight beam: reactions, shear force (kN), bending moment (kN·m), deflection (mm) and their extremes. Up, counter-clockwise and sagging are positive.
 * @ru Любая прямая балка: реакции, поперечная сила (кН), изгибающий момент (кН·м), прогиб (мм) и их экстремумы. Плюс — вверх и против часовой стрелки; M > 0 растягивает нижние волокна.
 * @customfunction STRENGTH.BEAM STRENGTH.BEAM
 * @param length The beam's length, m. | Длина балки, м.
 * @param scheme Rows of kind, x, value, x2, value2. Kinds: pin roller fixed hinge force couple distributed linear. | Строки: вид, x, значение, x2, значение 2. Виды: неподвижная, подвижная, заделка, шарнир, сила, момент, равномерная, линейная.
 * @param item R1, R2 … from the left; MR1 …; Q, M, y, theta at x; Qleft, Mleft just left of x; Qmax, Mmax, ymax and xQmax, xMmax, xymax; xPeak, the next place after x where Q passes through zero. | R1, R2 … слева направо; MR1 …; Q, M, y, theta в точке x; Qleft, Mleft слева от неё; Qmax, Mmax, ymax и xQmax, xMmax, xymax; xPeak — ближайшая за x точка, где Q проходит через нуль.
 * @param x The section, m from the left end. At a jump, the value just right of it is given. | Сечение, м от левого конца. В месте скачка даётся значение справа от него.
 * @param EI Bending stiffness, kN·m²; needed for y and theta. | Жёсткость при изгибе, кН·м²; нужна для y и theta.
 * @example =STRENGTH.BEAM(4,{"pin",0,0;"roller",4,0;"force",1,-8},"R1") → 6
 * @example =STRENGTH.BEAM(6,{"fixed",0,0,0;"fixed",6,0,0;"distributed",0,-10,6},"Mmax") → -30
 */
export function strengthBeam(
  length: unknown,
  scheme: unknown[][],
  item?: unknown,
  x?: unknown,
  EI?: unknown,
  options?: unknown,
): unknown[][] {
  const { language } = readOptions(options);
  const beam = beamOf(length, scheme);
  const reaction = reactionItem(beam, item);
  if (reaction !== undefined) return [[reaction]];

  const givenStiffness = readOptionalMagnitude(single(EI), STIFFNESS);
  const stiffness = () => readMagnitude(givenStiffness, STIFFNESS);
  const position = () => readNumber(single(x), same("x"));
  const atX = (curve: Curve, side?: BeamSide) => beamValue(beam, curve, position(), side);
  const extremes: Quantities = {
    Qmax: [() => beamExtreme(beam, "shear").value, KN],
    xQmax: [() => beamExtreme(beam, "shear").x, METRE],
    Mmax: [() => beamExtreme(beam, "moment").value, KN_M],
    xMmax: [() => beamExtreme(beam, "moment").x, METRE],
    ymax: [() => deflectionInMm(beamExtreme(beam, "deflection").value, stiffness()), MM],
    xymax: [() => beamExtreme(beam, "deflection").x, METRE],
  };
  const atSection: Quantities = {
    Qleft: [() => atX("shear", "left"), KN],
    Q: [() => atX("shear"), KN],
    Mleft: [() => atX("moment", "left"), KN_M],
    M: [() => atX("moment"), KN_M],
    y: [() => deflectionInMm(atX("deflection"), stiffness()), MM],
    theta: [() => denoise(atX("slope") / stiffness()), RAD],
  };
  const reactions = reactionQuantities(beam);
  const shown = Object.keys({ ...reactions, ...extremes, ...(isBlank(single(x)) ? {} : atSection) }).filter(
    (name) => givenStiffness !== undefined || !/y|theta/.test(name),
  );
  const xPeak: Quantity = [() => peakAfter(beam, position()), METRE];
  return answer({ ...reactions, ...extremes, ...atSection, xPeak }, item, language, shown);
}

/**
 * The lightest rolled section that passes a beam's full check by maximum shear, in its flanges and its web.
 * @ru Самый лёгкий прокатный профиль, проходящий полную проверку балки по наибольшим касательным напряжениям.
 * @customfunction STRENGTH.BEAMSIZE STRENGTH.BEAMSIZE
 * @param length The beam's length, m. | Длина балки, м.
 * @param scheme Supports and loads, as for STRENGTH.BEAM. | Опоры и нагрузки, как в STRENGTH.BEAM.
 * @param allowable Allowable stress, MPa. | Допускаемое напряжение, МПа.
 * @param family I (default), U, 2I or 2U. | I (двутавр, по умолчанию), U (швеллер), 2I или 2U.
 * @param item name, or sigmaEq (the greatest equivalent stress); without it, both. | name или sigmaEq (наибольшее эквивалентное напряжение); без неё — обе.
 * @param overstress The overstress allowed, as a fraction; 0 by default. | Допустимое перенапряжение в долях; по умолчанию 0.
 * @example =STRENGTH.BEAMSIZE(4,{"pin",0,0;"roller",4,0;"force",2,-23},160,"I","name") → "I20"
 */
export function strengthBeamsize(
  length: unknown,
  scheme: unknown[][],
  allowable: unknown,
  family?: unknown,
  item?: unknown,
  overstress?: unknown,
  options?: unknown,
): unknown[][] {
  const { language } = readOptions(options);
  const stress = readMagnitude(single(allowable), ALLOWABLE);
  const { check } = sizeBeam(beamOf(length, scheme), stress, readFamily(family), readOverstress(overstress));
  return answer(
    {
      name: [() => profileName(check.profile)[language]],
      sigmaEq: [() => check.equivalent, MPA],
    },
    item,
    language,
  );
}

/**
 * The full check of a beam of a given rolled section by maximum shear, in its flanges and its web.
 * @ru Полная проверка балки заданного прокатного профиля по наибольшим касательным напряжениям.
 * @customfunction STRENGTH.BEAMCHECK STRENGTH.BEAMCHECK
 * @param length The beam's length, m. | Длина балки, м.
 * @param scheme Supports and loads, as for STRENGTH.BEAM. | Опоры и нагрузки, как в STRENGTH.BEAM.
 * @param profile The section: I20, U16a, 2U20. | Профиль: двутавр 20, швеллер 16а, 2U20.
 * @param point fibre (the outer one), axis (the neutral one) or junction (of web and flange); without it, the worst. | fibre (крайнее волокно), axis (нейтральная ось) или junction (стык стенки с полкой); без неё — самая опасная.
 * @param item x, M, Q of the section where that point is stressed most; its sigma, tau, sigmaEq. | x, M, Q сечения, где эта точка нагружена сильнее всего; её sigma, tau, sigmaEq.
 * @example =STRENGTH.BEAMCHECK(4,{"pin",0,0;"roller",4,0;"force",2,-23},"I20","fibre","sigmaEq") → 125
 */
export function strengthBeamcheck(
  length: unknown,
  scheme: unknown[][],
  profile: unknown,
  point?: unknown,
  item?: unknown,
  options?: unknown,
): unknown[][] {
  const sections = dangerousSections(beamOf(length, scheme), readProfile(single(profile)));
  const chosen = readItem(single(point), CHECKED_POINTS);
  const { x, moment, shear, sigma, tau, equivalent } = chosen ? sections[chosen] : worstOf(sections);
  return answer(
    {
      x: [() => x, METRE],
      M: [() => moment, KN_M],
      Q: [() => shear, KN],
      sigma: [() => sigma, MPA],
      tau: [() => tau, MPA],
      sigmaEq: [() => equivalent, MPA],
    },
    item,
    readOptions(options).language,
  );
}

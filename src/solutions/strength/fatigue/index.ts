import { at, fail } from "../../../core/errors";
import { significant } from "../../../core/notation/write-number";
import { checkAsymmetry, checkEndurance } from "../../../core/strength/fatigue";
import { KN_M, MPA } from "../../../core/strength/quantities";
import { enlargeSeat, type Seat, SEAT_FACTORS, type SeatCheck, seatHolds } from "../../../core/strength/seat";
import { MM } from "../../../core/unit-names";
import { defineTask } from "../../model/task";
import { cyclesFigure, SEAT_NAMES, seatFigure } from "../figures/fatigue-figures";
import { magnitudeOf, orUsual } from "../shared-fields";
import { type Writing, writingFor } from "../writing";
import { FACTOR_KEYS, FATIGUE_FIELDS, type FatigueGivens } from "./fields";
import { SeatFormulas } from "./formulas";
import { fatigueSteps } from "./steps";
import { checkTable, estimatesIn, factorsTable, trialsTable } from "./tables";

/** The course's values: bending nearly reverses, and torsion pulsates from zero. */
const USUAL = { safety: 1.2, bendingAsymmetry: -0.8, torsionAsymmetry: 0 };

const placeOf = ({ seat, diameter, moment, torque }: FatigueGivens) => ({
  kind: seat.value,
  diameter: magnitudeOf("diameter", diameter.value, FATIGUE_FIELDS.diameter),
  moment: moment.value,
  torque: torque.value,
});

function seatOf(given: FatigueGivens): Seat {
  if (given.moment.value === 0 && given.torque.value === 0) at({ field: "moment" }, () => fail("noLoad"));
  const ultimate = magnitudeOf("ultimate", given.ultimate.value, FATIGUE_FIELDS.ultimate);
  const limit = (field: "bendingLimit" | "torsionLimit") =>
    at({ field }, () => checkEndurance(given[field].value, ultimate));
  const asymmetry = (field: "bendingAsymmetry" | "torsionAsymmetry") =>
    at({ field }, () => checkAsymmetry(orUsual(given[field], USUAL[field])));
  return {
    ...placeOf(given),
    ultimate,
    bendingLimit: limit("bendingLimit"),
    torsionLimit: limit("torsionLimit"),
    bendingAsymmetry: asymmetry("bendingAsymmetry"),
    torsionAsymmetry: asymmetry("torsionAsymmetry"),
    rule: given.rule.value,
    amplitudeOnly: given.growth.value === "amplitude",
    alloy: given.steel.value === "alloy",
    factors: Object.fromEntries(FACTOR_KEYS.map((key) => [key, given[key].value])),
  };
}

function notesOn(given: FatigueGivens, check: SeatCheck, isEnlarged: boolean, { say }: Writing): string[] {
  const estimates = estimatesIn(given, check)
    .map((key) => say(SEAT_FACTORS[key]))
    .join(", ");
  const notes = [
    estimates !== "" && {
      en: `These factors are estimates by unconfirmed formulas: ${estimates}. Read them off your charts and enter them before relying on the result.`,
      ru: `Эти коэффициенты — оценки по неподтверждённым формулам: ${estimates}. Прежде чем полагаться на результат, возьмите их по своим графикам и введите.`,
    },
    isEnlarged && {
      en: "For larger diameters the estimates are made anew, but the factors that you gave are kept. Check them for the diameter taken.",
      ru: "Для больших диаметров оценки пересчитаны, а заданные вами коэффициенты оставлены прежними. Уточните их для принятого диаметра.",
    },
  ];
  return notes.filter((note) => note !== false).map(say);
}

function conclusionOf(
  check: SeatCheck,
  enlarged: SeatCheck | undefined,
  required: number,
  { say, amount, number }: Writing,
): string {
  const found = ({ diameter, fatigue }: SeatCheck, sign: string) =>
    `d = ${amount(diameter, MM)}: n = ${number(significant(fatigue.safety))} ${sign} ${number(required)}`;
  return enlarged
    ? say({
        en: `The seat is too weak at ${found(check, "<")}. It holds at ${found(enlarged, "≥")}.`,
        ru: `Запас недостаточен при ${found(check, "<")}. Усталостная прочность обеспечена при ${found(enlarged, "≥")}.`,
      })
    : say({
        en: `The seat holds at ${found(check, "≥")}.`,
        ru: `Усталостная прочность обеспечена при ${found(check, "≥")}.`,
      });
}

export const task = defineTask({
  fields: FATIGUE_FIELDS,
  example: () => ({
    seat: "press",
    diameter: 56,
    moment: 1.2,
    torque: 0.7,
    ultimate: 500,
    bendingLimit: 220,
    torsionLimit: 120,
    safety: USUAL.safety,
    roughness: 6.3,
    pressure: 25,
  }),

  sketch: (given, wording) => seatFigure({ ...placeOf(given), hole: given.hole.value }, wording),

  solve(given, wording) {
    const writing = writingFor(wording);
    const { say, amount } = writing;
    const seat = seatOf(given);
    const required = magnitudeOf("safety", orUsual(given.safety, USUAL.safety), FATIGUE_FIELDS.safety);
    const trials = enlargeSeat(seat, required, given.series.value);
    const [check, ...larger] = trials;
    const formulas = new SeatFormulas(given, writing);
    formulas.fillDefaults(check);

    const place = `Ø${wording.number(seat.diameter)} (${say(SEAT_NAMES[seat.kind])})`;
    const loads = `M = ${amount(seat.moment, KN_M)}; T = ${amount(seat.torque, KN_M)}`;
    const steel = `σ₋₁ = ${amount(seat.bendingLimit, MPA)}; τ₋₁ = ${amount(seat.torsionLimit, MPA)}`;
    const least = wording.number(required);
    return {
      title: say({ en: `Fatigue of a shaft ${place}`, ru: `Усталость вала ${place}` }),
      statement: say({
        en: `Check the shaft ${place} for fatigue under ${loads}, with ${steel}. If the safety factor is below ${least}, enlarge the diameter until it holds.`,
        ru: `Проверить на усталость вал ${place} при ${loads}; ${steel}. Если запас меньше ${least}, увеличить диаметр.`,
      }),
      tables: [
        factorsTable(given, check, writing),
        checkTable(given, check, formulas, writing),
        ...(larger.length > 0 ? [trialsTable(given, larger, required, formulas, writing)] : []),
      ],
      steps: fatigueSteps(seat, trials, required, writing),
      figures: [seatFigure({ ...seat, hole: given.hole.value }, wording), cyclesFigure(check.fatigue, wording)],
      notes: notesOn(given, check, larger.length > 0, writing),
      conclusion: conclusionOf(check, larger.at(-1), required, writing),
      verdict: seatHolds(check, required) ? "pass" : "fail",
    };
  },
});

import { at, fail } from "../../../core/errors";
import { checkTensionRatio, DEFAULT_TENSION_RATIO, loadPulleys, readBeltPulleys } from "../../../core/strength/belts";
import { denoise, exceeds } from "../../../core/strength/precision";
import { KN_M, METRE, MPA } from "../../../core/strength/quantities";
import { diameterForBending, roundBendingStress } from "../../../core/strength/round-section";
import { type Bearings, type Shaft, solveShaft } from "../../../core/strength/shaft";
import { MM } from "../../../core/unit-names";
import { keyResult, result } from "../../model/cell";
import { type Formula, fx } from "../../model/formula";
import type { Step } from "../../model/solution";
import { quantityTable } from "../../model/tables";
import { defineTask } from "../../model/task";
import { COMPUTED_SIZE, MOMENT, STRESS } from "../cells";
import { shaftDiagramsFigure, shaftSchemeFigure } from "../figures/shaft-figures";
import { adoptedDiameter, adoptionText, magnitudeOf, modulusFactor, modulusFactorTex, orUsual } from "../shared-fields";
import { comparison, strengthSentence, type Writing, writingFor } from "../writing";
import { SHAFT_FIELDS, type ShaftGivens } from "./fields";
import { beltSteps, momentSteps } from "./steps";
import { shaftTables } from "./tables";

const USUAL_SAFETY = 2;

const bearingsOf = ({ bearingA, bearingB }: ShaftGivens): Bearings => [bearingA.value, bearingB.value];

const pulleysOf = ({ pulleys }: ShaftGivens) =>
  pulleys.rows.every(({ isBlank }) => isBlank) ? [] : at({ field: "pulleys" }, () => readBeltPulleys(pulleys.matrix));

function sizeShaft(given: ShaftGivens, { dangerous }: Shaft, greatestEquivalent: Formula, writing: Writing) {
  const { say, tex, titled, amount, index } = writing;
  const rule = given.rule.value;
  const yieldStress = magnitudeOf("yieldStress", given.yieldStress.value, SHAFT_FIELDS.yieldStress);
  const safety = magnitudeOf("safety", orUsual(given.safety, USUAL_SAFETY), SHAFT_FIELDS.safety);
  const allowable = denoise(yieldStress / safety);
  const required = diameterForBending(dangerous.equivalent, allowable, rule);

  const factor = modulusFactor(given.rule, writing);
  const momentCell = result(dangerous.equivalent, greatestEquivalent, MOMENT);
  const allowableCell = result(allowable, fx`${given.yieldStress.cell}/${given.safety.cell}`, STRESS);
  const requiredCell = result(required, fx`(10^6*${momentCell}/(${factor}*${allowableCell}))^(1/3)`, COMPUTED_SIZE);
  const diameter = adoptedDiameter("diameter", given.diameter, requiredCell, given.series);
  const stress = roundBendingStress(dangerous.equivalent, diameter, rule);
  const holds = !exceeds(stress, allowable);
  const title = say({ en: "Diameter", ru: "Диаметр вала" });
  const table = quantityTable("size", title, [
    [titled({ en: "Greatest equivalent moment", ru: "Наибольший эквивалентный момент" }, KN_M), momentCell],
    [titled({ en: "Allowable stress [σ]", ru: "Допускаемое напряжение [σ]" }, MPA), allowableCell],
    [titled({ en: "Diameter required", ru: "Требуемый диаметр" }, MM), requiredCell],
    [titled({ en: "Diameter taken", ru: "Принятый диаметр" }, MM), keyResult(diameter, fx`${given.diameter.cell}`)],
    [
      titled({ en: "Equivalent stress", ru: "Эквивалентное напряжение" }, MPA),
      keyResult(stress, fx`10^6*${momentCell}/(${factor}*${given.diameter.cell}^3)`, STRESS),
    ],
  ]);

  const [eq, k] = [index("eq", "экв"), modulusFactorTex(rule, false, writing)];
  const step: Step = {
    title,
    text: adoptionText(given.diameter, given.series.value, `d = ${amount(diameter, MM)}`, writing),
    equations: [
      tex`[\sigma] = \frac{\sigma_{${index("y", "т")}}}{[n]} = \frac{${yieldStress}}{${safety}} = ${writing.result(allowable, MPA)}`,
      tex`d \ge \sqrt[3]{\frac{M_{${eq}}}{${k}\,[\sigma]}} = \sqrt[3]{\frac{${dangerous.equivalent}\cdot 10^6}{${k}\cdot ${allowable}}} = ${writing.result(required, MM)}`,
      tex`\sigma_{${eq}} = \frac{M_{${eq}}}{${k}\,d^3} = \frac{${dangerous.equivalent}\cdot 10^6}{${k}\cdot ${diameter}^3} = ${writing.result(stress, MPA)} ${comparison(holds)} ${writing.result(allowable, MPA)}`,
    ],
  };
  return { table, step, diameter, stress, allowable, holds };
}

export const task = defineTask({
  fields: SHAFT_FIELDS,
  example: () => ({
    pulleys: [
      { role: "output", x: 0.4, power: 15, diameter: 400, angle: 210 },
      { role: "output", x: 0.9, power: 15, diameter: 400, angle: 270 },
      { role: "input", x: 1.6, power: 30, diameter: 700, angle: 45 },
    ],
    bearingA: 0,
    bearingB: 1.3,
    speed: 400,
    yieldStress: 280,
    safety: USUAL_SAFETY,
  }),

  sketch: (given, wording) => shaftSchemeFigure(bearingsOf(given), pulleysOf(given), wording),

  solve(given, wording) {
    const writing = writingFor(wording);
    const { say, amount } = writing;
    const pulleys = pulleysOf(given);
    const speed = magnitudeOf("speed", given.speed.value, SHAFT_FIELDS.speed);
    const ratio = at({ field: "tensionRatio" }, () =>
      checkTensionRatio(orUsual(given.tensionRatio, DEFAULT_TENSION_RATIO)),
    );
    const loaded = at({ field: "pulleys" }, () => loadPulleys(pulleys, speed, ratio));
    const shaft = at({ field: "bearingB" }, () => solveShaft(bearingsOf(given), loaded));
    const { dangerous } = shaft;
    if (dangerous.equivalent === 0) at({ field: "pulleys" }, () => fail("noLoad"));
    const { tables, greatestEquivalent } = shaftTables(given, shaft, loaded, writing);
    const size = sizeShaft(given, shaft, greatestEquivalent, writing);

    const data = `n = ${amount(speed, SHAFT_FIELDS.speed.unit)}; [σ] = ${amount(size.allowable, MPA)}`;
    const section = `x = ${amount(dangerous.x, METRE)}: M = ${amount(dangerous.resultant, KN_M)}; T = ${amount(Math.abs(dangerous.torque), KN_M)}`;
    const diameter = `Ø${wording.number(size.diameter)}`;
    const found = say({
      en: `The dangerous section is at ${section}. The shaft is ${diameter}.`,
      ru: `Опасное сечение ${section}. Вал ${diameter}.`,
    });
    return {
      title: say({ en: `Pulley shaft ${diameter}`, ru: `Вал со шкивами ${diameter}` }),
      statement: say({
        en: `For the pulley shaft shown in the scheme, find the torques and belt forces, draw the bending moments in two planes, their resultant and the torque, and choose the diameter by the maximum shear theory (${data}).`,
        ru: `Для вала со шкивами, показанного на схеме, найти моменты и силы от ремней, построить эпюры изгибающих моментов в двух плоскостях, суммарного и крутящего моментов и подобрать диаметр по теории наибольших касательных напряжений (${data}).`,
      }),
      tables: [...tables, size.table],
      steps: [...beltSteps(loaded, speed, ratio, writing), ...momentSteps(shaft, writing), size.step],
      figures: [
        shaftSchemeFigure(shaft.bearings, pulleys, wording),
        shaftDiagramsFigure(shaft, pulleys, given.side.value === "stretched", wording),
      ],
      notes: [],
      conclusion: `${found} ${strengthSentence(size.holds, size.stress, size.allowable, writing)}`,
      verdict: size.holds ? "pass" : "fail",
    };
  },
});

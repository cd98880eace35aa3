import { pulleyNumbers } from "../../../core/strength/driver";
import { exceeds } from "../../../core/strength/precision";
import { KN_M, METRE, MPA, RAD } from "../../../core/strength/quantities";
import { polarInertia } from "../../../core/strength/round-section";
import { MM } from "../../../core/unit-names";
import type { Step } from "../../model/solution";
import { adoptionText, modulusFactorTex } from "../shared-fields";
import { loadTerm, residualOf, sumOf, workedSum } from "../sums";
import { comparison, MOST_WORKED_ROWS, type Writing } from "../writing";
import type { ShaftOption, TorsionDesign } from "./design";
import type { TorsionGivens } from "./fields";

export function placeName(place: number, count: number, { say }: Writing): string {
  if (place === 0) return say({ en: "before pulley 1", ru: "перед шкивом 1" });
  if (place === count) return say({ en: `after pulley ${count}`, ru: `за шкивом ${count}` });
  return say({ en: `between pulleys ${place} and ${place + 1}`, ru: `между шкивами ${place} и ${place + 1}` });
}

function placeStep({ driver }: TorsionGivens, { placing }: TorsionDesign, writing: Writing): Step {
  const { say, tex, result, amount } = writing;
  const { peaks, place } = placing;
  const best = placeName(place, peaks.length - 1, writing);
  const x = amount(driver.value ?? placing.x, METRE);
  const taken =
    driver.value === undefined
      ? { en: `It is put at x = ${x}.`, ru: `Ставим его в точку x = ${x}.` }
      : { en: `It is given at x = ${x}.`, ru: `По условию он стоит в точке x = ${x}.` };
  return {
    title: say({ en: "Place of the driving pulley", ru: "Место ведущего шкива" }),
    text: `${say({ en: `The peak torque is least with the driving pulley ${best}.`, ru: `Наибольший крутящий момент минимален, когда ведущий шкив стоит ${best}.` })} ${say(taken)}`,
    equations:
      peaks.length > MOST_WORKED_ROWS
        ? []
        : peaks.map(
            (peak, each) => tex`${`${placeName(each, peaks.length - 1, writing)}:`}\ T_{\max} = ${result(peak, KN_M)}`,
          ),
  };
}

function torqueSteps(given: TorsionGivens, design: TorsionDesign, writing: Writing): Step[] {
  const { say, tex, result } = writing;
  const { all, segments, placing } = design;
  const numbers = pulleyNumbers(all);
  const terms = all.map(({ torque }, index) => loadTerm(tex`M_{${numbers[index] ?? 0}}`, torque, writing));
  const isWorked = all.length <= MOST_WORKED_ROWS;
  const hasDriver = placing.torque !== 0;
  const opposing = terms
    .filter((_, index) => numbers[index] !== 0)
    .map((term) => ({ ...term, sign: -term.sign * Math.sign(placing.torque) }));
  const sums = isWorked ? tex`${sumOf(opposing, "letters")} = ${sumOf(opposing, "numbers")} =` : tex``;
  const balance: Step = {
    title: say({ en: "Equilibrium", ru: "Равновесие вала" }),
    text: say({
      en: "A torque is positive if it turns counter-clockwise as seen from the right end.",
      ru: "Момент положителен, если при взгляде с правого конца он направлен против часовой стрелки.",
    }),
    equations: [
      ...(hasDriver ? [tex`M_0 = ${sums} ${result(Math.abs(placing.torque), KN_M)}`] : []),
      ...(isWorked ? [tex`\Sigma M_x = ${sumOf(terms, "numbers")} = ${residualOf(terms)}`] : []),
    ],
  };
  const inner: Step = {
    title: say({ en: "Torques", ru: "Крутящие моменты" }),
    text: say({
      en: "On each segment, T is the sum of the torques to its right.",
      ru: "На каждом участке T равен сумме моментов справа от сечения.",
    }),
    equations: segments.map(({ innerTorque }, index) => {
      const right = isWorked ? terms.slice(index + 1) : [];
      return tex`T_{${index + 1}} = ${workedSum(right)} ${result(innerTorque, KN_M)}`;
    }),
  };
  return [balance, ...(hasDriver ? [placeStep(given, design, writing)] : []), inner];
}

function sizingStep(
  given: TorsionGivens,
  { peak, allowable, solid }: TorsionDesign,
  option: ShaftOption,
  writing: Writing,
): Step {
  const { say, tex, result, amount } = writing;
  const isSolid = option === solid;
  const factor = modulusFactorTex(given.rule.value, true, writing);
  const ratio = given.ratio.value ?? 1;
  const [name, letters, numbers] = isSolid
    ? [tex`d`, factor, factor]
    : [tex`D`, tex`${factor}\,(1-c^4)`, tex`${factor}\cdot (1-${1 / ratio}^4)`];
  const check = tex`${result(option.stress, MPA)} ${comparison(!exceeds(option.stress, allowable))} ${result(allowable, MPA)}`;
  return {
    title: say(isSolid ? { en: "Solid shaft", ru: "Сплошной вал" } : { en: "Hollow shaft", ru: "Полый вал" }),
    text: adoptionText(
      isSolid ? given.diameter : given.outerDiameter,
      given.series.value,
      `${name.tex} = ${amount(option.diameter, MM)}`,
      writing,
    ),
    equations: [
      ...(isSolid ? [] : [tex`c = d/D = 1/${ratio} = ${1 / ratio}`]),
      tex`${name} \ge \sqrt[3]{\frac{T_{\max}}{${letters}\,[\tau]}} = \sqrt[3]{\frac{${peak}\cdot 10^6}{${numbers}\cdot ${allowable}}} = ${result(option.required, MM)}`,
      tex`\tau_{\max} = \frac{T_{\max}}{${letters}\,${name}^3} = \frac{${peak}\cdot 10^6}{${numbers}\cdot ${option.diameter}^3} = ${check}`,
      ...(isSolid
        ? []
        : [
            tex`d = c\,D = ${result(option.bore, MM)};\quad \tau_{\min} = c\,\tau_{\max} = ${result(option.boreStress, MPA)}`,
          ]),
    ],
  };
}

function twistStep({ rule }: TorsionGivens, { solved, solid, modulus }: TorsionDesign, writing: Writing): Step {
  const { say, tex, result } = writing;
  const inertia = polarInertia(solid.diameter, rule.value);
  const factor = modulusFactorTex(rule.value, false, writing);
  return {
    title: say({ en: "Twist of the solid shaft", ru: "Углы закручивания сплошного вала" }),
    text: say({
      en: "Each angle is of a segment's right end against the shaft's left end.",
      ru: "Углы поворота правых концов участков отсчитываем от левого конца вала.",
    }),
    equations: [
      tex`I_p = ${factor}\,d^4 = ${factor}\cdot ${solid.diameter}^4 = ${result(inertia, { en: "mm⁴", ru: "мм⁴" })}`,
      ...solved.map(({ innerTorque, length, rotation }, index) => {
        const i = index + 1;
        const before = solved[index - 1];
        const [letters, numbers] = before ? [tex`\varphi_{${index}}+`, tex`${before.rotation}+`] : [tex``, tex``];
        return tex`\varphi_{${i}} = ${letters}\frac{T_{${i}}\,l_{${i}}}{G\,I_p} = ${numbers}\frac{${innerTorque}\cdot 10^6\cdot ${1000 * length}}{${modulus}\cdot ${inertia}} = ${result(rotation, RAD)}`;
      }),
    ],
  };
}

export function torsionSteps(given: TorsionGivens, design: TorsionDesign, writing: Writing): Step[] {
  const { say, tex } = writing;
  const { solid, hollow } = design;
  const steps = [
    ...torqueSteps(given, design, writing),
    sizingStep(given, design, solid, writing),
    twistStep(given, design, writing),
  ];
  if (!hollow) return steps;
  const weights: Step = {
    title: say({ en: "Weights compared", ru: "Сравнение масс" }),
    text: say({
      en: "The hollow and the solid shaft weigh as their areas.",
      ru: "Массы полого и сплошного валов относятся как площади их сечений.",
    }),
    equations: [
      tex`\frac{A_{${writing.index("hollow", "пол")}}}{A_{${writing.index("solid", "спл")}}} = \frac{${hollow.diameter}^2-${hollow.bore}^2}{${solid.diameter}^2} = ${hollow.area / solid.area}`,
    ],
  };
  return [...steps, sizingStep(given, design, hollow, writing), weights];
}

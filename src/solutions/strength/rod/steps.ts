import { exceeds } from "../../../core/strength/precision";
import { KN, MM2, MPA } from "../../../core/strength/quantities";
import { allowableFor, type Allowables, type RodSizing, type SolvedRodSegment } from "../../../core/strength/rod";
import { MM } from "../../../core/unit-names";
import type { Step } from "../../model/solution";
import { joinTex } from "../../model/tex";
import { adoptionText } from "../shared-fields";
import { loadTerm, residualOf, sumOf, workedSum } from "../sums";
import { comparison, MOST_WORKED_ROWS, type Writing } from "../writing";
import type { RodGivens } from "./fields";

function allowableStep(
  { material, limit, compressionLimit, safety }: RodGivens,
  allowables: Allowables,
  { say, tex, result, index }: Writing,
): Step {
  const equation = (kind: string, strength: string, value: number, allowable: number) =>
    tex`[\sigma]_{${kind}} = \frac{\sigma_{${strength}}}{[n]} = \frac{${value}}{${safety.value}} = ${result(allowable, MPA)}`;
  return {
    title: say({ en: "Allowable stress", ru: "Допускаемые напряжения" }),
    equations:
      material.value === "ductile"
        ? [equation("", index("y", "т"), limit.value, allowables.tension)]
        : [
            equation(index("t", "р"), index("ut", "вр"), limit.value, allowables.tension),
            equation(index("c", "с"), index("uc", "вс"), compressionLimit.value ?? 0, allowables.compression),
          ],
  };
}

function forceSteps(solved: readonly SolvedRodSegment[], writing: Writing): Step[] {
  const { say, tex, result } = writing;
  const isWorked = solved.length <= MOST_WORKED_ROWS;
  const loads = solved.map(({ force }, index) => loadTerm(tex`F_{${index + 1}}`, force, writing));
  const beyond = (index: number) => loads.slice(index).filter(({ value }) => value !== 0);
  const reaction = 0 - (solved[0]?.axialForce ?? 0);
  const balance = [loadTerm(tex`R`, reaction, writing), ...beyond(0)];
  const equilibrium: Step = {
    title: say({ en: "Reaction", ru: "Реакция заделки" }),
    text: say({ en: "Forces to the right are positive.", ru: "Силы, направленные вправо, считаем положительными." }),
    equations: [
      tex`\Sigma F_x = ${sumOf([loadTerm(tex`R`, 1, writing), ...beyond(0)], "letters")} = 0 \Rightarrow R = ${result(reaction, KN)}`,
      tex`${say({ en: "Check:", ru: "Проверка:" })}\ ${sumOf(balance, "numbers")} = ${residualOf(balance)}`,
    ],
  };
  const axial: Step = {
    title: say({ en: "Axial forces", ru: "Продольные силы" }),
    text: say({
      en: "Each segment is cut, and the forces on the free part are summed. Tension is positive.",
      ru: "Рассекаем каждый участок и складываем силы на свободной части. Растяжение считаем положительным.",
    }),
    equations: solved.map(({ axialForce }, index) => {
      const terms = isWorked ? beyond(index) : [];
      return tex`N_{${index + 1}} = ${workedSum(terms)} ${result(axialForce, KN)}`;
    }),
  };
  return isWorked ? [equilibrium, axial] : [axial];
}

function sizingStep(
  given: RodGivens,
  solved: readonly SolvedRodSegment[],
  allowables: Allowables,
  sizing: RodSizing,
  writing: Writing,
): Step {
  const { say, tex, result, amount } = writing;
  const thinnest = amount(Math.min(...solved.map(({ diameter }) => diameter)), MM);
  const required = amount(sizing.base, MM);
  const rule = say({
    en: `A segment's diameter is k·d, where d is the thinnest one. From |N|/A ≤ [σ] on every segment, d ≥ ${required}.`,
    ru: `Диаметр участка равен k·d, где d — наименьший диаметр. Из условия |N|/A ≤ [σ] на всех участках d ≥ ${required}.`,
  });
  const conditions = solved.flatMap(({ axialForce }, index) => {
    if (axialForce === 0) return [];
    const numbers = tex`\frac{1}{${sizing.ratios[index] ?? 1}}\sqrt{\frac{4\cdot ${Math.abs(axialForce)}\cdot 10^3}{\pi\cdot ${allowableFor(axialForce, allowables)}}}`;
    return [
      tex`d \ge \frac{1}{k_{${index + 1}}}\sqrt{\frac{4\,|N_{${index + 1}}|}{\pi\,[\sigma]}} = ${numbers} = ${result(sizing.bases[index] ?? 0, MM)}`,
    ];
  });
  return {
    title: say({ en: "Diameters", ru: "Подбор диаметров" }),
    text: `${rule} ${adoptionText(given.diameter, given.series.value, `d = ${thinnest}`, writing)}`,
    equations: conditions,
  };
}

export function rodSteps(
  given: RodGivens,
  solved: readonly SolvedRodSegment[],
  allowables: Allowables,
  sizing: RodSizing,
  modulus: number,
  writing: Writing,
): Step[] {
  const { say, tex, result } = writing;
  const segments = solved.map(
    ({ diameter, area, axialForce, stress, length, elongation, displacement }, index): Step => {
      const i = index + 1;
      const allowable = allowableFor(stress, allowables);
      const check = tex`|\sigma_{${i}}| ${comparison(!exceeds(Math.abs(stress), allowable))} ${result(allowable, MPA)}`;
      const previous = solved[index - 1];
      const sum = previous
        ? tex`u_{${index}}+\Delta l_{${i}} = ${previous.displacement}+${elongation}`
        : tex`\Delta l_1`;
      return {
        title: say({ en: `Segment ${i}`, ru: `Участок ${i}` }),
        equations: [
          tex`A_{${i}} = \frac{\pi\,d_{${i}}^2}{4} = \frac{\pi\cdot ${diameter}^2}{4} = ${result(area, MM2)}`,
          joinTex(
            [
              tex`\sigma_{${i}} = \frac{N_{${i}}}{A_{${i}}} = \frac{${axialForce}\cdot 10^3}{${area}} = ${result(stress, MPA)}`,
              check,
            ],
            tex`;\quad`,
          ),
          tex`\Delta l_{${i}} = \frac{\sigma_{${i}}\,l_{${i}}}{E} = \frac{${stress}\cdot ${1000 * length}}{${modulus}} = ${result(elongation, MM)}`,
          tex`u_{${i}} = ${sum} = ${result(displacement, MM)}`,
        ],
      };
    },
  );
  return [
    ...forceSteps(solved, writing),
    allowableStep(given, allowables, writing),
    ...(given.goal.value === "size" ? [sizingStep(given, solved, allowables, sizing, writing)] : []),
    ...segments,
  ];
}

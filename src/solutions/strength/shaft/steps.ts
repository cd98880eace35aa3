import { difference } from "../../../core/decimal";
import type { LoadedPulley } from "../../../core/strength/belts";
import { KN, KN_M } from "../../../core/strength/quantities";
import type { Shaft } from "../../../core/strength/shaft";
import type { Step } from "../../model/solution";
import { forceCheck, simpleReactions } from "../beam/reaction-steps";
import { BeamTerms } from "../beam/terms";
import type { NamedScheme } from "../figures/beam-scheme";
import { BEARING_LETTERS } from "../figures/shaft-figures";
import type { Name } from "../labels";
import { workedSum } from "../sums";
import { MOST_WORKED_ROWS, type Writing } from "../writing";
import { sectionNames } from "./tables";

export function beltSteps(
  loaded: readonly LoadedPulley[],
  speed: number,
  ratio: number,
  { say, tex, result }: Writing,
): Step[] {
  return loaded.flatMap(({ pulley, belt, Fy, Fz }, index) => {
    if (pulley.power === 0) return [];
    const i = index + 1;
    const torque = Math.abs(belt.torque);
    const component = (axis: string, share: string, other: number, value: number) => {
      const added = other === 0 ? tex`` : tex`+${other}`;
      return tex`F_{${`${i}${axis}`}} = F_{${i}}\cdot ${{ tex: share }}\alpha ${added} = ${belt.pull}\cdot ${{ tex: share }} ${pulley.angle}^\circ ${added} = ${result(value, KN)}`;
    };
    const step: Step = {
      title: say({ en: `Pulley ${i}: torque and belt forces`, ru: `Шкив ${i}: момент и силы от ремня` }),
      equations: [
        tex`T_{${i}} = \frac{30\,N}{\pi\,n} = \frac{30\cdot ${Math.abs(pulley.power)}}{\pi\cdot ${speed}} = ${result(torque, KN_M)}`,
        tex`t_{${i}} = \frac{2\,T_{${i}}}{(k-1)\,D} = \frac{2\cdot ${torque}}{(${ratio}-1)\cdot ${pulley.diameter / 1000}} = ${result(belt.slack, KN)}`,
        tex`F_{${i}} = (k+1)\,t_{${i}} = (${ratio}+1)\cdot ${belt.slack} = ${result(belt.pull, KN)}`,
        component("y", String.raw`\sin`, pulley.Fy, Fy),
        component("z", String.raw`\cos`, pulley.Fz, Fz),
      ],
    };
    const legend = {
      en: "t is the tension of the slack side, and k·t of the tight one.",
      ru: "t — натяжение ведомой ветви, k·t — ведущей.",
    };
    return [index === 0 ? { ...step, text: say(legend) } : step];
  });
}

const PLANES = [
  {
    plane: "Fy",
    key: "vertical",
    title: { en: "Vertical plane", ru: "Вертикальная плоскость" },
    index: { en: "v", ru: "в" },
  },
  {
    plane: "Fz",
    key: "horizontal",
    title: { en: "Horizontal plane", ru: "Горизонтальная плоскость" },
    index: { en: "h", ru: "г" },
  },
] as const;

export function momentSteps(shaft: Shaft, writing: Writing): Step[] {
  const { say, tex, result } = writing;
  const names = sectionNames(shaft);
  const isWorked = shaft.loads.length <= MOST_WORKED_ROWS;
  const inPlanes = PLANES.map(({ plane, key, title, index }): Step => {
    const beam = shaft.planes[plane];
    const axis = plane.charAt(1);
    // The plane's scheme lists the two bearings and then the loads.
    const nameAt = (place: number): Name =>
      place < 2 ? { letter: `${BEARING_LETTERS[place]}${axis}` } : { letter: "F", index: `${place - 1}${axis}` };
    const named: NamedScheme = { ...beam, nameOf: (entry) => nameAt(beam.scheme.indexOf(entry)) };
    const terms = new BeamTerms(beam, named, writing);
    const moments = shaft.sections.slice(1, -1).map((section) => {
      const sum = isWorked ? terms.leftOf("moment", difference(section.x, shaft.origin), terms.reactions(true)) : [];
      return tex`M_{${say(index)}}(${names.get(section.x) ?? ""}) = ${workedSum(sum)} ${result(section[key], KN_M)}`;
    });
    return {
      title: say(title),
      text: say({
        en: `Loads enter by magnitude, in the directions drawn; reactions are taken along +${axis}. They are found and checked, and then the moments follow from the forces on the left. At both ends the moment is zero.`,
        ru: `Нагрузки берём по модулю в направлениях, показанных на схеме; реакции направляем по оси +${axis}. Находим реакции, проверяем их и вычисляем моменты от левых сил; на концах вала момент равен нулю.`,
      }),
      equations: [
        ...(isWorked ? [...simpleReactions(beam, named, writing), forceCheck(beam, named, writing, axis)] : []),
        ...moments,
      ],
    };
  });
  const [v, h] = PLANES.map(({ index }) => tex`M_{${say(index)}}^2`);
  const combined: Step = {
    title: say({ en: "Resultant and equivalent moments", ru: "Суммарные и эквивалентные моменты" }),
    text: say({
      en: "By the maximum shear theory. At a pulley, the greater of the torques on its two sides is taken.",
      ru: "По теории наибольших касательных напряжений. Под шкивом берём больший из крутящих моментов по обе стороны от него.",
    }),
    equations: shaft.sections.flatMap(({ x, vertical, horizontal, resultant, torque, equivalent }) => {
      const at = names.get(x) ?? "";
      return [
        ...(resultant > 0
          ? [
              tex`M(${at}) = \sqrt{${v ?? ""}+${h ?? ""}} = \sqrt{${vertical}^2+${horizontal}^2} = ${result(resultant, KN_M)}`,
            ]
          : []),
        ...(equivalent > 0
          ? [
              tex`M_{${writing.index("eq", "экв")}}(${at}) = \sqrt{M^2+T^2} = \sqrt{${resultant}^2+${Math.abs(torque)}^2} = ${result(equivalent, KN_M)}`,
            ]
          : []),
      ];
    }),
  };
  return [...inPlanes, combined];
}

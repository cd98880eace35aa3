/** The equations that give a beam's reactions, and their check. */
import { difference } from "../../../core/decimal";
import type { Beam } from "../../../core/strength/beam";
import { isJoint, type Joint } from "../../../core/strength/beam-scheme";
import { KN, KN_M } from "../../../core/strength/quantities";
import type { Step } from "../../model/solution";
import type { Tex } from "../../model/tex";
import type { NamedScheme } from "../figures/beam-scheme";
import { residualOf, sumOf, type Term } from "../sums";
import { MOST_WORKED_ROWS, type Writing } from "../writing";
import { type Action, BeamTerms } from "./terms";

interface Balance {
  readonly name: Tex;
  readonly of: (actions: readonly Action[]) => Term[];
}

function balancesOf(beam: Beam, named: NamedScheme, writing: Writing, axis = "y") {
  const { tex } = writing;
  const terms = new BeamTerms(beam, named, writing);
  const forces: Balance = {
    name: tex`\Sigma F_{${axis}}`,
    of: (actions) => actions.filter(({ order }) => order === 0),
  };
  const about = (x: number, index: string): Balance => ({
    name: tex`\Sigma M_{${index}}`,
    of: (actions) => terms.momentsAbout(x, actions),
  });
  const aboutSupport = (support: Joint) => about(support.x, named.nameOf(support).letter);
  const all = (areKnown: boolean) => [...terms.reactions(areKnown), ...terms.resultants()];
  const check = ({ name, of }: Balance) =>
    tex`${name} = ${sumOf(of(all(true)), "numbers")} = ${residualOf(of(all(true)))}`;
  return { terms, forces, about, aboutSupport, all, check };
}

const unitOf = ({ order }: Action) => (order < 0 ? KN_M : KN);

/** For a cantilever or a beam on two supports, where each equation holds one unknown. */
export function simpleReactions(beam: Beam, named: NamedScheme, writing: Writing): Tex[] {
  const { tex, result } = writing;
  const { terms, forces, aboutSupport, all } = balancesOf(beam, named, writing);
  const [first, second] = beam.reactions.map(({ support }) => support);
  if (!first) return [];
  const balances = second ? [aboutSupport(second), aboutSupport(first)] : [forces, aboutSupport(first)];
  return balances.flatMap(({ name, of }) => {
    const unknown = terms.reactions(false).find((reaction) => of([reaction]).length > 0);
    if (!unknown) return [];
    const sign = of([unknown])[0]?.sign ?? 1;
    const moved = sumOf(
      of(terms.resultants()).map((term) => ({ ...term, sign: -sign * term.sign })),
      "numbers",
    );
    const solved = second ? tex`(${moved})/${difference(second.x, first.x)}` : moved;
    return [
      tex`${name} = ${sumOf(of(all(false)), "letters")} = 0`,
      tex`${unknown.letters} = ${solved} = ${result(unknown.value, unitOf(unknown))}`,
    ];
  });
}

/** The sum of all forces along an axis, with the reactions found. */
export function forceCheck(beam: Beam, named: NamedScheme, writing: Writing, axis: string): Tex {
  const { forces, check } = balancesOf(beam, named, writing, axis);
  return check(forces);
}

/** The method of initial parameters: the deflection at each support is zero, and the slope at each fixed one. */
function supportConditions(beam: Beam, named: NamedScheme, terms: BeamTerms, { tex }: Writing): Tex[] {
  const hinges = beam.scheme.filter(({ kind }) => kind === "hinge");
  const unknown = (letters: Tex): Term => ({ sign: 1, letters, numbers: letters, value: 0 });
  return beam.reactions.flatMap(({ support, couple }) => {
    const { x } = support;
    const turns = [
      { at: 0, letters: tex`EI\theta_0` },
      ...hinges
        .filter((hinge) => hinge.x < x)
        .map((hinge) => ({ at: hinge.x, letters: tex`EI\Delta\theta_{${named.nameOf(hinge).letter}}` })),
    ];
    const condition = (name: Tex, curve: "slope" | "deflection", initial: Tex[]) => {
      const sum = sumOf([...initial.map(unknown), ...terms.leftOf(curve, x, terms.reactions(false))], "numbers");
      return tex`${name}_{${named.nameOf(support).letter}} = ${sum} = 0`;
    };
    const lifts = turns.filter(({ at }) => at < x).map(({ at, letters }) => tex`${letters}\cdot ${difference(x, at)}`);
    return [
      condition(tex`EIy`, "deflection", [tex`EIy_0`, ...lifts]),
      ...(couple === undefined
        ? []
        : [
            condition(
              tex`EI\theta`,
              "slope",
              turns.map(({ letters }) => letters),
            ),
          ]),
    ];
  });
}

const CONVENTION = {
  en: "Reactions are taken as upward, and couples and moments as counter-clockwise; a minus means the other way. A distributed load acts as its resultant.",
  ru: "Реакции направляем вверх, моменты считаем положительными против часовой стрелки; минус означает обратное направление. Распределённую нагрузку заменяем равнодействующей.",
};

export function reactionSteps(beam: Beam, named: NamedScheme, writing: Writing): Step[] {
  const { say, tex, result } = writing;
  const { terms, forces, about, aboutSupport, all, check } = balancesOf(beam, named, writing);
  const { reactions, redundancy, scheme, length } = beam;
  const title = say({ en: "Reactions", ru: "Опорные реакции" });
  const results = terms.reactions(true).map((each) => tex`${each.letters} = ${result(each.value, unitOf(each))}`);
  const first = reactions[0]?.support;
  if (!first || scheme.length > MOST_WORKED_ROWS) return [{ title, text: say(CONVENTION), equations: results }];

  const hinges = scheme.filter(isJoint).filter(({ kind }) => kind === "hinge");
  const isSimple = redundancy === 0 && hinges.length === 0;
  const checkPoint = first.x === length ? 0 : length;
  const checked: Step = {
    title: say({ en: "Check of the reactions", ru: "Проверка реакций" }),
    equations: [
      check(isSimple && reactions.length === 2 ? forces : about(checkPoint, `x = ${writing.number(checkPoint)}`)),
    ],
  };
  if (isSimple) return [{ title, text: say(CONVENTION), equations: simpleReactions(beam, named, writing) }, checked];

  const equation = (name: Tex, sum: readonly Term[]) =>
    tex`${name} = ${sumOf(sum, "letters")} = ${sumOf(sum, "numbers")} = 0`;
  const atHinges = hinges.map((hinge) =>
    equation(tex`M_{${named.nameOf(hinge).letter}}`, terms.leftOf("moment", hinge.x, terms.reactions(false))),
  );
  const hingeRule = { en: " A hinge carries no bending moment.", ru: " В шарнире изгибающий момент равен нулю." };
  const equilibrium: Step = {
    title: say({ en: "Equations of equilibrium", ru: "Уравнения равновесия" }),
    text: say(CONVENTION) + (hinges.length > 0 ? say(hingeRule) : ""),
    equations: [...[forces, aboutSupport(first)].map(({ name, of }) => equation(name, of(all(false)))), ...atHinges],
  };
  const compatibility: Step = {
    title: say({ en: "Conditions at the supports", ru: "Условия на опорах" }),
    text: say({
      en: `The beam is statically indeterminate to degree ${redundancy}. By the method of initial parameters, with y₀ and θ₀ at the left end: a support does not deflect, and a fixed one does not turn.`,
      ru: `Степень статической неопределимости балки — ${redundancy}. По методу начальных параметров (y₀ и θ₀ — на левом конце): прогиб на опоре равен нулю, а в заделке равен нулю и угол поворота.`,
    }),
    equations: redundancy > 0 ? supportConditions(beam, named, terms, writing) : [],
  };
  const solved = {
    title,
    text: say({ en: "These equations together give:", ru: "Решая уравнения совместно, находим:" }),
    equations: results,
  };
  return [equilibrium, ...(redundancy > 0 ? [compatibility] : []), solved, checked];
}

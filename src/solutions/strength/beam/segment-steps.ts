/** Q and M of a beam, segment by segment. */
import { difference } from "../../../core/decimal";
import type { Beam } from "../../../core/strength/beam";
import { turningPoints, valueOn } from "../../../core/strength/beam-curves";
import { isSpread } from "../../../core/strength/beam-scheme";
import { type BeamSegment, gradientOf } from "../../../core/strength/beam-spans";
import { denoise } from "../../../core/strength/precision";
import { KN, KN_M, METRE } from "../../../core/strength/quantities";
import type { Step } from "../../model/solution";
import type { Tex } from "../../model/tex";
import type { NamedScheme } from "../figures/beam-scheme";
import { loadTerm, sumOf, workedSum } from "../sums";
import { MOST_WORKED_ROWS, type Writing } from "../writing";
import { BeamTerms } from "./terms";

const CURVES = [
  { curve: "shear", letter: { tex: "Q" }, unit: KN },
  { curve: "moment", letter: { tex: "M" }, unit: KN_M },
] as const;

function polynomialOf(beam: Beam, segment: BeamSegment, curve: "shear" | "moment", writing: Writing): Tex {
  const { tex } = writing;
  const length = segment.to - segment.from;
  const terms = segment[curve].flatMap((coefficient, power) => {
    if (denoise(coefficient * length ** power, beam.scales[curve]) === 0) return [];
    const [magnitude, variable] = [Math.abs(coefficient), power > 1 ? tex`z^{${power}}` : tex`z`];
    return [loadTerm(power === 0 ? tex`${magnitude}` : tex`${magnitude}\,${variable}`, coefficient, writing)];
  });
  return sumOf(terms, "letters");
}

function conventionStep(beam: Beam, named: NamedScheme, { say, tex, result }: Writing): Step {
  const linear = beam.scheme.filter(isSpread).filter(({ value, value2 }) => value !== value2);
  const gradients = {
    en: " A linear load runs from q′ to q″, changing by k per metre.",
    ru: " Линейная нагрузка меняется от q′ до q″, на k за метр длины.",
  };
  return {
    title: say({ en: "Shear forces and bending moments", ru: "Поперечные силы и изгибающие моменты" }),
    text:
      say({
        en: "Each segment is cut at a distance z from its start, and the part on the left is summed. Q is positive when that part is pushed up, and M when it stretches the bottom fibres.",
        ru: "Каждый участок рассекаем на расстоянии z от его начала и рассматриваем левую часть. Q положительна, если равнодействующая левых сил направлена вверх; M положителен, если растянуты нижние волокна.",
      }) + (linear.length > 0 ? say(gradients) : ""),
    equations: linear.map((load) => {
      const gradient = result(Math.abs(gradientOf(load)), { en: "kN/m²", ru: "кН/м²" });
      const change = Math.abs(difference(load.value2, load.value));
      return tex`k_{${named.nameOf(load).index ?? ""}} = \frac{${change}}{${difference(load.x2, load.x)}} = ${gradient}`;
    }),
  };
}

export function segmentSteps(beam: Beam, named: NamedScheme, writing: Writing): Step[] {
  const { say, tex, result, number, amount } = writing;
  const terms = new BeamTerms(beam, named, writing);
  const reactions = terms.reactions(true);
  const steps = beam.segments.map((segment, index): Step => {
    const { from, to } = segment;
    const length = difference(to, from);
    const equations = CURVES.flatMap(({ curve, letter, unit }) => {
      const sum = beam.scheme.length > MOST_WORKED_ROWS ? [] : terms.leftOf(curve, from, reactions, true);
      const law = tex`${letter} = ${workedSum(sum)} ${polynomialOf(beam, segment, curve, writing)}`;
      const [start, end] = [valueOn(beam, segment, curve, from), valueOn(beam, segment, curve, to)];
      const peaks = turningPoints(segment, segment[curve]).map((x) => {
        const z = denoise(x - from);
        const reason = curve === "moment" ? tex`Q` : tex`q`;
        return tex`${reason} = 0 \Rightarrow z = ${result(z, METRE)};\quad ${letter}(${z}) = ${result(valueOn(beam, segment, curve, x), unit)}`;
      });
      if (start === end && peaks.length === 0) return [tex`${law}\ ${say(unit)}`];
      return [
        law,
        tex`${letter}(0) = ${result(start, unit)};\quad ${letter}(${length}) = ${result(end, unit)}`,
        ...peaks,
      ];
    });
    const extent = `${number(from)} ≤ x ≤ ${amount(to, METRE)}`;
    return { title: say({ en: `Segment ${index + 1}: ${extent}`, ru: `Участок ${index + 1}: ${extent}` }), equations };
  });
  return [conventionStep(beam, named, writing), ...steps];
}

import { MPA } from "../../../core/strength/quantities";
import { type Seat, type SeatCheck, type SeatFactor, seatHolds } from "../../../core/strength/seat";
import { MM } from "../../../core/unit-names";
import type { Step } from "../../model/solution";
import type { Tex } from "../../model/tex";
import { modulusFactorTex } from "../shared-fields";
import type { Writing } from "../writing";
import { STRESS_KINDS, type StressKind } from "./formulas";

const LETTERS = { bending: { tex: String.raw`\sigma` }, torsion: { tex: String.raw`\tau` } };

function stressStep(seat: Seat, check: SeatCheck, writing: Writing): Step {
  const { say, tex, result } = writing;
  const equations = STRESS_KINDS.flatMap((kind) => {
    const cycle = check.fatigue[kind];
    if (!cycle) return [];
    const [s, isBending] = [LETTERS[kind], kind === "bending"];
    const [load, modulus, net] = isBending ? [tex`M`, tex`W`, tex`\xi`] : [tex`T`, tex`W_p`, tex`\xi_k`];
    const factor = modulusFactorTex(seat.rule, !isBending, writing);
    const [netLetter, netValue] =
      seat.kind === "hole" ? [tex`${net}\cdot`, tex`${check[kind].net}\cdot`] : [tex``, tex``];
    return [
      tex`${modulus} = ${netLetter} ${factor}\,d^3 = ${netValue} ${factor}\cdot ${check.diameter}^3 = ${result(check[kind].modulus, { en: "mm³", ru: "мм³" })}`,
      tex`${s}_{\max} = \frac{${load}}{${modulus}} = \frac{${Math.abs(isBending ? seat.moment : seat.torque)}\cdot 10^6}{${check[kind].modulus}} = ${result(cycle.max, MPA)}`,
      tex`${s}_a = \frac{${s}_{\max}\,(1-R_{${s}})}{2} = \frac{${cycle.max}\cdot (1-${cycle.asymmetry})}{2} = ${result(cycle.amplitude, MPA)}`,
      tex`${s}_m = \frac{${s}_{\max}\,(1+R_{${s}})}{2} = \frac{${cycle.max}\cdot (1+${cycle.asymmetry})}{2} = ${result(cycle.mean, MPA)}`,
    ];
  });
  return { title: say({ en: "Stress cycles", ru: "Характеристики циклов" }), equations };
}

/** A factor as the user gave it, or as its estimate with the formula that applies. */
function factorWriter(seat: Seat, { factors }: SeatCheck, { say, tex }: Writing) {
  return (key: SeatFactor, name: Tex, formula: Tex | false): Tex => {
    const value = factors[key] ?? 0;
    if (seat.factors[key] !== undefined) return tex`${name} = ${value}`;
    return tex`${name} ${formula ? tex`\approx ${formula} =` : tex`\approx`} ${value}\ ${say({ en: "(estimate)", ru: "(оценка)" })}`;
  };
}

function pressEquations(seat: Seat, check: SeatCheck, writing: Writing): Tex[] {
  const { tex } = writing;
  const { diameter, factors, bending, torsion } = check;
  const { base = 0, xi1 = 0, xi2 = 0, pressure = 0 } = factors;
  const factor = factorWriter(seat, check, writing);
  return [
    factor("base", tex`(K_\sigma/K_d)_0`, diameter <= 150 && tex`${0.38}+${1.48}\cdot \lg ${diameter}`),
    factor("xi1", tex`\xi'`, tex`${0.305}+${0.0014}\cdot ${seat.ultimate}`),
    factor("xi2", tex`\xi''`, pressure <= 25 && tex`${0.65}+${0.014}\cdot ${pressure}`),
    tex`K_\sigma/K_d = (K_\sigma/K_d)_0\cdot \xi'\cdot \xi'' = ${base}\cdot ${xi1}\cdot ${xi2} = ${bending.concentration}`,
    tex`K_\tau/K_d = 1+${0.6}\cdot (K_\sigma/K_d-1) = 1+${0.6}\cdot (${bending.concentration}-1) = ${torsion.concentration}`,
  ];
}

function notchEquations(seat: Seat, check: SeatCheck, writing: Writing): Tex[] {
  const { tex } = writing;
  const { diameter, factors, size } = check;
  const factor = factorWriter(seat, check, writing);
  const isInRange = (each: number) => each >= 7.5 && each <= 150;
  const logOf = (each: number) => tex`\lg(${each}/${7.5})`;
  const of = (kind: StressKind): Tex[] => {
    const [s, { notch = 1, concentration }] = [LETTERS[kind], check[kind]];
    const [k, c, k3] =
      kind === "bending" ? (["kSigma", "cSigma", "k3Sigma"] as const) : (["kTau", "cTau", "k3Tau"] as const);
    const notchSize = (each: number) => isInRange(each) && tex`1-${0.154}\cdot \lg ${notch}\cdot ${logOf(each)}`;
    const fromHub = seat.factors[k] === undefined && notch > 1 ? tex`${0.65}\,K_\sigma =` : tex``;
    const source =
      seat.kind === "shoulder" ? tex`1+C\,(K_0-1) = 1+${factors[c] ?? 0}\cdot (${factors[k] ?? 0}-1) =` : fromHub;
    return [
      tex`K_{${s}} = ${source} ${notch}`,
      factor(`${k3}Specimen`, tex`K_{3${s}}(d_0)`, notchSize(factors.specimen ?? 0)),
      factor(k3, tex`K_{3${s}}(d)`, notchSize(diameter)),
      tex`K_{${s}}/K_d = \frac{K_{${s}}\cdot K_{3${s}}(d_0)}{K_2\cdot K_{3${s}}(d)} = \frac{${notch}\cdot ${factors[`${k3}Specimen`] ?? 0}}{${size}\cdot ${factors[k3] ?? 0}} = ${concentration}`,
    ];
  };
  return [
    tex`K_2 = ${isInRange(diameter) ? tex`1-${0.154}\cdot ${logOf(diameter)} =` : tex``} ${size}`,
    ...STRESS_KINDS.flatMap(of),
  ];
}

function safetyStep(
  seat: Seat,
  { fatigue, factors }: SeatCheck,
  kind: StressKind,
  { say, tex, index }: Writing,
): Step[] {
  const cycle = fatigue[kind];
  if (!cycle) return [];
  const { concentration, surface, reduction, sensitivity, enduranceLimit, amplitude, mean, safety } = cycle;
  const [s, isBending] = [LETTERS[kind], kind === "bending"];
  const ultimate = tex`\sigma_{${index("u", "в")}}`;
  const [constant, slope] = isBending ? [0.02, tex`2\cdot 10^{-4}`] : [0.01, tex`10^{-4}`];
  const psi =
    isBending && seat.alloy
      ? tex`\frac{\sigma_{-1}}{2${ultimate}-\sigma_{-1}/K} = \frac{${enduranceLimit}}{2\cdot ${seat.ultimate}-${enduranceLimit}/${reduction}}`
      : tex`${constant}+${slope}\cdot ${ultimate} = ${constant}+${slope}\cdot ${seat.ultimate}`;
  const ratio = (limit: Tex, varying: Tex, steady: Tex) =>
    seat.amplitudeOnly ? tex`\frac{${limit}-${steady}}{${varying}}` : tex`\frac{${limit}}{${varying}+${steady}}`;
  const letters = ratio(tex`${s}_{-1}`, tex`K\,${s}_a`, tex`\psi_{${s}}\,${s}_m`);
  const numbers = ratio(tex`${enduranceLimit}`, tex`${reduction}\cdot ${amplitude}`, tex`${sensitivity}\cdot ${mean}`);
  const surfaceName = isBending ? tex`K_F` : tex`K_{F\tau}`;
  const equations = [
    ...(isBending
      ? []
      : [tex`${surfaceName} = ${0.575}\,K_F+${0.425} = ${0.575}\cdot ${factors.surface ?? 0}+${0.425} = ${surface}`]),
    tex`K = K_{${s}}/K_d+1/${surfaceName}-1 = ${concentration}+1/${surface}-1 = ${reduction}`,
    tex`\psi_{${s}} = ${psi} = ${sensitivity}`,
    tex`n_{${s}} = ${letters} = ${numbers} ${safety === 0 ? tex`\le` : tex`=`} ${safety}`,
  ];
  return [
    {
      title: say(
        isBending
          ? { en: "Safety in bending", ru: "Запас при изгибе" }
          : { en: "Safety in torsion", ru: "Запас при кручении" },
      ),
      equations,
    },
  ];
}

export function fatigueSteps(
  seat: Seat,
  [check, ...larger]: readonly [SeatCheck, ...SeatCheck[]],
  required: number,
  writing: Writing,
): Step[] {
  const { say, tex, result } = writing;
  const { roughness = 0 } = check.factors;
  const { bending, torsion } = check.fatigue;
  const verdict = (each: SeatCheck) =>
    tex`${each.fatigue.safety} ${seatHolds(each, required) ? tex`\ge` : tex`<`} ${required}`;
  const estimate =
    roughness > 1 && seat.ultimate > 200 && tex`1-${0.22}\cdot \lg ${roughness}\cdot (\lg(${seat.ultimate}/20)-1)`;
  const combined =
    bending && torsion
      ? tex`\frac{n_\sigma\,n_\tau}{\sqrt{n_\sigma^2+n_\tau^2}} = \frac{${bending.safety}\cdot ${torsion.safety}}{\sqrt{${bending.safety}^2+${torsion.safety}^2}}`
      : tex`n_{${LETTERS[bending ? "bending" : "torsion"]}}`;
  const enlarging: Step = {
    title: say({ en: "Larger diameters", ru: "Увеличение диаметра" }),
    text: say({
      en: "The safety factor is too low, so the check is repeated for the next normal sizes of GOST 6636.",
      ru: "Запас недостаточен, поэтому повторяем расчёт для следующих нормальных размеров по ГОСТ 6636.",
    }),
    equations: larger.map((each) => tex`d = ${result(each.diameter, MM)} \Rightarrow n = ${verdict(each)}`),
  };
  return [
    stressStep(seat, check, writing),
    {
      title: say({ en: "Concentration, size and surface", ru: "Концентрация, размер и поверхность" }),
      equations: [
        ...(seat.kind === "press" ? pressEquations : notchEquations)(seat, check, writing),
        factorWriter(seat, check, writing)("surface", tex`K_F`, estimate),
      ],
    },
    ...STRESS_KINDS.flatMap((kind) => safetyStep(seat, check, kind, writing)),
    {
      title: say({ en: "Combined safety factor", ru: "Общий коэффициент запаса" }),
      equations: [tex`n = ${combined} = ${verdict(check)}`],
    },
    ...(larger.length > 0 ? [enlarging] : []),
  ];
}

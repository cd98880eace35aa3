import { fail } from "../../core/errors";
import { same } from "../../core/language";
import { readNumber } from "../../core/notation/number";
import { readItem } from "../../core/notation/words";
import { type CycleSafety, fatigueSafety, ULTIMATE } from "../../core/strength/fatigue";
import { readFatigueData } from "../../core/strength/fatigue-data";
import {
  checkConcentration,
  checkEstimate,
  estimateNotchSize,
  estimatePressBase,
  estimatePressPressure,
  estimatePressStrength,
  estimateSurface,
  holeFactor,
  sizeFactor,
} from "../../core/strength/fatigue-factors";
import { readMagnitude } from "../../core/strength/precision";
import { DIAMETER, MPA } from "../../core/strength/quantities";
import { matrix, single } from "../arguments";
import { optionsReader } from "../options";
import { answer, type Quantities } from "./answers";

const readFatigueOptions = optionsReader({ amplitude: ["амплитуда"], alloy: ["легированная"] });

function cycleQuantities(stress: "sigma" | "tau", cycle: CycleSafety | undefined): Quantities {
  const of = (key: keyof CycleSafety) => () => (cycle ?? fail("noCyclicStress"))[key];
  return {
    [`${stress}A`]: [of("amplitude"), MPA],
    [`${stress}M`]: [of("mean"), MPA],
    [`K${stress}`]: [of("reduction")],
    [`psi${stress}`]: [of("sensitivity")],
    [`n${stress}`]: [of("safety")],
  };
}

/**
 * Safety factors against fatigue in bending, in torsion and in both, after GOST 25.504-82.
 * @ru Коэффициенты запаса усталостной прочности при изгибе, при кручении и общий, по ГОСТ 25.504-82.
 * @customfunction STRENGTH.FATIGUE STRENGTH.FATIGUE
 * @param data Rows of name and value: sigma-1 tau-1 sigmaU sigmaMax tauMax (MPa), Rsigma Rtau Ksigma/Kd Ktau/Kd KF; psiSigma and psiTau if known. | Строки из имени и значения: sigma-1 tau-1 sigmaU sigmaMax tauMax (МПа), Rsigma Rtau Ksigma/Kd Ktau/Kd KF; если известны, psiSigma и psiTau.
 * @param item n, nsigma, ntau, or a step: sigmaA sigmaM Ksigma psisigma, and the same for tau; without it, all. | n, nsigma, ntau или промежуточные sigmaA sigmaM Ksigma psisigma и такие же для tau; без неё — все.
 * @param options amplitude (only the amplitude grows), alloy (ψσ of alloy steels), ru. | amplitude (растёт только амплитуда), alloy (ψσ легированных сталей), ru.
 * @example =STRENGTH.FATIGUE({"sigma-1",240;"sigmaU",600;"sigmaMax",60;"Rsigma",-1;"Ksigma/Kd",2;"KF",1},"n") → 2
 */
export function strengthFatigue(data: unknown[][], item?: unknown, options?: unknown): unknown[][] {
  const { language, has } = readFatigueOptions(options);
  const method = { amplitudeOnly: has("amplitude"), alloy: has("alloy") };
  const { bending, torsion, safety } = fatigueSafety(readFatigueData(matrix(data)), method);
  const [normal, shear] = [cycleQuantities("sigma", bending), cycleQuantities("tau", torsion)];
  const shown = [...Object.keys({ ...(bending && normal), ...(torsion && shear) }), "n"];
  return answer({ ...normal, ...shear, n: [() => safety] }, item, language, shown);
}

const FACTORS = ["K2", "xi", "xik", "K3", "KF", "base", "xi1", "xi2"] as const;

/**
 * A factor of a fatigue check. K3, KF, base, xi1 and xi2 are unconfirmed estimates of charts.
 * @ru Коэффициент для расчёта на усталость. K3, KF, base, xi1 и xi2 — неподтверждённые оценки взамен графиков.
 * @customfunction STRENGTH.FACTOR STRENGTH.FACTOR
 * @param name K2 or K3 (size), KF (surface), base, xi1 or xi2 (pressed hub), xi or xik (transverse hole). | K2 или K3 (размер), KF (поверхность), base, xi1 или xi2 (напрессовка), xi или xik (поперечное отверстие).
 * @param first d in mm for K2, K3 and base; Rz in µm for KF; σu for xi1; pressure in MPa for xi2; d1/d for xi and xik. | d в мм для K2, K3 и base; Rz в мкм для KF; σв для xi1; давление в МПа для xi2; d1/d для xi и xik.
 * @param second The concentration factor for K3; σu in MPa for KF. | Коэффициент концентрации для K3; σв в МПа для KF.
 * @example =STRENGTH.FACTOR("K2",75) → 0.846
 * @example =STRENGTH.FACTOR("xi",0.2) → 0.7
 */
export function strengthFactor(name: unknown, first: unknown, second?: unknown): number {
  const factor = readItem(single(name), FACTORS) ?? fail("valueMissing", { what: { en: "Factor", ru: "Коэффициент" } });
  if (factor === "xi" || factor === "xik") return holeFactor(factor, readNumber(single(first), same("d1/d")));
  const diameter = () => readMagnitude(single(first), DIAMETER);
  const notch = () => checkConcentration(readNumber(single(second), same("K")), same("K"));
  const value = {
    K2: () => sizeFactor(diameter()),
    K3: () => estimateNotchSize(diameter(), notch()),
    KF: () => estimateSurface(readMagnitude(single(first), same("Rz")), readMagnitude(single(second), ULTIMATE)),
    base: () => estimatePressBase(diameter()),
    xi1: () => estimatePressStrength(readMagnitude(single(first), ULTIMATE)),
    xi2: () => estimatePressPressure(readMagnitude(single(first), same("p"))),
  }[factor]();
  return checkEstimate(value, same(factor));
}

/** The choice of a beam's section, its full check, and its deflection. */
import { significant, writeNumber } from "../../../core/notation/write-number";
import type { Beam } from "../../../core/strength/beam";
import type { DangerousSection } from "../../../core/strength/beam-check";
import { beamExtreme, beamValue, deflectionInMm } from "../../../core/strength/beam-curves";
import { exceeds } from "../../../core/strength/precision";
import { profileName, profileProperty, standardOf } from "../../../core/strength/profiles";
import { CM3, CM4, KN, KN_M, KN_M2, METRE, MPA } from "../../../core/strength/quantities";
import { flangeMoment, junctionHeight } from "../../../core/strength/stresses";
import { MM } from "../../../core/unit-names";
import type { Step } from "../../model/solution";
import { texDigits } from "../../model/typesetting";
import { comparison, type Writing } from "../writing";
import type { SectionChoice } from "./section-tables";

function choiceStep({ check, rejected, isChosen, allowable, limit, required }: SectionChoice, writing: Writing): Step {
  const { say, tex, result, amount } = writing;
  const { profile, sections } = check;
  const failures = rejected.map((each) => {
    const [name, stress] = [say(profileName(each.profile)), amount(each.equivalent, MPA)];
    return say({
      en: `${name} bears the moment, but fails the full check at ${stress}.`,
      ru: `По моменту подходит ${name}, но полной проверки не выдерживает: ${stress}.`,
    });
  });
  const figures = `Wx = ${amount(profileProperty(profile, "Wx"), CM3)}, Ix = ${amount(profileProperty(profile, "Ix"), CM4)}`;
  const name = `${say(profileName(profile))} (${say(standardOf(profile.family))}): ${figures}.`;
  const raised = amount(limit, MPA);
  const overstress = say({
    en: `With the overstress, up to ${raised} is allowed.`,
    ru: `С учётом перенапряжения допускается до ${raised}.`,
  });
  const taken = say(isChosen ? { en: "Take", ru: "Принимаем" } : { en: "The section to check is", ru: "Проверяем" });
  return {
    title: say({ en: "Section", ru: "Подбор сечения" }),
    text: [...(limit > allowable ? [overstress] : []), ...failures, `${taken} ${name}`].join(" "),
    equations: [
      tex`W = \frac{|M_{\max}|}{[\sigma]} = \frac{${Math.abs(sections.fibre.moment)}\cdot 10^3}{${allowable}} = ${result(required, CM3)}`,
    ],
  };
}

/** σ and the root nearly cancel in one principal stress, so its lines need as many more digits as are lost. */
function digitsFor({ sigma1, sigma3 }: SectionChoice["principal"]): number {
  const smaller = Math.min(sigma1, -sigma3);
  return smaller > 0 ? Math.min(4 + Math.round(Math.log10((sigma1 - sigma3) / (2 * smaller))), 9) : 4;
}

export function sectionSteps(choice: SectionChoice, writing: Writing): Step[] {
  const { say, tex, result, amount, index, language } = writing;
  const { check, limit, principal } = choice;
  const finely = (value: number) => texDigits(writeNumber(significant(value, digitsFor(principal)), language));
  const { profile } = check;
  const { fibre, axis, junction } = check.sections;
  const { h, b, s, t } = profile.figures;
  const [Wx, Ix, Sx] = [profileProperty(profile, "Wx"), profileProperty(profile, "Ix"), profileProperty(profile, "Sx")];
  const webs = profile.count === 2 ? tex`2\cdot` : tex``;
  const equivalent = tex`\sigma_{${index("eq", "экв")}}`;
  const flange = tex`S_{${index("f", "п")}}`;
  const verdict = (at: DangerousSection) =>
    tex`${result(at.equivalent, MPA)} ${comparison(!exceeds(at.equivalent, limit))} ${result(limit, MPA)}`;
  const where = ({ x, moment, shear }: DangerousSection) =>
    `x = ${amount(x, METRE)}; M = ${amount(moment, KN_M)}; Q = ${amount(shear, KN)}.`;
  const shearStress = (shear: number, firstMoment: number) =>
    tex`\frac{${shear}\cdot 10^3\cdot ${firstMoment}\cdot 10^3}{${Ix}\cdot 10^4\cdot ${webs} ${s}}`;
  const bothFlanges = profile.count * flangeMoment(profile);
  return [
    choiceStep(choice, writing),
    {
      title: say({ en: "Outer fibres, where M is greatest", ru: "Крайние волокна в сечении с наибольшим M" }),
      text: where(fibre),
      equations: [
        tex`\sigma_{\max} = \frac{|M|}{W_x} = \frac{${Math.abs(fibre.moment)}\cdot 10^6}{${Wx}\cdot 10^3} = ${verdict(fibre)}`,
      ],
    },
    {
      title: say({ en: "Neutral axis, where Q is greatest", ru: "Нейтральная ось в сечении с наибольшей Q" }),
      text: where(axis),
      equations: [
        tex`\tau_{\max} = \frac{|Q|\cdot S_x}{I_x\cdot ${webs} s} = ${shearStress(Math.abs(axis.shear), Sx)} = ${result(Math.abs(axis.tau), MPA)}`,
        tex`${equivalent} = 2\tau_{\max} = ${verdict(axis)}`,
      ],
    },
    {
      title: say({ en: "Web at the bottom flange", ru: "Стык стенки с нижней полкой" }),
      text: `${say({ en: "M and Q together stress it most at", ru: "Совместное действие M и Q опаснее всего в сечении" })} ${where(junction)}`,
      equations: [
        tex`${flange} = ${webs} \frac{b\,t\,(h-t)}{2} = ${webs} \frac{${b}\cdot ${t}\cdot (${h}-${t})}{2\cdot 10^3} = ${result(bothFlanges, CM3)}`,
        tex`\sigma = \frac{M\cdot (h/2-t)}{I_x} = \frac{${junction.moment}\cdot 10^6\cdot ${junctionHeight(profile)}}{${Ix}\cdot 10^4} = ${result(junction.sigma, MPA)}`,
        tex`\tau = \frac{Q\cdot ${flange}}{I_x\cdot ${webs} s} = ${shearStress(junction.shear, bothFlanges)} = ${result(junction.tau, MPA)}`,
        tex`${equivalent} = \sqrt{\sigma^2+4\tau^2} = \sqrt{${junction.sigma}^2+4\cdot ${junction.tau}^2} = ${verdict(junction)}`,
      ],
    },
    {
      title: say({ en: "Principal stresses at that point", ru: "Главные напряжения в этой точке" }),
      text: say({
        en: "The angle α is from the beam's axis to σ₁, counter-clockwise.",
        ru: "Угол α отсчитывается от оси балки до σ₁ против часовой стрелки.",
      }),
      equations: [
        tex`\sigma_1 = \frac{\sigma+\sqrt{\sigma^2+4\tau^2}}{2} = \frac{${finely(junction.sigma)}+${finely(junction.equivalent)}}{2} = ${result(principal.sigma1, MPA)}`,
        tex`\sigma_3 = \frac{\sigma-\sqrt{\sigma^2+4\tau^2}}{2} = \frac{${finely(junction.sigma)}-${finely(junction.equivalent)}}{2} = ${result(principal.sigma3, MPA)}`,
        principal.sigma1 === 0
          ? tex`\alpha = ${principal.angle}${"°"}`
          : tex`${index("tan", "tg")}\ \alpha = \frac{-\tau}{\sigma_1} = \frac{${-junction.tau}}{${principal.sigma1}} \Rightarrow \alpha = ${principal.angle}${"°"}`,
      ],
    },
  ];
}

export function deflectionStep(beam: Beam, stiffness: number, { say, tex, result, amount }: Writing): Step {
  const { x, value } = beamExtreme(beam, "deflection");
  const [start, turn] = [beamValue(beam, "deflection", 0), beamValue(beam, "slope", 0)];
  return {
    title: say({ en: "Deflection", ru: "Прогибы" }),
    text: say({
      en: `EI·y″ = M is integrated from the left end, where the supports give the initial parameters. Upward is positive. The deflection is greatest at x = ${amount(x, METRE)}.`,
      ru: `Интегрируем уравнение EI·y″ = M от левого конца; начальные параметры находим из условий на опорах. Прогиб вверх положителен. Он наибольший при x = ${amount(x, METRE)}.`,
    }),
    equations: [
      tex`EI = ${result(stiffness, KN_M2)};\quad EIy_0 = ${result(start, { en: "kN·m³", ru: "кН·м³" })};\quad EI\theta_0 = ${result(turn, KN_M2)}`,
      tex`y_{\max} = \frac{EIy}{EI} = \frac{${value}\cdot 10^3}{${stiffness}} = ${result(deflectionInMm(value, stiffness), MM)}`,
    ],
  };
}

/** How a transition fit's assemblies divide into clearances and interferences: the step and the table. */
import { roundTo, toMicrometres } from "../../core/decimal";
import { fitChances } from "../../core/fits/chances";
import type { Fit } from "../../core/fits/fit";
import type { Phrase } from "../../core/language";
import { significant } from "../../core/notation/write-number";
import { UM } from "../../core/unit-names";
import { decimals, keyResult, label, percent, result } from "../model/cell";
import { fx } from "../model/formula";
import type { Step, Table } from "../model/solution";
import type { Wording } from "../model/wording";
import { meanSymbol } from "./equations";
import type { SummaryColumn } from "./summary-table";

const TITLE: Phrase = { en: "Chances of clearance and of interference", ru: "Вероятность зазора и натяга" };

export function chanceStep(fit: Fit, wording: Wording): Step {
  const { say, tex, quantity } = wording;
  const { sigma, z, clearance, interference } = fitChances(fit);
  const [likelier, rarer] = z >= 0 ? ["S", "N"] : ["N", "S"];
  const [holeTolerance, shaftTolerance] = [toMicrometres(fit.hole.tolerance), toMicrometres(fit.shaft.tolerance)];
  const shownSigma = significant(toMicrometres(sigma));
  const shownZ = roundTo(Math.abs(z), 0.001);
  const greater = roundTo(Math.max(clearance, interference), 0.0001);
  const lesser = roundTo(Math.min(clearance, interference), 0.0001);
  const mean = toMicrometres(Math.abs(fit.meanClearance));
  return {
    title: say(TITLE),
    text: say({
      en: "Each part's size is taken as normal, centred in its zone, with σ = T/6. Φ is Laplace's function: the area under the normal curve from 0 to z.",
      ru: "Принимаем, что размеры деталей распределены нормально с центром в середине поля допуска и σ = T/6; Φ — функция Лапласа.",
    }),
    equations: [
      tex`\sigma = \frac{\sqrt{T_D^2 + T_d^2}}{6} = \frac{\sqrt{${holeTolerance}^2 + ${shaftTolerance}^2}}{6} = ${quantity(shownSigma, UM)}`,
      tex`z = \frac{${meanSymbol(likelier, wording)}}{\sigma} = \frac{${mean}}{${shownSigma}} = ${shownZ}`,
      tex`P_{${{ tex: likelier }}} = ${0.5} + \Phi(z) = ${0.5} + ${roundTo(greater - 0.5, 0.0001)} = ${greater}`,
      tex`P_{${{ tex: rarer }}} = 1 - P_{${{ tex: likelier }}} = 1 - ${greater} = ${lesser}`,
    ],
  };
}

/** Native formulas on the summary table's cells, in its three columns. */
export function chanceTable(fit: Fit, { TD, Td, ES, EI, es, ei }: SummaryColumn, { say }: Wording): Table {
  const chances = fitChances(fit);
  const sigma = result(chances.sigma, fx`SQRT(${TD}^2+${Td}^2)/6`, decimals(5));
  const z = result(chances.z, fx`ROUND(${ES}+${EI}-${es}-${ei},9)/2/${sigma}`, decimals(3));
  return {
    id: "chances",
    title: say(TITLE),
    rows: [
      [label(say({ en: "Standard deviation, mm", ru: "Среднее квадратическое отклонение, мм" })), label("σ"), sigma],
      [label(say({ en: "Mean clearance over σ", ru: "Средний зазор в долях σ" })), label("z"), z],
      [
        label(say({ en: "Chance of clearance", ru: "Вероятность зазора" })),
        label("PS"),
        keyResult(chances.clearance, fx`NORMSDIST(${z})`, percent(2)),
      ],
      [
        label(say({ en: "Chance of interference", ru: "Вероятность натяга" })),
        label("PN"),
        keyResult(chances.interference, fx`NORMSDIST(-${z})`, percent(2)),
      ],
    ],
  };
}

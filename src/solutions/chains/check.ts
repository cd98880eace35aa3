import { checkChain, type ClosingLink, staysWithin } from "../../core/chains/check";
import { closingName } from "../../core/chains/link";
import { LARGEST_SIZE, measureOf, readSizeLimits, SMALLEST_SIZE } from "../../core/chains/measure";
import { readChain } from "../../core/chains/reading/links";
import { at } from "../../core/errors";
import { DEVIATION, keyResult, result, SIZE } from "../model/cell";
import { call, fx } from "../model/formula";
import { quantityTable } from "../model/tables";
import { defineTask } from "../model/task";
import { linkTable } from "./link-table";
import { linksField, TOLERANCED_COLUMNS } from "./links-field";
import { givenRiskFactor, methodField, RISK_FIELDS } from "./stacking-fields";

export const task = defineTask({
  fields: {
    links: linksField("check", TOLERANCED_COLUMNS, {
      en: "In mm, or angles as 30°15'. ξ is +1 for an increasing link, −1 for a decreasing one.",
      ru: "В мм; углы — как 30°15'. ξ равно +1 для увеличивающего звена и −1 для уменьшающего.",
    }),
    method: methodField("prob", "mrss"),
    min: { kind: "number", optional: true, label: SMALLEST_SIZE },
    max: { kind: "number", optional: true, label: LARGEST_SIZE },
    ...RISK_FIELDS,
  },
  example: (language) => ({
    links: [
      [77, 0.2, 0, 1],
      [3, 0, -0.08, -1],
      [12, 0, -0.09, -1],
      [36, 0, -0.17, -1],
      [15, 0, -0.09, -1],
      [9, -0.05, -0.15, -1],
    ].map(([nominal, upper, lower, ratio], index) => ({
      name: `${language === "ru" ? "А" : "A"}${index + 1}`,
      ...{ nominal, upper, lower, ratio },
    })),
  }),

  solve(given, wording) {
    const { links, method, min, max, t } = given;
    const { say, number, signed, language } = wording;
    const chain = at({ field: "links" }, () => readChain(links.matrix));
    const measure = measureOf(chain);
    const limits = at({ field: "max" }, () => readSizeLimits(measure, min.value, max.value));
    const closing = checkChain(chain, { method: method.value, t: givenRiskFactor(given) });
    const name = closingName(chain, language);
    const cell = (make: typeof result, id: string, item: keyof ClosingLink, format = SIZE) =>
      make(measure.show(closing[item]), call(id, links.range, method.cell, t.cell), format);
    const [largest, smallest] = [cell(result, "CHAIN.MAX", "max"), cell(result, "CHAIN.MIN", "min")];
    const isRequired = limits.min !== undefined || limits.max !== undefined;
    const passes = staysWithin(closing, limits);
    const [yes, no] = [say({ en: "pass", ru: "да" }), say({ en: "fail", ru: "нет" })];
    const holds = fx`AND(OR(${min.cell}="",${smallest}>=${min.cell}),OR(${max.cell}="",${largest}<=${max.cell}))`;
    const verdict = fx`IF(${min.cell}&${max.cell}="","—",IF(${holds},${yes},${no}))`;
    const text = `${name} = ${number(closing.nominal)} ${signed(closing.upper)}/${signed(closing.lower)}`;
    return {
      title: say({ en: `Dimension chain, ${text}`, ru: `Размерная цепь, ${text}` }),
      statement: say({ en: "Find the closing link of the chain.", ru: "Определить замыкающее звено цепи." }),
      tables: [
        linkTable(links, chain, wording),
        quantityTable("closing", `${say({ en: "Closing link", ru: "Замыкающее звено" })}, ${say(measure.unit)}`, [
          [say({ en: "Nominal size", ru: "Номинальный размер" }), cell(keyResult, "CHAIN.NOM", "nominal")],
          [
            say({ en: "Upper deviation ES", ru: "Верхнее отклонение ES" }),
            cell(keyResult, "CHAIN.ES", "upper", DEVIATION),
          ],
          [
            say({ en: "Lower deviation EI", ru: "Нижнее отклонение EI" }),
            cell(keyResult, "CHAIN.EI", "lower", DEVIATION),
          ],
          [say({ en: "Middle Ec", ru: "Середина поля Ec" }), cell(result, "CHAIN.EC", "middle", DEVIATION)],
          [say({ en: "Tolerance T", ru: "Допуск T" }), cell(keyResult, "CHAIN.TOL", "tolerance")],
          [say({ en: "Largest size", ru: "Наибольший размер" }), largest],
          [say({ en: "Smallest size", ru: "Наименьший размер" }), smallest],
          [
            say({ en: "Within the limits", ru: "В допустимых пределах" }),
            result(isRequired ? (passes ? yes : no) : "—", verdict),
          ],
        ]),
      ],
      steps: [],
      figures: [],
      notes: [],
      conclusion: say({ en: `The closing link is ${text}.`, ru: `Замыкающее звено ${text}.` }),
      verdict: isRequired ? (passes ? "pass" : "fail") : undefined,
    };
  },
});

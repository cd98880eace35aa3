import { toSeconds } from "../../core/chains/angle";
import { lineariseChain } from "../../core/chains/formula/linearise";
import { linkNames } from "../../core/chains/link";
import { readStacking } from "../../core/chains/method";
import { readFormulaLinks } from "../../core/chains/reading/links";
import { fail } from "../../core/errors";
import { isLeftOut } from "../../core/notation/cell-value";
import { matrix, single } from "../arguments";
import { itemOrAll, outputFor, readChainOptions, WORDS } from "./output";

/**
 * A closing link given as an expression of link names, linearised at the nominal sizes. Angles are in degrees.
 * @ru Замыкающее звено, заданное выражением из имён звеньев; линеаризация при номинальных размерах. Углы — в градусах.
 * @customfunction CHAIN.FORMULA CHAIN.FORMULA
 * @param links The table of links, a row each: name, nominal, upper and lower deviation. | Таблица звеньев, по строке на звено: имя, номинал, верхнее и нижнее отклонения.
 * @param formula An expression as text, such as sqrt(A^2+B^2) or L*cos(phi). | Выражение в виде текста, например sqrt(A^2+B^2) или L*cos(phi).
 * @param item One of nominal upper lower tolerance middle min max; without it, all, and each link's ratio. | Одна из величин nominal upper lower tolerance middle min max; без неё — все и передаточное отношение каждого звена.
 * @example =CHAIN.FORMULA({"A",30,0.1,-0.1;"B",40,0.1,-0.1},"sqrt(A^2+B^2)","tolerance") → 0.28
 */
export function chainFormula(
  links: unknown[][],
  formula: unknown,
  item?: unknown,
  method?: unknown,
  t?: unknown,
  chainOptions?: unknown,
): unknown[][] {
  const chosen = readChainOptions(chainOptions);
  const text = single(formula);
  if (isLeftOut(text)) fail("valueMissing", { what: { en: "Formula", ru: "Формула" } });
  const read = readFormulaLinks(matrix(links), chosen.edition);
  const { closing, ratios } = lineariseChain(read, String(text), readStacking(single(method), single(t)));

  // Only the user knows that the formula's result is an angle, and says so by asking for dms.
  const angular = chosen.has("dms");
  const own = (value: number) => (angular ? toSeconds(value) : value);
  const { size, amount, deviation, say, language } = outputFor({ angular }, chosen);
  const values = {
    nominal: size(own(closing.nominal)),
    upper: deviation(own(closing.upper)),
    lower: deviation(own(closing.lower)),
    tolerance: amount(own(closing.tolerance)),
    middle: deviation(own(closing.middle)),
    min: size(own(closing.min)),
    max: size(own(closing.max)),
  };
  const rows = itemOrAll(values, item, language);
  if (!isLeftOut(single(item))) return rows;
  return [
    ...rows,
    ...linkNames({ links: read }, language).map((name, index) => [`${say(WORDS.ratio)} ${name}`, ratios[index]]),
  ];
}

/** The method and the risk, as the check and the allocation ask for them. */
import {
  type ChainMethod,
  checkedRiskFactor,
  METHOD,
  METHOD_NAMES,
  RISK_FACTOR,
  riskFactorOf,
  USUAL_RISK_FACTOR,
} from "../../core/chains/method";
import { at, fail } from "../../core/errors";
import { PERCENT } from "../../core/unit-names";
import type { ChoiceField } from "../model/fields";
import { fx } from "../model/formula";
import type { Givens } from "../model/given";

export const methodField = <Method extends ChainMethod>(...others: Method[]): ChoiceField<"maxmin" | Method> => ({
  kind: "choice",
  label: METHOD,
  choices: [
    { value: "maxmin", label: METHOD_NAMES.maxmin },
    ...others.map((value) => ({ value, label: METHOD_NAMES[value] })),
  ],
});

export const RISK_FIELDS = {
  risk: {
    kind: "number",
    optional: true,
    advanced: true,
    label: { en: "Risk", ru: "Риск" },
    unit: PERCENT,
    hint: {
      en: "For the probabilistic method: the share of assemblies allowed outside the limits; 0.27 if left blank.",
      ru: "Для вероятностного метода: допустимая доля изделий вне пределов; если не указан, 0,27.",
    },
  },
  t: {
    kind: "number",
    hasDefault: true,
    advanced: true,
    label: RISK_FACTOR,
    hint: { en: "Follows from the risk if left blank.", ru: "Если не указан, определяется по риску." },
  },
} as const;

/** The risk factor; its cell follows the risk's unless the user gave it. */
export function givenRiskFactor({ risk, t }: Givens<typeof RISK_FIELDS>): number {
  const percent = risk.value;
  const expected = percent === undefined ? USUAL_RISK_FACTOR : at({ field: "risk" }, () => riskFactorOf(percent));
  const formula = fx`IF(${risk.cell}="",${USUAL_RISK_FACTOR},ROUND(NORMSINV(1-${risk.cell}/200),3))`;
  return at({ field: "t" }, () => {
    const factor = checkedRiskFactor(t.withDefault(expected, formula));
    const agree = percent === undefined || Math.abs(factor - expected) < 0.01;
    return agree ? factor : fail("riskGivenTwice", { risk: percent, expected, t: factor });
  });
}

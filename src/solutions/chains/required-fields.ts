/** The required closing link, which every task but the check asks for. */
import { closingNominal } from "../../core/chains/check";
import type { Chain, OpenLink } from "../../core/chains/link";
import { readRequired, REQUIRED_LOWER, REQUIRED_UPPER, requiredTolerance } from "../../core/chains/requirement";
import { at } from "../../core/errors";
import type { Givens } from "../model/given";
import type { Dimension } from "./chain-wording";

export const REQUIRED_FIELDS = {
  upper: { kind: "number", label: REQUIRED_UPPER },
  lower: {
    kind: "number",
    label: REQUIRED_LOWER,
    hint: {
      en: "In mm or degrees, from the nominal that the links add up to.",
      ru: "В мм или градусах, от номинала, который дают звенья.",
    },
  },
} as const;

export interface RequiredLink extends Dimension {
  readonly tolerance: number;
}

export function givenRequired(chain: Chain<OpenLink>, { upper, lower }: Givens<typeof REQUIRED_FIELDS>): RequiredLink {
  return at({ field: "upper" }, () => {
    const deviations = readRequired(chain, upper.value, lower.value);
    return { ...deviations, nominal: closingNominal(chain), tolerance: requiredTolerance(chain, deviations) };
  });
}

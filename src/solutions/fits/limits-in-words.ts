import type { Fit } from "../../core/fits/fit";
import { FIT_ITEMS } from "../../core/fits/items";
import { SIZE } from "../model/cell";
import type { Wording } from "../model/wording";
import type { LimitName } from "./equations";

/** The type of a fit with its limits, to follow its name in a sentence. */
export function limitsInWords(fit: Fit, { say, number }: Wording): string {
  const limit = (name: LimitName) => {
    const value = FIT_ITEMS[name].of(fit);
    return number(value, value === 0 ? {} : SIZE);
  };
  switch (fit.type) {
    case "clearance":
      return say({
        en: `a clearance fit, with a clearance of ${limit("Smin")} to ${limit("Smax")} mm`,
        ru: `посадка с зазором от ${limit("Smin")} до ${limit("Smax")} мм`,
      });
    case "interference":
      return say({
        en: `an interference fit, with an interference of ${limit("Nmin")} to ${limit("Nmax")} mm`,
        ru: `посадка с натягом от ${limit("Nmin")} до ${limit("Nmax")} мм`,
      });
    case "transition":
      return say({
        en: `a transition fit, with a clearance of up to ${limit("Smax")} mm or an interference of up to ${limit("Nmax")} mm`,
        ru: `переходная посадка с зазором до ${limit("Smax")} мм или натягом до ${limit("Nmax")} мм`,
      });
  }
}

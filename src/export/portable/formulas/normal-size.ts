/** TOL.NORMAL, rounding up. */
import { attempt } from "../../../core/errors";
import { normalSize, type SizeSeries } from "../../../core/limits/normal-sizes";
import { NOMINAL_SIZE } from "../../../core/notation/size";
import { exactly, numberOf } from "./text";
import { isRange, type Translation } from "./translation";
import { readWord } from "./words";

const SERIES: readonly SizeSeries[] = ["Ra5", "Ra10", "Ra20", "Ra40"];
const SMALLEST = 0.1;

/** Less than the gap between any two normal sizes. */
const NUDGE = 0.0001;

function sizesOf(series: SizeSeries): number[] {
  const sizes: number[] = [];
  let next: unknown = SMALLEST;
  while (typeof next === "number") {
    const size = next;
    sizes.push(size);
    next = attempt(() => normalSize(size + NUDGE, series));
  }
  return sizes;
}

export const normalSizeUp: Translation = ([computed, series, direction]) => {
  if (isRange(computed) || direction) return undefined;
  return ({ workings, write }) => {
    const args = [write(computed), write(series)] as const;
    return workings.row({ en: "normal sizes", ru: "нормальные размеры" }, args, (step) => {
      const size = step(NOMINAL_SIZE, exactly(`N(${numberOf(step, NOMINAL_SIZE, args[0])})`));
      const inSeries = (name: SizeSeries) => {
        const sizes = workings.list(sizesOf(name));
        const isCovered = `AND(${size}>=MIN(${sizes}),${size}<=MAX(${sizes}))`;
        return step(
          name,
          `IF(${size}=0,"",IF(${isCovered},INDEX(${sizes},1,1+SUMPRODUCT(--(${sizes}<${size}))),NA()))`,
        );
      };
      const results = new Map<string, string>(SERIES.map((name) => [name, inSeries(name)]));
      return readWord(step, { en: "Series", ru: "Ряд" }, args[1], {
        spellings: [...SERIES, ""],
        meaningOf: (name) => results.get(name || "Ra40"),
        otherwise: () => "NA()",
      });
    });
  };
};

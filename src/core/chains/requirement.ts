/** The required closing link, and the link that is adjusted to reach it. */
import { at, fail } from "../errors";
import type { Phrase } from "../language";
import type { CellValue } from "../notation/cell-value";
import type { Deviations } from "../notation/dimension";
import { type Chain, type OpenLink, toleranceOf } from "./link";
import { measureOf, orderedIn, withinLinkLimit } from "./measure";

export const REQUIRED_UPPER: Phrase = {
  en: "Closing link's upper deviation",
  ru: "Верхнее отклонение замыкающего звена",
};
export const REQUIRED_LOWER: Phrase = {
  en: "Closing link's lower deviation",
  ru: "Нижнее отклонение замыкающего звена",
};

export function readRequired(chain: Chain<OpenLink>, upper: CellValue, lower: CellValue): Deviations {
  const { read, show } = measureOf(chain);
  const [high, low] = [read(upper, REQUIRED_UPPER), read(lower, REQUIRED_LOWER)];
  for (const deviation of [high, low]) withinLinkLimit(show(deviation));
  return orderedIn(chain, high, low);
}

/** TΔ, which no method can meet if it is zero. */
export const requiredTolerance = (chain: Chain<OpenLink>, { upper, lower }: Deviations): number =>
  toleranceOf(orderedIn(chain, upper, lower)) || fail("closingToleranceZero");

/** Runs `action` so that its failure names the link's row. */
export const atLink = <Result>({ row }: Pick<OpenLink, "row">, column: string, action: () => Result): Result =>
  at({ row, column }, action);

/** The one link whose role is `balance`, if there is one. */
export function markedLink<Of extends OpenLink>({ links }: Chain<Of>): Of | undefined {
  const [marked, second] = links.filter(({ role }) => role === "balance");
  if (second) atLink(second, "role", () => fail("balanceRepeated"));
  if (marked?.ratio === 0) atLink(marked, "ratio", () => fail("balanceWithoutEffect"));
  return marked;
}

export const compensatorOf = <Of extends OpenLink>(chain: Chain<Of>): Of => markedLink(chain) ?? fail("balanceMissing");

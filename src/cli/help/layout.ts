import { wrap } from "../../solutions/model/prose";

const WIDEST_TERM = 34;

/** Terms with their explanations beside them; one too long for that has its explanation below. */
export function definitions(entries: readonly (readonly [string, string])[], width: number): string[] {
  const margin = Math.max(0, ...entries.map(([{ length }]) => (length > WIDEST_TERM ? 0 : length))) + 4;
  return entries.flatMap(([term, text]) => {
    const [first = "", ...rest] = wrap(text, width, " ".repeat(margin));
    const lead = `  ${term}`;
    return term.length > WIDEST_TERM ? [lead, first, ...rest] : [lead + first.slice(lead.length), ...rest];
  });
}

/** How the strength tasks word their solutions. Results have four significant digits. */
import type { Phrase } from "../../core/language";
import { significant } from "../../core/notation/write-number";
import { MPA } from "../../core/strength/quantities";
import { type Cell, header } from "../model/cell";
import { captionOf } from "../model/fields";
import type { Tex, TexWriter } from "../model/tex";
import type { Wording } from "../model/wording";
import { type Name, withUnit } from "./labels";

/** Beyond this many rows a worked solution gives results without spelling out every sum. */
export const MOST_WORKED_ROWS = 24;

export interface Writing extends Wording {
  /** A result with its unit, to end an equation. */
  readonly result: (value: number, unit: Phrase) => Tex;
  /** The same for prose. */
  readonly amount: (value: number, unit: Phrase) => string;
  /** A label with its unit. */
  readonly titled: (title: Phrase | string, unit?: Phrase) => string;
  readonly headers: (...titles: string[]) => Cell[];
  readonly symbol: (name: Name) => Tex;
  /** An index that the two languages spell differently. */
  readonly index: (en: string, ru: string) => string;
}

export function writingFor(wording: Wording): Writing {
  const { say, quantity } = wording;
  const tex: TexWriter = (parts, ...pieces) =>
    wording.tex(parts, ...pieces.map((piece) => (typeof piece === "number" ? significant(piece) : piece)));
  return {
    ...wording,
    tex,
    result: (value, unit) => quantity(significant(value), unit),
    amount: (value, unit) => withUnit(value, unit, wording),
    titled: (title, unit) =>
      say(captionOf({ label: typeof title === "string" ? { en: title, ru: title } : title, unit })),
    headers: (...titles) => titles.map(header),
    symbol: ({ letter, index }) => (index === undefined ? { tex: letter } : tex`${{ tex: letter }}_{${String(index)}}`),
    index: (en, ru) => say({ en, ru }),
  };
}

export const comparison = (holds: boolean): Tex => ({ tex: holds ? String.raw`\le` : ">" });

/** Says whether a stress is within its limit. */
export const strengthSentence = (holds: boolean, stress: number, limit: number, { say, amount }: Writing): string =>
  holds
    ? `${say({ en: "It is strong enough", ru: "Прочность обеспечена" })}: ${amount(stress, MPA)} ≤ ${amount(limit, MPA)}.`
    : `${say({ en: "It is not strong enough", ru: "Прочность не обеспечена" })}: ${amount(stress, MPA)} > ${amount(limit, MPA)}.`;

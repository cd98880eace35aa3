import type { Phrase } from "../language";

/** `invalid`: the input cannot be read or contradicts itself. `unavailable`: no such value, or no solution. */
export type FailureKind = "invalid" | "unavailable";

/** Numbers get the language's decimal mark; a phrase is picked by language. */
export type MessageValue = string | number | Phrase;

export interface Message<English extends string = string> {
  readonly kind: FailureKind;
  readonly en: English;
  readonly ru: string;
}

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;

export type ValuesOf<Of extends Message> = [Placeholders<Of["en"]>] extends [never]
  ? [values?: undefined]
  : [values: Record<Placeholders<Of["en"]>, MessageValue>];

/** Shown as #VALUE!. */
export const invalid = <English extends string>(en: English, ru: string): Message<English> => ({
  kind: "invalid",
  en,
  ru,
});

/** Shown as #N/A. */
export const unavailable = <English extends string>(en: English, ru: string): Message<English> => ({
  kind: "unavailable",
  en,
  ru,
});

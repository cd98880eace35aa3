export type Language = "en" | "ru";

/** Something a user reads, in both languages. */
export type Phrase = Readonly<Record<Language, string>>;

export const LANGUAGES: readonly Language[] = ["en", "ru"];

/** A symbol or a name that both languages write alike. */
export const same = (text: string): Phrase => ({ en: text, ru: text });

/** The language for a locale tag such as `ru-RU`. */
export const languageOf = (locale: string): Language => (/^ru\b/i.test(locale) ? "ru" : "en");

import { type Phrase, same } from "./language";

export const MM: Phrase = { en: "mm", ru: "мм" };
export const UM: Phrase = { en: "µm", ru: "мкм" };
export const PERCENT: Phrase = same("%");

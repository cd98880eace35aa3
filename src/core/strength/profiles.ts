/** Rolled sections, and the choice of one by bending strength. */
import { fail } from "../errors";
import { type Phrase, same } from "../language";
import { type CellValue, isLeftOut } from "../notation/cell-value";
import { cleanDesignation } from "../notation/text";
import { Vocabulary } from "../notation/words";
import { printedRows } from "../printed-table";
import { denoise, exceeds, readMagnitude } from "./precision";
import { CHANNELS, I_BEAMS } from "./profile-tables";
import { ALLOWABLE } from "./quantities";

export const PROFILE_ITEMS = ["h", "b", "s", "t", "A", "mass", "Ix", "Wx", "Sx", "Iy", "Wy"] as const;

export type ProfileItem = (typeof PROFILE_ITEMS)[number];

/** An I-beam, a channel, or two of either side by side. */
export type ProfileFamily = "I" | "U" | "2I" | "2U";

export interface Profile {
  readonly family: ProfileFamily;
  readonly number: string;
  readonly count: 1 | 2;
  /** Of one piece, in the standard's units. */
  readonly figures: Readonly<Record<ProfileItem, number>>;
}

export const FAMILY_NAMES: Readonly<Record<ProfileFamily, Phrase>> = {
  I: { en: "I-beam", ru: "двутавр" },
  U: { en: "channel", ru: "швеллер" },
  "2I": { en: "2 I-beams", ru: "2 двутавра" },
  "2U": { en: "2 channels", ru: "2 швеллера" },
};

const spellings = (family: ProfileFamily, ...others: string[]) => [...Object.values(FAMILY_NAMES[family]), ...others];

export const FAMILIES = new Vocabulary<ProfileFamily>(
  { en: "Kind of section", ru: "Вид сечения" },
  {
    I: spellings("I"),
    U: spellings("U", "["),
    "2I": spellings("2I", "два двутавра"),
    "2U": spellings("2U", "2[", "два швеллера"),
  },
);

export const isChannel = (family: ProfileFamily): boolean => family.endsWith("U");

export const standardOf = (family: ProfileFamily): Phrase =>
  isChannel(family) ? { en: "GOST 8240", ru: "ГОСТ 8240" } : { en: "GOST 8239", ru: "ГОСТ 8239" };

const ROWS = { I: printedRows(I_BEAMS), U: printedRows(CHANNELS) };

/** From the lightest to the heaviest, which is also the order of their strength. */
export const profilesOf = (family: ProfileFamily): Profile[] =>
  ROWS[isChannel(family) ? "U" : "I"].map((row) => ({
    family,
    number: row.number ?? "",
    count: family.startsWith("2") ? 2 : 1,
    figures: Object.fromEntries(PROFILE_ITEMS.map((item) => [item, Number(row[item])])) as Profile["figures"],
  }));

/** The designation in both languages, which `readProfile` reads back. */
export const profileName = ({ family, number }: Profile): Phrase => ({
  en: family + number,
  ru: `${FAMILY_NAMES[family].ru} ${number.replace(".", ",").replace("a", "а")}`,
});

/** The kind, an optional №, the number, and the У by which GOST 8240 marks sloping flanges. */
const NAME = /^(2?\D+?) ?(?:№|no\.?|#)? ?(\d+(?:\.\d+)?) ?(a?) ?(y?)$/i;

/** Reads `I20`, `U16a`, `двутавр 20`, `2 швеллера 16а`. */
export function readProfile(value: CellValue): Profile {
  if (isLeftOut(value)) fail("valueMissing", { what: { en: "Section", ru: "Сечение" } });
  const text = String(value);
  const [, kind = "", digits, letter = "", series] = NAME.exec(cleanDesignation(text.toLowerCase())) ?? [];
  const family = FAMILIES.find(kind);
  if (!family || (series && !isChannel(family))) return fail("unreadableProfile", { text });
  const profiles = profilesOf(family);
  const number = `${digits}${letter}`;
  return (
    profiles.find((profile) => profile.number === number) ??
    fail("noSuchProfile", {
      standard: standardOf(family),
      number,
      known: same(profiles.map((profile) => profile.number).join(", ")),
    })
  );
}

/** A figure of the whole section. Those about the y axis of a pair depend on its spacing, so they have no value. */
export function profileProperty({ count, figures }: Profile, item: ProfileItem): number {
  if (count === 2 && (item === "Iy" || item === "Wy")) fail("pairHasNoFigure", { item });
  return ["h", "b", "s", "t"].includes(item) ? figures[item] : count * figures[item];
}

/** σ = |M|/Wx in MPa, with M in kN·m. */
export const bendingStress = (profile: Profile, moment: number): number =>
  denoise((1000 * Math.abs(moment)) / profileProperty(profile, "Wx"));

/** W = |M|/[σ] in cm³. */
export const requiredModulus = (moment: number, allowable: number): number =>
  denoise((1000 * Math.abs(moment)) / readMagnitude(allowable, ALLOWABLE));

const GREATEST_OVERSTRESS = 0.5;

/** The allowable stress with the overstress that is put up with, a fraction. */
export function stressLimit(allowable: number, overstress: number): number {
  if (!(overstress >= 0 && overstress <= GREATEST_OVERSTRESS)) fail("overstressOutOfRange");
  return denoise(readMagnitude(allowable, ALLOWABLE) * (1 + overstress));
}

/** The lightest section of a family that bears a bending moment. */
export function chooseProfile(moment: number, allowable: number, family: ProfileFamily, overstress = 0): Profile {
  const limit = stressLimit(allowable, overstress);
  const profiles = profilesOf(family);
  return (
    profiles.find((profile) => !exceeds(bendingStress(profile, moment), limit)) ??
    fail("noSectionLargeEnough", {
      moment: Math.abs(moment),
      required: Math.ceil(requiredModulus(moment, allowable)),
      family: FAMILY_NAMES[family],
      largest: Math.max(...profiles.map((profile) => profileProperty(profile, "Wx"))),
    })
  );
}

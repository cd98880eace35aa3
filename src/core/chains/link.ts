import { difference, midpoint } from "../decimal";
import type { Language, Phrase } from "../language";
import type { Deviations } from "../notation/dimension";

export type Law = "normal" | "triangular" | "uniform";

/** Where a link's zone lies when it is allocated: H, h or ±IT/2. */
export type LinkKind = "hole" | "shaft" | "other";

/** `fixed` keeps its deviations; `balance` takes what is left, and is the compensator or the unknown link. */
export type LinkRole = "fixed" | "balance";

/** A link whose deviations may be yet to find. Lengths are in mm; in an angular chain, all is in seconds of arc. */
export interface OpenLink extends Partial<Deviations> {
  readonly name?: string;
  readonly nominal: number;
  /** ξ: +1 for an increasing link, -1 for a decreasing one, a cosine or a derivative in general. */
  readonly ratio: number;
  /** Normal by default. */
  readonly law?: Law;
  /** α: the mean lies α·T/2 off the middle of the zone. */
  readonly alpha?: number;
  /** Gives σ = T/(6·cpk), whatever the law. */
  readonly cpk?: number;
  readonly kind?: LinkKind;
  readonly role?: LinkRole;
  /** The link's row in the table it was read from, for messages. */
  readonly row?: number;
}

export type Link = OpenLink & Deviations;

export interface Chain<Of = Link> {
  readonly links: readonly Of[];
  readonly angular?: boolean;
}

export const hasDeviations = <Of extends Partial<Deviations>>(link: Of): link is Of & Deviations =>
  link.upper !== undefined && link.lower !== undefined;

export const toleranceOf = ({ upper, lower }: Deviations): number => difference(upper, lower);

export const middleOf = ({ upper, lower }: Deviations): number => midpoint(upper, lower);

/** 1/λ² of each law. */
export const LAW_DIVISORS: Readonly<Record<Law, number>> = { normal: 9, triangular: 6, uniform: 3 };

/** λ², where λ = σ/(T/2). */
export const dispersionOf = ({ law = "normal", cpk }: OpenLink): number => 1 / (cpk ? 9 * cpk ** 2 : LAW_DIVISORS[law]);

/** The deviation of a link's mean: Ec + α·T/2. */
export const meanOf = (link: Link): number => middleOf(link) + ((link.alpha ?? 0) * toleranceOf(link)) / 2;

const LINEAR_LETTER: Phrase = { en: "A", ru: "А" };
const ANGULAR_LETTER = "β";

/** The links' own names, and A1, A2 … or β1, β2 … for those without. */
export function linkNames({ links, angular }: Chain<Pick<OpenLink, "name">>, language: Language): string[] {
  const letter = angular ? ANGULAR_LETTER : LINEAR_LETTER[language];
  return links.map(({ name }, index) => name ?? `${letter}${index + 1}`);
}

/** The letter that the links share, with the index Δ. */
export function closingName(chain: Chain<OpenLink>, language: Language): string {
  const [shared, ...others] = new Set(linkNames(chain, language).map((name) => /^(\p{L})\d+$/u.exec(name)?.[1]));
  const usual = chain.angular ? ANGULAR_LETTER : LINEAR_LETTER[language];
  return `${shared && others.length === 0 ? shared : usual}Δ`;
}

/** What handbooks say of a fit: its traditional name, its typical use, and its standing in the standard. */
import { classesOf, type Fit, type FitType } from "../../core/fits/fit";
import { RECOMMENDED_SIZES, type Standing, standingOf } from "../../core/fits/recommended";
import type { Phrase } from "../../core/language";
import type { Letter } from "../../core/notation/tolerance-class";
import type { Wording } from "../model/wording";

interface Tradition {
  /** The letter of the shaft on H, or of the hole on h. */
  readonly letters: readonly Letter[];
  /** The type that the name implies. */
  readonly type: FitType;
  readonly name: Phrase;
  readonly use: Phrase;
}

const TRADITIONS: readonly Tradition[] = [
  {
    letters: ["d"],
    type: "clearance",
    name: { en: "loose running", ru: "широкоходовая" },
    use: { en: "covers, spacers, hinges and coarse work", ru: "крышки, распорные втулки, шарниры, грубые соединения" },
  },
  {
    letters: ["e"],
    type: "clearance",
    name: { en: "easy running", ru: "легкоходовая" },
    use: {
      en: "fast or hot bearings, and joints that must take up mounting errors",
      ru: "быстроходные или нагревающиеся подшипники, соединения с погрешностями монтажа",
    },
  },
  {
    letters: ["f"],
    type: "clearance",
    name: { en: "running", ru: "ходовая" },
    use: {
      en: "plain bearings at light and medium duty, up to about 150 rad/s",
      ru: "подшипники скольжения при лёгких и средних режимах, примерно до 150 рад/с",
    },
  },
  {
    letters: ["g"],
    type: "clearance",
    name: { en: "close running", ru: "движения" },
    use: {
      en: "spools, plungers and other parts that reciprocate smoothly",
      ru: "золотники, плунжеры и другие детали с плавным возвратно-поступательным движением",
    },
  },
  {
    letters: ["h"],
    type: "clearance",
    name: { en: "sliding", ru: "скользящая" },
    use: {
      en: "centring parts that are often taken off, and slow adjustment",
      ru: "центрирование часто снимаемых деталей, медленные установочные перемещения",
    },
  },
  {
    letters: ["js"],
    type: "transition",
    name: { en: "push", ru: "плотная" },
    use: { en: "bearing cups and handwheels", ru: "стаканы подшипников, маховички" },
  },
  {
    letters: ["k"],
    type: "transition",
    name: { en: "keying", ru: "напряжённая" },
    use: { en: "keyed gears, pulleys and couplings", ru: "зубчатые колёса, шкивы и муфты на шпонках" },
  },
  {
    letters: ["m"],
    type: "transition",
    name: { en: "tight", ru: "тугая" },
    use: { en: "joints that are taken apart only for repair", ru: "соединения, разбираемые только при ремонте" },
  },
  {
    letters: ["n"],
    type: "transition",
    name: { en: "drive", ru: "глухая" },
    use: {
      en: "heavily loaded gears, jig bushes and pins",
      ru: "тяжелонагруженные зубчатые колёса, кондукторные втулки, штифты",
    },
  },
  {
    letters: ["p"],
    type: "interference",
    name: { en: "light press", ru: "легкопрессовая" },
    use: { en: "thin bushes and rings, usually with a key", ru: "тонкостенные втулки и кольца, обычно со шпонкой" },
  },
  {
    letters: ["r", "s", "t"],
    type: "interference",
    name: { en: "medium press", ru: "прессовая средняя" },
    use: { en: "gears under shock loads", ru: "зубчатые колёса при ударных нагрузках" },
  },
  {
    letters: ["u", "x", "z"],
    type: "interference",
    name: { en: "heavy press", ru: "прессовая тяжёлая" },
    use: {
      en: "joints that carry heavy and dynamic loads with no key",
      ru: "соединения без шпонки при тяжёлых и динамических нагрузках",
    },
  },
];

export const STANDING_NAMES: Record<Standing, Phrase> = {
  preferred: { en: "preferred", ru: "предпочтительная" },
  recommended: { en: "recommended", ru: "рекомендуемая" },
  other: { en: "not listed", ru: "вне перечня" },
};

const STANDING_SENTENCES: Record<Standing, Phrase> = {
  preferred: {
    en: "GOST 25347-82 lists it among the preferred fits.",
    ru: "По ГОСТ 25347-82 посадка относится к предпочтительным.",
  },
  recommended: {
    en: "GOST 25347-82 recommends it, though not as a preferred fit.",
    ru: "По ГОСТ 25347-82 посадка относится к рекомендуемым, но не к предпочтительным.",
  },
  other: {
    en: "It is not among the fits that GOST 25347-82 recommends.",
    ru: "В число рекомендуемых по ГОСТ 25347-82 посадка не входит.",
  },
};

/** The caveat for a size that the standard's lists of fits do not cover; empty for one that they do. */
export function listRangeNotes(size: number, { say }: Wording): string[] {
  const { from, upTo } = RECOMMENDED_SIZES;
  const caveat = {
    en: `The lists of recommended fits used here are those for sizes from ${from} to ${upTo} mm; this size is outside them.`,
    ru: `Использованы перечни рекомендуемых посадок для размеров от ${from} до ${upTo} мм; данный размер в них не входит.`,
  };
  return size < from || size > upTo ? [say(caveat)] : [];
}

function traditionSentences({ system, type, hole, shaft }: Fit, { say }: Wording): string[] {
  const { letter } = (system === "shaft" ? hole : shaft).toleranceClass;
  const tradition = system === "none" ? undefined : TRADITIONS.find(({ letters }) => letters.includes(letter));
  if (!tradition)
    return [say({ en: "This fit has no traditional name.", ru: "Традиционного названия у посадки нет." })];
  const { name, use } = tradition;
  const caveat = {
    en: "At this size and in these grades, however, its type is not the usual one for that name: go by its limits.",
    ru: "Однако при данных размере и квалитетах тип посадки иной, чем обычно при таком названии: ориентируйтесь на её предельные значения.",
  };
  return [
    say({
      en: `Its traditional name is the ${name.en} fit. Typical use: ${use.en}.`,
      ru: `Традиционное название посадки — «${name.ru}». Типичное применение: ${use.ru}.`,
    }),
    ...(tradition.type === type ? [] : [say(caveat)]),
  ];
}

export const characterOf = (fit: Fit, wording: Wording): string =>
  [...traditionSentences(fit, wording), wording.say(STANDING_SENTENCES[standingOf(classesOf(fit))])].join(" ");

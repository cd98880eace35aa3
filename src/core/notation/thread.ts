/** Designations of metric threads: GOST 8724, GOST 16093, ISO 965-1. */
import { exact } from "../decimal";
import { fail } from "../errors";
import type { Language } from "../language";
import { type CellValue, isLeftOut } from "./cell-value";
import { cleanDesignation } from "./text";
import { partByCase } from "./tolerance-class";
import { writeNumber } from "./write-number";

export type ThreadPart = "nut" | "bolt";

export const THREAD_PARTS: readonly ThreadPart[] = ["nut", "bolt"];

export interface ThreadClass {
  readonly part: ThreadPart;
  /** The fundamental deviation: a capital for a nut, a small letter for a bolt. */
  readonly position: string;
  readonly pitchGrade: number;
  /** Of a bolt's major diameter or a nut's minor one. */
  readonly crestGrade: number;
}

export type EngagementGroup = "S" | "N" | "L";

/** What a designation says. Lengths in mm. */
export interface WrittenThread {
  readonly diameter: number;
  /** Left out for the coarse pitch. */
  readonly pitch?: number;
  /** Only for a thread of several starts. */
  readonly lead?: number;
  readonly leftHand: boolean;
  readonly engagement?: number | EngagementGroup;
  readonly classes: Readonly<Partial<Record<ThreadPart, ThreadClass>>>;
}

const POSITIONS: Record<ThreadPart, string> = { nut: "EFGH", bolt: "defgh" };

const NUMBER = String.raw`(\d+(?:\.\d+)?)(?![\d.])`;
const PITCH = [`Ph ?${NUMBER} ?-? ?P ?${NUMBER}`, `${NUMBER} ?\\( ?P ?${NUMBER} ?\\)`, NUMBER].join("|");
const SIZE = new RegExp(`^M ?${NUMBER}(?: ?[x×*] ?(?:${PITCH}))?`, "i");
const LEFT_HAND = / ?-? ?LH(?![a-z])/i;
const CLASS = String.raw`(\d{1,2} ?[a-z](?: ?\d{1,2} ?[a-z])?)`;
const ENGAGEMENT = `(?: ?- ?(?:([SNL])|${NUMBER}))?`;
const TOLERANCES = new RegExp(`^(?:(?: ?- ?| )${CLASS}(?: ?[/\\\\-] ?${CLASS})?)?${ENGAGEMENT}$`, "i");
/** A class in the order of plain parts: H6 for 6H. */
const LETTER_FIRST = /(?<=[ /\\-])([d-h]) ?(\d{1,2})(?![\d.a-z])/gi;

export function writeThreadClass({ position, pitchGrade, crestGrade }: ThreadClass): string {
  return `${pitchGrade}${position}${crestGrade === pitchGrade ? "" : `${crestGrade}${position}`}`;
}

const partOfClass = (text: string): ThreadPart => (partByCase(text.replace(/^[\d ]+/, "")) === "hole" ? "nut" : "bolt");

function readClass(text: string, part: ThreadPart): ThreadClass {
  const [, grade, letter = "", crestGrade = grade, crestLetter = letter] =
    /(\d+)(\D)(?:(\d+)(\D))?/.exec(text.replaceAll(" ", "")) ?? [];
  const position = part === "nut" ? letter.toUpperCase() : letter.toLowerCase();
  if (!POSITIONS[part].includes(position)) fail("unknownThreadPosition", { position });
  const threadClass = { part, position, pitchGrade: Number(grade), crestGrade: Number(crestGrade) };
  if (crestLetter === letter) return threadClass;

  const crestPart = partOfClass(crestLetter);
  if (!POSITIONS[crestPart].includes(crestLetter)) fail("unknownThreadPosition", { position: crestLetter });
  // 6H6g is a fit that lost its slash, while 4H5h is one class with a slip of case.
  const isSlipOfCase = crestLetter.toLowerCase() === letter.toLowerCase() && crestGrade !== grade;
  const isFit = crestPart !== partOfClass(letter) && !isSlipOfCase;
  const meant = isFit ? `${grade}${letter}/${crestGrade}${crestLetter}` : writeThreadClass(threadClass);
  return fail("threadPositionsDiffer", { text, meant });
}

/** In a fit, case tells the nut from the bolt where it differs, else position does. */
function readClasses(first: string | undefined, second: string | undefined): WrittenThread["classes"] {
  if (!first) return {};
  if (!second) return { [partOfClass(first)]: readClass(first, partOfClass(first)) };
  const [nut, bolt] =
    partOfClass(first) === "bolt" && partOfClass(second) === "nut" ? [second, first] : [first, second];
  return { nut: readClass(nut, "nut"), bolt: readClass(bolt, "bolt") };
}

/** Reads `M24`, `M24x1LH-6g`, `M64x2-7H/8g`, `M24x3(P1)-7h6h-30` or `M16xPh3P1.5-6H-L-LH`. */
export function parseThread(value: CellValue): WrittenThread {
  if (isLeftOut(value)) fail("valueMissing", { what: { en: "Thread", ru: "Резьба" } });
  const text = String(value);
  const clean = cleanDesignation(text);
  const [size, diameter, isoLead, isoPitch, gostLead, gostPitch, onlyPitch] = SIZE.exec(clean) ?? [];
  const rest = clean.slice(size?.length);
  const [tolerances, first, second, group, length] = TOLERANCES.exec(rest.replace(LEFT_HAND, "")) ?? [];
  if (size && tolerances === undefined) {
    const turned = rest.replace(LETTER_FIRST, "$2$1");
    if (TOLERANCES.test(turned.replace(LEFT_HAND, ""))) fail("threadLetterFirst", { meant: size + turned });
  }
  // A number with no class before it is a mistyped class or pitch rather than a length of engagement.
  if (!diameter || tolerances === undefined || (length && !first)) return fail("unreadableThread", { text });

  const figure = (digits: string) => exact(Number(digits)) || fail("unreadableThread", { text });
  const [pitch, lead] = [isoPitch ?? gostPitch ?? onlyPitch, isoLead ?? gostLead];
  return {
    diameter: figure(diameter),
    pitch: pitch ? figure(pitch) : undefined,
    lead: lead ? figure(lead) : undefined,
    leftHand: LEFT_HAND.test(rest),
    engagement: length ? figure(length) : (group?.toUpperCase() as EngagementGroup | undefined),
    classes: readClasses(first, second),
  };
}

/** The designation in the order of GOST 16093-2004 and ISO 965-1. */
export function writeThread(thread: WrittenThread, language: Language): string {
  const { diameter, pitch, lead, leftHand, engagement, classes } = thread;
  const number = (value: number) => writeNumber(value, language);
  const pitchText = pitch ? `×${lead ? `Ph${number(lead)}P` : ""}${number(pitch)}` : "";
  return [
    `M${number(diameter)}${pitchText}`,
    [classes.nut, classes.bolt].flatMap((each) => (each ? [writeThreadClass(each)] : [])).join("/"),
    typeof engagement === "number" ? number(engagement) : engagement,
    leftHand && "LH",
  ]
    .filter(Boolean)
    .join("-");
}

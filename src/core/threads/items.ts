/** Every figure of a thread by its symbol. */
import { fail } from "../errors";
import { type WorkedSum, workOut } from "../worked-sum";
import { type Thread, threadEngagement } from "./thread";
import { OF_PART } from "./tolerances";

/** They hold whatever the classes are. */
const BASIC = {
  P: (thread) => thread.pitch,
  Ph: (thread) => thread.lead,
  H: (thread) => thread.height,
  d: (thread) => thread.diameter,
  d2: (thread) => thread.pitchDiameter,
  d1: (thread) => thread.minorDiameter,
  d3: (thread) => thread.rootDiameter,
  D: (thread) => thread.diameter,
  D2: (thread) => thread.pitchDiameter,
  D1: (thread) => thread.minorDiameter,
  Lmin: (thread) => threadEngagement(thread).min.value,
  Lmax: (thread) => threadEngagement(thread).max.value,
} satisfies Record<string, (thread: Thread) => number>;

const TABLED = {
  es: ["bolt", "deviation"],
  Td: ["bolt", "crestTolerance"],
  Td2: ["bolt", "pitchTolerance"],
  EI: ["nut", "deviation"],
  TD2: ["nut", "pitchTolerance"],
  TD1: ["nut", "crestTolerance"],
} as const;

const SUMS = {
  ei: "es - Td",
  ei2: "es - Td2",
  ES2: "EI + TD2",
  ES1: "EI + TD1",
  dmax: "d + es",
  dmin: "d + ei",
  d2max: "d2 + es",
  d2min: "d2 + ei2",
  d1max: "d1 + es",
  Dmin: "D + EI",
  D2max: "D2 + ES2",
  D2min: "D2 + EI",
  D1max: "D1 + ES1",
  D1min: "D1 + EI",
  Smax: "ES2 - ei2",
  Smin: "EI - es",
};

export type ThreadSum = keyof typeof SUMS;
export type ThreadItem = keyof typeof BASIC | keyof typeof TABLED | ThreadSum;

export const THREAD_ITEMS = Object.keys({ ...BASIC, ...TABLED, ...SUMS }) as ThreadItem[];

export const isBasicItem = (item: string): item is keyof typeof BASIC => item in BASIC;

const isTabled = (item: string): item is keyof typeof TABLED => item in TABLED;

/** A deviation, a tolerance or a clearance, rather than a size. */
export const isSmallItem = (item: ThreadItem): boolean => /^[EeTS]/.test(item);

/** `asked` is the item that needs this symbol, to name in a message. */
function valueOf(thread: Thread, symbol: string, asked: ThreadItem): number {
  if (isBasicItem(symbol)) return BASIC[symbol](thread);
  if (!isTabled(symbol)) return workOut(SUMS[symbol as ThreadSum], (term) => valueOf(thread, term, asked)).value;
  const [part, figure] = TABLED[symbol];
  return thread[part]?.[figure].value ?? fail("threadClassMissing", { item: asked, part: OF_PART[part] });
}

/** One figure in mm. Clearances are on the pitch diameter; `Lmin` and `Lmax` bound the normal length of engagement. */
export const threadItem = (thread: Thread, item: ThreadItem): number => valueOf(thread, item, item);

/** A limit deviation, a limit size or a clearance, with the terms that make it. */
export const threadSum = (thread: Thread, item: ThreadSum): WorkedSum =>
  workOut(SUMS[item], (term) => valueOf(thread, term, item));

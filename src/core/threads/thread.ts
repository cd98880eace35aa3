import { exact, roundTo } from "../decimal";
import { fail } from "../errors";
import type { Sourced } from "../marked-table";
import type { CellValue } from "../notation/cell-value";
import { type EngagementGroup, parseThread, type WrittenThread } from "../notation/thread";
import { ENGAGEMENT_LENGTHS } from "./engagement-table";
import { seriesOf } from "./series";
import { checkGrades, rowFor, type ThreadEntry, type ThreadZone, threadZone } from "./tolerances";

/** A metric thread: its basic profile, and the zones of the parts whose classes are given. Lengths in mm. */
export interface Thread extends ThreadEntry {
  readonly written: WrittenThread;
  readonly lead: number;
  readonly starts: number;
  /** H, of the fundamental triangle. */
  readonly height: number;
  /** d2 = D2 */
  readonly pitchDiameter: number;
  /** d1 = D1 */
  readonly minorDiameter: number;
  /** d3, at the bolt's rounded root. */
  readonly rootDiameter: number;
  readonly nut?: ThreadZone;
  readonly bolt?: ThreadZone;
}

export interface ThreadSettings {
  /** Let the standard's formulas give what its tables lack. */
  readonly byFormula?: boolean;
}

/** In pitches: H, and how far each diameter lies below d. ISO 68-1, GOST 24705. */
export const PROFILE_FACTORS = { H: 0.866025, d2: 0.649519, d1: 1.082532, d3: 1.226869 };

/** The standards round a thread's sizes to 0.001 mm before any deviation is added. */
export const roundThreadSize = (size: number): number => roundTo(size, 0.001);

const LARGEST_DIAMETER = 100_000;

/** The basic profile alone, which needs no table of tolerances. */
export function readBasicThread(designation: CellValue, { byFormula = false }: ThreadSettings = {}): Thread {
  const written = parseThread(designation);
  const { diameter } = written;
  if (diameter > LARGEST_DIAMETER) fail("numberTooLarge", { what: { en: "Diameter", ru: "Диаметр" } });
  const pitch = written.pitch ?? seriesOf(diameter)?.coarse ?? fail("noCoarsePitch", { diameter });
  const below = (factor: number) => roundThreadSize(diameter - factor * pitch);
  const rootDiameter = below(PROFILE_FACTORS.d3);
  if (rootDiameter <= 0) fail("pitchTooLarge", { diameter, pitch });
  const { lead = pitch } = written;
  const starts = exact(lead / pitch);
  if (written.lead && (starts < 2 || !Number.isInteger(starts))) fail("leadNotMultiple", { lead, pitch });
  Object.values(written.classes).forEach(checkGrades);
  return {
    written,
    byFormula,
    diameter,
    pitch,
    lead,
    starts,
    height: roundThreadSize(PROFILE_FACTORS.H * pitch),
    pitchDiameter: below(PROFILE_FACTORS.d2),
    minorDiameter: below(PROFILE_FACTORS.d1),
    rootDiameter,
  };
}

/** The thread of a designation: `readThread("M64x2-7H/8g")`. */
export function readThread(designation: CellValue, settings?: ThreadSettings): Thread {
  const basic = readBasicThread(designation, settings);
  const { nut, bolt } = basic.written.classes;
  return { ...basic, nut: nut && threadZone(basic, nut), bolt: bolt && threadZone(basic, bolt) };
}

export interface Engagement {
  /** The normal length is over `min` up to `max`, mm. */
  readonly min: Sourced;
  readonly max: Sourced;
  /** N where the designation names no length. */
  readonly group: EngagementGroup;
}

/** The limits of the normal length of engagement, mm, and the group that the thread falls in. ISO 965-1. */
export function threadEngagement(thread: Thread): Engagement {
  const { Lmin: min, Lmax: max } = rowFor(ENGAGEMENT_LENGTHS, thread) ?? {};
  if (!min || !max) return fail("engagementAbsent", { diameter: thread.diameter, pitch: thread.pitch });
  const { engagement = "N" } = thread.written;
  if (typeof engagement === "string") return { min, max, group: engagement };
  return { min, max, group: engagement <= min.value ? "S" : engagement <= max.value ? "N" : "L" };
}

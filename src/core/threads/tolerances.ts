/** From a thread's class to its deviation and tolerances. ISO 965-1, GOST 16093. */
import { fromMicrometres } from "../decimal";
import { fail } from "../errors";
import type { Phrase } from "../language";
import { holdsFor, type MarkedRow, type Sourced } from "../marked-table";
import { type ThreadClass, type ThreadPart, writeThread, writeThreadClass } from "../notation/thread";
import { BOLT_MAJOR_TOLERANCES, FUNDAMENTAL_DEVIATIONS, NUT_MINOR_TOLERANCES } from "./crest-tables";
import {
  boltMajorByFormula,
  boltPitchByFormula,
  deviationByFormula,
  nutMinorByFormula,
  nutPitchByFormula,
} from "./formulas";
import { BOLT_PITCH_TOLERANCES, NUT_PITCH_TOLERANCES } from "./pitch-diameter-tables";

/** A nut's or a bolt's class in figures, mm. */
export interface ThreadZone {
  readonly threadClass: ThreadClass;
  /** EI or es */
  readonly deviation: Sourced;
  /** TD2 or Td2 */
  readonly pitchTolerance: Sourced;
  /** TD1 or Td */
  readonly crestTolerance: Sourced;
}

/** What the tables are entered with. */
export interface ThreadEntry {
  readonly diameter: number;
  readonly pitch: number;
  /** Whether the standard's formulas may stand in for a missing cell. */
  readonly byFormula: boolean;
}

/** The Russian is in the genitive: "of a nut". */
export const OF_PART: Record<ThreadPart, Phrase> = {
  nut: { en: "nut", ru: "гайки" },
  bolt: { en: "bolt", ru: "болта" },
};

export const ZONE_SYMBOLS = {
  nut: { deviation: "EI", pitchTolerance: "TD2", crestTolerance: "TD1" },
  bolt: { deviation: "es", pitchTolerance: "Td2", crestTolerance: "Td" },
} as const;

const RULES = {
  nut: {
    pitch: { first: 4, last: 9, table: NUT_PITCH_TOLERANCES, formula: nutPitchByFormula },
    crest: { grades: [4, 5, 6, 7, 8], table: NUT_MINOR_TOLERANCES, formula: nutMinorByFormula },
    crestName: { en: "minor diameter of a nut", ru: "внутреннего диаметра гайки" },
  },
  bolt: {
    pitch: { first: 3, last: 10, table: BOLT_PITCH_TOLERANCES, formula: boltPitchByFormula },
    crest: { grades: [4, 6, 8], table: BOLT_MAJOR_TOLERANCES, formula: boltMajorByFormula },
    crestName: { en: "major diameter of a bolt", ru: "наружного диаметра болта" },
  },
};

/** Refuses grades that the standard has for no size. */
export function checkGrades(threadClass: ThreadClass): void {
  const { part, pitchGrade, crestGrade } = threadClass;
  const { pitch, crest, crestName } = RULES[part];
  const name = writeThreadClass(threadClass);
  if (pitchGrade < pitch.first || pitchGrade > pitch.last) {
    fail("pitchGradeAbsent", { name, part: OF_PART[part], first: pitch.first, last: pitch.last });
  }
  if (crest.grades.includes(crestGrade)) return;
  // The standard's own classes pair an odd grade with the neighbour toward 6: 3h4h, 5h6h, 7h6h, 9g8g.
  const likely = crestGrade < 4 ? 4 : crestGrade > 8 ? 8 : 6;
  fail("crestGradeAbsent", {
    name,
    diameter: crestName,
    grade: crestGrade,
    grades: crest.grades.join(", "),
    meant: writeThreadClass({ ...threadClass, crestGrade: likely }),
  });
}

export const rowFor = (table: readonly MarkedRow[], { diameter, pitch }: ThreadEntry): MarkedRow | undefined =>
  table.find((row) => row.P?.value === pitch && holdsFor(row, diameter));

interface LookUp {
  readonly symbol: string;
  readonly tabled: Sourced | undefined;
  readonly formula: () => number | undefined;
}

function figureOf({ symbol, tabled, formula }: LookUp, entry: ThreadEntry, threadClass: ThreadClass): Sourced {
  if (tabled) return { ...tabled, value: fromMicrometres(tabled.value) };
  const computed = formula();
  if (computed !== undefined && entry.byFormula) return { value: fromMicrometres(computed), source: "formula" };
  const { diameter, pitch } = entry;
  const written = { diameter, pitch, leftHand: false, classes: { [threadClass.part]: threadClass } };
  const name = { en: writeThread(written, "en"), ru: writeThread(written, "ru") };
  return fail(computed === undefined ? "threadFigureAbsent" : "threadFigureUntabled", { symbol, name });
}

/** TD2 or Td2, mm. */
export function pitchToleranceOf(entry: ThreadEntry, threadClass: ThreadClass): Sourced {
  const { part, pitchGrade } = threadClass;
  const { table, formula } = RULES[part].pitch;
  const lookUp = {
    symbol: ZONE_SYMBOLS[part].pitchTolerance,
    tabled: rowFor(table, entry)?.[pitchGrade],
    formula: () => formula(pitchGrade, entry.pitch, entry.diameter),
  };
  return figureOf(lookUp, entry, threadClass);
}

export function threadZone(entry: ThreadEntry, threadClass: ThreadClass): ThreadZone {
  const { part, position, crestGrade } = threadClass;
  const { table, formula } = RULES[part].crest;
  const deviation: LookUp = {
    symbol: ZONE_SYMBOLS[part].deviation,
    tabled: /h/i.test(position) ? { value: 0, source: "table" } : rowFor(FUNDAMENTAL_DEVIATIONS, entry)?.[position],
    formula: () => deviationByFormula(position, entry.pitch),
  };
  const crestTolerance: LookUp = {
    symbol: ZONE_SYMBOLS[part].crestTolerance,
    tabled: rowFor(table, entry)?.[crestGrade],
    formula: () => formula(crestGrade, entry.pitch),
  };
  return {
    threadClass,
    pitchTolerance: pitchToleranceOf(entry, threadClass),
    deviation: figureOf(deviation, entry, threadClass),
    crestTolerance: figureOf(crestTolerance, entry, threadClass),
  };
}

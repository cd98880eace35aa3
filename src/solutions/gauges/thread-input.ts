/** What both thread tasks ask for, and how they name it. */
import type { Phrase } from "../../core/language";
import { THREAD_PARTS, type ThreadPart, writeThread, writeThreadClass } from "../../core/notation/thread";
import { seriesOf } from "../../core/threads/series";
import { readThread, type Thread } from "../../core/threads/thread";
import { type ThreadZone, ZONE_SYMBOLS } from "../../core/threads/tolerances";
import type { Choice, Fields } from "../model/fields";
import { type Formula, fx } from "../model/formula";
import type { Given, Givens } from "../model/given";
import type { Wording } from "../model/wording";
import { type Parameter, sourceNotes } from "./parameters";

const BY_FORMULA = { value: "formula", label: { en: "by formulas", ru: "по формулам" } } as const;

export const THREAD_FIELDS = {
  thread: {
    kind: "text",
    label: { en: "Thread", ru: "Резьба" },
    hint: { en: "M64x2-7H/8g, or one part: M10-6g", ru: "M64x2-7H/8g или одна деталь: M10-6g" },
  },
  untabled: {
    kind: "choice",
    advanced: true,
    label: { en: "Tolerances that the tables lack", ru: "Допуски, которых нет в таблицах" },
    choices: [{ value: "refuse", label: { en: "refuse", ru: "не считать" } }, BY_FORMULA],
  },
} as const satisfies Fields;

export type ThreadGivens = Givens<typeof THREAD_FIELDS>;

export const PART_NAMES: Record<ThreadPart, Phrase> = {
  nut: { en: "Nut", ru: "Гайка" },
  bolt: { en: "Bolt", ru: "Болт" },
};

export const givenThread = ({ thread, untabled }: ThreadGivens): Thread =>
  readThread(thread.value, { byFormula: untabled.value === BY_FORMULA.value });

/** A piece of an `options` argument: the choice's value as a word, while its cell holds that choice. */
export const optionWhile = ({ cell }: Given<string>, { value, label }: Choice, { say }: Wording): Formula =>
  fx`IF(${cell}=${say(label)},${` ${value}`},"")`;

export const formulaOption = ({ untabled }: ThreadGivens, wording: Wording): Formula =>
  optionWhile(untabled, BY_FORMULA, wording);

export const zonesOf = (thread: Thread): ThreadZone[] => THREAD_PARTS.flatMap((part) => thread[part] ?? []);

/** The whole designation, or that of one part. */
export function threadName({ written }: Thread, { language }: Wording, zone?: ThreadZone): string {
  return writeThread(zone ? { ...written, classes: { [zone.threadClass.part]: zone.threadClass } } : written, language);
}

/** As in `Nut 7H`. */
export const partTitle = ({ threadClass }: ThreadZone, { say }: Wording): string =>
  `${say(PART_NAMES[threadClass.part])} ${writeThreadClass(threadClass)}`;

/** The deviation and the two tolerances. */
export const zoneFigures = (zone: ThreadZone): Parameter[] =>
  (["deviation", "pitchTolerance", "crestTolerance"] as const).map((key) => ({
    ...zone[key],
    symbol: ZONE_SYMBOLS[zone.threadClass.part][key],
  }));

function seriesNote({ diameter, pitch }: Thread, { number }: Wording): Phrase | undefined {
  const series = seriesOf(diameter);
  const [d, P] = [number(diameter), number(pitch)];
  const fine = series?.fine.find(({ value }) => value === pitch);
  if (series?.coarse === pitch || fine?.source === "table") return undefined;
  return fine
    ? {
        en: `That GOST 8724 lists a pitch of ${P} mm for M${d} is unconfirmed. No size depends on it.`,
        ru: `Наличие шага ${P} мм для M${d} в ГОСТ 8724 не подтверждено печатным источником. На размеры это не влияет.`,
      }
    : {
        en: `GOST 8724 (ISO 261) does not list a diameter of ${d} mm with a pitch of ${P} mm: this is a special thread.`,
        ru: `Сочетания диаметра ${d} мм и шага ${P} мм нет в ГОСТ 8724: это специальная резьба.`,
      };
}

/** What a reader should know of the thread's own figures. */
export function threadNotes(thread: Thread, wording: Wording): string[] {
  const zones = zonesOf(thread);
  const positions = zones
    .map(({ threadClass }) => threadClass.position)
    .filter((position) => "dEF".includes(position))
    .map((position) => ({
      en: `The fundamental deviation ${position} is GOST 16093's own: ISO 965-1 does not have it.`,
      ru: `Основное отклонение ${position} есть только в ГОСТ 16093: в ISO 965-1 его нет.`,
    }));
  return [
    ...[seriesNote(thread, wording), ...positions].flatMap((note) => (note ? [wording.say(note)] : [])),
    ...zones.flatMap((zone) => sourceNotes(partTitle(zone, wording), zoneFigures(zone), wording)),
  ];
}

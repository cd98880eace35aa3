import { attempt, KvalitetError } from "../../core/errors";
import { type ThreadItem, threadItem } from "../../core/threads/items";
import { type Engagement, type Thread, threadEngagement } from "../../core/threads/thread";
import { SIZE } from "../model/cell";
import { defineTask } from "../model/task";
import type { Wording } from "../model/wording";
import { threadProfile } from "./figures/thread-profile";
import { threadZones } from "./figures/thread-zones";
import { givenThread, THREAD_FIELDS, threadName, threadNotes, zonesOf } from "./thread-input";
import { clearanceStep, engagementStep, profileStep, zoneSteps } from "./thread-steps";
import { threadTables } from "./thread-tables";

function engagementNotes(engagement: Engagement | KvalitetError, { say, language }: Wording): string[] {
  if (engagement instanceof KvalitetError) return [engagement.reason(language)];
  const note = {
    en: "The lengths of engagement are unconfirmed, since no printed source was found for this row.",
    ru: "Длины свинчивания для этой строки таблицы не подтверждены печатным источником.",
  };
  return engagement.min.source === "unconfirmed" ? [say(note)] : [];
}

function conclusionOf(thread: Thread, { say, number }: Wording): string {
  const { nut, bolt } = thread;
  const size = (item: ThreadItem) => number(threadItem(thread, item), SIZE);
  const span = (min: ThreadItem, max: ThreadItem) =>
    say({ en: `${size(min)} to ${size(max)} mm`, ru: `от ${size(min)} до ${size(max)} мм` });
  const sentences = [
    nut && {
      en: `The nut's pitch diameter is ${span("D2min", "D2max")}.`,
      ru: `Средний диаметр гайки — ${span("D2min", "D2max")}.`,
    },
    bolt && {
      en: `The bolt's pitch diameter is ${span("d2min", "d2max")}.`,
      ru: `Средний диаметр болта — ${span("d2min", "d2max")}.`,
    },
    nut &&
      bolt && {
        en: `It is a clearance fit, with ${span("Smin", "Smax")} on the pitch diameter.`,
        ru: `Посадка с зазором; зазор по среднему диаметру — ${span("Smin", "Smax")}.`,
      },
    !(nut ?? bolt) && {
      en: `The pitch diameter is ${size("d2")} mm and the minor diameter ${size("d1")} mm. For limits, add a class or a fit, such as -6H/6g.`,
      ru: `Средний диаметр ${size("d2")} мм, внутренний ${size("d1")} мм. Чтобы получить предельные размеры, допишите поле допуска или посадку, например -6H/6g.`,
    },
  ];
  return sentences.flatMap((sentence) => (sentence ? [say(sentence)] : [])).join(" ");
}

export const task = defineTask({
  fields: THREAD_FIELDS,
  example: () => ({ thread: "M64x2-7H/8g" }),

  solve(given, wording) {
    const { say } = wording;
    const thread = givenThread(given);
    const name = threadName(thread, wording);
    const zones = zonesOf(thread);
    const lengths = attempt(() => threadEngagement(thread));
    const engagement = lengths instanceof KvalitetError ? undefined : lengths;
    return {
      title: say({ en: `Thread ${name}`, ru: `Резьба ${name}` }),
      statement: say(
        zones.length > 0
          ? {
              en: `Find the nominal sizes, limit deviations and limit sizes of the thread ${name}, and draw its tolerance zones.`,
              ru: `Определить номинальные размеры, предельные отклонения и предельные размеры резьбы ${name} и построить схему полей допусков.`,
            }
          : {
              en: `Find the nominal sizes of the thread ${name}.`,
              ru: `Определить номинальные размеры резьбы ${name}.`,
            },
      ),
      tables: threadTables(thread, engagement, given, wording),
      steps: [
        profileStep(thread, wording),
        ...zones.flatMap((zone) => zoneSteps(thread, zone, wording)),
        ...(zones.length > 1 ? [clearanceStep(thread, wording)] : []),
        ...(engagement ? [engagementStep(thread, engagement, wording)] : []),
      ],
      figures: [
        ...(zones.length > 0 ? [threadZones(thread, name, wording)] : []),
        threadProfile(thread, name, wording),
      ],
      notes: [...threadNotes(thread, wording), ...engagementNotes(lengths, wording)],
      conclusion: conclusionOf(thread, wording),
    };
  },
});

import { fail } from "../../core/errors";
import { gaugeLabel, isWorking } from "../../core/gauges/gauge";
import type { ThreadGauge, ThreadGaugeName } from "../../core/gauges/thread";
import { zoneOf } from "../../core/limits/zone";
import { writeThreadClass } from "../../core/notation/thread";
import { threadItem } from "../../core/threads/items";
import { SIZE } from "../model/cell";
import type { Figure } from "../model/solution";
import { defineTask } from "../model/task";
import type { Wording } from "../model/wording";
import { gaugeColumns, gaugeZones } from "./figures/gauge-zones";
import { threadGaugeProfiles } from "./figures/thread-gauge-profiles";
import { workingSizes } from "./gauge-sizes";
import { OWN_PARAMETERS_HINT, sourceNotes } from "./parameters";
import { symbolRuns } from "./symbols";
import { RING, sideName, THREAD_GAUGE_FIELDS } from "./thread-gauge-fields";
import { type GaugedThreadPart, gaugeThreadPart } from "./thread-gauge-parts";
import { gaugeProfileStep, threadGaugeSteps } from "./thread-gauge-steps";
import { threadGaugeTables } from "./thread-gauge-tables";
import { givenThread, partTitle, threadName, threadNotes, zonesOf } from "./thread-input";
import { profileStep, zoneSteps } from "./thread-steps";

const COLUMNS: ThreadGaugeName[][] = [
  ["GO", "NOGO"],
  ["KGO-GO", "KNOGO-GO"],
  ["KGO-NOGO", "KNOGO-NOGO"],
  ["SET-GO", "SET-NOGO"],
  ["K-WEAR", "KWEAR-NOGO"],
];

function figuresOf({ thread, zone, part, gauges }: GaugedThreadPart, wording: Wording): Figure[] {
  const { say, number } = wording;
  const name = threadName(thread, wording, zone);
  const isInner = part === "nut";
  const deviations = {
    upper: threadItem(thread, isInner ? "ES2" : "es"),
    lower: threadItem(thread, isInner ? "EI" : "ei2"),
  };
  const diagram = {
    id: `${part}Zones`,
    title: say({
      en: `Zones of the gauges for ${name}, by pitch diameter`,
      ru: `Схема полей допусков калибров для ${name} по среднему диаметру`,
    }),
    size: [...symbolRuns(isInner ? "D2" : "d2"), ` = ${number(thread.pitchDiameter, SIZE)}`],
    wear: { en: "wear; acceptance gauges lie in it", ru: "износ; в нём лежат приёмные калибры" },
    parts: [
      {
        name: writeThreadClass(zone.threadClass),
        zone: zoneOf(thread.pitchDiameter, deviations),
        isInner,
        columns: gaugeColumns(COLUMNS, gauges),
      },
    ],
  };
  const working = gauges.filter((gauge) => isWorking(gauge.name));
  return [
    gaugeZones(diagram, wording),
    ...(working.length > 0 ? [threadGaugeProfiles(working, thread, name, wording)] : []),
  ];
}

function unconfirmedNotes(gauges: readonly ThreadGauge[], { say }: Wording): string[] {
  const names = (diameter: "major" | "minor") =>
    gauges.flatMap((gauge) => (gauge[diameter].unconfirmed ? [say(gaugeLabel(gauge.name))] : [])).join(", ");
  const [major, minor] = [names("major"), names("minor")];
  const note = {
    en: `Printed examples confirm the formulas of all pitch diameters. Unconfirmed are the major diameters of ${major} and the minor diameters of ${minor}.`,
    ru: `Формулы средних диаметров подтверждены печатными примерами. Не подтверждены наружные диаметры ${major} и внутренние диаметры ${minor}.`,
  };
  return minor ? [say(note)] : [];
}

function notesOf(parts: readonly GaugedThreadPart[], wording: Wording): string[] {
  const { say } = wording;
  const reasons = new Set(parts.flatMap(({ sides }) => sides.flatMap((side) => side.reasons)));
  const sources = parts.flatMap(({ part, sides, zone }) =>
    sides.flatMap(({ side, entry, parameters }) => {
      const borrowed = entry.value === zone.pitchTolerance.value ? [] : [{ ...entry, symbol: "T(6)" }];
      return sourceNotes(say(sideName(part, side)), [...borrowed, ...parameters], wording);
    }),
  );
  return [
    ...reasons,
    ...(reasons.size > 0 ? [say(OWN_PARAMETERS_HINT)] : []),
    ...sources,
    ...unconfirmedNotes(
      parts.flatMap(({ gauges }) => gauges),
      wording,
    ),
    say({
      en: "Acceptance gauges have no sizes of their own: they are working gauges that are partly worn.",
      ru: "Приёмные калибры своих размеров не имеют: это частично изношенные рабочие калибры.",
    }),
  ];
}

export const task = defineTask({
  fields: THREAD_GAUGE_FIELDS,
  example: () => ({ thread: "M64x2-7H/8g" }),

  solve(given, wording) {
    const { say } = wording;
    const thread = givenThread(given);
    const name = threadName(thread, wording);
    const parts = zonesOf(thread).map((zone) => gaugeThreadPart(thread, zone, given, wording));
    if (parts.length === 0) fail("threadGaugeNeedsClass");
    const sizes = parts.map(({ zone, gauges }) => workingSizes(partTitle(zone, wording), gauges, RING, wording));
    return {
      title: say({ en: `Gauges for the thread ${name}`, ru: `Калибры для резьбы ${name}` }),
      statement: say({
        en: `Find the limits and drawing sizes of the thread gauges for ${name}, and draw their tolerance zones and profiles.`,
        ru: `Рассчитать предельные и исполнительные размеры резьбовых калибров для ${name}, построить схемы их полей допусков и профили резьбы.`,
      }),
      tables: threadGaugeTables(thread, parts, given, wording),
      steps: [
        profileStep(thread, wording),
        gaugeProfileStep(thread, wording),
        ...parts.flatMap((part) => [...zoneSteps(thread, part.zone, wording), ...threadGaugeSteps(part, wording)]),
      ],
      figures: parts.flatMap((part) => figuresOf(part, wording)),
      notes: [...threadNotes(thread, wording), ...notesOf(parts, wording)],
      conclusion: [
        say({ en: "Drawing sizes of the pitch diameters.", ru: "Исполнительные размеры по среднему диаметру." }),
        ...sizes,
      ].join(" "),
    };
  },
});

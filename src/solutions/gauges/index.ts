import type { TaskEntry } from "../model/task";

export const GAUGE_TASKS: readonly TaskEntry[] = [
  {
    id: "gauges",
    title: { en: "Gauges for a fit", ru: "Калибры для посадки" },
    summary: {
      en: "Plug, snap and check gauges, their sketches and the distorted fit",
      ru: "Пробка, скоба и контркалибры, их эскизы и искажённая посадка",
    },
    load: () => import("./plain-gauges"),
  },
  {
    id: "thread",
    title: { en: "Thread fit", ru: "Резьбовая посадка" },
    summary: {
      en: "Deviations, limits and zones of a metric bolt and nut",
      ru: "Отклонения, предельные размеры и поля допусков болта и гайки",
    },
    load: () => import("./thread-fit"),
  },
  {
    id: "thread-gauges",
    title: { en: "Thread gauges", ru: "Резьбовые калибры" },
    summary: {
      en: "Plugs, rings, check and setting plugs for a metric thread",
      ru: "Пробки, кольца, контрольные и установочные калибры для метрической резьбы",
    },
    load: () => import("./thread-gauges"),
  },
];

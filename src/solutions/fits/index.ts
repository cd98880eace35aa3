import type { TaskEntry } from "../model/task";

export const FIT_TASKS: readonly TaskEntry[] = [
  {
    id: "fit",
    title: { en: "Fit in full", ru: "Расчёт посадки" },
    summary: {
      en: "Worked solution, zone diagram and dimensioned sketches",
      ru: "Решение по шагам, схема полей допусков и эскизы с размерами",
    },
    load: () => import("./fit"),
  },
  {
    id: "fit-table",
    title: { en: "Fit table", ru: "Таблица посадок" },
    summary: {
      en: "Deviations, limits and clearances, a column a fit",
      ru: "Отклонения, размеры, зазоры и натяги: по столбцу на посадку",
    },
    load: () => import("./fit-table"),
  },
  {
    id: "fit-system",
    title: { en: "Fits of a system", ru: "Посадки в системе отверстия и вала" },
    summary: {
      en: "Hole-basis and shaft-basis diagrams, and the fits that a class forms",
      ru: "Схемы полей допусков обеих систем и посадки заданного поля",
    },
    load: () => import("./fit-system"),
  },
  {
    id: "fit-choice",
    title: { en: "Choose a fit", ru: "Выбор посадки" },
    summary: {
      en: "Standard fits for the clearance or interference you need",
      ru: "Стандартные посадки по требуемому зазору или натягу",
    },
    load: () => import("./fit-choice"),
  },
  {
    id: "inspection",
    title: { en: "Inspection sheet", ru: "Контроль годности деталей" },
    summary: {
      en: "Measured sizes judged as good, rework or scrap",
      ru: "Заключение по измерениям: годен, исправимый или неисправимый брак",
    },
    load: () => import("./inspection"),
  },
];

import type { TaskEntry } from "../model/task";

export const FIT_TASKS: readonly TaskEntry[] = [
  {
    id: "fit-table",
    title: { en: "Fit table", ru: "Таблица посадок" },
    summary: {
      en: "Deviations, limits and clearances, a column a fit",
      ru: "Отклонения, размеры, зазоры и натяги: по столбцу на посадку",
    },
    load: () => import("./fit-table"),
  },
];

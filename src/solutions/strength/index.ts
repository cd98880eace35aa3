import type { TaskEntry } from "../model/task";

export const STRENGTH_TASKS: readonly TaskEntry[] = [
  {
    id: "beam",
    title: { en: "Beam", ru: "Балка" },
    summary: {
      en: "Reactions, Q, M and deflection of any beam; a rolled section and its full check",
      ru: "Реакции, эпюры Q, M и прогибов любой балки; подбор профиля и полная проверка",
    },
    load: () => import("./beam"),
  },
];

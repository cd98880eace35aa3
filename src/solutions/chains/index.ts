import type { TaskEntry } from "../model/task";

export const CHAIN_TASKS: readonly TaskEntry[] = [
  {
    id: "chain",
    title: { en: "Chain check", ru: "Проверочный расчёт цепи" },
    summary: {
      en: "The closing link from the links, and the share of rejects",
      ru: "Замыкающее звено по составляющим и доля брака",
    },
    load: () => import("./check"),
  },
];

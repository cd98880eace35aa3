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
  {
    id: "chain-allocation",
    title: { en: "Tolerance allocation", ru: "Проектный расчёт цепи" },
    summary: {
      en: "The links' deviations from the required closing link",
      ru: "Отклонения звеньев по требуемому замыкающему",
    },
    load: () => import("./allocation"),
  },
  {
    id: "chain-groups",
    title: { en: "Selective assembly", ru: "Селективная сборка" },
    summary: { en: "The number of groups and each group's limits", ru: "Число групп и пределы звеньев в каждой" },
    load: () => import("./groups"),
  },
  {
    id: "chain-fitting",
    title: { en: "Fitting", ru: "Метод пригонки" },
    summary: { en: "The stock to remove and the compensator's size", ru: "Припуск на пригонку и размер компенсатора" },
    load: () => import("./fitting"),
  },
  {
    id: "chain-shims",
    title: { en: "Adjustment with shims", ru: "Метод регулирования" },
    summary: {
      en: "A set of fixed compensators and where each goes",
      ru: "Число и размеры ступеней неподвижного компенсатора",
    },
    load: () => import("./shims"),
  },
  {
    id: "chain-compare",
    title: { en: "Compare methods", ru: "Сравнение методов" },
    summary: {
      en: "What each of the five methods would need for one chain",
      ru: "Что потребует каждый из пяти методов для одной цепи",
    },
    load: () => import("./compare"),
  },
];

import type { Phrase } from "../core/language";
import { CHAIN_TASKS } from "./chains";
import { FIT_TASKS } from "./fits";
import { GAUGE_TASKS } from "./gauges";
import type { TaskEntry } from "./model/task";
import { STRENGTH_TASKS } from "./strength";

export interface Subject {
  readonly title: Phrase;
  readonly tasks: readonly TaskEntry[];
}

export const SUBJECTS: readonly Subject[] = [
  { title: { en: "Limits and fits", ru: "Допуски и посадки" }, tasks: FIT_TASKS },
  { title: { en: "Dimension chains", ru: "Размерные цепи" }, tasks: CHAIN_TASKS },
  { title: { en: "Gauges and threads", ru: "Калибры и резьба" }, tasks: GAUGE_TASKS },
  { title: { en: "Strength of materials", ru: "Сопротивление материалов" }, tasks: STRENGTH_TASKS },
];

export const TASKS: readonly TaskEntry[] = SUBJECTS.flatMap(({ tasks }) => tasks);

export const findTask = (id: string): TaskEntry | undefined => TASKS.find((task) => task.id === id);

import type { TaskEntry } from "../model/task";

export const GAUGE_TASKS: readonly TaskEntry[] = [];

import type { TaskEntry } from "../model/task";

export const STRENGTH_TASKS: readonly TaskEntry[] = [];

import type { TaskEntry } from "../model/task";

export const CHAIN_TASKS: readonly TaskEntry[] = [];

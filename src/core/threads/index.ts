export type { Source, Sourced } from "../marked-table";
export { type ThreadClass, type ThreadPart, writeThread, type WrittenThread } from "../notation/thread";
export { type ThreadItem, threadItem } from "./items";
export { type Engagement, engagementOf, readThread, type Thread, type ThreadSettings } from "./thread";
export type { ThreadZone } from "./tolerances";

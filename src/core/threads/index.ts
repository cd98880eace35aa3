export type { Source, Sourced } from "../marked-table";
export {
  type EngagementGroup,
  type ThreadClass,
  type ThreadPart,
  writeThread,
  type WrittenThread,
} from "../notation/thread";
export { type ThreadItem, threadItem } from "./items";
export { type Engagement, readThread, type Thread, threadEngagement, type ThreadSettings } from "./thread";
export type { ThreadZone } from "./tolerances";

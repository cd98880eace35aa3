export type { Term, WorkedSum } from "../worked-sum";
export type { DrawingSize, Gauge, GaugeName, GaugeSide } from "./gauge";
export { type GaugedParts, passedZone, readGaugedParts } from "./parts";
export {
  type PlainGauge,
  plainGauge,
  type PlainGaugeName,
  plainGaugeNames,
  type PlainParameter,
  plainParameter,
  type PlainSettings,
} from "./plain";
export { type GaugeDiameter, type ThreadGauge, threadGauge, type ThreadGaugeName, threadGaugeNames } from "./thread";
export {
  type GaugedThread,
  type ThreadGaugeSettings,
  type ThreadParameter,
  threadParameter,
} from "./thread-parameters";

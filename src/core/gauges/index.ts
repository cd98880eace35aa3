export type { Term, WorkedSum } from "../worked-sum";
export type { DrawingSize, Gauge, GaugeName, GaugeSide } from "./gauge";
export { type GaugedParts, readGaugedParts, zonePassedByGauges } from "./parts";
export {
  type PlainGauge,
  plainGauge,
  type PlainGaugeName,
  plainGaugeNames,
  type PlainGaugeParameter,
  plainGaugeParameter,
  type PlainGaugeSettings,
} from "./plain";
export { type GaugeDiameter, type ThreadGauge, threadGauge, type ThreadGaugeName, threadGaugeNames } from "./thread";
export {
  type GaugedThread,
  type ThreadGaugeParameter,
  threadGaugeParameter,
  type ThreadGaugeSettings,
} from "./thread-parameters";

/** The library entry: the engineering, with no spreadsheet, DOM or Node in it. Lengths are in mm, except in strength. */
export * from "./chains";
export type { Rounding } from "./decimal";
export { type ErrorCode, KvalitetError, type Place } from "./errors";
export * from "./fits";
export * from "./gauges";
export type { Language, Phrase } from "./language";
export * from "./limits";
export type { FailureKind, MessageValue } from "./messages/message";
export type { CellValue, Matrix } from "./notation/cell-value";
export type { Deviations } from "./notation/dimension";
export { type Grade, IT01, type Letter, type Part, type ToleranceClass, writeClass } from "./notation/tolerance-class";
export * from "./strength";
export * from "./threads";

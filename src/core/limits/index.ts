export { classDeviations } from "./deviations";
export { type Notation, writeZone } from "./drawing-text";
export { type GeneralClass, generalDeviation, type GeneralKind } from "./general";
export { type Edition, standardTolerance, toleranceUnit } from "./grades";
export { judgeSize, type Verdict } from "./inspection";
export { normalSize, type SizeDirection, type SizeSeries } from "./normal-sizes";
export { classesWithDeviations, coarsestGrade } from "./search";
export { type ClassZone, classZone, readZone, type Zone } from "./zone";

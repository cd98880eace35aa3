export { classDeviations } from "./deviations";
export { type Edition, standardTolerance, toleranceUnit } from "./grades";
export { type ClassZone, classZone, readZone, type Zone } from "./zone";

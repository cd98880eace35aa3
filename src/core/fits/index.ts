export type { FitClasses } from "../notation/fit";
export { type FitChances, fitChances } from "./chances";
export { findFits, type FitSearch } from "./choice";
export { classFit, type Fit, type FitSystem, type FitType, readFit } from "./fit";

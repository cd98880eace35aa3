export { type FitChances, fitChances } from "./chances";
export { findFits, type FitSearch } from "./choice";
export { type Fit, fitOf, type FitSystem, type FitType, readFit } from "./fit";

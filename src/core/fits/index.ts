export { type Fit, fitOf, type FitSystem, type FitType, readFit } from "./fit";

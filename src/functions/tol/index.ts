export * from "./deviations";
export * from "./drawing";
export * from "./recognition";

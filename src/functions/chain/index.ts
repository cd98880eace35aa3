export * from "./allocation";
export * from "./assembly";
export * from "./check";
export * from "./formula";
export * from "./statistics";

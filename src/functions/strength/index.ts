export * from "./rod";
export * from "./torsion";
export * from "./beam";
export * from "./section";
export * from "./shaft";
export * from "./fatigue";

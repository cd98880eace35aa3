export { checkChain, type ClosingLink, linkShares } from "./check";
export type { Chain, Law, Link, LinkKind, LinkRole, OpenLink } from "./link";
export type { SizeLimits } from "./measure";
export { type ChainMethod, riskFactorOf, type Stacking } from "./method";
export { readChain, readOpenChain } from "./reading/links";

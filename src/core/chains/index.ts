export {
  allocateChain,
  type AllocatedLink,
  type Allocation,
  type AllocationSettings,
  solveLink,
} from "./allocation/allocate";
export type { AllocationRule, GradeTry } from "./allocation/tolerances";
export { type CompensatorFitting, compensatorFitting } from "./assembly/fitting";
export { type SelectiveAssembly, selectiveAssembly, type SizeGroup } from "./assembly/groups";
export { type Shim, type ShimSet, shimSet } from "./assembly/shims";
export { checkChain, type ClosingLink, linkShares } from "./check";
export { type FormulaLink, lineariseChain, type LinearisedChain } from "./formula/linearise";
export type { Chain, Law, Link, LinkKind, LinkRole, OpenLink } from "./link";
export type { SizeLimits } from "./measure";
export { type ChainMethod, riskFactorOf, type Stacking } from "./method";
export type { Purpose as ChainPurpose } from "./reading/columns";
export { readChain, readOpenChain } from "./reading/links";
export { rejectShare } from "./statistics/rejects";
export { simulateChain, type Simulation, type SimulationSettings } from "./statistics/simulate";

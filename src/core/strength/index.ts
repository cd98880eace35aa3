/** Forces kN, moments kN·m, lengths along a member m, diameters and displacements mm, stresses MPa. */
export { type Beam, type Reaction, solveBeam } from "./beam";
export {
  type BeamCheck,
  type BeamSizing,
  bendingStiffness,
  checkBeam,
  type CheckedPoint,
  type DangerousSection,
  sizeBeam,
} from "./beam-check";
export {
  beamExtreme,
  type BeamOrdinate,
  type BeamSide,
  type BeamStation,
  beamValue,
  deflectionInMm,
} from "./beam-curves";
export { type Joint as BeamJoint, type Load as BeamLoad, readBeamScheme, type SchemeEntry } from "./beam-scheme";
export type { BeamSegment, Curve as BeamCurve } from "./beam-spans";
export { type Belt, beltForces, type BeltForces } from "./belts";
export { type DriverPlacing, placeDrivingPulley, type Pulley, readPulleys } from "./driver";
export {
  type CycleSafety,
  type CyclicStress,
  type Fatigue,
  type FatigueData,
  type FatigueMethod,
  fatigueSafety,
} from "./fatigue";
export {
  chooseProfile,
  type Profile,
  type ProfileFamily,
  type ProfileItem,
  profileName,
  profileProperty,
  readProfile,
} from "./profiles";
export {
  type Allowables,
  readRod,
  type RodSegment,
  type RodSizing,
  sizeRod,
  type SolvedRodSegment,
  solveRod,
} from "./rod";
export { diameterForBending, diameterForTorsion, type SectionRule } from "./round-section";
export {
  checkSeat,
  enlargeSeat,
  type Seat,
  type SeatCheck,
  type SeatFactors,
  type SeatKind,
  type SeatStress,
} from "./seat";
export {
  type Bearings,
  readShaftLoads,
  type Shaft,
  type ShaftLoad,
  shaftSection,
  type ShaftSection,
  solveShaft,
} from "./shaft";
export { principalStresses, type PrincipalStresses, sectionStresses, type SectionStresses } from "./stresses";
export { readTorsion, type SolvedTorsionSegment, solveTorsion, type TorsionSegment } from "./torsion";

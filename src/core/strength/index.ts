/** Forces kN, moments kN·m, lengths along a member m, diameters and displacements mm, stresses MPa. */
export { type Beam, type Reaction, solveBeam } from "./beam";
export { type BeamCheck, checkBeam, sizeBeam, stiffnessOf } from "./beam-check";
export { beamExtreme, beamValue, deflectionOf } from "./beam-curves";
export { readBeamScheme, type SchemeEntry } from "./beam-scheme";
export { type Belt, beltForces } from "./belts";
export { placeDriver, type Pulley, readPulleys } from "./driver";
export { type Fatigue, type FatigueData, fatigueSafety } from "./fatigue";
export { chooseProfile, type Profile, type ProfileFamily, profileFigure, profileName, readProfile } from "./profiles";
export { readRod, type RodSegment, sizeRod, solveRod } from "./rod";
export { diameterForBending, diameterForTorsion, type SectionRule } from "./round-section";
export { checkSeat, enlargeSeat, type Seat, type SeatCheck } from "./seat";
export { readShaftLoads, type Shaft, type ShaftLoad, shaftSection, solveShaft } from "./shaft";
export { principalStresses, sectionStresses } from "./stresses";
export { readTorsion, solveTorsion, type TorsionSegment } from "./torsion";

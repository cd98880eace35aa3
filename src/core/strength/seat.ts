/** The fatigue check of one place on a shaft, and its enlargement until it holds. */
import { at } from "../errors";
import { type Phrase, same } from "../language";
import { normalSize, type SizeSeries } from "../limits/normal-sizes";
import { type Fatigue, type FatigueMethod, fatigueSafety } from "./fatigue";
import {
  checkConcentration,
  checkEstimate,
  estimateNotchSize,
  estimatePressBase,
  estimatePressPressure,
  estimatePressStrength,
  estimateSurface,
  holeFactor,
  sizeFactor,
} from "./fatigue-factors";
import { denoise, exceeds, readMagnitude } from "./precision";
import { DIAMETER } from "./quantities";
import { bendingModulus, N_MM, polarModulus, type SectionRule } from "./round-section";

/** A pressed hub or bearing, a hub whose Kσ is tabled, a shoulder's fillet, a transverse hole. */
export type SeatKind = "press" | "hub" | "shoulder" | "hole";

/** What is read off charts and drawings. Each kind of seat needs some; many have an estimate. */
export const SEAT_FACTORS = {
  roughness: same("Rz"),
  surface: same("KF"),
  pressure: same("p"),
  base: same("(Kσ/Kd)₀"),
  xi1: same("ξ′"),
  xi2: same("ξ″"),
  kSigma: same("Kσ"),
  kTau: same("Kτ"),
  cSigma: same("Cσ"),
  cTau: same("Cτ"),
  hole: same("d₁"),
  specimen: same("d₀"),
  k3SigmaSpecimen: same("K3σ(d₀)"),
  k3Sigma: same("K3σ(d)"),
  k3TauSpecimen: same("K3τ(d₀)"),
  k3Tau: same("K3τ(d)"),
} satisfies Record<string, Phrase>;

export type SeatFactor = keyof typeof SEAT_FACTORS;

/** Those whose stand-in formulas are unconfirmed. */
export const ESTIMATED_FACTORS: readonly SeatFactor[] = [
  "surface",
  "base",
  "xi1",
  "xi2",
  "k3SigmaSpecimen",
  "k3Sigma",
  "k3TauSpecimen",
  "k3Tau",
];

export type SeatFactors = Readonly<Partial<Record<SeatFactor, number>>>;

export interface Seat extends FatigueMethod {
  readonly kind: SeatKind;
  /** mm. */
  readonly diameter: number;
  /** kN·m. */
  readonly moment: number;
  readonly torque: number;
  /** σu, σ₋₁ and τ₋₁, MPa. */
  readonly ultimate: number;
  readonly bendingLimit: number;
  readonly torsionLimit: number;
  readonly bendingAsymmetry: number;
  readonly torsionAsymmetry: number;
  readonly rule: SectionRule;
  /** Those that are known; they are kept when the diameter grows. */
  readonly factors: SeatFactors;
}

/** One kind of stress at the seat. */
export interface SeatStress {
  /** ξ or ξk: 1 but at a hole. */
  readonly net: number;
  /** The net W or Wp, mm³. */
  readonly modulus: number;
  readonly max: number;
  /** Kσ or Kτ of the specimen; a pressed hub has none. */
  readonly notch?: number;
  /** Kσ/Kd or Kτ/Kd. */
  readonly concentration: number;
}

export interface SeatCheck {
  readonly diameter: number;
  /** Those that were used, given or estimated. */
  readonly factors: SeatFactors;
  /** K2. */
  readonly size: number;
  readonly bending: SeatStress;
  readonly torsion: SeatStress;
  readonly fatigue: Fatigue;
}

/** The diameters of the specimens for which Kσ is tabled, mm. */
export const SPECIMENS: Partial<Record<SeatKind, number>> = { hub: 40, shoulder: 15 };

/** Hands out a seat's factors, and remembers which were asked for. */
class FactorSource {
  readonly used: Partial<Record<SeatFactor, number>> = {};

  constructor(private readonly given: SeatFactors) {}

  take(name: SeatFactor, estimate?: () => number): number {
    const what = SEAT_FACTORS[name];
    const given = this.given[name];
    const value = at({ field: name }, () =>
      given === undefined && estimate ? checkEstimate(estimate(), what) : readMagnitude(given, what),
    );
    return (this.used[name] = value);
  }

  notch(name: "kSigma" | "kTau", estimate?: () => number): number {
    const value = this.take(name, estimate);
    return at({ field: name }, () => checkConcentration(value, SEAT_FACTORS[name]));
  }
}

type Concentrations = Record<"bending" | "torsion", Pick<SeatStress, "notch" | "concentration">>;

/** Kσ/Kd = base·ξ′·ξ″ and Kτ/Kd = 1 + 0.6·(Kσ/Kd − 1). */
function underPressedHub({ ultimate }: Seat, diameter: number, factors: FactorSource): Concentrations {
  const concentration = denoise(
    factors.take("base", () => estimatePressBase(diameter)) *
      factors.take("xi1", () => estimatePressStrength(ultimate)) *
      factors.take("xi2", () => estimatePressPressure(factors.take("pressure"))),
  );
  return { bending: { concentration }, torsion: { concentration: denoise(1 + 0.6 * (concentration - 1)) } };
}

/** K/Kd = K·K3(specimen)/(K2·K3). A hub has Kτ = 0.65·Kσ, and a shoulder K = 1 + C·(K0 − 1). */
function atNotch(seat: Seat, diameter: number, factors: FactorSource): Concentrations {
  const { kind } = seat;
  let kSigma = factors.notch("kSigma");
  let kTau = factors.notch("kTau", kind === "hub" ? () => Math.max(1, denoise(0.65 * kSigma)) : undefined);
  if (kind === "shoulder") {
    const cSigma = factors.take("cSigma");
    kSigma = denoise(1 + cSigma * (kSigma - 1));
    kTau = denoise(1 + factors.take("cTau", () => cSigma) * (kTau - 1));
  }
  const specimen = factors.take("specimen", () => SPECIMENS[kind] ?? seat.diameter);
  const scaled = (notch: number, k3: "k3Sigma" | "k3Tau") => {
    const ofSpecimen = factors.take(`${k3}Specimen`, () => estimateNotchSize(specimen, notch));
    const ofShaft = factors.take(k3, () => estimateNotchSize(diameter, notch));
    return { notch, concentration: denoise((notch * ofSpecimen) / (sizeFactor(diameter) * ofShaft)) };
  };
  return { bending: scaled(kSigma, "k3Sigma"), torsion: scaled(kTau, "k3Tau") };
}

/** Checks the seat at its own diameter or another. A failure names the factor at fault as its field. */
export function checkSeat(seat: Seat, diameter = seat.diameter): SeatCheck {
  const { kind, rule, ultimate } = seat;
  readMagnitude(diameter, DIAMETER);
  const factors = new FactorSource(seat.factors);
  const concentrations = (kind === "press" ? underPressedHub : atNotch)(seat, diameter, factors);
  const holeRatio = kind === "hole" ? denoise(factors.take("hole") / diameter) : 0;
  const stressOf = (load: number, grossModulus: number, factor: "xi" | "xik") => {
    const net = at({ field: "hole" }, () => holeFactor(factor, holeRatio));
    const modulus = net * grossModulus;
    return { net, modulus: denoise(modulus), max: denoise((N_MM * Math.abs(load)) / modulus) };
  };
  const bending = { ...concentrations.bending, ...stressOf(seat.moment, bendingModulus(diameter, rule), "xi") };
  const torsion = { ...concentrations.torsion, ...stressOf(seat.torque, polarModulus(diameter, rule), "xik") };
  const data = {
    bending: { ...bending, asymmetry: seat.bendingAsymmetry, enduranceLimit: seat.bendingLimit },
    torsion: { ...torsion, asymmetry: seat.torsionAsymmetry, enduranceLimit: seat.torsionLimit },
    ultimate,
    surface: factors.take("surface", () => estimateSurface(factors.take("roughness"), ultimate)),
  };
  const fatigue = fatigueSafety(data, seat);
  return { diameter, factors: factors.used, size: sizeFactor(diameter), bending, torsion, fatigue };
}

export const seatHolds = ({ fatigue }: SeatCheck, required: number): boolean => !exceeds(required, fatigue.safety);

/** Less than any step between normal sizes. */
const NEXT_SIZE = 1.0001;

/** The check at the seat's diameter, then at each larger normal size until the safety factor is reached. */
export function enlargeSeat(seat: Seat, required: number, series: SizeSeries = "Ra40"): [SeatCheck, ...SeatCheck[]] {
  let last = checkSeat(seat);
  const trials: [SeatCheck, ...SeatCheck[]] = [last];
  while (!seatHolds(last, required)) {
    last = checkSeat(seat, normalSize(denoise(last.diameter * NEXT_SIZE), series));
    trials.push(last);
  }
  return trials;
}

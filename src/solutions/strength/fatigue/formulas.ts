/** The spreadsheet formulas of a fatigue check, for any cell that holds a diameter. */
import { type SeatCheck, type SeatFactor, SPECIMENS } from "../../../core/strength/seat";
import { call, type Formula, fx, type Operand } from "../../model/formula";
import { FACTOR } from "../cells";
import { modulusFactor } from "../shared-fields";
import type { Writing } from "../writing";
import { FACTOR_KEYS, FATIGUE_FIELDS, type FatigueGivens } from "./fields";

export type StressKind = "bending" | "torsion";

export const STRESS_KINDS: readonly StressKind[] = ["bending", "torsion"];

const KEYS = {
  bending: {
    k: "kSigma",
    c: "cSigma",
    k3: "k3Sigma",
    load: "moment",
    limit: "bendingLimit",
    ratio: "bendingAsymmetry",
  },
  torsion: { k: "kTau", c: "cTau", k3: "k3Tau", load: "torque", limit: "torsionLimit", ratio: "torsionAsymmetry" },
} as const;

const sizeEffect = (diameter: Operand) => fx`0.154*LOG10(MIN(MAX(${diameter},7.5),150)/7.5)`;

export class SeatFormulas {
  constructor(
    private readonly given: FatigueGivens,
    private readonly writing: Writing,
  ) {}

  /** Fills each factor that the check used, and the user left blank, with its value and formula. */
  fillDefaults({ factors }: SeatCheck): void {
    for (const key of FACTOR_KEYS) {
      const [value, formula] = [factors[key], this.defaultOf(key, this.given.diameter.cell)];
      if (value !== undefined && formula)
        this.given[key].withDefault(value, formula, key === "specimen" ? undefined : FACTOR);
    }
  }

  /** The specimen's Kσ or Kτ. */
  notch(kind: StressKind): Formula {
    const { k, c } = KEYS[kind];
    const { given } = this;
    return given.seat.value === "shoulder" ? fx`(1+${given[c].cell}*(${given[k].cell}-1))` : fx`${given[k].cell}`;
  }

  size(diameter: Operand): Formula {
    return fx`IF(${diameter}>150,0.8,1-${sizeEffect(diameter)})`;
  }

  concentration(kind: StressKind, diameter: Operand): Formula {
    const { given } = this;
    if (given.seat.value === "press") {
      const inBending = fx`${this.factor("base", diameter)}*${given.xi1.cell}*${given.xi2.cell}`;
      return kind === "bending" ? inBending : fx`1+0.6*(${inBending}-1)`;
    }
    const { k3 } = KEYS[kind];
    return fx`${this.notch(kind)}*${given[`${k3}Specimen`].cell}/(${this.size(diameter)}*${this.factor(k3, diameter)})`;
  }

  /** The net W or Wp. */
  modulus(kind: StressKind, diameter: Operand): Formula {
    const { given } = this;
    const gross = fx`${kind === "torsion" ? fx`2*` : null}${modulusFactor(given.rule, this.writing)}*${diameter}^3`;
    const net = call("STRENGTH.FACTOR", kind === "bending" ? "xi" : "xik", fx`${given.hole.cell}/${diameter}`);
    return given.seat.value === "hole" ? fx`${net}*${gross}` : gross;
  }

  stress(kind: StressKind, modulus: Operand): Formula {
    return fx`10^6*ABS(${this.given[KEYS[kind].load].cell})/(${modulus})`;
  }

  amplitude(kind: StressKind, max: Operand): Formula {
    return fx`${max}*(1-${this.given[KEYS[kind].ratio].cell})/2`;
  }

  mean(kind: StressKind, max: Operand): Formula {
    return fx`${max}*(1+${this.given[KEYS[kind].ratio].cell})/2`;
  }

  reduction(kind: StressKind, concentration: Operand): Formula {
    const { cell } = this.given.surface;
    return fx`(${concentration}+1/${kind === "bending" ? cell : fx`(0.575*${cell}+0.425)`}-1)`;
  }

  sensitivity(kind: StressKind, reduction: Operand): Formula {
    const { ultimate, bendingLimit, steel } = this.given;
    if (kind === "torsion") return fx`(0.01+0.0001*${ultimate.cell})`;
    const ofAlloy = fx`${bendingLimit.cell}/(2*${ultimate.cell}-${bendingLimit.cell}/${reduction})`;
    const alloy = this.writing.say(FATIGUE_FIELDS.steel.choices[1].label);
    return fx`IF(${steel.cell}=${alloy},${ofAlloy},0.02+0.0002*${ultimate.cell})`;
  }

  safety(
    kind: StressKind,
    parts: Readonly<Record<"amplitude" | "mean" | "reduction" | "sensitivity", Operand>>,
  ): Formula {
    const limit = this.given[KEYS[kind].limit].cell;
    const [varying, steady] = [fx`${parts.reduction}*${parts.amplitude}`, fx`${parts.sensitivity}*${parts.mean}`];
    const amplitudeOnly = this.writing.say(FATIGUE_FIELDS.growth.choices[1].label);
    return fx`IF(${this.given.growth.cell}=${amplitudeOnly},MAX(0,${limit}-${steady})/(${varying}),${limit}/(${varying}+${steady}))`;
  }

  /** A factor that depends on the diameter: its own cell if the user filled it, or at the given diameter. */
  private factor(key: SeatFactor, diameter: Operand): Operand {
    const { value, cell } = this.given[key];
    return value !== undefined || diameter === this.given.diameter.cell
      ? cell
      : fx`(${this.defaultOf(key, diameter) ?? cell})`;
  }

  private defaultOf(key: SeatFactor, diameter: Operand): Formula | undefined {
    const { roughness, pressure, ultimate, kSigma, cSigma, specimen, seat } = this.given;
    const notchSize = (kind: StressKind, size: Operand) => fx`1-LOG10(${this.notch(kind)})*${sizeEffect(size)}`;
    const formulas: Partial<Record<SeatFactor, Formula>> = {
      surface: fx`1-0.22*LOG10(MAX(${roughness.cell},1))*MAX(0,LOG10(${ultimate.cell}/20)-1)`,
      base: fx`IF(${diameter}>150,3.6,0.38+1.48*LOG10(${diameter}))`,
      xi1: fx`0.305+0.0014*${ultimate.cell}`,
      xi2: fx`0.65+0.014*MIN(${pressure.cell},25)`,
      kTau: fx`MAX(1,0.65*${kSigma.cell})`,
      cTau: fx`${cSigma.cell}`,
      specimen: fx`${SPECIMENS[seat.value] ?? diameter}`,
      k3SigmaSpecimen: notchSize("bending", specimen.cell),
      k3Sigma: notchSize("bending", diameter),
      k3TauSpecimen: notchSize("torsion", specimen.cell),
      k3Tau: notchSize("torsion", diameter),
    };
    return formulas[key];
  }
}

/**
 * One solver for every straight beam of constant section, determinate or not. The unknowns are Q, M, θ and y at the
 * start of each span; the equations are the conditions at each joint and end. Forces kN, moments kN·m, lengths m.
 */
import { exact } from "../decimal";
import { type Equation, solveBanded } from "./banded-system";
import { checkOnBeam, isJoint, isSupport, type Joint, type SchemeEntry } from "./beam-scheme";
import { AT_REST, type BeamSegment, type Break, type Curve, CURVES, integrate, type Span, spansOf } from "./beam-spans";
import { checkStable } from "./beam-stability";
import { boundOf } from "./polynomial";
import { denoise, largestMagnitude, readMagnitude } from "./precision";
import { LENGTH } from "./quantities";

export interface Reaction {
  readonly support: Joint;
  /** Upward. */
  readonly force: number;
  /** Counter-clockwise; only a fixed support has one. */
  readonly couple?: number;
}

export interface Beam {
  readonly length: number;
  readonly scheme: readonly SchemeEntry[];
  /** From the left. */
  readonly reactions: readonly Reaction[];
  readonly segments: readonly BeamSegment[];
  /** How large each curve's terms get, which tells its digits from noise. */
  readonly scales: Readonly<Record<Curve, number>>;
  /** The degree of static indeterminacy under transverse loads. */
  readonly redundancy: number;
}

const FACTORIALS = [1, 1, 2, 6];

/** A curve's value on one side of a joint: coefficients of that span's unknowns, and what its loads add. */
interface Side {
  readonly coefficients: readonly number[];
  readonly loaded: number;
}

function endOf(span: Span): (curve: Curve) => Side {
  const length = span.end.x - span.start.x;
  const { final } = integrate(span, AT_REST);
  return (curve) => ({
    coefficients: CURVES.map((_, index) => {
      const power = CURVES.indexOf(curve) - index;
      return power < 0 ? 0 : length ** power / (FACTORIALS[power] ?? 1);
    }),
    loaded: final[curve],
  });
}

const startOf = (curve: Curve): Side => ({ coefficients: CURVES.map((each) => Number(each === curve)), loaded: 0 });

/** The conditions at the joint before span `index`: four between two spans, two at an end of the beam. */
function conditionsAt(joint: Break, spans: readonly Span[], index: number, unitLength: number): Equation[] {
  const before = spans[index - 1];
  const left = before && endOf(before);
  const right = index < spans.length ? startOf : undefined;
  const equation = (curve: Curve, onLeft: Side | undefined, onRight: Side | undefined, jump: number): Equation => {
    // In like units, so that the choice of pivots does not depend on the beam's size.
    const scale = unitLength ** -CURVES.indexOf(curve);
    const coefficients = [...(onLeft?.coefficients ?? []).map((each) => -each), ...(onRight?.coefficients ?? [])];
    return {
      first: CURVES.length * (onLeft ? index - 1 : index),
      coefficients: coefficients.map((each) => each * scale),
      constant: (jump + (onLeft?.loaded ?? 0)) * scale,
    };
  };
  const jumps = (curve: Curve, by: number) => [equation(curve, left?.(curve), right?.(curve), by)];
  const continues = (curve: Curve) => (left && right ? jumps(curve, 0) : []);
  const vanishes = (curve: Curve) => [
    ...(left ? [equation(curve, left(curve), undefined, 0)] : []),
    ...(right ? [equation(curve, undefined, right(curve), 0)] : []),
  ];
  const has = (kind: Joint["kind"]) => joint.entries.some((entry) => entry.kind === kind);
  const turnsFreely = () => [...jumps("moment", -joint.couple), ...continues("slope")];
  return [
    ...(joint.entries.some(isSupport)
      ? vanishes("deflection")
      : [...jumps("shear", joint.force), ...continues("deflection")]),
    ...(has("fixed") ? vanishes("slope") : has("hinge") ? vanishes("moment") : turnsFreely()),
  ];
}

function scalesOf(segments: readonly BeamSegment[], length: number): Beam["scales"] {
  const scaleOf = (curve: Curve) => largestMagnitude(segments.map((each) => boundOf(each[curve], each.to - each.from)));
  const moment = scaleOf("moment");
  // In pure bending all of Q is noise, so M must set its scale.
  const shear = Math.max(scaleOf("shear"), moment / length);
  return { shear, moment, slope: scaleOf("slope"), deflection: scaleOf("deflection") };
}

const RESTRAINTS = { pin: 1, roller: 1, fixed: 2, hinge: -1 };

/** The reactions and the curves of a beam; its length is in m. Read the curves with `beamValue` and `beamExtreme`. */
export function solveBeam(givenLength: number, scheme: readonly SchemeEntry[]): Beam {
  const length = exact(readMagnitude(givenLength, LENGTH));
  checkOnBeam(length, scheme);
  checkStable(length, scheme);

  const spans = spansOf(length, scheme);
  const joints = spans.flatMap(({ start, end }, index) => (index === 0 ? [start, end] : [end]));
  const unknowns = solveBanded(
    joints.flatMap((joint, index) => conditionsAt(joint, spans, index, length / spans.length)),
  );
  const solved = spans.map((span, index) => {
    const [shear = 0, moment = 0, slope = 0, deflection = 0] = unknowns.slice(4 * index, 4 * index + 4);
    const initial = { shear, moment, slope, deflection };
    return { initial, ...integrate(span, initial) };
  });
  const segments = solved.flatMap((span) => span.segments);
  const scales = scalesOf(segments, length);

  const reactions = joints.flatMap(({ entries, force, couple }, index) => {
    const [left, right] = [solved[index - 1]?.final ?? AT_REST, solved[index]?.initial ?? AT_REST];
    return entries.filter(isSupport).map((support) => ({
      support,
      force: denoise(right.shear - left.shear - force, scales.shear),
      couple: support.kind === "fixed" ? denoise(left.moment - right.moment - couple, scales.moment) : undefined,
    }));
  });
  const redundancy = scheme.filter(isJoint).reduce((count, { kind }) => count + RESTRAINTS[kind], -2);
  return { length, scheme, reactions, segments, scales, redundancy };
}

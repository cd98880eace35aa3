/** Values and exact extremes of a solved beam's curves. */
import { exact } from "../decimal";
import { fail } from "../errors";
import type { Beam } from "./beam";
import type { BeamSegment, Curve } from "./beam-spans";
import { derivative, evaluate, type Polynomial, signChanges } from "./polynomial";
import { denoise, greatest } from "./precision";

export type BeamSide = "left" | "right";

/** A section of the beam. Where a curve jumps, `side` tells which of its two values is meant. */
export interface BeamStation {
  readonly x: number;
  readonly side: BeamSide;
}

export interface BeamOrdinate extends BeamStation {
  readonly value: number;
}

export const valueOn = (beam: Beam, segment: BeamSegment, curve: Curve, x: number): number =>
  denoise(evaluate(segment[curve], x - segment.from), beam.scales[curve]);

/** Q in kN, M in kN·m, or EI times the slope or deflection. An end of the beam has only its inner side. */
export function beamValue(beam: Beam, curve: Curve, position: number, side: BeamSide = "right"): number {
  const { segments, length } = beam;
  const x = exact(position);
  let [low, high] = [0, segments.length - 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const end = segments[middle]?.to ?? length;
    if (x < end || (x === end && side === "left")) high = middle;
    else low = middle + 1;
  }
  const segment = segments[low];
  if (!segment || x < 0 || x > length) return fail("offTheBeam", { x, length });
  return valueOn(beam, segment, curve, x === segment.from || x === segment.to ? x : position);
}

/** The places within a segment where a polynomial over it has a maximum or a minimum. */
export const turningPoints = ({ from, to }: BeamSegment, polynomial: Polynomial): number[] =>
  signChanges(derivative(polynomial), to - from).map((z) => denoise(from + z));

/** The only places where a polynomial over a segment can be greatest: its ends and turning points. */
export const stationsOn = (segment: BeamSegment, polynomial: Polynomial): BeamStation[] => [
  ...[segment.from, ...turningPoints(segment, polynomial)].map((x) => ({ x, side: "right" as const })),
  { x: segment.to, side: "left" },
];

export const ordinatesOn = (beam: Beam, segment: BeamSegment, curve: Curve): BeamOrdinate[] =>
  stationsOn(segment, segment[curve]).map((station) => ({
    ...station,
    value: valueOn(beam, segment, curve, station.x),
  }));

/** The signed value of greatest magnitude, and the leftmost of equals. */
export const beamExtreme = (beam: Beam, curve: Curve): BeamOrdinate =>
  greatest(
    beam.segments.flatMap((segment) => ordinatesOn(beam, segment, curve)),
    ({ value }) => value,
  );

/** Where M has a maximum or a minimum because Q passes through zero, from the left. */
export const momentPeaks = (beam: Beam): number[] =>
  beam.segments.flatMap((segment) => turningPoints(segment, segment.moment));

/** The deflection in mm, from its curve's value and EI in kN·m². */
export const deflectionInMm = (value: number, stiffness: number): number => denoise((1000 * value) / stiffness);

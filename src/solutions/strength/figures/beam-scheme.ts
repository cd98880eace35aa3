/** A beam with its supports and loads. The axis is at y = 0, with loads above it and supports below. */
import type { Reaction } from "../../../core/strength/beam";
import {
  isJoint,
  isSpread,
  isSupport,
  type Joint,
  type SchemeEntry,
  type SpreadLoad,
} from "../../../core/strength/beam-scheme";
import { largestMagnitude } from "../../../core/strength/precision";
import { KN, KN_M, KN_PER_M } from "../../../core/strength/quantities";
import type { Point } from "../../figures/geometry";
import { type Anchor, SMALL } from "../../figures/lettering";
import type { Sketch } from "../../figures/sketch";
import type { Wording } from "../../model/wording";
import { caption, type Name, nameRuns, rounded, withUnit } from "../labels";
import {
  arcArrow,
  around,
  type Axis,
  crossForce,
  dimensionChain,
  distinct,
  hingedSupport,
  MEMBER_WIDTH,
  MOST_LABELS,
  SUPPORT_DEPTH,
  wall,
} from "./member";

export interface NamedScheme {
  readonly length: number;
  readonly scheme: readonly SchemeEntry[];
  readonly nameOf: (entry: SchemeEntry) => Name;
}

const TIER = 44;
const TIERS = 4;
const LOAD_HEIGHT = 25;

export const breaksOf = ({ length, scheme }: NamedScheme): number[] =>
  distinct([0, length, ...scheme.flatMap((entry) => (isSpread(entry) ? [entry.x, entry.x2] : [entry.x]))]);

function drawSpread(sketch: Sketch, axis: Axis, load: SpreadLoad, foot: number, scale: number): void {
  const [from, to] = [axis(load.x), axis(load.x2)];
  const valueAt = (share: number) => load.value + (load.value2 - load.value) * share;
  const topAt = (share: number): Point => [from + (to - from) * share, foot - Math.abs(valueAt(share)) * scale];
  const zero = load.value * load.value2 < 0 ? [load.value / (load.value - load.value2)] : [];
  sketch.polygon([[from, foot], ...[0, ...zero, 1].map(topAt), [to, foot]], "none", "thin");
  const count = Math.max(1, Math.round((to - from) / 14));
  for (let index = 0; index <= count; index++) {
    const top = topAt(index / count);
    const bottom: Point = [top[0], foot];
    if (foot - top[1] < 8) continue;
    sketch.line(top, bottom);
    if (valueAt(index / count) > 0) sketch.arrowhead(bottom, top, 7);
    else sketch.arrowhead(top, bottom, 7);
  }
}

/** Loads that overlap stand one on another. Returns the height that they take. */
function drawSpreads(sketch: Sketch, axis: Axis, { scheme, nameOf }: NamedScheme, wording: Wording): number {
  const loads = scheme.filter(isSpread).sort((first, second) => first.x - second.x);
  const heaviest = largestMagnitude(loads.flatMap(({ value, value2 }) => [value, value2]));
  const tierEnds: number[] = [];
  for (const load of loads) {
    const { x, x2, value, value2 } = load;
    const free = tierEnds.findIndex((end) => end <= x);
    const tier = free < 0 ? Math.min(tierEnds.length, TIERS - 1) : free;
    tierEnds[tier] = x2;
    const peak = largestMagnitude([value, value2]) || 1;
    const height = LOAD_HEIGHT * (0.6 + (0.4 * peak) / Math.max(heaviest, peak));
    const foot = -1.5 - tier * TIER;
    drawSpread(sketch, axis, load, foot, height / peak);
    if (tier > 0) for (const end of [x, x2]) sketch.line([axis(end), foot], [axis(end), 0], "dashed");
    if (scheme.length > MOST_LABELS) continue;
    const start = value === value2 ? "" : `${rounded(Math.abs(value), wording)}…`;
    const text = [...nameRuns(nameOf(load)), ` = ${start}${withUnit(Math.abs(value2), KN_PER_M, wording)}`];
    const anchorAt = (share: number): Anchor => ({
      at: [axis(x + (x2 - x) * share), foot - height - 1],
      side: "above",
    });
    sketch.label(text, [anchorAt(0.5), ...[0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map(anchorAt)], SMALL);
  }
  return tierEnds.length * TIER;
}

function drawJoint(sketch: Sketch, x: number, kind: Joint["kind"]): void {
  if (kind === "hinge") sketch.circle([x, 0], 4, "white", "thick");
  else if (kind !== "fixed") hingedSupport(sketch, [x, 0], kind);
  else if (x <= 0 || x >= MEMBER_WIDTH) wall(sketch, x, x <= 0 ? -1 : 1);
  else for (const side of [-1, 1]) sketch.rectangle([x - 9, 3 * side], [x + 9, 14 * side], "hatch", "thin");
}

/** Each reaction as it really acts, under its support. Returns the y below them. */
function drawReactions(
  sketch: Sketch,
  axis: Axis,
  reactions: readonly Reaction[],
  { nameOf }: NamedScheme,
  wording: Wording,
): number {
  const [top, bottom] = [SUPPORT_DEPTH + 3, SUPPORT_DEPTH + 35];
  for (const { support, force, couple } of reactions) {
    const x = axis(support.x);
    const index = nameOf(support).letter;
    const inward = x > MEMBER_WIDTH / 2 ? -1 : 1;
    const beside = (y: number, side: number, gap = 7): Anchor => ({
      at: [x + gap * side, y],
      align: side > 0 ? "start" : "end",
    });
    if (force !== 0) crossForce(sketch, [x, bottom], bottom - top, force);
    const anchors = [beside(bottom - 9, -inward), beside(top + 5, inward), beside(top + 5, -inward)];
    sketch.label(
      caption({ letter: "R", index }, Math.abs(force), KN, wording),
      [beside(bottom - 9, inward), ...anchors],
      SMALL,
    );
    if (!couple) continue;
    // The arc passes round the outer side of the support.
    const middle = inward > 0 ? 180 : 0;
    arcArrow(sketch, [x, 0], 27, middle - 55 * Math.sign(couple), middle + 55 * Math.sign(couple));
    sketch.label(caption({ letter: "M", index }, Math.abs(couple), KN_M, wording), beside(top - 1, inward), SMALL);
  }
  return bottom + 2;
}

export function drawBeam(
  sketch: Sketch,
  axis: Axis,
  named: NamedScheme,
  reactions: readonly Reaction[],
  wording: Wording,
): void {
  const { scheme, nameOf } = named;
  const isLabelled = scheme.length <= MOST_LABELS;
  sketch.line([0, 0], [MEMBER_WIDTH, 0], "heavy");
  const spreadHeight = drawSpreads(sketch, axis, named, wording);
  for (const entry of scheme) {
    if (entry.kind !== "force" && entry.kind !== "couple") continue;
    const { kind, value } = entry;
    const x = axis(entry.x);
    const text = isLabelled
      ? caption(nameOf(entry), Math.abs(value), kind === "force" ? KN : KN_M, wording)
      : undefined;
    if (kind === "force") {
      crossForce(sketch, [x, -1.5], spreadHeight + (spreadHeight > 0 ? 40 : 56), value, text);
      continue;
    }
    const centre: Point = [x, -spreadHeight - (spreadHeight > 0 ? 3 : 16)];
    sketch.line([x, 0], [x, centre[1] - 16], "thick");
    arcArrow(sketch, centre, 16, 90 - 80 * (value < 0 ? -1 : 1), 90 + 85 * (value < 0 ? -1 : 1));
    if (text) sketch.label(text, around([x, centre[1] - 18], "above"), SMALL);
  }
  const joints = scheme.filter(isJoint);
  for (const joint of [...joints.filter(isSupport), ...joints.filter(({ kind }) => kind === "hinge")]) {
    const x = axis(joint.x);
    drawJoint(sketch, x, joint.kind);
    const beside = (side: number): Anchor => ({
      at: [x + 10 * side, 3],
      side: "below",
      align: side > 0 ? "start" : "end",
    });
    if (isLabelled) sketch.label(nameRuns(nameOf(joint)), [beside(1), beside(-1)]);
  }
  const top =
    isLabelled && reactions.length > 0 ? drawReactions(sketch, axis, reactions, named, wording) : SUPPORT_DEPTH + 2;
  dimensionChain(sketch, axis, breaksOf(named), [top, top + 22], wording);
}

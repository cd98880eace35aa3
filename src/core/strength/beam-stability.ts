/** Whether a beam's supports hold it, decided by counting, so that no rounding can hide a mechanism. */
import { at, fail } from "../errors";
import { isJoint, isSupport, type Joint, type SchemeEntry } from "./beam-scheme";

const refuse = (entry: SchemeEntry, action: () => never): never => at({ row: entry.row, column: "x" }, action);

function checkHinges(length: number, scheme: readonly SchemeEntry[]): void {
  const hinges = new Set<number>();
  for (const entry of scheme.filter(({ kind }) => kind === "hinge")) {
    const { x } = entry;
    if (x === 0 || x === length) refuse(entry, () => fail("hingeAtEnd"));
    if (hinges.has(x)) refuse(entry, () => fail("samePlaceTwice", { x }));
    hinges.add(x);
  }
  const twoSided = scheme.find(({ kind, x }) => (kind === "couple" || kind === "fixed") && hinges.has(x));
  if (twoSided) refuse(twoSided, () => fail("momentAtHinge", { x: twoSided.x }));
}

/**
 * Goes from the left over the rigid parts between hinges. A part held at two points, or clamped, stands and holds the
 * next one's left end. A part held at one point can only swing, which the next part must stop through their hinge.
 */
function checkHeld(length: number, joints: readonly Joint[]): void {
  let held = new Set<number>();
  let isClamped = false;
  let looseFrom = 0;
  for (const { kind, x } of joints) {
    if (kind !== "hinge") {
      held.add(x);
      isClamped ||= kind === "fixed";
      continue;
    }
    const stands = isClamped || held.size > 1;
    if (!stands && (held.size === 0 || held.has(x))) fail("mechanism", { from: looseFrom, to: x });
    if (stands) looseFrom = x;
    held = new Set(stands ? [x] : []);
    isClamped = false;
  }
  if (!isClamped && held.size < 2) fail("mechanism", { from: looseFrom, to: length });
}

/** Fails unless the scheme has exactly one solution. */
export function checkStable(length: number, scheme: readonly SchemeEntry[]): void {
  checkHinges(length, scheme);
  // A support under a hinge comes before it, and so counts for the part on its left.
  const joints = scheme
    .filter(isJoint)
    .sort((first, second) => first.x - second.x || Number(isSupport(second)) - Number(isSupport(first)));
  checkHeld(length, joints);
  const twin = joints.filter(isSupport).find(({ x }, index, supports) => supports[index - 1]?.x === x);
  if (twin) refuse(twin, () => fail("samePlaceTwice", { x: twin.x }));
}

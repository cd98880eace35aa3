/** A shaft on two bearings, bent in two planes and twisted. Sized by the maximum shear theory. */
import { difference, exact } from "../decimal";
import { fail } from "../errors";
import { same } from "../language";
import { isBlank, type Matrix } from "../notation/cell-value";
import { readNumber } from "../notation/number";
import { tableReader } from "../notation/table";
import { type Beam, solveBeam } from "./beam";
import { beamValue } from "./beam-curves";
import { APPLIED_TORQUE, directedLoad, DIRECTION, MAX_ROWS, POSITION, positionIn, TURNING } from "./columns";
import { denoise, greatest, largestMagnitude, total, totalsFromEnd } from "./precision";

export interface ShaftLoad {
  /** m, from any origin. */
  readonly x: number;
  /** Vertical and horizontal, kN. */
  readonly Fy: number;
  readonly Fz: number;
  /** kN·m. */
  readonly torque: number;
}

export const FORCE_COLUMNS = {
  Fy: { title: same("Fy"), names: ["Py", "vertical", "вертикальная"], unit: "kN" },
  Fz: { title: same("Fz"), names: ["Pz", "horizontal", "горизонтальная"], unit: "kN" },
} as const;

const COLUMNS = { x: POSITION, ...FORCE_COLUMNS, torque: APPLIED_TORQUE, direction: DIRECTION };

const readTable = tableReader<keyof typeof COLUMNS>({
  columns: COLUMNS,
  maxRows: MAX_ROWS,
  withoutHeader: ["x", "Fy", "Fz", "torque"],
});

/** Reads rows of `x Fy Fz torque`. */
export function readShaftLoads(matrix: Matrix): ShaftLoad[] {
  const { header = [], columns, rows } = readTable(matrix);
  // A load column may be absent, but not while a header that was not understood could be it.
  const absent = (["Fy", "Fz", "torque"] as const).find((key) => !columns[key]);
  if (absent && header.filter((cell) => !isBlank(cell)).length > Object.keys(columns).length) {
    fail("columnMissing", { name: COLUMNS[absent].title });
  }
  return rows.map((row) => ({
    x: positionIn(row, "x"),
    Fy: row.optionalNumber("Fy") ?? 0,
    Fz: row.optionalNumber("Fz") ?? 0,
    torque: directedLoad(row, "torque", TURNING),
  }));
}

export type Bearings = readonly [number, number];

export function readBearings(matrix: Matrix): Bearings {
  const what = { en: "Bearing position", ru: "Координата подшипника" };
  const [first, second, ...others] = matrix.flat().filter((cell) => !isBlank(cell));
  if (second === undefined || others.length > 0) fail("twoBearings");
  return [readNumber(first, what), readNumber(second, what)];
}

/** Moments in kN·m, each sagging positive in the plane of its forces. */
export interface ShaftSection {
  readonly x: number;
  readonly vertical: number;
  readonly horizontal: number;
  /** M = √(Mv² + Mh²). */
  readonly resultant: number;
  /** The sum of the torques to the right; at a pulley, of its side where that is greater. */
  readonly torque: number;
  /** Meq = √(M² + T²). */
  readonly equivalent: number;
}

export interface Shaft {
  readonly bearings: Bearings;
  readonly loads: readonly ShaftLoad[];
  /** The x of the shaft's left end, where the planes' beams start. */
  readonly origin: number;
  readonly planes: Readonly<Record<"Fy" | "Fz", Beam>>;
  /** In the order of `bearings`, kN. */
  readonly reactions: readonly Readonly<Record<"Fy" | "Fz", number>>[];
  /** At every bearing and load. Between them M is convex and T constant, so the greatest values are among these. */
  readonly sections: readonly ShaftSection[];
  /** T between each section and the next. */
  readonly torques: readonly number[];
  readonly greatestMoment: ShaftSection;
  readonly dangerous: ShaftSection;
}

/** Torques rounded to three digits still count as balanced. */
const IMBALANCE = 0.005;

export const isBalanced = (values: readonly number[]): boolean =>
  Math.abs(total(values)) <= IMBALANCE * largestMagnitude(values);

function sectionOf({ planes, origin }: Pick<Shaft, "planes" | "origin">, x: number, torque: number): ShaftSection {
  const momentIn = (plane: Beam) => beamValue(plane, "moment", difference(x, origin));
  const [vertical, horizontal] = [momentIn(planes.Fy), momentIn(planes.Fz)];
  const resultant = denoise(Math.hypot(vertical, horizontal));
  return { x, vertical, horizontal, resultant, torque, equivalent: denoise(Math.hypot(vertical, horizontal, torque)) };
}

/** A shaft on two bearings, at these places in m, as a beam in each of two planes. Read it with `shaftSection`. */
export function solveShaft(givenBearings: Bearings, loads: readonly ShaftLoad[]): Shaft {
  const bearings = [exact(givenBearings[0]), exact(givenBearings[1])] as const;
  if (Math.abs(bearings[0] - bearings[1]) < 1e-6) fail("bearingsCoincide");
  const applied = loads.map(({ torque }) => torque);
  if (!isBalanced(applied)) fail("torquesUnbalanced", { sum: total(applied) });

  const torqueAt = new Map(bearings.map((x) => [x, 0]));
  for (const { x, torque } of loads) torqueAt.set(x, (torqueAt.get(x) ?? 0) + torque);
  const places = [...torqueAt.keys()].sort((first, second) => first - second);
  const origin = places[0] ?? 0;
  const local = (x: number) => difference(x, origin);
  const planeOf = (force: "Fy" | "Fz") =>
    solveBeam(local(places.at(-1) ?? 0), [
      ...bearings.map((x) => ({ kind: "pin" as const, x: local(x) })),
      ...loads.map((load) => ({ kind: "force" as const, x: local(load.x), value: load[force] })),
    ]);
  const planes = { Fy: planeOf("Fy"), Fz: planeOf("Fz") };
  const reactionOf = (plane: Beam, x: number) => plane.reactions.find(({ support }) => support.x === local(x))?.force;
  const reactions = bearings.map((x) => ({ Fy: reactionOf(planes.Fy, x) ?? 0, Fz: reactionOf(planes.Fz, x) ?? 0 }));

  const torques = totalsFromEnd(places.map((x) => torqueAt.get(x) ?? 0)).slice(1);
  const sections = places.map((x, index) =>
    sectionOf({ planes, origin }, x, greatest([torques[index - 1] ?? 0, torques[index] ?? 0], Number)),
  );
  return {
    ...{ bearings, loads, origin, planes, reactions, sections, torques },
    greatestMoment: greatest(sections, ({ resultant }) => resultant),
    dangerous: greatest(sections, ({ equivalent }) => equivalent),
  };
}

/** The moments at any place between the shaft's outermost bearing or load on either side. */
export function shaftSection(shaft: Shaft, position: number): ShaftSection {
  const x = exact(position);
  const index = shaft.sections.findIndex((section) => section.x >= x);
  const next = shaft.sections[index];
  if (!next || x < shaft.origin)
    return fail("offTheShaft", { x, from: shaft.origin, to: shaft.sections.at(-1)?.x ?? 0 });
  return next.x === x ? next : sectionOf(shaft, x, shaft.torques[index - 1] ?? 0);
}

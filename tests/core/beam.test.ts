import fc from "fast-check";
import { attempt, KvalitetError } from "../../src/core/errors";
import {
  beamExtreme,
  beamValue,
  checkBeam,
  readBeamScheme,
  readProfile,
  sectionStresses,
  solveBeam,
} from "../../src/core/strength";
import { profilesOf } from "../../src/core/strength/profiles";
import { joints, LENGTH, loads } from "../support/beams";

const SEEDED = { seed: 6, numRuns: 150 };
const CURVES = ["shear", "moment", "slope", "deflection"] as const;
const GRID = Array.from({ length: 8 * LENGTH + 1 }, (_, index) => index / 8);

const solve = (rows, length = LENGTH) => solveBeam(length, readBeamScheme(rows));

/** The rank of the rigid-body conditions, which decides a mechanism without the solver's counting. */
function isMechanism(rows) {
  const hinges = rows.filter(([kind]) => kind === "hinge").map(([, x]) => x);
  const conditions = rows.flatMap(([kind, x]) => [
    ...(kind === "hinge" ? [] : [[1, x, ...hinges.map((hinge) => Math.max(0, x - hinge))]]),
    ...(kind === "fixed" ? [[0, 1, ...hinges.map((hinge) => Number(x > hinge))]] : []),
  ]);
  for (let column = 0; column < 2 + hinges.length; column++) {
    const index = conditions.findIndex((row) => Math.abs(row[column]) > 1e-9);
    if (index < 0) return true;
    const [pivot] = conditions.splice(index, 1);
    conditions.forEach(
      (row, at) => (conditions[at] = row.map((each, k) => each - (pivot[k] * row[column]) / pivot[column])),
    );
  }
  return false;
}

const held = joints.filter((rows) => !isMechanism(rows));
const onRandomBeams = (check) =>
  fc.assert(
    fc.property(held, loads, (supports, acting) => check(solve([...supports, ...acting]), supports, acting)),
    SEEDED,
  );

describe("random beams", () => {
  test("are refused as mechanisms exactly when they can move", () => {
    fc.assert(
      fc.property(joints, (rows) => {
        const outcome = attempt(() => solve(rows));
        expect(outcome instanceof KvalitetError ? outcome.code : "held").toBe(isMechanism(rows) ? "mechanism" : "held");
      }),
      { ...SEEDED, numRuns: 600 },
    );
  });

  test("are in equilibrium, as a whole and to the left of any cut", () => {
    onRandomBeams((beam, _, acting) => {
      const reactions = beam.reactions.flatMap(({ support, force, couple = 0 }) => [
        ["force", support.x, force],
        ["couple", support.x, couple],
      ]);
      for (const cut of [0.25, 3.25, 7.75, 11.75, LENGTH + 1]) {
        let [shear, moment] = [0, 0];
        for (const [kind, x, value, x2, value2 = value] of [...reactions, ...acting].filter(([, x]) => x < cut)) {
          if (kind === "couple") moment -= value;
          else if (kind === "force") [shear, moment] = [shear + value, moment + value * (cut - x)];
          else {
            // Simpson's rule is exact for these integrands.
            const end = Math.min(x2, cut);
            for (const [at, weight] of [
              [x, 1],
              [(x + end) / 2, 4],
              [end, 1],
            ]) {
              const force = ((value + ((value2 - value) * (at - x)) / (x2 - x)) * weight * (end - x)) / 6;
              [shear, moment] = [shear + force, moment + force * (cut - at)];
            }
          }
        }
        expect(shear).toBeCloseTo(cut > LENGTH ? 0 : beamValue(beam, "shear", cut), 5);
        expect(moment).toBeCloseTo(cut > LENGTH ? 0 : beamValue(beam, "moment", cut), 5);
      }
    });
  });

  test("meet the conditions of their supports and hinges exactly, and do not break elsewhere", () => {
    onRandomBeams((beam, supports) => {
      for (const [kind, x] of supports) {
        const zeros = { hinge: ["moment"], fixed: ["deflection", "slope"] }[kind] ?? ["deflection"];
        for (const curve of zeros)
          expect([beamValue(beam, curve, x, "left"), beamValue(beam, curve, x)]).toEqual([0, 0]);
      }
      for (const { from } of beam.segments) {
        const isHinge = supports.some(([kind, x]) => kind === "hinge" && x === from);
        for (const curve of isHinge ? (["deflection"] as const) : (["deflection", "slope"] as const)) {
          expect(beamValue(beam, curve, from, "left")).toBeCloseTo(beamValue(beam, curve, from), 3);
        }
      }
    });
  });

  test("obey superposition", () => {
    onRandomBeams((beam, supports, acting) => {
      const parts = acting.map((load) => solve([...supports, load]));
      for (const curve of CURVES) {
        for (const x of [0, 2.5, 7.3, LENGTH]) {
          expect(parts.reduce((sum, part) => sum + beamValue(part, curve, x), 0)).toBeCloseTo(
            beamValue(beam, curve, x),
            3,
          );
        }
      }
    });
  });

  test("reach their extremes where they say, and nowhere exceed them", () => {
    const profile = readProfile("I20");
    onRandomBeams((beam) => {
      for (const curve of CURVES) {
        const { x, side, value } = beamExtreme(beam, curve);
        expect(beamValue(beam, curve, x, side)).toBeCloseTo(value, 4);
        const sampled = Math.max(...GRID.map((at) => Math.abs(beamValue(beam, curve, at))));
        expect(sampled).toBeLessThanOrEqual(Math.abs(value) * (1 + 1e-8));
      }
      const atJunction = GRID.map((x) =>
        sectionStresses(profile, beamValue(beam, "moment", x), beamValue(beam, "shear", x)),
      );
      const sampled = Math.max(
        ...atJunction.map(({ junctionSigma, junctionTau }) => Math.hypot(junctionSigma, 2 * junctionTau)),
      );
      expect(sampled).toBeLessThanOrEqual(checkBeam(beam, profile, 160).sections.junction.equivalent * (1 + 1e-8));
    });
  });
});

test("a beam of 998 equal spans has the moments of an endless one in its middle", () => {
  const supports = Array.from({ length: 999 }, (_, index) => ["roller", 2 * index]);
  const beam = solve([...supports, ["distributed", 0, -3, 1996]], 1996);
  expect([beamValue(beam, "moment", 1000), beamValue(beam, "moment", 1001), beam.reactions[500].force]).toEqual([
    -1, 0.5, 6,
  ]);
  expect(beamValue(beam, "moment", 2)).toBeCloseTo(-Math.sqrt(3) * (Math.sqrt(3) - 1), 9);
});

test.each([1e-3, 1, 1e4])("a propped cantilever %d m long keeps its digits", (length) => {
  const beam = solve(
    [
      ["fixed", 0],
      ["roller", length],
      ["distributed", 0, -8, length],
    ],
    length,
  );
  expect(beam.reactions.map(({ force }) => force / length)).toEqual([5, 3]);
});

describe.each(["I", "U"] as const)("the table of %s sections", (family) => {
  const rows = profilesOf(family).map(({ figures }) => figures);

  test("grows in mass and in strength together", () => {
    rows
      .slice(1)
      .forEach((row, index) => expect([row.mass > rows[index].mass, row.Wx > rows[index].Wx]).toEqual([true, true]));
  });

  test("agrees with itself: W = 2I/h, steel weighs 7.85, and Sx is near that of three rectangles", () => {
    for (const { h, b, s, t, A, mass, Ix, Wx, Sx } of rows) {
      expect(Math.abs((20 * Ix) / h / Wx - 1)).toBeLessThan(0.006);
      expect(Math.abs((0.785 * A) / mass - 1)).toBeLessThan(0.006);
      expect(Math.abs((b * t * (h - t) + s * (h / 2 - t) ** 2) / 2000 / Sx - 1)).toBeLessThan(0.03);
    }
  });
});

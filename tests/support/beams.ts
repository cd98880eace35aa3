import fc from "fast-check";

export const LENGTH = 12;

const place = fc.integer({ min: 0, max: 2 * LENGTH }).map((halves) => halves / 2);
const value = fc.integer({ min: -400, max: 400 }).map((tenths) => tenths / 10);
const extent = fc.uniqueArray(place, { minLength: 2, maxLength: 2 }).map((ends) => ends.sort((a, b) => a - b));

/** Supports and hinges at different places. Some of these are mechanisms. */
export const joints = fc
  .uniqueArray(
    fc.tuple(fc.constantFrom("pin", "roller", "roller", "fixed", "hinge"), fc.integer({ min: 0, max: LENGTH })),
    { minLength: 1, maxLength: 6, selector: ([, x]) => x },
  )
  .map((rows) => rows.map(([kind, x]) => [kind === "hinge" && x % LENGTH === 0 ? "pin" : kind, x]));

/** Couples stand between whole metres, so never at a hinge. */
export const loads = fc.array(
  fc.oneof(
    fc.tuple(place, value).map(([x, force]) => ["force", x, force]),
    fc.tuple(fc.integer({ min: 0, max: LENGTH - 1 }), value).map(([x, couple]) => ["couple", x + 0.5, couple]),
    fc.tuple(extent, value).map(([[x, x2], load]) => ["distributed", x, load, x2]),
    fc.tuple(extent, value, value).map(([[x, x2], first, second]) => ["linear", x, first, x2, second]),
  ),
  { minLength: 1, maxLength: 6 },
);

/** Rows of a scheme as rows of the task's grid. */
export const asGridRows = (rows) => rows.map(([kind, x, value, x2, value2]) => ({ kind, x, value, x2, value2 }));

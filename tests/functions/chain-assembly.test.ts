import fc from "fast-check";
import { checkChain, compensatorFitting, selectiveAssembly, shimSet } from "../../src/core/chains";
import { attempt, KvalitetError } from "../../src/core/errors";
import { cell, notAvailable, valueError } from "../support/cell-functions";
import { anyLink, anyRequired, COURSE_CHAIN, FULL_HEADER, GEARBOX, SEEDED } from "../support/chain-cases";

const NOISE = 1e-8;
const place = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));

/** A chain whose first link is the compensator, and one assembly of it: where in its zone each part happens to lie. */
const anyAssembly = fc.array(fc.tuple(anyLink, place), { minLength: 2, maxLength: 6 }).map((parts) => ({
  links: parts.map(([link], index) =>
    index ? link : { ...link, nominal: link.nominal + 20, role: "balance" as const },
  ),
  places: parts.map(([, each]) => each),
}));

const deviationAt = ({ upper, lower }, share) => lower + share * (upper - lower);
const closingOf = (links, places) =>
  links.reduce((sum, link, index) => sum + link.ratio * deviationAt(link, places[index]), 0);
const isWithin = (value, { upper, lower }) => value >= lower - NOISE && value <= upper + NOISE;

describe("selective assembly", () => {
  const MATCHED = [
    [30, 0.3, 0, 1],
    [20, 0.16, -0.08, -1],
    [10, 0.04, -0.02, -1],
  ];

  test("cuts each zone into equal groups that all give the required closing link", () => {
    expect(["count", "check"].map((item) => cell("CHAIN.GROUPS", MATCHED, 0.2, 0, item))).toEqual([3, "ok"]);
    expect(cell("CHAIN.GROUPS", MATCHED, 0.2, 0).slice(5, 9)).toEqual([
      [2, "A1", 0.2, 0.1, 30.1, 30.2, ""],
      [2, "A2", 0.08, 0, 20, 20.08, ""],
      [2, "A3", 0.02, 0, 10, 10.02, ""],
      [2, "AΔ", 0.2, 0, 0, 0.2, "ok"],
    ]);
  });

  test("says when groups miss, and refuses to list thousands", () => {
    expect(cell("CHAIN.GROUPS", COURSE_CHAIN, 0.2, 0, "check")).toBe("out");
    expect(cell("CHAIN.GROUPS", MATCHED, 0.0001, 0, "count")).toBe(6000);
    expect(cell("CHAIN.GROUPS", MATCHED, 0.0001, 0)).toMatchObject(notAvailable("6000"));
  });

  test("each group's closing link is that of its links, and no wider than required", () => {
    fc.assert(
      fc.property(anyAssembly, anyRequired(20, 500), ({ links, places }, required) => {
        const { count, group } = selectiveAssembly({ links }, required);
        const own = group(1 + Math.round(places[0] * (count - 1)));
        const checked = checkChain({ links: links.map((link, index) => ({ ...link, ...own.links[index] })) });
        expect(own.closing).toEqual({
          upper: expect.closeTo(checked.upper, 7),
          lower: expect.closeTo(checked.lower, 7),
        });
        expect(checked.tolerance).toBeLessThan(required.upper - required.lower + NOISE);
      }),
      SEEDED,
    );
  });
});

describe("fitting", () => {
  test("of a ring", () => {
    expect(cell("CHAIN.FITTING", GEARBOX, 0.2, 0)).toEqual([
      ["stock", 0.45],
      ["upper", 0.45],
      ["lower", 0.4],
      ["shift", 0.45],
    ]);
    expect(cell("CHAIN.FITTING", GEARBOX, 1, 0, "stock")).toBe(0);
  });

  test("needs a compensator, and one that is not cut away", () => {
    expect(cell("CHAIN.FITTING", COURSE_CHAIN, 0.2, 0)).toMatchObject(valueError("balance"));
    expect(cell("CHAIN.FITTING", GEARBOX, 6.2, 6)).toMatchObject(notAvailable("Row 4"));
  });

  test("brings every assembly within the limits by removing no more than the stock", () => {
    fc.assert(
      fc.property(anyAssembly, anyRequired(1, 500), ({ links, places }, required) => {
        const { stock, corrected, compensator } = compensatorFitting({ links }, required);
        const before = closingOf(corrected.links, places);
        const gain = compensator.ratio * (compensator.kind === "hole" ? 1 : -1);
        const needed = Math.max(0, ((gain > 0 ? required.lower : required.upper) - before) / gain);
        return needed <= stock + NOISE && isWithin(before + gain * needed, required);
      }),
      SEEDED,
    );
  });
});

describe("a fixed compensator", () => {
  test("has four sizes where binary arithmetic would count five", () => {
    expect(["count", "step"].map((item) => cell("CHAIN.SHIMS", GEARBOX, 0.2, 0, item))).toEqual([4, 0.15]);
    // R is normal about 5.3 with σ = √0.2/6, so 0.15 is 2.0125σ, beyond which lie 2.21%.
    expect(
      cell("CHAIN.SHIMS", GEARBOX, 0.2, 0)
        .slice(1)
        .map((row) => row.slice(3)),
    ).toEqual([
      [4.95, 5, 5, 5.15, 0.0221],
      [5.1, 5.15, 5.15, 5.3, 0.4779],
      [5.25, 5.3, 5.3, 5.45, 0.4779],
      [5.4, 5.45, 5.45, 5.6, 0.0221],
    ]);
  });

  test("is refused when its own tolerance leaves no step, or a size would vanish", () => {
    expect(cell("CHAIN.SHIMS", GEARBOX, 0.05, 0, "count")).toMatchObject(notAvailable("0.05 of the 0.05"));
    const thin = [FULL_HEADER, ["a", 50, 0.6, 0, 1], ["shim", 0.3, 0, -0.05, 1, "balance"]];
    expect(cell("CHAIN.SHIMS", thin, 0.2, 0, "count")).toMatchObject(notAvailable("-0.15"));
  });

  test("has a size for every assembly", () => {
    let sets = 0;
    fc.assert(
      fc.property(anyAssembly, anyRequired(100, 900), ({ links, places }, required) => {
        const set = attempt(() => shimSet({ links }, required));
        if (set instanceof KvalitetError) return set.code === "compensatorTooCoarse";
        sets++;
        const others = closingOf(links.slice(1), places.slice(1));
        const sum = set.rest.nominal + others;
        const shim = set.shim(Math.min(set.count, 1 + Math.max(0, Math.floor((sum - set.rest.min) / set.step))));
        const serves = isWithin(sum, { lower: shim.from, upper: shim.to });
        return serves && isWithin(others + links[0].ratio * deviationAt(shim, places[0]), required);
      }),
      SEEDED,
    );
    expect(sets).toBeGreaterThan(150);
  });
});

import * as formulas from "../../src/core/threads/formulas";
import {
  BOLT_MAJOR_TOLERANCES,
  FUNDAMENTAL_DEVIATIONS,
  NUT_MINOR_TOLERANCES,
} from "../../src/core/threads/crest-tables";
import { ENGAGEMENT_LENGTHS } from "../../src/core/threads/engagement-table";
import { BOLT_PITCH_TOLERANCES, NUT_PITCH_TOLERANCES } from "../../src/core/threads/pitch-diameter-tables";
import { seriesOf } from "../../src/core/threads/series";
import { THREAD_SERIES } from "../../src/core/threads/series-table";
import { readThread, threadEngagement } from "../../src/core/threads/thread";

const TOLERANCES = [
  ["Td", BOLT_MAJOR_TOLERANCES, formulas.boltMajorByFormula],
  ["TD1", NUT_MINOR_TOLERANCES, formulas.nutMinorByFormula],
  ["Td2", BOLT_PITCH_TOLERANCES, formulas.boltPitchByFormula],
  ["TD2", NUT_PITCH_TOLERANCES, formulas.nutPitchByFormula],
] as const;

const gradesOf = (row) => Object.keys(row).map(Number).filter(Boolean);

describe.each(TOLERANCES)("the table of %s", (_, table, formula) => {
  test("grows with the grade, and with the pitch in a step", () => {
    table.forEach((row, index) => {
      const values = gradesOf(row).map((grade) => row[grade].value);
      expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
      const previous = table[index - 1];
      if (previous && previous.to?.value === row.to?.value)
        expect(row[6].value).toBeGreaterThanOrEqual(previous[6].value);
    });
  });

  test("is within two R40 steps of the standard's formula", () => {
    const ratios = table.flatMap((row) =>
      gradesOf(row).flatMap((grade) => row[grade].value / formula(grade, row.P.value, row.to?.value) || []),
    );
    expect(ratios.length).toBeGreaterThan(60);
    expect(ratios.filter((ratio) => Math.abs(Math.log(ratio)) > 0.13)).toEqual([]);
  });
});

test("a nut's deviation mirrors the bolt's", () => {
  for (const row of FUNDAMENTAL_DEVIATIONS) {
    for (const letter of "EFG") if (row[letter]) expect(row[letter].value).toBe(-row[letter.toLowerCase()].value);
  }
});

test.each([
  [1, -26],
  [1.5, -32],
  [2.5, -42],
  [3, -48],
])("the formula rounds a half as the table does: g at P = %d", (pitch, tabled) => {
  expect(formulas.deviationByFormula("g", pitch)).toBe(tabled);
});

test("every thread of the series has the fit 6H/6g", () => {
  const threads = THREAD_SERIES.flatMap(({ d }) => {
    const { coarse, fine } = seriesOf(Number(d));
    return [...(coarse ? [coarse] : []), ...fine.map(({ value }) => value)].map((pitch) => `M${d}x${pitch}-6H/6g`);
  });
  expect(threads.length).toBeGreaterThan(450);
  for (const thread of threads) expect(readThread(thread).bolt.pitchTolerance.source).toBe("table");
});

test("the normal length of engagement spans about 1 to 3", () => {
  for (const { Lmin, Lmax } of ENGAGEMENT_LENGTHS) expect(Math.abs(Lmax.value / Lmin.value - 3)).toBeLessThan(0.3);
});

test.each([
  ["5", "S"],
  ["5.1", "N"],
  ["15", "N"],
  ["15.1", "L"],
])("an engagement of %s mm on M10 is in group %s", (length, group) => {
  expect(threadEngagement(readThread(`M10-6g-${length}`)).group).toBe(group);
});

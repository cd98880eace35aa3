import { attempt, KvalitetError } from "../../src/core/errors";
import { checkWorkingGauges } from "../../src/core/gauges/gauge";
import { plainGauge, plainGaugeNames } from "../../src/core/gauges/plain";
import { PLAIN_GAUGE_TABLE } from "../../src/core/gauges/plain-table";
import { threadGauge, threadGaugeNames } from "../../src/core/gauges/thread";
import { standardTolerance } from "../../src/core/limits/grades";
import { classZone } from "../../src/core/limits/zone";
import { BOLT_PITCH_TOLERANCES, NUT_PITCH_TOLERANCES } from "../../src/core/threads/pitch-diameter-tables";
import { readThread } from "../../src/core/threads/thread";

describe("plain gauges over the whole table", () => {
  test("it has 13 steps for each of 12 grades, and keeps its 291 marks", () => {
    expect(PLAIN_GAUGE_TABLE).toHaveLength(13 * 12);
    const cells = PLAIN_GAUGE_TABLE.flatMap((row) => Object.values(row));
    expect(cells.filter(({ source }) => source === "unconfirmed")).toHaveLength(291);
  });

  test("gauge tolerances are standard tolerances of finer grades", () => {
    // ISO 1938-1, by the part's grade from IT6.
    const grades = {
      H: [2, 3, 3, 3, 3, 5, 5, 7, 7, 7, 7, 7],
      Hs: [2, 2, 2, 2, 2, 4, 4, 6, 6, 6, 6, 6],
      H1: [3, 3, 4, 4, 4, 5, 5, 7, 7, 7, 7, 7],
      Hp: [1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3],
    };
    for (const row of PLAIN_GAUGE_TABLE) {
      for (const [name, byGrade] of Object.entries(grades).filter(([name]) => row[name])) {
        expect(row[name].value / 1000).toBeCloseTo(standardTolerance(byGrade[row.IT.value - 6], row.to.value), 9);
      }
    }
  });

  test.each(["hole", "shaft"] as const)(
    "a %s's gauges are in order, and rounding only narrows its tolerance",
    (part) => {
      for (const { IT, to } of PLAIN_GAUGE_TABLE) {
        const zone = classZone({ part, letter: "h", grade: IT.value }, to.value);
        const gauges = plainGaugeNames(part).map((name) => plainGauge(zone, name));
        checkWorkingGauges(gauges[0], gauges[1], "");
        expect(gauges[0].min.value).toBeGreaterThanOrEqual(zone.min);
        expect(gauges[0].max.value).toBeLessThanOrEqual(zone.max);
        for (const { drawing, isEnclosing, max, min } of gauges) {
          const limit = (isEnclosing ? min : max).value;
          const inward = (drawing.size - limit) * Math.sign(zone.size + zone.middle - limit);
          expect(inward).toBeGreaterThanOrEqual(-0);
          expect(inward).toBeLessThan(0.001);
          expect(drawing.size * 2000).toBeCloseTo(Math.round(drawing.size * 2000), 6);
        }
      }
    },
  );
});

test.each([
  ["nut", "H", NUT_PITCH_TOLERANCES],
  ["bolt", "g", BOLT_PITCH_TOLERANCES],
] as const)("every tabled %s has gauges in order, or lies outside 24 to 900 µm", (part, position, table) => {
  for (const row of table) {
    for (const grade of Object.keys(row).filter(Number)) {
      const thread = readThread(`M${row.to.value}x${row.P.value}-${grade}${position}6${position}`);
      const gaugeOf = (name) => threadGauge({ thread, zone: thread[part] }, name);
      const gauges = attempt(() => threadGaugeNames(part).map(gaugeOf));
      expect(gauges instanceof KvalitetError).toBe(row[grade].value <= 24 || row[grade].value > 900);
      if (gauges instanceof KvalitetError) continue;
      checkWorkingGauges(gaugeOf("GO"), gaugeOf("NOGO"), "");
      const isInOrder = ({ major, minor, max, min }) => major.min.value > max.value && min.value > minor.max.value;
      expect(gauges.filter((gauge) => !isInOrder(gauge))).toEqual([]);
    }
  }
});

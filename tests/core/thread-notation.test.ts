import fc from "fast-check";
import { attempt, KvalitetError } from "../../src/core/errors";
import { parseThread, writeThread } from "../../src/core/notation/thread";
import { THREAD_ITEMS, threadItem } from "../../src/core/threads/items";
import { readThread } from "../../src/core/threads/thread";

const SEEDED = { seed: 965, numRuns: 2000 };

test.each([
  ["М 64 х 2 - 7Н\\8g", "M64×2-7H/8g"],
  ["m64*2–7H-8g", "M64×2-7H/8g"],
  ["M64X2 7H / 8g", "M64×2-7H/8g"],
  ["M64x2-7H/8G", "M64×2-7H/8g"],
  ["m64x2-7h/8g", "M64×2-7H/8g"],
  ["M64x2-8g/7H", "M64×2-7H/8g"],
  ["M40\u00a0×\u00a00,75-6е", "M40×0.75-6e"],
  ["M10-6g6g", "M10-6g"],
  ["M10 - 4H 5H", "M10-4H5H"],
  ["M24x1LH-6g", "M24×1-6g-LH"],
  ["M24 LH", "M24-LH"],
  ["M24x3(Р1)LH-7h6h-30", "M24×Ph3P1-7h6h-30-LH"],
  ["M16xPh3P1.5-6H-L-LH", "M16×Ph3P1.5-6H-L-LH"],
  ["M6-7H/7g6g-s", "M6-7H/7g6g-S"],
])("%s reads as %s", (typed, clean) => {
  expect(writeThread(parseThread(typed), "en")).toBe(clean);
});

test.each([
  "64x2",
  "M",
  "M0",
  "M10x0",
  "M10x",
  "M10x1.5.5",
  "M1 0",
  "M106g",
  "M10x1.25x40",
  "M12-6gx40",
  "M10-6H/",
  "M10-6H/6g/6e",
  "M10-6",
  "M10x1 6",
  "M10-H6",
  "M10-4H5h",
  "M10LH-6g-LH",
  "M10-6L",
  "M-10",
  "M10-6g-0",
])("%s is refused rather than guessed at", (typed) => {
  expect(attempt(() => parseThread(typed))).toMatchObject({ kind: "invalid" });
});

test.each([
  ["M12-6H6g", "6H/6g was probably meant"],
  ["M12-6H6h", "6H/6h was probably meant"],
  ["M12-7H8g", "7H/8g was probably meant"],
  ["M12-4H5h", "4H5H was probably meant"],
  ["M12-7e6d", "7e6e was probably meant"],
  ["M12-2H5C", 'no fundamental deviation "C"'],
  ["M12-g6", "M12-6g was probably meant"],
  ["M12x1LH-H7/g8", "M12x1LH-7H/8g was probably meant"],
  ["M12-6H/g6-30", "M12-6H/6g-30 was probably meant"],
  ["M12-k6", "is not a metric thread"],
])("%s is answered: %s", (typed, answer) => {
  expect(() => parseThread(typed)).toThrow(answer);
});

test("what is written reads back", () => {
  const length = fc.integer({ min: 1, max: 60_000 }).map((hundredths) => hundredths / 100);
  const grade = fc.integer({ min: 3, max: 10 });
  const threadClass = (part, positions) =>
    fc.record({
      part: fc.constant(part),
      position: fc.constantFrom(...positions),
      pitchGrade: grade,
      crestGrade: grade,
    });
  const written = fc.record(
    {
      diameter: length,
      leftHand: fc.boolean(),
      classes: fc.record({ nut: threadClass("nut", "EFGH"), bolt: threadClass("bolt", "defgh") }, { requiredKeys: [] }),
      pitch: length,
      engagement: fc.oneof(length, fc.constantFrom("S", "N", "L")),
    },
    { requiredKeys: ["diameter", "leftHand", "classes"] },
  );
  const hasNoLoneLength = ({ classes, engagement }) => typeof engagement !== "number" || classes.nut || classes.bolt;
  fc.assert(
    fc.property(written.filter(hasNoLoneLength), fc.constantFrom("en", "ru"), (thread, language) => {
      expect(parseThread(writeThread(thread, language))).toEqual(thread);
    }),
    SEEDED,
  );
});

test("any text gives finite figures or a worded error", () => {
  const pieces = [
    "x",
    "-",
    "/",
    " ",
    "(P",
    ")",
    "Ph",
    "P",
    "LH",
    "L",
    ".",
    ",",
    "0",
    "1",
    "2",
    "8",
    "24",
    "999",
    "-6H",
    "6g",
    "7e",
    "ж",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => `M${parts.join("")}`);
  let read = 0;
  fc.assert(
    fc.property(fc.oneof(text, text, fc.string({ maxLength: 300 })), (typed) => {
      const thread = attempt(() => readThread(typed, { byFormula: true }));
      if (thread instanceof KvalitetError) return;
      read++;
      const figures = THREAD_ITEMS.map((item) => attempt(() => threadItem(thread, item)));
      expect(figures.filter((figure) => !(figure instanceof KvalitetError || Number.isFinite(figure)))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 10_000 },
  );
  expect(read).toBeGreaterThan(100);
});

import fc from "fast-check";
import { attempt, KvalitetError } from "../../src/core/errors";
import { classFit } from "../../src/core/fits";
import { LETTERS } from "../../src/core/notation/tolerance-class";
import { crosses } from "../../src/solutions/figures/geometry";
import { fitBell } from "../../src/solutions/fits/figures/fit-bell";
import { fitParts } from "../../src/solutions/fits/figures/fit-parts";
import { fitZones } from "../../src/solutions/fits/figures/fit-zones";
import { wordingFor } from "../../src/solutions/model/wording";
import { describeInBrowser } from "../support/browser";
import { COURSE_FITS } from "../support/course-fits";
import { useFigureCheck } from "../support/figures";
import { solve } from "../support/tasks";

const EXTREME_FITS = ["6 H11/a11", "500 H5/h4", "3 H7/js6", "450 H5/zc4", "60 JS8/js7", "2 H7/p6", "1250,5 JS11/g11"];
const FITS = [...EXTREME_FITS, ...COURSE_FITS];

const SYSTEMS = [
  { size: 10, grade: "10" },
  { size: 2, grade: "7", secondGrade: "8" },
  { size: 450, grade: "11", letters: "all" },
  { size: 3000, grade: "18" },
  { size: 0.5, grade: "01" },
];
const CHOICES = [
  { size: 60, need: "interference", min: 0.02, max: 0.17 },
  { size: 30, min: -0.03, max: 0.03, basis: "all" },
  { size: 50, min: 0.01, max: 0.011 },
  { size: 50, min: 9, max: 50 },
];
const measured = (sizes) => sizes.map((size) => ({ measured: size }));
const INSPECTIONS = [
  { class: "25 h6", measurements: measured([24.99, 250, 24.995]) },
  { class: "20±0,1", measurements: measured([20]) },
  { class: "80 f7", measurements: measured(Array.from({ length: 300 }, (_, i) => 79.955 + 0.017 * Math.sin(i * i))) },
];

const figuresOf = async (id, inputs, language) =>
  (await Promise.all(inputs.map((each) => solve(id, each, language)))).flatMap(({ solution }) => solution.figures);

const numbersOf = (text) => text.split(/[ ,]/).map(Number);

/** A label that is not on blank paper gets a white backing, so a line through a backing is a line that a label cuts. */
function cutLines({ svg, title }) {
  const [, ...backings] = [...svg.matchAll(/<rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)"/g)].map((match) => {
    const [x, y, width, height] = match.slice(1).map(Number);
    return { left: x + 1.1, top: y + 1.1, right: x + width - 1.1, bottom: y + height - 1.1 };
  });
  const segments = [...svg.matchAll(/<(polyline|polygon) points="([^"]+)" fill="[^"]+" stroke="#000"/g)].flatMap(
    ([, tag, list]) => {
      const points = list.split(" ").map(numbersOf);
      return points.map((point, index) => [points.at(index - 1), point]).slice(tag === "polygon" ? 0 : 1);
    },
  );
  return segments.filter((segment) => backings.some((box) => crosses(segment, box))).map((at) => `${title}: ${at}`);
}

describe("no label cuts a line", () => {
  const toleranceClass = (part) =>
    fc.record({
      part: fc.constant(part),
      letter: fc.oneof(fc.constantFrom(...LETTERS), fc.constantFrom("g", "h", "js", "j", "k", "m", "n")),
      grade: fc.integer({ min: 3, max: 13 }),
    });

  test("in the drawings of any fit", () => {
    const classes = fc.record({ hole: toleranceClass("hole"), shaft: toleranceClass("shaft") });
    const size = fc.constantFrom(1.5, 6, 12.5, 40, 95, 260, 500, 1800);
    fc.assert(
      fc.property(classes, size, fc.constantFrom("en", "ru"), (pair, nominal, language) => {
        const fit = attempt(() => classFit(pair, nominal));
        fc.pre(!(fit instanceof KvalitetError));
        const drawings = [fitZones, fitParts, ...(fit.type === "transition" ? [fitBell] : [])];
        expect(drawings.flatMap((draw) => cutLines(draw(fit, wordingFor(language))))).toEqual([]);
      }),
      { seed: 286, numRuns: 300 },
    );
  });

  test.each([
    ["fit-system", SYSTEMS],
    ["fit-choice", CHOICES],
    ["inspection", INSPECTIONS],
  ])("in the drawings of %s", async (id, inputs) => {
    expect((await figuresOf(id, inputs, "ru")).flatMap(cutLines)).toEqual([]);
  });
});

test("a zone diagram is to scale: 60 H8/x8 has its hole at 0 to 46 µm and its shaft at 122 to 168", async () => {
  const [{ svg }] = (await solve("fit", { fit: "60 H8/x8" })).solution.figures;
  const [[holeTop, zero], [shaftTop, shaftBottom]] = [...svg.matchAll(/points="([^"]+)" fill="url/g)].map(
    ([, list]) => {
      const levels = numbersOf(list).filter((_, index) => index % 2 === 1);
      return [Math.min(...levels), Math.max(...levels)];
    },
  );
  const micrometres = (level) => (168 * (zero - level)) / (zero - shaftTop);
  expect(micrometres(holeTop)).toBeCloseTo(46, 1);
  expect(micrometres(shaftBottom)).toBeCloseTo(122, 1);
});

test("sketches follow each language's convention for the decimal mark and a zero deviation", async () => {
  const labelsIn = async (language) => {
    const { svg } = (await solve("fit", { fit: "60 H8/x8" }, language)).solution.figures[1];
    return [...svg.matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<.*?>/g, "").replace(/\s+/g, " "));
  };
  expect(await labelsIn("ru")).toEqual(expect.arrayContaining(["Ø60 H8", "Ø60 +0,046", "Ø60 H8(+0,046)"]));
  expect(await labelsIn("en")).toEqual(expect.arrayContaining(["Ø60 H8( 0+0.046)", "Ø60 x8(+0.168+0.122)"]));
});

describeInBrowser("fit drawings", () => {
  const faultsOf = useFigureCheck();

  describe.each(["en", "ru"] as const)("keep their labels apart in %s", (language) => {
    test.each(["zones", "parts", "bell"])("%s", async (kind) => {
      const inputs = FITS.map((fit) => ({ fit }));
      const figures = (await figuresOf("fit", inputs, language)).filter(({ id }) => id === kind);
      expect(await faultsOf(`fit-${kind}-${language}`, figures)).toEqual([]);
    });

    test.each([
      ["fit-system", SYSTEMS],
      ["fit-choice", CHOICES],
      ["inspection", INSPECTIONS],
    ])("%s", async (id, inputs) => {
      expect(await faultsOf(`${id}-${language}`, await figuresOf(id, [undefined, ...inputs], language))).toEqual([]);
    });
  });
});

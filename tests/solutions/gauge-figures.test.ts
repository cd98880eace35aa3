import { describeInBrowser } from "../support/browser";
import { COURSE_FITS } from "../support/course-fits";
import { COURSE_THREADS } from "../support/course-threads";
import { useFigureCheck } from "../support/figures";
import { solve } from "../support/tasks";

const FITS = [...COURSE_FITS, "6 H11/a11", "450 H6/zc6", "2 H17/h6", "500 JS16/js16", "75 d8"].map((fit) => ({ fit }));
const THREADS = [...COURSE_THREADS, "M1x0.2-4H/4h", "M600x6-9E8E/10d8d", "M100x6-4H8H/3e8e", "M10-9g4g", "M1-5H"].map(
  (thread) => ({ thread }),
);

describeInBrowser("gauge and thread drawings", () => {
  const faultsOf = useFigureCheck();

  describe.each(["en", "ru"] as const)("in %s", (language) => {
    test.each([
      ["gauges", FITS],
      ["thread", THREADS],
      ["thread-gauges", [...THREADS, { thread: "M64x2-8g", standard: "1972" }]],
    ])("of %s keep their labels apart", async (id, cases) => {
      const solved = await Promise.all(cases.map((inputs) => solve(id, inputs, language)));
      const figures = solved.flatMap(({ solution }) => solution.figures);
      expect(await faultsOf(`${id}-${language}`, figures)).toEqual([]);
      expect(figures.filter(({ width }) => width > 700).map(({ title }) => title)).toEqual([]);
    });
  });
});

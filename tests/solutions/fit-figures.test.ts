import { describeInBrowser } from "../support/browser";
import { COURSE_FITS } from "../support/course-fits";
import { useFigureCheck } from "../support/figures";
import { solve } from "../support/tasks";

const EXTREME_FITS = ["6 H11/a11", "500 H5/h4", "3 H7/js6", "450 H5/zc4"];

describeInBrowser("fit drawings", () => {
  const faultsOf = useFigureCheck();

  test.each(["en", "ru"] as const)("zone diagrams keep their labels apart in %s", async (language) => {
    const { solution } = await solve("fit-table", { fits: [...EXTREME_FITS, ...COURSE_FITS] }, language);
    expect(await faultsOf(`fit-zones-${language}`, solution.figures)).toEqual([]);
  });
});

import { launchBrowser, screenshot } from "./browser";

/** Runs in the page: labels that overlap another or leave their picture, as the browser really sets them. */
function labelFaults() {
  return [...document.querySelectorAll("svg")].flatMap((svg) => {
    const title = svg.querySelector("title").textContent;
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].map((text) => ({
      text: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    return labels.flatMap(({ text, box }, index) => {
      const isClipped =
        box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
      const collisions = labels
        .slice(0, index)
        .filter(({ box: other }) => Math.min(box.right, other.right) - Math.max(box.left, other.left) > 0.5)
        .filter(({ box: other }) => Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 0.5);
      return [
        ...(isClipped ? [`${title}: "${text}" is clipped`] : []),
        ...collisions.map((other) => `${title}: "${text}" overlaps "${other.text}"`),
      ];
    });
  });
}

/** Call inside a `describeInBrowser`. Returns `faultsOf(sheetName, figures)`, which also saves a sheet of the figures. */
export function useFigureCheck() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  return async (sheetName, figures) => {
    const page = await browser.newPage({ viewport: { width: 1600, height: 400 } });
    await page.setContent(
      `<style>svg { margin: 4px; outline: 1px solid #9bd }</style>${figures.map(({ svg }) => svg).join("")}`,
    );
    await screenshot(page, sheetName, { fullPage: true });
    const drawn = await page.locator("svg").count();
    const faults = await page.evaluate(labelFaults);
    await page.close();
    return drawn > 0 && drawn === figures.length ? faults : [`${drawn} of ${figures.length} figures were drawn`];
  };
}

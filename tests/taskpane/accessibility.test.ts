/** Every screen at 320 px, in both languages and both themes. */
import { source as axe } from "axe-core";
import { TASKS } from "../../src/solutions";
import { TOOLS } from "../../src/taskpane/ui/screens/home";
import { describeInBrowser, screenshot } from "../support/browser";
import { paneOf } from "../support/pane";
import { useWorkbench } from "../support/workbench";

async function faultsOf(frame) {
  const { violations } = await frame.evaluate("axe.run({ resultTypes: ['violations'] })");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  const layout = await frame.evaluate(() => [
    ...(document.documentElement.scrollWidth > window.innerWidth ? ["scrolls sideways"] : []),
    ...[...document.images].filter(({ alt }) => alt.length < 20).map(() => "a drawing has no description"),
  ]);
  return [...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`), ...layout];
}

describeInBrowser("accessibility", () => {
  const open = useWorkbench();

  test.each([
    ["en", "light"],
    ["ru", "dark"],
  ] as const)(
    "in %s, %s",
    async (language, colorScheme) => {
      const bench = await open({ language, colorScheme, viewport: { width: 900, height: 1500 } });
      const pane = paneOf(bench, language);
      const element = bench.page.locator("#pane");
      await element.evaluate(({ style }) =>
        Object.assign(style, { width: "320px", flex: "none", boxSizing: "content-box" }),
      );
      await bench.pane.locator("nav").waitFor();
      const frame = await (await element.elementHandle()).contentFrame();
      await frame.evaluate(axe);
      expect(await frame.evaluate(() => [window.innerWidth, document.documentElement.dataset.theme])).toEqual([
        320,
        colorScheme,
      ]);

      const faults = {};
      async function check(name) {
        await screenshot(element, `screen-${name}-${language}`);
        await frame.evaluate(() => document.querySelectorAll("details").forEach((details) => (details.open = true)));
        const found = await faultsOf(frame);
        if (found.length > 0) faults[name] = found;
      }
      await check("home");
      for (const { id } of TASKS) {
        await pane.openTask(id);
        await check(id);
      }
      await pane.button({ en: "Clear", ru: "Очистить" }[language]).click();
      await check("cleared");
      for (const [name, { title }] of Object.entries(TOOLS)) {
        await pane.go(title[language]);
        await bench.pane.locator("main :is(input, button)").first().waitFor();
        await check(name);
      }
      expect(faults).toEqual({});
    },
    600_000,
  );
});

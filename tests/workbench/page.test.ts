import { describeInBrowser, screenshot } from "../support/browser";
import { useWorkbench, type Workbench } from "../support/workbench";

const notice = (bench: Workbench) => bench.page.locator("#notices");

describeInBrowser("the workbench", () => {
  const open = useWorkbench();

  test.each([
    ["en", "light", "+0.046", "15.5", "Upper limit deviation|Upper deviation"],
    ["ru", "dark", "+0,046", "15,5", "Верхнее предельное отклонение"],
  ] as const)("opens on its example in %s, %s", async (language, colorScheme, deviation, size, description) => {
    const bench = await open({ language, colorScheme });
    expect([await bench.shown("B7"), await bench.shown("B15")]).toEqual([deviation, size]);
    // 0.19 + 0.12 + 0.16 + 0.11
    expect(await bench.value("B17")).toBe(0.58);
    await screenshot(bench.page, `workbench-${language}-${colorScheme}`);

    await bench.startTyping("G4", "=TOL.E");
    await bench.page.locator("li", { hasText: "TOL.ES" }).getByText(new RegExp(description)).waitFor();
  });

  test("calculates both headline formulas as they are typed, and follows a changed link", async () => {
    const bench = await open();
    await bench.addSheet();
    // A pause brings up the suggestions, which a quick Enter after the rest must not pick from.
    await bench.startTyping("F1", "=TOL.E");
    await bench.page.locator("li", { hasText: "TOL.EC" }).waitFor();
    await bench.page.keyboard.type('S("H8";60)', { delay: 15 });
    await bench.commit();
    expect(await bench.value("F1")).toBe(0.046);

    await bench.paste(
      "A2",
      "80\t0,2\t0\t1\n19\t0\t-0,12\t-1\n20\t0\t-0,1\t-1\n15\t0\t-0,05\t-1\n10\t0,1\t-0,1\t-1\n15\t0\t-0,06\t-1",
    );
    await bench.expectValue("C7", -0.06);
    await bench.type("F2", "=CHAIN.TOL(A2:D7)");
    expect(await bench.value("F2")).toBe(0.73);
    await bench.type("B2", "0,3");
    expect(await bench.value("F2")).toBe(0.83);
  });

  test("takes the language from the browser, then follows and remembers the pane's switch", async () => {
    const bench = await open({ language: null, locale: "ru-RU" });
    await bench.page.getByRole("button", { name: "Начать заново" }).waitFor();
    await bench.page.evaluate(async () => (await window.kvalitetHost).onLanguage("en"));
    await bench.page.getByRole("button", { name: "Start afresh" }).waitFor();
    await bench.page.locator("#sheet").getByRole("button", { name: "Paste" }).waitFor();
    expect(await bench.shown("B7")).toBe("+0.046");
    await bench.startTyping("G4", "=FIT.SMA");
    await bench.page.locator("li", { hasText: "Maximum clearance" }).waitFor();
    await bench.reload();
    expect(await bench.page.getAttribute("html", "lang")).toBe("en");
  });
});

describeInBrowser("typing and pasting", () => {
  const open = useWorkbench({ closeAfter: afterAll });

  describe.each(["en", "ru"] as const)("in %s", (language) => {
    let bench: Workbench;

    beforeAll(async () => {
      bench = await open({ language });
    });
    beforeEach(() => bench.addSheet());

    test("reads separators and decimal commas", async () => {
      const entries = [
        ["60", 60],
        ['=TOL.ES("H8",60)', 0.046],
        ["=SUM(1,5;2)", 3.5],
        ["=A1*0,05", 3],
        ['=tol.es("H7";2,5;"um"', 10],
        ["0,046", 0.046],
        ["1.5", 1.5],
      ] as const;
      for (const [row, [text]] of entries.entries()) await bench.type(`A${row + 1}`, text);
      const { values, formulas } = await bench.read(`A1:A${entries.length}`);
      expect(values.flat()).toEqual(entries.map(([, value]) => value));
      expect(formulas[4]).toEqual(['=TOL.ES("H7",2.5,"um")']);
    });

    test("reads the formula bar alike", async () => {
      await bench.click("A1");
      await bench.page.locator("[data-u-comp=formula-bar] canvas").click();
      await bench.page.keyboard.type("=SUM(0,05;2)", { delay: 15 });
      await bench.commit();
      expect(await bench.value("A1")).toBe(2.05);
    });

    test("adds a clicked cell after a semicolon", async () => {
      await bench.type("A9", "60");
      await bench.startTyping("E1", "=SUM(0,5;");
      await bench.click("A9");
      await bench.page.keyboard.type(";1,5)", { delay: 15 });
      await bench.commit();
      expect(await bench.formula("E1")).toBe("=SUM(0.5,A9,1.5)");
    });

    test("keeps a formula that it cannot read as text, and says why", async () => {
      await bench.type("A1", "=SUM(1,2,3;4)");
      expect(await bench.read("A1")).toMatchObject({ values: [["=SUM(1,2,3;4)"]], formulas: [[undefined]] });
      expect(await notice(bench).textContent()).toContain("=SUM(1,2,3;4)");
      await bench.type("A1", "=SUM(1;2)");
      expect([await bench.value("A1"), await notice(bench).textContent()]).toEqual([3, ""]);
    });

    test("spills, with an error in its own cell", async () => {
      await bench.paste("A1", "H8\nH99\nH7");
      await bench.expectValue("A3", "H7");
      await bench.type("C1", "=TOL.ES(A1:A3;60)");
      expect(await bench.read("C1:C3")).toMatchObject({
        values: [[0.046], ["#VALUE!"], [0.03]],
        errors: [[false], [true], [false]],
      });
    });

    test("reads pasted text, and undoes it in one step", async () => {
      await bench.paste("A1", '=TOL.ES("H8";60)');
      await bench.expectValue("A1", 0.046);
      await bench.paste("A2", "0,046\t1.5\t=SUM(A2;0,004)\tвал");
      await bench.expectValue("C2", 0.05);
      expect((await bench.read("A2:D2")).values).toEqual([[0.046, 1.5, 0.05, "вал"]]);
      expect(await bench.shown("B2")).toMatch(/^1[.,]5$/);
      await bench.page.keyboard.press("ControlOrMeta+Z");
      await bench.expectValue("A2", "");
      expect((await bench.read("A1:D2")).values.flat()).toEqual([0.046, "", "", "", "", "", "", ""]);
    });

    test("reads cells copied from a Russian Excel", async () => {
      const style = String.raw`<style>.xl65{mso-number-format:"0\.000";} .xl66{mso-number-format:"\@";}</style>`;
      const row = "<td class=xl65>0,046</td><td class=xl65>-0,120</td><td class=xl66>45E8</td>";
      await bench.paste(
        "A1",
        "0,046\t-0,120\t45E8",
        `<html><head>${style}</head><body><table><tr>${row}</tr></table></body></html>`,
      );
      await bench.expectValue("A1", 0.046);
      expect((await bench.read("B1:C1")).values).toEqual([[-0.12, "45E8"]]);
    });

    test("copies its own cells unchanged", async () => {
      await bench.type("A1", "1,25");
      await bench.click("A1");
      await bench.page.keyboard.press("ControlOrMeta+C");
      await bench.page.waitForFunction(async () => /1[.,]25/.test(await navigator.clipboard.readText()));
      await bench.click("C3");
      await bench.page.keyboard.press("ControlOrMeta+V");
      await bench.expectValue("C3", 1.25);
    });
  });
});

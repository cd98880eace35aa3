/** The pane and its blocks in the built workbench, with real keystrokes and a real calculation. */
import { readFileSync } from "node:fs";
import { describeInBrowser, screenshot } from "../support/browser";
import { eventually, paneOf } from "../support/pane";
import { useWorkbench } from "../support/workbench";

describeInBrowser("the pane in the workbench", () => {
  const open = useWorkbench();

  async function start(task, language: "en" | "ru" = "en") {
    const bench = await open({ language, viewport: { width: 1600, height: 960 } });
    await bench.addSheet();
    const pane = paneOf(bench, language);
    if (task) await pane.openTask(task);
    return { bench, pane };
  }

  test("fills a fit table, whose formulas follow an edited fit", async () => {
    const { bench, pane } = await start("fit-table");
    await pane.field("Fits, 2").fill("60 Q8/x8");
    await pane.expectText(/no fundamental deviation "Q"/);
    expect([
      await pane.field("Fits, 2").getAttribute("aria-invalid"),
      await pane.button("Insert").isDisabled(),
    ]).toEqual(["true", true]);
    await pane.field("Fits, 2").fill("60 Н8\\х8");
    await pane.insert();
    expect([await pane.valueBeside("Smax"), await pane.valueBeside("Nmax", 2)]).toEqual([0.105, 0.168]);

    await bench.type(await pane.beside("45 E8/h6", 0), "50 H7/g6");
    expect([await pane.valueBeside("Smax"), await pane.valueBeside("Smin")]).toEqual([0.05, 0.009]);
    await eventually(async () => expect(await pane.field("Fits, 1").inputValue()).toBe("50 H7/g6"));
    await screenshot(bench.page, "pane-fit-table-en");
  });

  test("a fit's picture and text follow its cell, after inserted rows, a renaming and a reload", async () => {
    const { bench, pane } = await start("fit", "ru");
    await pane.insert();
    await screenshot(bench.page, "pane-fit-ru");
    const [before] = await bench.pictures();
    await bench.insertRows(1, 2);
    await bench.onSheet((sheet) => void sheet.setName("Вариант 7"));
    await bench.saved();
    await bench.reload();

    await bench.type(await pane.beside(/^Ø?60 ?H8\/x8$/, 0), "45 E8/h6");
    await eventually(async () => expect(await pane.sheetText()).toMatch(/Smax = ES − ei = [^=]+= 0,105 мм/));
    const [after] = await bench.pictures();
    expect([after.description, after.png === before.png]).toEqual([expect.stringContaining("E8/h6"), false]);
    expect(await pane.sheetText()).not.toContain("x8");

    await bench.page.keyboard.press("ControlOrMeta+Z");
    await eventually(async () => expect(await pane.sheetText()).toMatch(/Nmax = es − EI = [^=]+= 0,168 мм/));
  });

  test("selecting a block reopens it, and Update writes the change back", async () => {
    const { bench, pane } = await start("fit-table");
    await pane.insert();
    await bench.click("P40");
    await pane.go("Function reference");
    await bench.click("A9");
    await pane.field("Fits, 4").fill("35 H7/p6");
    await pane.button("Update").click();
    await eventually(async () => expect(await pane.valueBeside("Nmax", 4)).toBe(0.042));
    expect(await bench.pictures()).toHaveLength(4);
  });

  test("checks a chain taken from the selected cells, and counts a link in an inserted row", async () => {
    const { bench, pane } = await start("chain");
    await bench.paste("M1", "Знак\tЗвено\tРазмер\nув\tБ1\t77+0,2\nум\tБ2\t36-0,17");
    await bench.expectValue("O3", "36-0,17");
    await bench.select("M1:O3");
    await pane.button("Take the selected cells").click();
    await pane.expectText(/41 \+0\.37/);
    await pane.field("Link, row 1").fill("=1+1");

    await bench.addSheet();
    await pane.insert();
    expect(await pane.valueBeside(/^Largest size/)).toBe(41.37);
    const row = Number((await pane.beside("=1+1", 0)).slice(1)) + 1;
    await bench.insertRows(row);
    for (const [column, text] of Object.entries({ A: "New", B: "3", C: "0", D: "-0.08", E: "-1" }))
      await bench.type(`${column}${row}`, text);
    await eventually(async () => expect(await pane.valueBeside(/^Largest size/)).toBe(38.45));
    await eventually(async () => expect(await pane.valueBeside("New", 6)).toBe(0.08));
    await eventually(async () => expect((await bench.pictures())[0].description).toContain("New"));
    await screenshot(bench.page, "pane-chain-en");
  });

  test("reads a pasted table, marks a bad cell, and moves along a column by keyboard", async () => {
    const { bench, pane } = await start("chain", "ru");
    await bench.page.evaluate(() =>
      navigator.clipboard.writeText("ξ\tНоминал\tES, мкм\tEI, мкм\r\n1\t77\t200\t0\r\n-1\t3\t0\t-80\r\n"),
    );
    await pane.field("Звено, строка 1").press("ControlOrMeta+V");
    await pane.expectText(/74 \+0,28/);
    await pane.field("ES, строка 1").press("Enter");
    await bench.page.keyboard.type("abc");
    await pane.expectText(/Строка 2: .*«abc»/);
    expect(await bench.pane.locator("[aria-invalid=true]").getAttribute("aria-label")).toBe("ES, строка 2");
  });

  test("allocates the course's chain, and its links follow the required limits", async () => {
    const { bench, pane } = await start("chain-allocation");
    await pane.insert();
    const found = async (name, title) => {
      const [row, column] = [(await pane.beside(name, 0)).slice(1), (await pane.beside(title, 0)).charAt(0)];
      return bench.value(column + row);
    };
    const deviations = async () => [
      await found("A1", "Found ES"),
      await found("A2", "Found ES"),
      await found("A2", "Found EI"),
    ];
    expect(await deviations()).toEqual([0.046, 0.048, -0.013]);

    // a = 348/7.13 = 48.8 is IT9: 74, 36, 43, 52 and 43 µm, which leaves A2 100 µm.
    await bench.type(await pane.beside("Closing link's upper deviation"), "0.3");
    await eventually(async () => expect(await deviations()).toEqual([0.074, 0.048, -0.052]));
    await eventually(async () => expect(await pane.sheetText()).toContain("A1 = 73 +0.074/0 mm (H9)"));
    await screenshot(bench.page, "pane-allocation-en");
  });

  test("builds a beam, whose section and diagrams follow a load in the sheet", async () => {
    const { bench, pane } = await start("beam");
    await pane.button("Clear").click();
    await pane.field("Length of the beam, m").fill("4");
    await pane.field("Allowable stress [σ], MPa").fill("160");
    async function add(row, kind, x, value = "") {
      await pane.field(`Kind, row ${row}`).selectOption({ label: kind });
      await pane.field(`x, m, row ${row}`).fill(x);
      await pane.field(`Value, row ${row}`).fill(value);
    }
    await add(1, "pin", "0");
    await add(2, "↓ force", "2", "23");
    await pane.expectText(/mechanism/);
    expect(await bench.pane.locator("figure img").count()).toBe(1);
    await add(3, "roller", "4");
    await pane.insert();

    // M = F·L/4 and W = M/[σ]: 144 cm³ takes No. 20 (184), and 375 cm³ No. 30 (472), since No. 27 has 371.
    const section = () => pane.valueBeside("Section taken");
    expect(await section()).toBe("I20");
    const before = await bench.pictures();
    await bench.type(await pane.beside("↓ force", 2), "60");
    await eventually(async () => expect(await section()).toBe("I30"));
    await eventually(async () => {
      const after = await bench.pictures();
      expect(after.filter(({ png }) => before.some((old) => old.png === png)).map(({ name }) => name)).toEqual([]);
      expect(after.map(({ description }) => description).join()).toMatch(/\b60 kN·m/);
    });
    await screenshot(bench.page, "pane-beam-en");
  });

  test("a gauge parameter typed over in the sheet changes the sizes, the text and the drawing", async () => {
    const { bench, pane } = await start("gauges");
    await pane.insert();
    const [before] = await bench.pictures();
    await bench.type(await pane.beside(/^Offset of the GO zone/), "6");
    await eventually(async () => expect(await pane.sheetText()).toMatch(/= 75\.0085 mm/));
    expect([await pane.valueBeside(/^GO plug$|^Plug GO$/), (await bench.pictures())[0].png === before.png]).toEqual([
      75.0085,
      false,
    ]);
  });

  test("asks before covering a cell, and can use a new sheet instead", async () => {
    const { bench, pane } = await start("fit-table");
    await bench.type("B9", "mine");
    await bench.select("A1");
    await pane.button("Insert").click();
    await pane.expectText(/1 cell is not empty/);
    await bench.page.keyboard.press("Escape");
    await pane.button("Insert").click();
    expect([await bench.value("A1"), await bench.value("B9")]).toEqual(["", "mine"]);
    await pane.button("New sheet").click();
    await bench.expectValue("A1", "Fit table");
    expect(await bench.onSheet((sheet) => sheet.getSheetName())).toBe("Fit table");
  });

  test("works by keyboard alone: F6 goes to the pane and back, and a question gives the focus back", async () => {
    const { bench, pane } = await start("fit");
    const { keyboard } = bench.page;
    const focused = () => bench.pane.locator(":focus");
    await bench.type("A5", "mine");
    await bench.select("A1");
    await keyboard.press("F6");
    for (let tabs = 0; tabs < 60 && !(await focused().and(pane.button("Insert")).count()); tabs++)
      await keyboard.press("Tab");
    await keyboard.press("Enter");
    await pane.expectText(/1 cell is not empty/);
    await keyboard.press("Escape");
    await eventually(async () => expect(await focused().allInnerTexts()).toEqual(["Insert"]));
    await keyboard.press("F6");
    await keyboard.type("42", { delay: 15 });
    await bench.commit();
    expect(await bench.value("A1")).toBe(42);
  });

  test("a cleared form keeps its hint, and an undone Update does not linger in the form", async () => {
    const { bench, pane } = await start("fit");
    await pane.button("Clear").click();
    await pane.expectText(/enter a value\. .*H\d/);
    expect(await pane.field("Fit").getAttribute("aria-invalid")).toBe("false");
    await pane.field("Fit").fill("25 H7/k6");
    await pane.insert();
    await pane.field("Fit").fill("25 H7/f7");
    await pane.button("Update").click();
    await eventually(async () => expect(await pane.sheetText()).toContain("H7/f7"));
    await bench.click("A3");
    await pane.expectText(/is updated/);
    await bench.page.keyboard.press("ControlOrMeta+Z");
    await eventually(async () => expect(await pane.field("Fit").inputValue()).toBe("25 H7/k6"));
  });

  test("says why a write is refused, and keeps the form", async () => {
    const { bench, pane } = await start("fit-table");
    await pane.field("Fits, 1").fill("25 H7/k6");
    await bench.select("A1", "C5");
    await pane.button("Insert").click();
    await pane.expectText(/Several separate areas/);
    await bench.onSheet((sheet) => void sheet.getRange("A9:B9").merge());
    await bench.select("A1");
    await pane.button("Insert").click();
    await pane.expectText(/merged cells/);
    expect([await bench.value("A1"), await pane.field("Fits, 1").inputValue()]).toEqual(["", "25 H7/k6"]);
  });

  test("explains the selected cell's error in the language of the switch", async () => {
    const { bench, pane } = await start(undefined);
    await bench.type("A1", '=TOL.ES("t6";20)');
    await bench.click("A1");
    await pane.expectText(/A1 shows #N\/A\s+The standard has no t6 at 20 mm/);
    await pane.button("RU").click();
    await pane.expectText(/#Н\/Д\s+В стандарте нет поля t6/);
  });

  test("finds a function and inserts its example; the installation check passes", async () => {
    const { bench, pane } = await start(undefined);
    await pane.go("Function reference");
    await pane.field("Search").fill("fit.smax");
    await bench.pane.locator("summary").click();
    await pane.button("Insert this formula").first().click();
    await bench.expectValue("A1", 0.105);

    await pane.go("Check installation");
    await pane.button("Run the check").click();
    await pane.expectText(/Passed/);
  });

  test("saves a drawing, a report, a joint report and a portable workbook", async () => {
    const { bench, pane } = await start("fit");
    async function saved(name) {
      const [download] = await Promise.all([bench.page.waitForEvent("download"), pane.button(name).first().click()]);
      return [download.suggestedFilename(), readFileSync(await download.path()).toString("latin1", 0, 4)];
    }
    expect(await saved(/^Save as SVG/)).toEqual([expect.stringMatching(/\.svg$/), "<svg"]);
    expect(await saved(/^Save as PNG/)).toEqual([expect.stringMatching(/\.png$/), "\x89PNG"]);
    expect(await saved("Word report")).toEqual(["kvalitet-fit.docx", "PK\x03\x04"]);
    expect(await saved("Workbook without the add-in")).toEqual(["kvalitet-fit.xlsx", "PK\x03\x04"]);
    await pane.button("Add to a joint report").click();
    await pane.go("Report (1)");
    await pane.field("Student").fill("A. Student");
    expect(await saved("Word report")).toEqual(["kvalitet-report.docx", "PK\x03\x04"]);
  });

  test("loads a task's code and the exports only on demand", async () => {
    const scripts = [];
    const prepare = async (page) =>
      page.on("response", (response) => /\/pane\/.*\.js$/.test(response.url()) && scripts.push(response.text()));
    const bench = await open({ prepare });
    const loaded = async () => (await Promise.all(scripts)).join("");
    await bench.pane.locator("nav").waitFor();
    expect(await loaded()).not.toMatch(/wordprocessingml\/2006|Summary table|ParseError/);
    await paneOf(bench).openTask("fit-table");
    expect(await loaded()).toContain("Summary table");
    expect(await loaded()).not.toContain("wordprocessingml/2006");
  });
});

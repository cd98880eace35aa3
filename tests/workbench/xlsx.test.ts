import ExcelJS from "exceljs";
import { textCell } from "../../src/solutions/sheet/layout";
import { SHEET_STYLES } from "../../src/solutions/sheet/styles";
import { describeInBrowser, screenshot } from "../support/browser";
import { useWorkbench, type Workbench } from "../support/workbench";
import { DOT } from "../support/workbook-contract";
import { workbookOf } from "./contract-driver";

describeInBrowser("saving the workbench as .xlsx", () => {
  const open = useWorkbench({ closeAfter: afterAll });
  const requests: string[] = [];
  let bench: Workbench;

  beforeAll(async () => {
    bench = await open({ prepare: async (page) => page.on("request", (request) => requests.push(request.url())) });
    const computed = (formula: string) => ({ value: "", formula, style: "result", format: "General" }) as const;
    await workbookOf(bench).write({
      sheet: await bench.addSheet("Вал"),
      patches: [
        {
          row: 0,
          column: 0,
          cells: [[textCell("=1+1", "label"), { ...textCell("45E8", "input"), choices: ["45E8", "H7"] }]],
        },
        {
          row: 1,
          column: 0,
          cells: [["=Example!B7*2", "=1/0", "=SEQUENCE(2)", '=TOL.ES({"H8";"H7"},60)', "=1>2", "=1-1"].map(computed)],
        },
      ],
      pictures: {
        block: "k1",
        at: { row: 4, column: 2 },
        list: [{ id: "a", png: DOT, width: 200, height: 100, description: "" }],
      },
    });
    await bench.onSheet((sheet) => void sheet.getRange("A6:B6").merge());
  });

  async function save(choice: RegExp) {
    await bench.page.getByRole("button", { name: "Save as .xlsx" }).click();
    await bench.page.getByRole("dialog").waitFor();
    await screenshot(bench.page, "workbench-xlsx");
    const [download] = await Promise.all([
      bench.page.waitForEvent("download"),
      bench.page.getByRole("button", { name: choice }).click(),
    ]);
    return (await new ExcelJS.Workbook().xlsx.readFile(await download.path())).worksheets;
  }

  test("is loaded only when asked for", () => {
    expect(requests.filter((url) => url.includes("workbench/"))).not.toEqual([]);
    expect(requests.filter((url) => url.includes("xlsx"))).toEqual([]);
  });

  test("writes every sheet's values, formulas, formats and pictures, with values in place of our functions", async () => {
    const [example, shaft] = await save(/^Values/);
    expect(requests.filter((url) => url.includes("xlsx"))).not.toEqual([]);
    expect([example.name, shaft.name]).toEqual(["Example", "Вал"]);
    expect(example.getCell("B7")).toMatchObject({
      value: 0.046,
      note: expect.stringContaining("=TOL.ES(B5,B6)"),
      numFmt: "+0.000##;-0.000##;0",
      font: { bold: true },
      fill: { fgColor: { argb: `FF${SHEET_STYLES.key.fill.slice(1)}` } },
      border: { left: { style: "thin" } },
    });
    expect(example.getColumn(1).width).toBeCloseTo(230 / 7);

    expect(["A1", "B1", "A2", "B2", "C2", "C3", "D2", "D3"].map((address) => shaft.getCell(address).value)).toEqual([
      "=1+1",
      "45E8",
      { formula: "Example!B7*2", result: 0.092 },
      { formula: "1/0", result: { error: "#DIV/0!" } },
      { formula: "_xlfn.SEQUENCE(2)", result: 1, shareType: "array", ref: "C2:C3" },
      2,
      0.046,
      0.03,
    ]);
    expect([shaft.getCell("E2").result, shaft.getCell("F2").result]).toEqual([false, 0]);
    expect(shaft.getCell("B1").dataValidation.formulae).toEqual(['"45E8,H7"']);
    expect(shaft.getCell("B6").isMerged).toBe(true);
    const [picture] = shaft.getImages();
    expect(picture.range).toMatchObject({ tl: { nativeCol: 2, nativeRow: 4 }, ext: { width: 200, height: 100 } });
    expect(Buffer.from(shaft.workbook.getImage(Number(picture.imageId)).buffer).toString("base64")).toBe(DOT);
  });

  test("keeps our functions for an Excel that has the add-in", async () => {
    const [example] = await save(/^Formulas/);
    expect(example.getCell("B17").value).toEqual({ formula: "CHAIN.TOL(B12:E15)", result: 0.58 });
  });
});

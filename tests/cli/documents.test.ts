import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { Workbook } from "exceljs";
import JSZip from "jszip";
import { writeWhole } from "../../src/cli/files/write-whole";
import { rasterise } from "../../src/cli/rasterise";
import { FONT_FAMILY } from "../../src/solutions/figures/lettering";
import { delimited, kvalitet, LINKS, refusal, useFolder } from "../support/command";

const folder = useFolder();

async function reportText(path) {
  const zip = await JSZip.loadAsync(readFileSync(path));
  expect(zip.file(/^word\/media\/.*\.png$/)).not.toHaveLength(0);
  return (await zip.file("word/document.xml").async("string")).replace(/<[^>]+>/g, "").replace(/\s/g, " ");
}

test("several tasks go into one report with a title page", async () => {
  const [links, out] = [folder.write("links.csv", delimited(LINKS, ";")), folder.path("отчёт.docx")];
  const { code, stdout } = await kvalitet([
    "solve",
    "fit",
    "60H8/x8",
    "+",
    "chain",
    links,
    "--out",
    out,
    "--student",
    "Петрова",
    "--lang",
    "ru",
  ]);
  expect([code, stdout]).toEqual([0, `Записано: ${out}\n`]);
  expect(await reportText(out)).toMatch(/Петрова.*60 H8\/x8.*Втулка/);
  expect(folder.list()).toEqual(["links.csv", "отчёт.docx"]);
});

test("an answer key holds the variants that were solved", async () => {
  const out = folder.path("key.docx");
  const { code } = await kvalitet([
    "solve",
    "fit",
    "--each",
    folder.write("v.txt", "60H8/x8\nnone\n45E8/h6"),
    "-o",
    out,
  ]);
  expect(code).toBe(1);
  expect((await reportText(out)).match(/Variant \d/g)).toEqual(["Variant 1", "Variant 3"]);
});

test("a workbook holds the computed values", async () => {
  const out = folder.path("fit.XLSX");
  expect((await kvalitet(["solve", "fit-table", "60H8/x8", "--out", out])).code).toBe(0);
  const values = [];
  (await new Workbook().xlsx.readFile(out)).worksheets[0].eachRow((row) =>
    row.eachCell((cell) => values.push(cell.result)),
  );
  expect(values).toEqual(expect.arrayContaining([0.046, 0.168, 0.122]));
});

test("a failed run leaves the old file as it was, and no other", async () => {
  const out = folder.write("old.docx", "old");
  await refusal("solve", "fit", "60H8/x8", "+", "fit", "60H8/w8", "--out", out);
  await refusal("solve", "fit", "--each", folder.write("v.txt", "none"), "--out", out);
  const failing = (draft) => {
    writeFileSync(draft, "half");
    throw new Error("disk full");
  };
  expect(() => writeWhole(out, failing)).toThrow("disk full");
  mkdirSync(folder.path("folder.docx"));
  expect(await refusal("solve", "fit", "60H8/x8", "--out", folder.path("folder.docx"))).toContain("folder.docx: ");
  expect([readFileSync(out, "utf8"), folder.list()]).toEqual(["old", ["folder.docx", "old.docx", "v.txt"]]);
});

test("the result never replaces its own input", async () => {
  const path = await folder.workbook("links.xlsx", (book) => book.addWorksheet("A").addRows(LINKS));
  expect(await refusal("solve", "chain", `${path}#A`, "--out", `${folder.path()}/./links.xlsx`)).toContain(
    "overwrite its own input",
  );
});

test.each([
  ["a.pdf", [], /must end in .docx or .xlsx/],
  ["none/a.docx", [], /no such file or folder/],
  ["a.docx", ["--json"], /--json does not go with --out/],
])("--out %s %j is refused", async (name, args, message) => {
  expect(await refusal("solve", "fit", "60H8/x8", "--out", folder.path(name), ...args)).toMatch(message);
  expect(folder.list()).toEqual([]);
});

test("pictures have Latin, Cyrillic and Greek letters without the system's fonts", async () => {
  const letters = [..."RSЖЯσΔ≤ "];
  const pictures = await Promise.all(
    letters.map((letter) => {
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20" font-family="${FONT_FAMILY}"><text y="15">${letter}</text></svg>`;
      return rasterise({ id: "letter", title: "", description: "", svg, width: 20, height: 20 });
    }),
  );
  // Missing letters would all be the same blank or box.
  expect(new Set(pictures).size).toBe(letters.length);
});

import fc from "fast-check";
import { unparse } from "papaparse";
import { decodeText } from "../../src/cli/files/decode";
import { parseDelimited } from "../../src/cli/files/delimited";
import { CLOSING, closingLink, delimited, kvalitet, LINKS, refusal, solveJson, useFolder } from "../support/command";

const folder = useFolder();
const SEED = { seed: 286, numRuns: 300 };

function encode(text, encoding) {
  const signs = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from([...text].map((sign) => signs.indexOf(sign)));
}

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1251": (text) => encode(text, "windows-1251"),
};

const LAYOUTS = {
  commas: delimited(LINKS, ","),
  "commas and spaces": delimited(LINKS, ", "),
  "commas with quoted decimal commas": delimited(LINKS, '","', ",").replace(/^.*$/gm, '"$&"'),
  semicolons: delimited(LINKS, ";", ","),
  "semicolons lined up with tabs": delimited(LINKS, ";\t", ","),
  tabs: delimited(LINKS, "\t", ","),
  "a declared separator": `sep=!\n${delimited(LINKS, "!", ",")}`,
  "a title with commas and empty rows": `Цепь, вариант 7, лист 1\n\n;;;;\n${delimited(LINKS, ";", ",")}\n;;;;\n\n`,
  "a title with a semicolon": `Узел; цепь А\n${delimited(LINKS, ",")}`,
  "commas and remarks with semicolons": delimited(
    [[...LINKS[0], "Заметка"], ...LINKS.slice(1).map((row) => [...row, "а; б"])],
    ",",
  ),
  "no header": delimited(LINKS.slice(1), ";", ","),
  "carriage returns alone": delimited(LINKS, ";").replaceAll("\n", ""),
};

async function expectClosing(...args) {
  const [solution] = (await solveJson("chain", ...args)).solutions;
  expect(closingLink(solution)).toEqual(CLOSING);
  expect(solution.inputs.links.map(({ name }) => name)).toEqual(["Корпус", "Кольцо", "Втулка"]);
}

describe("a text table", () => {
  test.each(Object.entries(LAYOUTS))("with %s reads in every encoding", async (_, text) => {
    for (const save of Object.values(ENCODINGS)) await expectClosing(folder.write("links.csv", save(text)));
  });

  test.each(["cp866", "koi8-r", "x-mac-cyrillic"])("in %s is read only when told so", async (encoding) => {
    const path = folder.write("links.csv", encode(LAYOUTS.semicolons, encoding));
    expect(await refusal("solve", "chain", path)).toContain("--encoding");
    await expectClosing(path, "--encoding", encoding);
  });

  test("of one column keeps its decimal commas", () => {
    expect(parseDelimited("Размер, мм\n77+0,2\n3-0,08").rows).toEqual([["Размер, мм"], ["77+0,2"], ["3-0,08"]]);
    expect(parseDelimited("20,01, 20,02", { isList: true }).rows).toEqual([["20,01, 20,02"]]);
  });

  test.each([
    ["decimal commas among separating ones", delimited(LINKS, ",", ","), /Row 2: .*semicolons/],
    ["an unclosed quote", LAYOUTS.semicolons.replace("Кольцо", '"Кольцо'), /Row 3: A quotation mark/],
    ["a bad cell below a title", `Цепь\n\n${LAYOUTS.semicolons.replace("-0,08", "много")}`, /Row 5: .*много/],
    [
      "a row that only the task refuses",
      `Цепь\n\n${delimited([[...LINKS[0], "Закон"], LINKS[1], [], [...LINKS[2], "любой"]], ";")}`,
      /Row 6: .*любой/,
    ],
    ["nothing", "", /no rows/],
    ["an .xls inside", Buffer.from("d0cf11e0a1b11ae1", "hex"), /Save it as .xlsx or .csv/],
    ["a web page inside", "<html><table>", /Save it as .xlsx or .csv/],
    ["a cut-off workbook inside", Buffer.from("504b03041400", "hex"), /damaged/],
    ["ten megabytes", "1;1\n".repeat(2_500_000), /too large/],
  ])("with %s is refused by name", async (_, content, message) => {
    const path = folder.write("links.csv", content);
    const said = await refusal("solve", "chain", path);
    expect(said).toMatch(message);
    expect(said.startsWith(`${path}: `)).toBe(true);
  });

  test("of measurements is never cut at its decimal commas", async () => {
    const inspect = (title) => [
      "inspection",
      "25H7",
      "--measurements",
      folder.write("m.csv", `${title}\n25,008\n25,03`),
    ];
    for (const title of ["", "Размер,мм", "Замеры, партия А"]) {
      const { measurements } = (await solveJson(...inspect(title))).solutions[0].inputs;
      expect(measurements.map((row) => Object.values(row).at(-1))).toEqual([25.008, 25.03]);
    }
    expect(await refusal("solve", ...inspect("Замеры,партия А"))).toContain("could be decimal marks or separators");
  });

  test("that is missing, or is a folder, is refused", async () => {
    expect(await refusal("solve", "chain", folder.path("none.csv"))).toContain("no such file");
    expect(await refusal("solve", "chain", folder.path())).toContain("a folder, not a file");
  });

  test("reads back as it was written", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'Ая1-. ,;"\n'), maxLength: 6 });
    const rows = fc.array(fc.tuple(fc.constantFrom("A1", "Вал"), cell, cell), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(
        rows,
        fc.constantFrom(";", "\t", ","),
        fc.constantFrom(...Object.values(ENCODINGS)),
        (body, delimiter, save) => {
          const table = [["name", "note", "size"], ...body];
          const text = unparse(table, { delimiter, quotes: (value) => /[;,]/.test(value) });
          expect(parseDelimited(decodeText(save(text))).rows).toEqual(table);
        },
      ),
      SEED,
    );
  });

  test("with bytes changed at random gives a solution or a worded error", async () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const files = fc.tuple(fc.constantFrom(...Object.values(LAYOUTS)), fc.constantFrom(...Object.values(ENCODINGS)));
    await fc.assert(
      fc.asyncProperty(files, changes, async ([text, save], edits) => {
        const bytes = save(text);
        for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
        const { code, stdout, stderr } = await kvalitet(["solve", "chain", folder.write("links.csv", bytes)]);
        expect(code).toBe(stdout ? 0 : 1);
        expect(stdout + stderr).not.toMatch(/NaN|undefined|(?!\n)\p{Cc}/u);
      }),
      SEED,
    );
  });
});

describe("a workbook", () => {
  const withLinks = (change) =>
    folder.workbook("links.xlsx", (book) => {
      const sheet = book.addWorksheet("Цепь");
      sheet.addRows([["Цепь А"], [], ...LINKS]);
      change(sheet);
    });

  test("is read as its reader sees it", async () => {
    const path = await withLinks((sheet) => {
      sheet.mergeCells("A1:E1");
      sheet.mergeCells("E5:E6");
      sheet.getCell("A4").value = { richText: [{ text: "Кор" }, { text: "пус", font: { bold: true } }] };
      sheet.getCell("C4").value = { formula: "0.3-0.1", result: 0.3 - 0.1 };
      sheet.getCell("D4").value = { formula: "1-1", result: 0 };
      sheet.getCell("B6").value = "12,5";
    });
    await expectClosing(path);
  });

  test.each([
    ["a number that Excel made a date", { value: new Date(Date.UTC(2024, 4, 12)) }, /Row 6: .*12\.05\.2024/],
    ["a percentage", { value: 0.125, numFmt: "0.0%" }, /Row 6: .*12\.5%/],
    ["an error", { value: { error: "#REF!" } }, /Row 6: .*#REF!/],
    ["a formula that was never computed", { value: { formula: "25/2" } }, /formula in B6/],
  ])("with %s is refused", async (_, cell, message) => {
    const path = await withLinks((sheet) => Object.assign(sheet.getCell("B6"), cell));
    expect(await refusal("solve", "chain", path)).toMatch(message);
  });

  test("with a cell in its far corner is refused at once", async () => {
    const path = await withLinks((sheet) => (sheet.getCell("XFD50000").value = 1));
    expect(await refusal("solve", "chain", path)).toContain("too large");
  });

  test("of several sheets says which one is read, and gives another by name", async () => {
    const path = await folder.workbook("book.xlsx", (book) => {
      book.addWorksheet("Hidden", { state: "hidden" }).addRow([1, 2]);
      book.addWorksheet("Notes").addRow(["Read me"]);
      book.addWorksheet("One").addRows(LINKS.slice(0, 3));
      book.addWorksheet("Два").addRows(LINKS);
    });
    expect((await kvalitet(["solve", "chain", path])).stderr).toContain('reading the sheet "One"');
    await expectClosing(`${path}#два`);
    expect(await refusal("solve", "chain", `${path}#Three`)).toContain("Notes, One, Два");
  });
});

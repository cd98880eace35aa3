import fc from "fast-check";
import {
  CLOSING,
  closingLink,
  delimited,
  figure,
  kvalitet,
  LINKS,
  refusal,
  solveJson,
  useFolder,
} from "../support/command";

const folder = useFolder();

const each = (list, ...args) => solveJson(...args, "--each", folder.write("variants.csv", list));
const brief = ({ solutions }) =>
  solutions.map(({ variant, line, inputs }) => [variant, line, Object.values(inputs)[0]]);

test("a bad line is reported by number, and the rest are solved", async () => {
  const path = folder.write("fits.txt", "# Group 1\nØ95H8/e8\n\n60H8/w8\n1,5H7/g6\n");
  const { code, stdout, stderr } = await kvalitet(["solve", "fit", "--each", path]);
  expect(code).toBe(1);
  expect(stdout.match(/^Variant.*/gm)).toEqual([
    expect.stringMatching(/^Variant 1\. .*95 H8\/e8/),
    expect.stringMatching(/^Variant 3\. .*1\.5 H7\/g6/),
  ]);
  expect(stderr).toMatch(/fits\.txt, line 4: 60H8\/w8: There is no fundamental deviation "w"/);
  expect(stderr).toContain("Variant 3 of 3\nSolved 2 of 3. Lines with errors: 4.\n");
  expect((await solveJson("fit", "--each", path)).failures).toEqual([
    { task: "fit", variant: "2", line: 4, code: "unknownLetter", message: expect.stringContaining('"w"') },
  ]);
});

test("on a screen the progress counts in place and is erased", async () => {
  const { code, stderr } = await kvalitet(["solve", "fit", "--each", folder.write("fits.txt", "60H8/x8\n45E8/h6")], 80);
  expect([code, stderr]).toEqual([0, "\r\x1b[KVariant 1 of 2\r\x1b[KVariant 2 of 2\r\x1b[KSolved 2 of 2.\n"]);
});

test("a numbered list keeps its numbers", async () => {
  expect(brief(await each("7. 160H7/g6\n12) 60H8/x8", "fit"))).toEqual([
    ["7", 1, "160H7/g6"],
    ["12", 2, "60H8/x8"],
  ]);
});

test("columns are named by option or label; a blank cell takes the command's value", async () => {
  const key = await each(
    "Задание 1\nВариант;Посадка;edition\n4а;60JS7/h7;1982\n5;20JS7/h7;",
    "fit",
    "--edition",
    "2010",
  );
  expect(brief(key)).toEqual([
    ["4а", 3, "60JS7/h7"],
    ["5", 4, "20JS7/h7"],
  ]);
  expect(key.solutions.map(({ inputs }) => inputs.edition)).toEqual(["1982", "2010"]);
});

test("a column that nothing uses is named", async () => {
  const { stderr } = await kvalitet(["solve", "fit", "--each", folder.write("v.csv", "fit;edtion\n60H8/x8;2010")]);
  expect(stderr).toContain("Columns not used: edtion");
});

test("placeholders fill a designation", async () => {
  const key = await each("d;D;shaft\n1,5;9;g6\n60;9;\n40;9;k6", "fit", "{d}H7/{Shaft}");
  expect(brief(key)).toEqual([
    ["1", 2, "1,5H7/g6"],
    ["3", 4, "40H7/k6"],
  ]);
  expect(key.failures).toMatchObject([{ line: 3, code: "valueMissing" }]);
});

test("placeholders fill a table and an option", async () => {
  const scheme = folder.write("scheme.csv", delimited(LINKS, ";").replace("77", "{body}").replace("0.08", "{ring}"));
  const key = await each("variant,body,ring,top\n1,77,0.08,62\n2,80,0.1,64.9", "chain", scheme, "--max", "{top}");
  expect(key.solutions.map(closingLink)).toEqual([CLOSING, [64.5, 0.45, 0.05]]);
  expect(key.solutions.map(({ verdict }) => verdict)).toEqual(["pass", "fail"]);
});

test("a list of table files finds them beside itself", async () => {
  folder.write("a.csv", delimited(LINKS, ";"));
  const key = await each("a.csv\nlost.csv", "chain");
  expect(key.solutions.map(closingLink)).toEqual([CLOSING]);
  expect(key.failures).toMatchObject([{ line: 2, code: "pathMissing" }]);
});

test("every task of the command is solved for each variant", async () => {
  const { solutions } = await each("60H8/x8\n45E8/h6", "fit", "+", "fit-table");
  expect(solutions.map(({ variant, task }) => `${variant} ${task}`)).toEqual([
    "1 fit",
    "1 fit-table",
    "2 fit",
    "2 fit-table",
  ]);
  expect(figure(solutions[3], "Upper deviation of the hole")).toBe(0.089);
});

test("a row cut by a decimal comma, or with unnamed columns, is not solved", async () => {
  expect((await each("variant,fit\n1,60H8/x8\n2,1,5H7/g6", "fit")).failures).toMatchObject([
    { line: 3, code: "rowTooWide" },
  ]);
  expect((await each("1;60H8/x8", "fit")).failures).toMatchObject([{ code: "variantColumnsUnnamed" }]);
});

test.each([
  ["", [], /no rows/],
  ["60H8/x8", ["45E8/h6"], /needs a header/],
  ["size\n60", ["{size}H7/{shaft}"], /no column "shaft"/],
  ["fit;Посадка\n60H8/x8;45E8/h6", [], /mean the same/],
  ["d;d\n60;45", ["{d}H7/g6"], /mean the same/],
  ["variant;edition\n1;2010", [], /Give <fit>/],
  ["1;60H8/x8\nvariant;fit\n2;45E8/h6", [], /Row 1: There is data above the header/],
])("the list %j is refused as a whole", async (list, args, message) => {
  expect(await refusal("solve", "fit", ...args, "--each", folder.write("v.csv", list))).toMatch(message);
});

test("any list gives solutions or worded errors", async () => {
  const piece = fc.constantFrom(
    "variant",
    "fit",
    "edition",
    "d",
    "60",
    "H7/g6",
    "1. ",
    "#",
    "{d}",
    '"',
    ";",
    ",",
    "\t",
    "\n",
    " ",
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: piece, maxLength: 14 }), fc.subarray(["{d}H7/g6"]), async (list, args) => {
      const { code, stderr } = await kvalitet(["solve", "fit", ...args, "--each", folder.write("v.csv", list)]);
      expect(code).toBeLessThan(2);
      expect(stderr).not.toMatch(/undefined|NaN/);
    }),
    { seed: 286, numRuns: 300 },
  );
});

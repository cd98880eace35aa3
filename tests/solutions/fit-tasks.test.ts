import { LANGUAGES } from "../../src/core/language";
import { findTask } from "../../src/solutions";
import { cellText } from "../../src/solutions/model/cell";
import type { GridField } from "../../src/solutions/model/fields";
import { extentOf } from "../../src/solutions/model/given";
import { plainMath } from "../../src/solutions/model/plain-math";
import { COURSE_FITS } from "../support/course-fits";
import { liveDifferences, liveSheet } from "../support/live-sheet";
import { solutionOf, solve, tableOf } from "../support/tasks";

const equationsOf = ({ steps }) => steps.flatMap(({ equations = [] }) => equations.map(plainMath));
const textOf = ({ steps }) => steps.map(({ text = "" }) => text).join(" ");
const rowsOf = (solution, id) =>
  tableOf(solution, id).map((row) => row.map((cell) => cellText(cell, "en")).join(" | "));
const failureOf = (id, inputs) => solve(id, inputs).catch(({ code, place }) => ({ code, ...place }));
const measured = (...sizes) => sizes.map((size) => ({ measured: size }));

describe("a fit in full", () => {
  test("45 E8/h6 comes out step for step", async () => {
    const solved = await solutionOf("fit", { fit: "45 E8/h6" });
    expect(solved.steps.map(({ title }) => title)).toEqual([
      "System of the fit",
      "Type of the fit",
      "Nominal size",
      "Mating parts",
      "Tolerance classes",
      "Tolerance grades",
      "Limit deviations",
      "Limit sizes",
      "Tolerances of the hole and the shaft",
      "Limit clearances",
      "Mean clearance",
      "Fit tolerance",
      "Name and use",
    ]);
    expect(equationsOf(solved)).toEqual([
      "D = d = 45 mm",
      "ES = +89 µm = +0.089 mm",
      "EI = +50 µm = +0.050 mm",
      "es = 0",
      "ei = −16 µm = −0.016 mm",
      "Dmax = D + ES = 45 + 0.089 = 45.089 mm",
      "Dmin = D + EI = 45 + 0.050 = 45.050 mm",
      "dmax = d + es = 45 + 0 = 45.000 mm",
      "dmin = d + ei = 45 + (−0.016) = 44.984 mm",
      "TD = Dmax − Dmin = 45.089 − 45.050 = 0.039 mm",
      "TD = ES − EI = 0.089 − 0.050 = 0.039 mm",
      "Td = dmax − dmin = 45.000 − 44.984 = 0.016 mm",
      "Td = es − ei = 0 − (−0.016) = 0.016 mm",
      "Smax = Dmax − dmin = 45.089 − 44.984 = 0.105 mm",
      "Smax = ES − ei = 0.089 − (−0.016) = 0.105 mm",
      "Smin = Dmin − dmax = 45.050 − 45.000 = 0.050 mm",
      "Smin = EI − es = 0.050 − 0 = 0.050 mm",
      "Sm = (Smax + Smin)/2 = (0.105 + 0.050)/2 = 0.0775 mm",
      "T = Smax − Smin = 0.105 − 0.050 = 0.055 mm",
      "T = TD + Td = 0.039 + 0.016 = 0.055 mm",
    ]);
    expect(textOf(solved)).toMatch(/shaft-basis system.*clearance fit.*IT8.*IT6.*easy running.*not as a preferred/);
  });

  test("60 H8/x8 does, in Russian", async () => {
    const solved = await solutionOf("fit", { fit: "Ø60 Н8/х8" }, "ru");
    expect(equationsOf(solved).slice(-7)).toEqual([
      "Nmax = dmax − Dmin = 60,168 − 60,000 = 0,168 мм",
      "Nmax = es − EI = 0,168 − 0 = 0,168 мм",
      "Nmin = dmin − Dmax = 60,122 − 60,046 = 0,076 мм",
      "Nmin = ei − ES = 0,122 − 0,046 = 0,076 мм",
      "Nср = (Nmax + Nmin)/2 = (0,168 + 0,076)/2 = 0,122 мм",
      "TП = Nmax − Nmin = 0,168 − 0,076 = 0,092 мм",
      "TП = TD + Td = 0,046 + 0,046 = 0,092 мм",
    ]);
    expect(textOf(solved)).toMatch(/системе отверстия.*с натягом.*прессовая тяжёлая/);
    expect(solved.figures.map(({ id }) => id)).toEqual(["zones", "parts"]);
    expect(solved.notes).toEqual([]);
  });

  test("60 Js8/h7 does, with its chances and its bell curve", async () => {
    const solved = await solutionOf("fit", { fit: "60 Js8/h7" });
    expect(equationsOf(solved).slice(-11)).toEqual([
      "Smax = Dmax − dmin = 60.023 − 59.970 = 0.053 mm",
      "Smax = ES − ei = 0.023 − (−0.030) = 0.053 mm",
      "Nmax = dmax − Dmin = 60.000 − 59.977 = 0.023 mm",
      "Nmax = es − EI = 0 − (−0.023) = 0.023 mm",
      "Sm = (Smax − Nmax)/2 = (0.053 − 0.023)/2 = 0.015 mm",
      "T = Smax + Nmax = 0.053 + 0.023 = 0.076 mm",
      "T = TD + Td = 0.046 + 0.030 = 0.076 mm",
      "σ = √(TD² + Td²)/6 = √(46² + 30²)/6 = 9.153 µm",
      "z = Sm/σ = 15/9.153 = 1.639",
      "PS = 0.5 + Φ(z) = 0.5 + 0.4494 = 0.9494",
      "PN = 1 − PS = 1 − 0.9494 = 0.0506",
    ]);
    expect(solved.figures.map(({ id }) => id)).toEqual(["zones", "parts", "bell"]);
    expect(solved.conclusion).toContain("clearance is 94.94%, and of an interference 5.06%");
  });

  test.each(COURSE_FITS)("the numbers put into each formula of %s give its result", async (fit) => {
    const worked = equationsOf(await solutionOf("fit", { fit })).flatMap((line) => {
      const [, numbers, result] = / = (.*\d.*?) = ([\d.]+) mm$/.exec(line.replace(/^.*? = [^=]+(?= = )/, "")) ?? [];
      return numbers ? [[numbers.replaceAll("−", "-"), Number(result)]] : [];
    });
    expect(worked).toHaveLength(15);
    for (const [numbers, result] of worked) expect(new Function(`return ${numbers}`)()).toBeCloseTo(result, 9);
  });

  test.each([
    ["25 H7/g6", /close running fit.*among the preferred/],
    ["25 G7/h6", /close running fit.*not as a preferred/],
    ["25 H7/h6", /both the hole-basis and the shaft-basis.*sliding/],
    ["2 H7/p6", /light press.*its type is not the usual one/],
    ["11 G7/k6", /neither system.*no traditional name.*not among/],
  ])("%s is named as handbooks name it", async (fit, words) => {
    expect(textOf(await solutionOf("fit", { fit }))).toMatch(words);
  });

  test.each([
    [{ fit: "25 H8/js7" }, /25 js7 is ±10 µm against ±10.5 µm. This solution follows GOST/],
    [{ fit: "25 H8/js7", edition: "2010" }, /25 js7 is ±10 µm against ±10.5 µm. This solution follows ISO/],
    [{ fit: "1 H11/a11" }, /only over 1 mm: 1 a11/],
    [{ fit: "600 H7/g6" }, /from 1 to 500 mm/],
    [{ fit: "1.2 H11/h18" }, /too coarse/],
  ])("%j gets its note", async (inputs, note) => {
    expect((await solutionOf("fit", inputs)).notes).toEqual([expect.stringMatching(note)]);
  });
});

test("a fit table keeps a blank column, and notes an edition's difference once", async () => {
  const solved = await solutionOf("fit-table", { fits: ["25 H8/js7", "", "25 F8/js7"] });
  expect(rowsOf(solved, "summary")).toContain("Maximum clearance | Smax | 0.043 |  | 0.063");
  expect(solved.figures.map(({ id }) => id)).toEqual(["zones1", "zones3"]);
  expect(solved.notes.join().match(/25 js7/g)).toHaveLength(1);
});

describe("fits of a system", () => {
  test("H10 at 10 mm forms the course's three fits", async () => {
    expect(rowsOf(await solutionOf("fit-system", { size: 10, grade: "10", class: "H10" }), "fits").slice(1)).toEqual([
      "H10/d10 | clearance | 0.156 | 0.040 | — | — | 0.116",
      "H10/h10 | clearance | 0.116 | 0.000 | — | — | 0.116",
      "H10/js10 | transition | 0.087 | — | 0.029 | — | 0.116",
    ]);
  });

  test.each([
    ["h10", "Clearance fits: D10/h10, H10/h10, A11/h10, B11/h10, C11/h10, D11/h10, H11/h10."],
    ["d10", "Clearance fits: H10/d10, H11/d10."],
    ["JS10", "Transition fits: JS10/h10, JS10/h11."],
  ])("%s is paired with its mates in both grades", async (name, fits) => {
    const { conclusion } = await solutionOf("fit-system", { size: 10, grade: "IT11", secondGrade: 10, class: name });
    expect(conclusion).toContain(fits);
  });

  test("a class that the size lacks is left out of the diagram", async () => {
    const drawn = async (size) => (await solutionOf("fit-system", { size, grade: "6" })).figures[0].description;
    expect(await drawn(25)).toContain("t6 +54/+41");
    expect(await drawn(24)).not.toContain("t6");
  });
});

describe("choosing a fit", () => {
  test("an interference is given as positive limits", async () => {
    const solved = await solutionOf("fit-choice", { size: 60, need: "натяг", min: 0.076, max: 0.168 });
    expect(rowsOf(solved, "candidates").slice(1)).toEqual(["H8/x8 | 0.076 | 0.168 | 0.092 | yes | recommended"]);
    expect(solved).toMatchObject({ verdict: "pass", conclusion: expect.stringContaining("Choose Ø60 H8/x8") });
  });

  test("when none suits, the nearest are shown as unsuitable", async () => {
    const solved = await solutionOf("fit-choice", { size: 60, need: "interference", min: 0.076, max: 0.167 });
    expect(rowsOf(solved, "candidates")[1]).toBe("H8/x8 | 0.076 | 0.168 | 0.092 | no | recommended");
    expect(equationsOf(solved).at(-1)).toBe("Nmax = es − EI = 0.168 − 0 = 0.168 mm > 0.167 mm");
    expect(solved).toMatchObject({ verdict: "fail", conclusion: expect.stringContaining("No recommended fit") });
  });
});

describe("an inspection sheet", () => {
  test("judges each part, skips one not yet measured, and counts", async () => {
    const solved = await solutionOf("inspection", { class: "25h7", measurements: measured(25, "", "24,978", 25.002) });
    expect(rowsOf(solved, "measurements").slice(1, 5)).toEqual([
      " | 25 | 0 | ok",
      " |  |  | ",
      " | 24.978 | -0.022 | scrap",
      " | 25.002 | +0.002 | rework",
    ]);
    expect(solved).toMatchObject({
      verdict: "fail",
      conclusion: "Parts measured: 3. Good: 1. To rework: 1. Scrap: 1.",
    });
  });

  test("passes when every part is good", async () => {
    expect((await solutionOf("inspection", { class: "20±0,1", measurements: measured(19.9, 20.1) })).verdict).toBe(
      "pass",
    );
  });

  test.each([
    ["a column", [[25.01], ["25,02"], [25.03]]],
    [
      "a column beside an empty one",
      [
        ["Вал 7", ""],
        [25.01, ""],
        [25.02, ""],
        [25.03, ""],
      ],
    ],
    ["a row", [[25.01, 25.02, 25.03]]],
    [
      "numbered rows",
      [
        [1, 25.01],
        [2, 25.02],
        [3, 25.03],
      ],
    ],
    [
      "a table in µm",
      [
        ["Размер, мкм", "№"],
        [25_010, 1],
        ["", ""],
        [25_020, 2],
        [25_030, 3],
      ],
    ],
  ])("takes its sizes from %s", async (_, table) => {
    const { task } = await findTask("inspection").load();
    const rows = (task.fields.measurements as GridField).adopt(table);
    expect(rows.map((row) => row.measured)).toEqual([25.01, 25.02, 25.03]);
  });
});

test.each([
  ["fit", { fit: "H7/g6" }, { code: "sizeMissing", field: "fit" }],
  ["fit-table", { fits: ["25 H7/g6", "20 H7/t6"] }, { code: "letterAbsent", field: "fits", row: 2 }],
  ["fit-system", { size: 4000, grade: "7" }, { code: "sizeBeyondStandard", field: "size" }],
  ["fit-system", { size: 600, grade: "7", secondGrade: "01" }, { code: "gradeAbsent", field: "secondGrade" }],
  ["fit-system", { size: 20, grade: "7", class: "±0.1" }, { code: "classExpected", field: "class" }],
  ["fit-choice", { size: 0, min: 0, max: 1 }, { code: "notPositive", field: "size" }],
  ["fit-choice", { size: 50, min: 0.2, max: 0.1 }, { code: "leastAboveGreatest", field: "max" }],
  ["inspection", { class: "H7", size: -1, measurements: measured(25) }, { code: "notPositive", field: "size" }],
  ["inspection", { class: "25H7", measurements: [] }, { code: "valueMissing", field: "measurements" }],
  ["inspection", { class: "25H7", feature: "shaft", measurements: measured(25) }, { field: "feature" }],
  [
    "inspection",
    { class: "25H7", measurements: measured(25, "x") },
    { code: "notANumber", row: 3, column: "measured" },
  ],
  ["inspection", { class: "25H7", measurements: measured(...Array(1001).fill(25)) }, { code: "tableTooLong" }],
])("%s blames the right input (%#)", async (id, inputs, failure) => {
  expect(await failureOf(id, inputs)).toMatchObject(failure);
});

describe.each(LANGUAGES)("formulas in a spreadsheet, in %s", (language) => {
  test.each([
    ["fit", { fit: "25 H8/js7", edition: "2010" }],
    ["fit", { fit: "60 H7/n6" }],
    ["fit-table", { fits: ["25 H7/h6", "", "5 H7/p6", "60 JS8/js7", ...COURSE_FITS] }],
    ["fit-system", { size: 5, grade: "6", secondGrade: "7", class: "h6", letters: "all", edition: "2010" }],
    ["fit-choice", { size: 60, need: "interference", min: 0.076, max: 0.167, basis: "shaft" }],
    ["fit-choice", { size: 25, min: -0.0105, max: 0.0435, basis: "all", edition: "2010" }],
    ["inspection", { class: "20±0,1", measurements: measured(19.8, "", 20.1) }],
    ["inspection", { class: "20±0,1", feature: "hole", measurements: measured(19.8, 20.2) }],
    ["inspection", { class: "js7", size: 25, feature: "shaft", edition: "2010", measurements: measured(25.0105) }],
  ])("give the values of %s (%#)", async (id, inputs) => {
    expect(await liveDifferences(await solve(id, inputs, language))).toEqual([]);
  });

  test("follow an edited fit", async () => {
    const solved = await solve("fit", { fit: "60 H7/k6" }, language);
    const sheet = await liveSheet(solved);
    await sheet.set([extentOf(solved.given.fit).from, "25 N7/h6"]);
    expect(sheet.differences(await solve("fit", { fit: "25 N7/h6" }, language))).toEqual([]);
    sheet.close();
  });
});

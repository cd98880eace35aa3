import fc from "fast-check";
import { attempt, KvalitetError } from "../../src/core/errors";
import { readFit } from "../../src/core/fits/fit";
import { LETTERS } from "../../src/core/notation/tolerance-class";
import { cellsOf, isFrozen, withRoomToGrow } from "../../src/export/portable/freezing";
import { solveTask } from "../../src/solutions/model/task";
import { differences, layoutOf, portable } from "../support/exports";
import { cellAt, describeInLibreOffice, ERROR, recalculate, valueAt } from "../support/libreoffice";
import { solve } from "../support/tasks";

/** Types the inputs of `changed` into the sheet that was saved for a task of the same shape. */
function retype(sheet, changed) {
  const { positionOf } = layoutOf(changed);
  for (const cell of cellsOf(changed)) {
    if (cell.role === "input" && !cell.formula)
      cellAt(sheet, positionOf(cell)).value = cell.value === "" ? null : cell.value;
  }
}

test.each([
  ["fit-table", {}],
  ["chain", {}],
  ["chain", { method: "prob", min: 2.1, max: 2.7 }],
])("%s with %j has no frozen cell", async (id, more) => {
  const solved = withRoomToGrow(await solve(id, { ...(await solve(id)).inputs, ...more }));
  expect(cellsOf(solved).filter((cell) => isFrozen(cell, solved))).toEqual([]);
});

test.each([
  ["of angles", [{ nominal: "30°15'", upper: "+10'", lower: 0, ratio: 1 }]],
  ["of over 500 links", Array(501).fill({ nominal: 10, upper: 0.1, ratio: 1 })],
])("a chain %s has its answers frozen", async (_, links) => {
  const solved = await solve("chain", { links });
  const answers = cellsOf(solved).filter(({ role }) => role === "key");
  expect(new Set(answers.map((cell) => isFrozen(cell, solved)))).toEqual(new Set([true]));
});

describeInLibreOffice("a portable fit table", () => {
  test("follows 300 new fits in both languages and both editions", async () => {
    const toleranceClass = fc
      .tuple(fc.constantFrom(...LETTERS), fc.integer({ min: 4, max: 13 }))
      .map((parts) => parts.join(""));
    const size = fc.oneof(
      fc.integer({ min: 1, max: 5000 }).map((tenths) => tenths / 10),
      fc.constantFrom(3, 18, 30, 50, 500, 630, 3150),
    );
    const fit = fc
      .tuple(size, toleranceClass, toleranceClass)
      .map(([nominal, hole, shaft]) => `${nominal} ${hole.toUpperCase()}/${shaft}`)
      .filter((text) => !(attempt(() => readFit(text, undefined, "2010")) instanceof KvalitetError));
    const fits = ["60 H8/h8", "25 JS7/js7", ...fc.sample(fit, { seed: 25347, numRuns: 298 })];
    const languages = ["en", "ru", "en", "ru", "en", "ru"] as const;
    const saved = await Promise.all(
      languages.map((language) => solve("fit-table", { fits: Array(48).fill("20 H7/g6") }, language)),
    );
    const changed = await Promise.all(
      languages.map((language, index) =>
        solve(
          "fit-table",
          { fits: fits.slice(index * 50, index * 50 + 50), edition: index % 3 ? "1982" : "2010" },
          language,
        ),
      ),
    );
    const { worksheets } = await recalculate(await portable(...saved), ({ worksheets }) =>
      changed.forEach((each, index) => retype(worksheets[index], each)),
    );
    expect(changed.flatMap((each, index) => differences(worksheets[index], each)).slice(0, 20)).toEqual([]);
  });
});

describeInLibreOffice("a portable chain check", () => {
  const EVERY_COLUMN = { class: "", incline: "", law: "", alpha: "", cpk: "" };
  const SAVED = [
    { name: "A1", nominal: 50, upper: 0.1, lower: 0, ratio: 1, ...EVERY_COLUMN },
    { name: "A2", nominal: 20, upper: 0, lower: -0.1, ratio: -1 },
  ];

  /** The saved task, and the same task with other inputs in a grid of the same height. */
  async function pairFor({ links, ...others }, language) {
    // The table of rejects is there only if limits were given.
    const saved = await solve("chain", { links: SAVED, ...("min" in others && { min: 29, max: 31 }) }, language);
    const roomy = withRoomToGrow(saved);
    const spareRows = roomy.given.links["rows"].length - links.length;
    const inputs = { links: links.map((link) => ({ ...EVERY_COLUMN, ...link })), ...others };
    return { saved, roomy, changed: attempt(() => solveTask(saved.task, inputs, { language, spareRows })) };
  }

  const MIXED = [
    { name: "=1+1", nominal: 120, class: "H9", ratio: "ув" },
    { nominal: "36h11", ratio: "-" },
    { nominal: "9 -0,05/-0,15", ratio: -0.5 },
    {},
    { nominal: 30, class: "±0,1", ratio: -1, incline: 60, alpha: 0.2 },
    { nominal: 25, class: "js7", upper: 0.0105, lower: -0.0105, ratio: -1, cpk: 1.33 },
    { nominal: 0, upper: 0.02, lower: "-", ratio: 1 },
    { nominal: 4, ratio: -1 },
  ];
  const CHANGES = [
    { links: [...SAVED, { name: "A3", nominal: 29, upper: 0.05, lower: -0.02, ratio: -1 }], min: 0.9, max: 1.2 },
    ...["maxmin", "prob", "mrss"].map((method) => ({ links: MIXED, method, min: 35.1, max: 35.4 })),
    {
      links: SAVED.map((link, index) => ({ ...link, law: ["uniform", "triangular"][index] })),
      method: "prob",
      risk: 1,
    },
    { links: [SAVED[0]], method: "mrss", t: 2 },
    {
      links: [
        { nominal: 50, upper: 0.1 },
        { nominal: -20, lower: -0.1 },
      ],
    },
  ];

  test("follows new links, methods, laws and limits", async () => {
    const pairs = await Promise.all(CHANGES.map((inputs, index) => pairFor(inputs, index % 2 ? "ru" : "en")));
    expect(pairs.filter(({ changed }) => changed instanceof KvalitetError)).toEqual([]);
    const { worksheets } = await recalculate(await portable(...pairs.map(({ saved }) => saved)), ({ worksheets }) =>
      pairs.forEach(({ changed }, index) => retype(worksheets[index], changed)),
    );
    expect(pairs.map(({ changed }, index) => differences(worksheets[index], changed))).toEqual(pairs.map(() => []));
  });

  const FAULTS = [
    { nominal: 10, upper: -0.1, lower: 0.1, ratio: 1 },
    { nominal: 10, upper: 0.1 },
    { nominal: -10, upper: 0.1, ratio: 1 },
    { name: "A3", upper: 0.1, ratio: 1 },
    { nominal: "-", upper: 0.1, ratio: 1 },
    { name: "AΔ", nominal: 30, upper: 0.2, ratio: -1 },
    { name: "Итого", nominal: 30, upper: 0.2, ratio: -1 },
    { nominal: "ten", upper: 0.1, ratio: 1 },
    { nominal: 10, upper: "a lot", ratio: 1 },
    { nominal: 10, upper: 0.1, ratio: "maybe" },
    { nominal: 10, class: "t6", ratio: 1 },
    { nominal: 10, class: "h7", upper: 0.1, ratio: 1 },
    { nominal: 10, class: "12h7", ratio: 1 },
    { nominal: 10, upper: 0.1, ratio: 1, law: "Poisson" },
    { nominal: "30°", upper: 0.1, ratio: 1 },
  ];

  test("shows an error, not a number, for each link that core refuses", async () => {
    const pairs = await Promise.all(FAULTS.map((link) => pairFor({ links: [...SAVED, link] }, "en")));
    expect(pairs.filter(({ changed }) => !(changed instanceof KvalitetError))).toEqual([]);
    const { saved, roomy } = pairs[0];
    const { positionOf } = layoutOf(roomy);
    const { cell } = roomy.given.links["rows"][SAVED.length];
    const { worksheets } = await recalculate(await portable(...FAULTS.map(() => saved)), ({ worksheets }) =>
      FAULTS.forEach((link, index) =>
        Object.entries(link).forEach(
          ([key, value]) => (cellAt(worksheets[index], positionOf(cell(key))).value = value),
        ),
      ),
    );
    const answers = cellsOf(roomy).filter(({ role, value }) => role === "key" && typeof value === "number");
    const shown = FAULTS.map(
      (_, index) => new Set(answers.map((answer) => valueAt(worksheets[index], positionOf(answer)))),
    );
    expect(shown).toEqual(FAULTS.map(() => new Set([ERROR])));
  });
});

import { LANGUAGES } from "../../src/core/language";
import { TASKS } from "../../src/solutions";
import { proseLines } from "../../src/solutions/model/prose";
import { HEAD, layOut, TEXT } from "../../src/solutions/sheet/layout";
import { describeInBrowser } from "../support/browser";
import { useFigureCheck } from "../support/figures";
import { solve } from "../support/tasks";

const CASES = TASKS.flatMap(({ id }) => LANGUAGES.map((language) => [id, language] as const));
const KEY = /^[a-z][a-z\d]*$/i;

test("task ids are unique", () => {
  expect(new Set(TASKS.map(({ id }) => id)).size).toBe(TASKS.length);
});

describe.each(CASES)("the example of %s in %s", (id, language) => {
  test("has keys that can name ranges and pictures", async () => {
    const { task, solution } = await solve(id, undefined, language);
    const groups = [
      Object.keys(task.fields),
      [HEAD, TEXT, ...solution.tables.map((table) => table.id)],
      solution.figures.map((figure) => figure.id),
    ];
    for (const keys of groups) {
      expect(keys.filter((key) => !KEY.test(key))).toEqual([]);
      // Excel's names ignore case.
      expect(new Set(keys.map((key) => key.toLowerCase())).size).toBe(keys.length);
    }
  });

  test("is worded in its language, with nothing left undefined", async () => {
    const { solution } = await solve(id, undefined, language);
    const sentences = [
      solution.statement,
      solution.conclusion,
      ...solution.notes,
      ...solution.figures.map(({ description }) => description),
    ];
    expect(
      sentences.filter((text) =>
        language === "ru" ? !/[а-я]{3}/.test(text) : /[а-я]{4}/.test(text) && !/[a-z]{3}/.test(text),
      ),
    ).toEqual([]);
    const everything = JSON.stringify([
      solution.title,
      sentences,
      proseLines(solution, language, 80),
      solution.figures,
    ]);
    expect(everything).not.toMatch(/undefined|NaN|Infinity|\[object/);
  });

  test("lays out with every cell in one place", async () => {
    const solved = await solve(id, undefined, language);
    const cells = solved.solution.tables
      .flatMap(({ rows }) => rows.flat())
      .filter(({ role }) => role !== "label" && role !== "header");
    expect(new Set(cells).size).toBe(cells.length);
    const { inputs } = layOut(solved, { origin: { row: 0, column: 0 }, status: "", withSteps: true });
    expect(Object.keys(inputs)).toEqual(Object.keys(solved.task.fields));
  });
});

describeInBrowser("the examples' drawings", () => {
  const faultsOf = useFigureCheck();

  test.each(CASES)("of %s in %s keep their labels apart", async (id, language) => {
    const { figures } = (await solve(id, undefined, language)).solution;
    expect(figures.length > 0 ? await faultsOf(`example-${id}-${language}`, figures) : []).toEqual([]);
  });
});

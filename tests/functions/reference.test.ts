import { readFileSync } from "node:fs";
import { join } from "node:path";
import vm from "node:vm";
import { gzipSync } from "node:zlib";
import { referencePage } from "../../build/reference-page.cjs";
import { localFormula, searchReference } from "../../src/taskpane/reference";
import { ROOT } from "../support/browser";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const [english, russian] = ["functions.json", "functions.ru.json"].map(
  (name) => JSON.parse(read(`dist/${name}`)).functions,
);

describe("the built functions", () => {
  test("load with nothing but CustomFunctions, and register exactly what the metadata declares", () => {
    const bodies = new Map();
    vm.runInNewContext(read("dist/functions.js"), {
      CustomFunctions: { associate: (id, body) => bodies.set(id, body) },
    });
    expect([...bodies.keys()].sort()).toEqual(english.map(({ id }) => id).sort());
    expect(bodies.get("TOL.ES")([["H8"]], [[60]], null, {})).toEqual([[0.046]]);
  });

  test("weigh at most 80 kB gzipped", () => {
    expect(gzipSync(read("dist/functions.js")).length).toBeLessThanOrEqual(80_000);
  });

  test("have id equal to name, take any type, and are not volatile", () => {
    expect(english.filter(({ id, name, options }) => id !== name || options?.volatile)).toEqual([]);
    expect(new Set(english.flatMap(({ parameters }) => parameters.map(({ type }) => type)))).toEqual(new Set(["any"]));
  });

  test("differ between the languages in their descriptions alone", () => {
    const withoutWords = (entries) =>
      JSON.stringify(entries, (key, value) => (key === "description" ? undefined : value));
    expect(withoutWords(russian)).toBe(withoutWords(english));
    const descriptions = russian.flatMap(({ description, parameters }) => [
      description,
      ...parameters.map((each) => each.description),
    ]);
    expect(descriptions.filter((text) => !/[а-я]/.test(text))).toEqual([]);
  });
});

test("docs/functions.md is what `npm run docs` writes", () => {
  expect(read("docs/functions.md").replaceAll("\r\n", "\n")).toBe(referencePage());
});

test("the pane's reference is searched in both languages at once", () => {
  const namesFor = (query) => searchReference(JSON.parse(read("dist/reference.json")), query).map(({ name }) => name);
  expect(namesFor("НАИБОЛЬШИЙ зазор fit.s")).toEqual(["FIT.SMAX"]);
  expect(namesFor("no such thing")).toEqual([]);
});

test("a formula is shown as a Russian Excel takes it", () => {
  expect(localFormula('=CHAIN.TOL({1.5,"a,1.5";2,3},,0.5)', "ru")).toBe('=CHAIN.TOL({1,5;"a,1.5":2;3};;0,5)');
});

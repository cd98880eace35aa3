import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { at, attempt, fail } from "../../src/core/errors";
import { CATALOGUE } from "../../src/core/messages";
import { ROOT } from "../support/browser";

const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
const sourcesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => readFileSync(join(ROOT, folder, name), "utf8"));

test("every message has Russian with the same values as its English", () => {
  const faulty = Object.entries(CATALOGUE).filter(
    ([, { en, ru }]) => !/[а-я]/.test(ru) || `${placeholders(en)}` !== `${placeholders(ru)}`,
  );
  expect(faulty).toEqual([]);
});

test("no subject reuses another's code, and every code is raised somewhere", () => {
  const declared = sourcesIn("src/core/messages").flatMap((source) => [
    ...source.matchAll(/^ {2}(\w+): (?:invalid|unavailable)\(/gm),
  ]);
  expect(declared.map(([, code]) => code).sort()).toEqual(Object.keys(CATALOGUE).sort());
  const source = sourcesIn("src").join("");
  expect(Object.keys(CATALOGUE).filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});

test("a failure keeps its innermost place, and writes numbers in the reader's language", () => {
  const error = attempt(() =>
    at({ field: "links", row: 9 }, () => at({ row: 2 }, () => fail("sizeBeyondStandard", { size: 3150.5 }))),
  );
  expect(error.place).toEqual({ field: "links", row: 2 });
  expect(error.describe("ru")).toMatch(/^Строка 2: .*3150,5/);
});

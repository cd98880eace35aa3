import { DOMParser } from "@xmldom/xmldom";
import fc from "fast-check";
import { LANGUAGES } from "../../src/core/language";
import { buildReport } from "../../src/export/report";
import { equationLines } from "../../src/export/report/equation-lines";
import { TASKS } from "../../src/solutions";
import { cellText } from "../../src/solutions/model/cell";
import { toMathTree } from "../../src/solutions/model/mathml";
import { joinTex, texWriter } from "../../src/solutions/model/tex";
import { partsOf, rasterise, solveMadeUp } from "../support/exports";
import { convert, describeInLibreOffice } from "../support/libreoffice";
import { solve } from "../support/tasks";

const parse = (xml) =>
  new DOMParser({
    onError: (_, message) => {
      throw new Error(message);
    },
  }).parseFromString(xml, "text/xml");

const all = (node, tag) => [...node.getElementsByTagName(tag)];
const textsOf = (node, tag) =>
  all(node, tag).map((each) => each.textContent.replaceAll("\u200b", "").replaceAll("\u00a0", " "));

async function bodyOf(solved, titlePage?) {
  return parse(partsOf(await buildReport(solved, { rasterise, titlePage }))["word/document.xml"]);
}

const withEquations = (make, language?) =>
  solveMadeUp({}, {}, (_, { tex }) => ({ steps: [{ title: "Step", equations: make(tex) }] }), language);

/** An equation's structure, such as `f(num(a)den(b))`. */
function outline(node) {
  if (node.tagName === "m:r") return node.textContent.replaceAll("\u200b", "");
  const inside = [...node.childNodes].filter(({ tagName }) => !tagName.endsWith("Pr")).map(outline);
  return node.tagName === "m:oMath" ? inside.join("") : `${node.tagName.slice(2)}(${inside.join("")})`;
}

describe.each(TASKS.flatMap(({ id }) => LANGUAGES.map((language) => [id, language] as const)))(
  "the report of %s in %s",
  (id, language) => {
    test("holds the statement, every step, equation, answer and figure, and the conclusion", async () => {
      const solved = await solve(id, undefined, language);
      const { statement, steps, tables, figures, conclusion } = solved.solution;
      const body = await bodyOf([solved]);
      const answers = tables
        .flatMap(({ rows }) => rows.flat())
        .filter(({ role, value }) => role === "key" && value !== "");
      const expected = [
        statement,
        conclusion,
        ...steps.map(({ title }) => title),
        ...answers.map((cell) => cellText(cell, language)),
      ];
      const plain = (text) => text.replaceAll("\u00a0", " ").replaceAll("−", "-");
      expect(textsOf(body, "w:p").map(plain)).toEqual(expect.arrayContaining(expected.filter(Boolean).map(plain)));
      expect(all(body, "m:oMath").length).toBeGreaterThanOrEqual(
        steps.flatMap(({ equations = [] }) => equations).length,
      );
      expect(all(body, "wp:docPr").map((each) => each.getAttribute("descr"))).toEqual(
        figures.map(({ description }) => description),
      );
    });
  },
);

test("the page is A4", async () => {
  const [size] = all(await bodyOf([await solve("fit-table")]), "w:pgSz");
  const millimetres = (name) => Math.round((size.getAttribute(name) / 1440) * 25.4);
  expect([millimetres("w:w"), millimetres("w:h")]).toEqual([210, 297]);
});

test("the first page holds only the task, its data and its scheme", async () => {
  const body = await bodyOf([await solve("fit-table", { fits: ["60 H8/x8", "45 E8/h6"] })]);
  const paragraphs = all(body, "w:p");
  const overleaf = paragraphs.findIndex((each) =>
    all(each, "w:pageBreakBefore").some((flag) => flag.getAttribute("w:val") !== "false"),
  );
  const firstPage = paragraphs.slice(0, overleaf);
  expect(paragraphs[overleaf].textContent).toBe("Solution");
  expect(firstPage.map(({ textContent }) => textContent)).toContain("60 H8/x8; 45 E8/h6");
  expect(firstPage.flatMap((each) => all(each, "w:drawing"))).toHaveLength(1);
  expect(firstPage.map(({ textContent }) => textContent).join()).not.toContain("0.168");
});

test("tables and figures are numbered through several tasks", async () => {
  const solved = await solve("fit-table", { fits: ["60 H8/x8"] }, "ru");
  const numbers = textsOf(await bodyOf([solved, solved]), "w:p").flatMap(
    (text) => /^(Задача|Таблица|Рисунок) \d+/.exec(text)?.[0] ?? [],
  );
  expect(numbers.join(", ")).toBe(
    "Задача 1, Таблица 1, Рисунок 1, Таблица 2, Задача 2, Таблица 3, Рисунок 2, Таблица 4",
  );
});

test("a title page is there only if asked for", async () => {
  const solved = [await solve("fit-table")];
  const page = {
    university: "Bauman",
    department: "Metrology",
    title: "Homework",
    code: "M81069",
    student: "Ann",
    group: "G-1",
    teacher: "Bob",
  };
  expect(textsOf(await bodyOf(solved, page), "w:p").slice(0, 7)).toEqual([
    ...["Bauman", "Metrology", "Homework", "M81069"],
    ...["Student:Ann", "Group:G-1", "Teacher:Bob"],
  ]);
  expect(textsOf(await bodyOf(solved), "w:p")[0]).toBe(solved[0].solution.title);
});

test("a table too wide for the page is continued with its labels, and loses no column", async () => {
  const fits = Array.from({ length: 50 }, (_, index) => `${index + 10} H7/g6`);
  const [, ...parts] = all(await bodyOf([await solve("fit-table", { fits })]), "w:tbl");
  const headers = parts.map((table) => textsOf(all(table, "w:tr")[0], "w:tc"));
  expect(headers.flatMap((cells) => cells.slice(2))).toEqual(fits);
  expect(new Set(headers.map(([first]) => first))).toEqual(new Set(["Fit"]));
  for (const table of parts) {
    const twips = all(table, "w:gridCol").reduce((sum, column) => sum + Number(column.getAttribute("w:w")), 0);
    expect((twips / 1440) * 25.4).toBeCloseTo(165, 0);
  }
});

test("any text of a user's stays text in a well-formed document", async () => {
  const names = [
    "=1+1",
    "</w:t><w:br/>&",
    "a\u0000b\ud800",
    ...fc.sample(fc.string({ unit: "binary", minLength: 1 }), { seed: 1, numRuns: 20 }),
  ];
  const solved = solveMadeUp({}, {}, (_, { tex }) => ({
    steps: names.map((name) => ({ title: name, text: name, equations: [tex`T_{${name}}=1`] })),
  }));
  const parts = partsOf(await buildReport([solved], { rasterise, titlePage: { student: names[2], city: names[1] } }));
  for (const xml of Object.values(parts))
    expect(parse(xml).documentElement.textContent).not.toMatch(/[^\P{Cc}\r\n]|\p{Cs}/u);
  const body = parse(parts["word/document.xml"]);
  expect(textsOf(body, "w:p")).toEqual(expect.arrayContaining(["=1+1", "</w:t><w:br/>&"]));
  expect(textsOf(all(body, "m:oMath")[0], "m:sub")).toEqual(["=1+1"]);
});

test("a link named =1+1 is printed as it is", async () => {
  const body = await bodyOf([await solve("chain", { links: [{ name: "=1+1", nominal: 10, upper: 0.1, ratio: 1 }] })]);
  expect(textsOf(body, "w:tc")).toContain("=1+1");
});

describe("equations", () => {
  const outlinesOf = async (make, language?) =>
    all(await bodyOf([withEquations(make, language)]), "m:oMath").map(outline);

  test("become Word's own constructs", async () => {
    const outlines = await outlinesOf((tex) => [
      tex`S_{\max}=\frac{a+b}{2}`,
      tex`\sqrt{x^2}\le\sqrt[3]{y}`,
      tex`\sum_{i=1}^{n} T_i=\left|a\right|`,
      tex`d^{+1}_{-2},\overline{A},30^\circ,T'_k`,
    ]);
    expect(outlines).toEqual([
      "sSub(e(S)sub(max))=f(num(a+b)den(2))",
      "rad(deg()e(sSup(e(x)sup(2))))≤rad(deg(3)e(y))",
      "nary(sub(i=1)sup(n)e(sSub(e(T)sub(i))))=d(e(a))",
      "sSubSup(e(d)sub(−2)sup(+1)),bar(e(A)),30°,sSub(e(T′)sub(k))",
    ]);
  });

  const longSum = (tex) =>
    joinTex(
      Array.from({ length: 12 }, () => tex`${1000.5}`),
      tex`+`,
    );

  test("break at an operator, which Russian repeats", async () => {
    const [english, russian] = await Promise.all(
      LANGUAGES.map((language) => outlinesOf((tex) => [longSum(tex)], language)),
    );
    expect(english).toEqual([expect.stringMatching(/^1000\.5.*5$/), expect.stringMatching(/^\+1000\.5/)]);
    expect(russian).toEqual([expect.stringMatching(/^1000,5.*5\+$/), expect.stringMatching(/^\+1000,5/)]);
  });

  test("with too long a root or fraction keep their meaning on several lines", async () => {
    const sum = Array(12).fill("1000.5").join("+");
    expect((await outlinesOf((tex) => [tex`3\sqrt{${longSum(tex)}}`])).join("")).toBe(`3(${sum}sSup(e())sup(1/2))`);
    expect((await outlinesOf((tex) => [tex`\frac{${longSum(tex)}}{a+b}`])).join("")).toBe(`((${sum})/(a+b))`);
  });

  test("lose nothing when they break, and no line has more digits than fit", () => {
    const tex = texWriter("en");
    const leaves = (node) => node.text + node.children.map(leaves).join("");
    const sign = fc.constantFrom(tex`+`, tex`-`, tex`\cdot`, tex`=`);
    const term = fc.tuple(sign, fc.integer({ min: 1, max: 1e6 })).map(([operator, value]) => tex`${operator}${value}`);
    const property = fc.property(fc.array(term, { maxLength: 80, size: "max" }), (terms) => {
      const tree = toMathTree(tex`x\left(1${terms}\right)`);
      const lines = equationLines(tree, 20).map((line) => line.map(leaves).join(""));
      expect(lines.join("")).toBe(leaves(tree));
      // A digit is half an em wide.
      expect(lines.filter(({ length }) => length === 0 || length > 40)).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 50 });
  });
});

describeInLibreOffice("LibreOffice", () => {
  test("opens a report of every task, and reads each equation as a formula without an error", async () => {
    const solved = await Promise.all(TASKS.map(({ id }) => solve(id, undefined, "ru")));
    const report = await buildReport([...solved, withEquations((tex) => [tex`\frac{1}{2}=`])], {
      rasterise,
      titlePage: {},
    });
    const flat = String(await convert(report, "docx", "fodt"));
    expect(flat.match(/<math\b/g)).toHaveLength(partsOf(report)["word/document.xml"].match(/<m:oMath>/g).length);
    expect(flat).not.toMatch(/<merror|¿/);
  });
});

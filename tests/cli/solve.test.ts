import fc from "fast-check";
import { exampleCommand } from "../../src/cli/help/example";
import { flagOf, keyOfFlag, SOLVE_OPTIONS } from "../../src/cli/solve/flags";
import { LANGUAGES } from "../../src/core/language";
import { TASKS } from "../../src/solutions";
import { loadTask } from "../../src/solutions/model/task";
import { closingLink, delimited, figure, kvalitet, LINKS, refusal, solveJson, useFolder } from "../support/command";

const folder = useFolder();
const links = (rows = LINKS) => folder.write("links.csv", delimited(rows, ";"));

describe.each(TASKS.map((entry) => [entry.id, entry]))("the task %s", (id, entry) => {
  test.each(LANGUAGES)("solves the command of its help as its example (%s)", async (language) => {
    const { args, files } = exampleCommand(await loadTask(entry), language);
    const paths = new Map(files.map(({ name, lines }) => [name, folder.write(name, lines.join("\n"))]));
    const typed = await kvalitet([...args.map((arg) => paths.get(arg) ?? arg), "--lang", language]);
    expect(typed).toEqual(await kvalitet(["solve", id, "--example", "--lang", language]));
    expect(typed).toMatchObject({ code: 0, stderr: "", stdout: expect.not.stringMatching(/NaN|undefined|\[object/) });
  });

  test("has a flag of its own for every field, and its help names them", async () => {
    const { fields } = await loadTask(entry);
    const { stdout } = await kvalitet(["solve", id, "--help", "--lang", "ru"]);
    for (const [key, { label }] of Object.entries(fields)) {
      expect([...SOLVE_OPTIONS, "example", "version"]).not.toContain(flagOf(key));
      expect(keyOfFlag(fields, flagOf(key))).toBe(key);
      expect(stdout.replace(/\s+/g, " ")).toContain(label.ru);
    }
  });

  test("takes nothing from its example unasked", async () => {
    await refusal("solve", id);
  });
});

describe("text", () => {
  test("is the worked solution in the language asked for", async () => {
    const { stdout } = await kvalitet(["solve", "fit", "60", "H8/x8", "--lang=ru"]);
    expect(stdout).toMatch(/Nmax +0,168\n/);
    expect(stdout).toMatch(/\nРешение\n1\. .*\nВывод\n/s);
  });

  test("lines figures up, and folds a table that is wider than the screen", async () => {
    const fits = ["45E8/h6", "60H8/x8", "160JS8/h7", "20H7/g6", "30H7/k6"];
    const upper = async (screen?) =>
      (await kvalitet(["solve", "fit-table", ...fits], screen)).stdout.match(
        /^ {2}(Fit |Upper deviation of the hole).*/gm,
      );
    const [header, row] = await upper();
    expect([...row.matchAll(/\+0\.\d+/g)].map((match) => match.index + match[0].length)).toEqual(
      fits.map((fit) => header.indexOf(fit) + fit.length),
    );
    const folded = await upper(80);
    expect(Math.max(...folded.map(({ length }) => length))).toBeLessThanOrEqual(80);
    expect(folded.join().match(/\+0\.\d+/g)).toEqual(row.match(/\+0\.\d+/g));
  });

  test("with --brief has the answer without the working", async () => {
    const { stdout } = await kvalitet(["solve", "chain", links(), "--brief"]);
    expect(stdout).toMatch(/Upper deviation.* \+0\.430\n/);
    expect(stdout).not.toMatch(/^Solution$/m);
  });

  test("lets no user's text steer the terminal, while JSON keeps it whole", async () => {
    const name = "A\x1b[2J\x9b\u202eB";
    const path = links([...LINKS, [name, 1, 0, -0.1, -1]]);
    const runs = [["chain", path], ["chain", path, "--json"], ["fit", name], [name]];
    for (const args of runs) {
      const { stdout, stderr } = await kvalitet(["solve", ...args]);
      expect(stdout + stderr).toContain("[2");
      expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
    }
    expect((await solveJson("chain", path)).solutions[0].inputs.links.at(-1).name).toBe(name);
  });

  test("keeps a link named =1+1 as text", async () => {
    expect((await kvalitet(["solve", "chain", links([...LINKS, ["=1+1", 1, 0, -0.1, -1]])])).stdout).toMatch(
      /^ {2}=1\+1 +1 /m,
    );
  });
});

describe("inputs", () => {
  test("are flags of any letter case, with negative numbers, decimal commas and a choice's label", async () => {
    const { solutions } = await solveJson("chain", links(), "--MIN", "-0,5", "--max=62", "--method", "Вероятностный");
    expect(solutions[0].inputs).toMatchObject({ min: -0.5, max: 62, method: "prob" });
  });

  test("of a list are words, parts of one word, or a file's row or column", async () => {
    const fits = ["1,5H7/g6", "60H8/x8"];
    for (const args of [
      fits,
      [fits.join("; ")],
      [folder.write("a.txt", fits.join("\n"))],
      [folder.write("b.csv", fits.join(";"))],
    ]) {
      expect((await solveJson("fit-table", ...args)).solutions[0].inputs.fits).toEqual(fits);
    }
    expect(await refusal("solve", "fit-table", folder.write("c.csv", "1;60H8/x8\n2;45E8/h6"))).toContain(
      "one column or one row",
    );
  });

  test("after a + belong to the next task", async () => {
    const { solutions } = await solveJson("fit-table", "20JS7/h7", "--edition", "2010", "+", "fit-table", "20JS7/h7");
    expect(solutions.map((solution) => figure(solution, "Upper deviation of the hole"))).toEqual([0.0105, 0.01]);
  });
});

test("JSON keeps its released shape", async () => {
  const { solutions, ...envelope } = await solveJson("fit", "60H8/x8", "+", "chain", links());
  const [fit, chain] = solutions;
  const text = expect.any(String);
  expect(envelope).toEqual({ format: 1, language: "en", failures: [] });
  expect(fit).toEqual({
    ...{ task: "fit", variant: null, line: null, title: text, statement: text, conclusion: text, verdict: null },
    inputs: expect.objectContaining({ fit: "60H8/x8", edition: "1982" }),
    tables: expect.arrayContaining([{ id: text, title: text, rows: expect.any(Array) }]),
    steps: expect.arrayContaining([{ title: text, text, equations: expect.arrayContaining([{ text, tex: text }]) }]),
    figures: expect.arrayContaining([{ id: text, title: text, description: text }]),
    notes: expect.any(Array),
  });
  expect(chain.inputs).toMatchObject({ method: "maxmin", min: null });
  expect(chain.inputs.links[1]).toEqual({ name: "Кольцо", nominal: 3, upper: 0, lower: -0.08, ratio: -1 });
  expect(closingLink(chain)).toEqual([61.5, 0.43, 0.05]);
});

test("help and the list of tasks name every task", async () => {
  for (const args of [["--help"], ["help"], ["solve", "-h"], ["tasks", "--lang", "ru"]]) {
    const { code, stdout } = await kvalitet(args);
    expect(code).toBe(0);
    for (const { id } of TASKS) expect(stdout).toContain(` ${id}`);
  }
});

test.each([
  ["slove", /Command: "slove" is unknown. Use one of: solve/],
  ["solve", /Give a task. See kvalitet tasks/],
  ["solve fitt 60H8/x8", /Task: "fitt" is unknown. Use one of: .*fit/],
  ["solve fit --lang ru", /Укажите <fit> \(Посадка\)/],
  ["solve fit 60H8/w8 --lang ru", /Основного отклонения «w» не существует/],
  ["solve fit 60H8/x8 --lang de", /--lang: "de" is unknown/],
  ["solve fit 60H8/x8 --colour red", /--colour: There is no such option. Use: .*--edition/],
  ["solve fit 60H8/x8 --edition", /--edition: A value must follow/],
  ["solve fit 60H8/x8 --edition 1990", /--edition: .*"1990" is unknown/],
  ["solve fit 60H8/x8 --edition 2010 --edition 1982", /--edition: It is given more than once/],
  ["solve fit 60H8/x8 --json=no", /--json: This option takes no value/],
  ["solve fit 60H8/x8 --example", /--example does not go with/],
  ["solve fit 60H8/x8 --student Ann", /--student needs a report/],
  ["solve fit 60H8/x8 +", /Give a task/],
  ["solve chain a.csv b.csv", /"b.csv" is one argument too many/],
  ["tasks --json", /--json: There is no such option/],
  ["manifest", /Give --url/],
])("kvalitet %s is refused in one line", async (command, message) => {
  const said = await refusal(...command.split(" "));
  expect(said).toMatch(message);
  expect(said.trimEnd()).not.toContain("\n");
});

test("any arguments to solve give a solution or a worded error", async () => {
  const word = fc.constantFrom(
    ..."fit fit-table 60H8/x8 + -- -1 --json --brief --example --lang ru --edition --fit= --=x --constructor __proto__ {d} ;".split(
      " ",
    ),
    "",
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...TASKS.map(({ id }) => id)),
      fc.array(word, { maxLength: 5 }),
      async (id, args) => {
        const { code, stdout } = await kvalitet(["solve", id, ...args]);
        expect(code).toBe(stdout ? 0 : 1);
      },
    ),
    { seed: 286, numRuns: 300 },
  );
});

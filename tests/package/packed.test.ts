/** The package as a user gets it: packed from the build, and installed outside the checkout. */
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { describeInBrowser, launchBrowser, ROOT } from "../support/browser";
import { Workbench } from "../support/workbench";

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const temporary = mkdtempSync(join(tmpdir(), "kvalitet-package-"));
const project = join(temporary, "project");
const installed = (...path) => join(project, "node_modules/kvalitet", ...path);
const read = (...path) => readFileSync(join(...path), "utf8");

/** Without what `npm test` says about the checkout, and in English. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
  ),
  LC_ALL: "C",
};
const shell = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
const node = (args, input?) => spawnSync(process.execPath, args, { cwd: project, env, encoding: "utf8", input });
const kvalitet = (args, input?) => node([installed(manifest.bin.kvalitet), ...args], input);

beforeAll(() => {
  // Packed from a copy without `prepare`, which would rebuild dist under the other tests.
  const copy = join(temporary, "copy");
  cpSync(ROOT, copy, {
    recursive: true,
    filter: (path) => !/^(node_modules|\.git|\.cache|screenshots)$/.test(relative(ROOT, path)),
  });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const archive = shell("npm pack --silent", copy).trim();
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  shell(`npm install --prefer-offline --no-audit --no-fund ../copy/${archive}`, project);
}, 600_000);

afterAll(() => rmSync(temporary, { recursive: true, force: true }));

test("the command solves a fit", () => {
  expect(shell('npm exec --no -- kvalitet solve fit "60H8/x8"', project)).toMatch(/Nmin +0\.076\n/);
  expect(kvalitet(["--version"]).stdout).toBe(`${manifest.version}\n`);
});

test("it fails with one line and a non-zero exit", () => {
  expect(kvalitet(["solve", "fit", "60H8/w8"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^.*"w".*\n$/),
  });
});

test.each(["docx", "xlsx"])("it reads a piped list and writes a .%s with its pictures", (format) => {
  expect(kvalitet(["solve", "fit-table", "-", "--out", `fits.${format}`], "60H8/x8\n45E8/h6\n")).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(readFileSync(join(project, `fits.${format}`), "latin1")).toMatch(/media\/\w+\.png/);
});

test("it writes a site whose manifest names only files of that site", () => {
  const address = "https://example.org/a&b/";
  expect(kvalitet(["manifest", "--url", address.slice(0, -1)]).status).toBe(0);
  const xml = read(project, "kvalitet-site/manifest.xml");
  const files = [...xml.matchAll(/https:\/\/example\.org\/a&#38;b\/([^"<?]*)/g)].map(([, file]) => file);
  expect(files).toContain("functions.json");
  expect(files.filter((file) => !existsSync(join(project, "kvalitet-site", file)))).toEqual([]);
  expect(xml).not.toContain("https://localhost");
  expect(kvalitet(["manifest", "--url", address]).stderr).toContain("not empty");
});

test.each([
  "http://example.org/",
  "example.org",
  "https://ann:pass@example.org/",
  "https://example.org/?v=1",
  "https://example.org/manifest.xml",
])("it writes no site for %s", (address) => {
  expect(kvalitet(["manifest", "--url", address, "--out", "refused"]).stderr).toContain("HTTPS address");
  expect(existsSync(join(project, "refused"))).toBe(false);
});

test.each(["cts", "mts"])("the library imports with its types from a .%s file", (extension) => {
  const source = `
    import { KvalitetError, readFit } from "kvalitet";
    declare const console: { log(...values: unknown[]): void };
    const upper: number = readFit("60H8/x8").hole.upper;
    // @ts-expect-error Fails to fail if the import has no types.
    const wrong: string = upper;
    console.log(wrong, KvalitetError.name);`;
  writeFileSync(join(project, `use.${extension}`), source);
  const tsc = node([
    require.resolve("typescript/bin/tsc"),
    "--strict",
    "--lib",
    "es2022",
    "--module",
    "node16",
    `use.${extension}`,
  ]);
  expect(tsc).toMatchObject({ status: 0, stdout: "" });
  expect(node([`use.${extension.replace("t", "j")}`]).stdout).toBe("0.046 KvalitetError\n");
});

const libraryExamples = [...read(ROOT, "docs/library.md").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

test.each(libraryExamples)("the library's manual is right in its example %#", (code) => {
  const printing = code.replace(/^(.*); \/\/ → .*$/gm, "console.log(JSON.stringify($1));");
  const { stdout, stderr } = node(["--input-type=module"], printing);
  expect({ stdout, stderr }).toEqual({ stdout: code.match(/(?<=→ ).*\n/g).join(""), stderr: "" });
});

test("its dependencies are exactly what its code requires", () => {
  const required = readdirSync(installed("lib"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) => [
      ...read(installed("lib", file)).matchAll(/require(?:\.resolve)?\(["`]((?:@[\w-]+\/)?\w[\w-]*)["`/]/g),
    ])
    .map(([, name]) => name);
  expect([...new Set(required)].sort()).toEqual(Object.keys(manifest.dependencies).sort());
});

test("it carries the licences of what it bundles, and no sources", () => {
  const licences = readdirSync(installed("dist/licenses")).map((file) => read(installed("dist/licenses", file)));
  for (const name of ["react", "@univerjs/core", "exceljs", "docx", "temml"]) {
    expect(licences.join("\n")).toMatch(new RegExp(`^${name} \\d.*\\n\\n.`, "m"));
  }
  expect(
    readdirSync(installed())
      .filter((name) => !/^(README.*|node_modules)$/.test(name))
      .sort(),
  ).toEqual(["LICENSE", "dist", "docs", "lib", "package.json"]);
});

describeInBrowser("its server", () => {
  let server, url;
  beforeAll(async () => {
    server = spawn(process.execPath, [installed(manifest.bin.kvalitet), "--port", "0"], { cwd: project, env });
    const [said] = await Promise.race([once(server.stdout, "data"), once(server.stderr, "data")]);
    url = new URL(/http:\S+/.exec(said)?.[0] ?? String(said));
  });
  afterAll(() => server.kill());

  test("refuses a port that is taken or is no port", () => {
    expect(kvalitet(["--port", url.port]).stderr).toBe(`--port ${url.port}: The port is in use. Name another.\n`);
    expect(kvalitet(["serve", "--port", "80000"]).stderr).toContain("whole number");
  });

  test("gives a workbench that calculates", async () => {
    const browser = await launchBrowser();
    try {
      const workbench = new Workbench(await browser.newPage(), url.href);
      await workbench.page.goto(`${url.href}?lang=en`);
      await workbench.ready();
      await workbench.onSheet((sheet) => void sheet.getRange("A1").setFormula('=TOL.ES("H8",60)'));
      await workbench.expectValue("A1", 0.046);
      await workbench.pane.getByText("Fit table").first().waitFor();
      expect(workbench.faults).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});

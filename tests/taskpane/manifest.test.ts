import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { ROOT } from "../support/browser";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const text = read("manifest.xml");
const manifest = new DOMParser().parseFromString(text, "text/xml");
const all = (tag) => [...manifest.getElementsByTagName(tag)];
const attributes = (name, elements = all("*")) => elements.flatMap((element) => element.getAttribute(name) ?? []);
const { version } = JSON.parse(read("package.json"));
const urls = [...attributes("DefaultValue"), ...attributes("Value")]
  .filter((value) => /^https?:/.test(value))
  .map((url) => new URL(url));

test("every resid names a resource, and every resource is used", () => {
  const resources = attributes("id", [...all("Resources")[0].getElementsByTagName("*")]);
  expect([...new Set(attributes("resid"))].sort()).toEqual(resources.sort());
  expect(resources.filter((id) => id.length > 32)).toEqual([]);
});

test("every URL is a built file on one HTTPS origin", () => {
  expect(new Set(urls.map(({ origin }) => origin))).toEqual(new Set(["https://localhost:3000"]));
  expect(urls.map(({ pathname }) => pathname).filter((path) => !existsSync(join(ROOT, "dist", path)))).toEqual([]);
  expect(read("dist/manifest.xml")).toBe(text);
});

test("the version has four parts and is the package's, as are the cached URLs", () => {
  expect(all("Version")[0].textContent).toBe(`${version}.0`);
  const cached = urls.filter(({ pathname }) => /^\/(functions|taskpane)\./.test(pathname));
  expect(new Set(cached.map(({ search }) => search))).toEqual(new Set([`?v=${version}`]));
});

test("the pane, the functions and the ribbon share one long-lived runtime", () => {
  const [runtime] = all("Runtime");
  const inside = (tag) => all(tag)[0].getElementsByTagName("SourceLocation")[0];
  expect(runtime.getAttribute("lifetime")).toBe("long");
  expect(attributes("resid", [inside("Page"), all("FunctionFile")[0], inside("Action")])).toEqual(
    Array(3).fill(runtime.getAttribute("resid")),
  );
  expect(attributes("Name", all("Set"))).toContain("SharedRuntime");
});

test.each(["Namespace", "EquivalentAddins", "TaskpaneId"])("has no %s", (tag) => {
  expect(all(tag)).toEqual([]);
});

test("every string and the metadata have a Russian override within Office's lengths", () => {
  const metadata = all("bt:Url").filter((url) => url.getAttribute("id") === "Functions.Metadata.Url");
  for (const element of [...all("bt:String"), ...metadata]) {
    const overrides = [...element.getElementsByTagName("bt:Override")];
    expect(attributes("Locale", overrides)).toEqual(["ru-RU"]);
    const longest = element.parentNode.nodeName === "bt:ShortStrings" ? 125 : 250;
    expect(
      [element.getAttribute("DefaultValue"), ...attributes("Value", overrides)].filter(
        ({ length }) => length > longest,
      ),
    ).toEqual([]);
  }
});

test.each([16, 32, 64, 80])("icon %i is a PNG of that size", (size) => {
  const png = readFileSync(join(ROOT, `assets/icon-${size}.png`));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
});

test("the page loads office.js from Microsoft, then the functions, and defers the pane", () => {
  const scripts = [...read("dist/taskpane.html").matchAll(/<script([^>]*)src="([^"]+)"/g)];
  expect(scripts.filter(([, flags]) => !flags.includes("defer")).map(([, , source]) => source)).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    `functions.js?v=${version}`,
  ]);
  expect(read("dist/pane.html")).not.toMatch(/https?:/);
});

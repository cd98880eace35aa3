// Writes licenses/<build>.txt: the licence of every package whose code a build bundles.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { basename, join } = require("node:path");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|notice|copying)/i;

/** Their browser builds have their dependencies inside, where webpack cannot see them. */
const PREBUNDLED = ["docx", "exceljs"];

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function addDependencies(folder, found) {
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    const places = createRequire(join(folder, "package.json")).resolve.paths(`${name}/`);
    const dependency = places.map((place) => join(place, name)).find((path) => existsSync(path));
    if (dependency && !found.has(dependency)) addDependencies(dependency, found.add(dependency));
  }
}

function notice(folder) {
  const { name, version, license, author } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  const byLine = author ? [`By ${author.name ?? author}`] : [];
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...(texts.length > 0 ? texts : byLine)].join("\n\n");
}

class LicencePlugin {
  apply(compiler) {
    const { Compilation, sources } = compiler.webpack;
    compiler.hooks.thisCompilation.tap("Licences", (compilation) => {
      const folders = new Set();
      // Later the modules are merged into one another and lose their paths.
      compilation.hooks.finishModules.tap("Licences", (modules) => {
        for (const { resource = "" } of modules) folders.add(PACKAGE_FOLDER.exec(resource)?.[0]);
        folders.delete(undefined);
        for (const folder of [...folders]) if (PREBUNDLED.includes(basename(folder))) addDependencies(folder, folders);
      });
      compilation.hooks.processAssets.tap(
        { name: "Licences", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
        () => {
          if (folders.size === 0) return;
          const text = [...new Set([...folders].map(notice))].sort().join(`\n\n${"=".repeat(80)}\n\n`);
          compilation.emitAsset(`licenses/${compiler.name}.txt`, new sources.RawSource(`${text}\n`));
        },
      );
    });
  }
}

module.exports = { LicencePlugin };

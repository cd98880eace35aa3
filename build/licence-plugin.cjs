// Writes licenses/<build>.txt: the licence of every package whose code a build bundles.
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|notice|copying)/i;

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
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

// Univer requires some packages that are ES modules only, which jest cannot load. tests/__mocks__ hands them over.
const { buildSync } = require("esbuild");

module.exports = (name) => {
  const { outputFiles } = buildSync({
    entryPoints: [name],
    absWorkingDir: __dirname,
    bundle: true,
    format: "cjs",
    write: false,
  });
  const module = {};
  new Function("module", outputFiles[0].text)(module);
  return module.exports;
};

const { FunctionMetadataPlugin } = require("./function-metadata.cjs");
const { configuration } = require("./webpack-base.cjs");

module.exports = (mode) =>
  configuration("functions", mode, {
    entry: { functions: "./src/functions/index.ts" },
    // One file that touches no DOM.
    target: "es2021",
    output: { filename: "functions.js", chunkFormat: false },
    // Terser, the default, is slower than esbuild but packs this one tighter.
    optimization: {},
    plugins: [new FunctionMetadataPlugin()],
  });

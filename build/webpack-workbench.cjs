const HtmlPlugin = require("html-webpack-plugin");
const { files } = require("./univer-patches.cjs");
const { configuration } = require("./webpack-base.cjs");

module.exports = (mode) => {
  const base = configuration("workbench", mode, {
    entry: { main: "./src/workbench/index.ts" },
    output: {
      filename: "workbench/[name].[contenthash:8].js",
      uniqueName: "kvalitetWorkbench",
      clean: { keep: (path) => !/^workbench\b/.test(path) },
    },
    styles: "workbench/[name].[contenthash:8].css",
    plugins: [new HtmlPlugin({ template: "src/workbench/page/index.html" })],
    devtool: false,
  });
  return {
    ...base,
    module: { rules: [...base.module.rules, { test: files, loader: require.resolve("./univer-patches.cjs") }] },
    optimization: {
      ...base.optimization,
      // Univer, in a file of its own that does not depend on what we use of it, stays cached while our code changes.
      splitChunks: { cacheGroups: { univer: { test: /node_modules/, chunks: "initial", name: "univer" } } },
      concatenateModules: false,
      usedExports: false,
    },
  };
};

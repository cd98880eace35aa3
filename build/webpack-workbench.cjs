const HtmlWebpackPlugin = require("html-webpack-plugin");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const { files } = require("./univer-patches.cjs");
const { configuration } = require("./webpack-base.cjs");

module.exports = (mode) => {
  const base = configuration("workbench", mode, {
    entry: { "workbench/main": "./src/workbench/index.ts" },
    output: {
      filename: "[name].[contenthash:8].js",
      chunkFilename: "workbench/[name].[contenthash:8].js",
      uniqueName: "workbench",
      clean: { keep: (path) => !path.startsWith("workbench") },
    },
    devtool: false,
  });
  return {
    ...base,
    module: { rules: [...base.module.rules, { test: files, loader: require.resolve("./univer-patches.cjs") }] },
    optimization: {
      ...base.optimization,
      // Univer in a file of its own is minified once, and stays in the cache while our code changes.
      splitChunks: {
        cacheGroups: { univer: { test: /node_modules/, chunks: "initial", name: "workbench/univer" } },
      },
      concatenateModules: false,
      usedExports: false,
    },
    plugins: [
      new MiniCssExtractPlugin({ filename: "[name].[contenthash:8].css" }),
      new HtmlWebpackPlugin({ template: "src/workbench/page/index.html" }),
    ],
  };
};

// What the three browser builds share.
const { join } = require("node:path");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { LicencePlugin } = require("./licence-plugin.cjs");

const ROOT = join(__dirname, "..");

/** A webpack configuration named `name`, with `own` laid over the common settings. */
function configuration(name, mode, { output, plugins = [], styles = "[name].[contenthash:8].css", ...own }) {
  return {
    name,
    mode,
    context: ROOT,
    devtool: mode === "production" ? false : "source-map",
    output: { path: join(ROOT, "dist"), ...output },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        // Types are checked once for all builds, by `npm run typecheck`.
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] },
      ],
    },
    plugins: [new MiniCssExtractPlugin({ filename: styles }), new LicencePlugin(), ...plugins],
    optimization: {
      minimizer: [new TerserPlugin({ minify: TerserPlugin.esbuildMinify, terserOptions: { charset: "utf8" } })],
    },
    cache: {
      type: "filesystem",
      cacheDirectory: join(ROOT, ".cache/webpack"),
      name: `${name}-${mode}`,
      buildDependencies: { config: [join(ROOT, "webpack.config.js"), join(ROOT, "tsconfig.json")] },
    },
    performance: false,
    stats: "errors-warnings",
    ...own,
  };
}

module.exports = { configuration, ROOT };

const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { version } = require("../package.json");
const { configuration } = require("./webpack-base.cjs");

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

/** The pane's own script is deferred, so the scripts named here run before it. */
const page = (filename, chunk, scripts) =>
  new HtmlPlugin({ filename, chunks: [chunk], template: "src/taskpane/page.ejs", templateParameters: { scripts } });

module.exports = (mode) =>
  configuration("pane", mode, {
    entry: { taskpane: "./src/taskpane/excel/index.ts", pane: "./src/taskpane/framed.ts" },
    output: {
      filename: "pane/[name].[contenthash:8].js",
      assetModuleFilename: "pane/[name].[contenthash:8][ext]",
      uniqueName: "kvalitetPane",
    },
    styles: "pane/[name].[contenthash:8].css",
    plugins: [
      page("taskpane.html", "taskpane", [OFFICE_JS, `functions.js?v=${version}`]),
      page("pane.html", "pane", []),
      new CopyPlugin({ patterns: ["manifest.xml", { from: "assets", to: "assets" }] }),
    ],
  });

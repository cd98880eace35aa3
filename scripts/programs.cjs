// Finds the programs that the tests and the benchmarks drive.
const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");

/** The first of these programs on PATH. */
const findProgram = (...names) =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? "").split(delimiter).flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]),
    )
    .find((path) => existsSync(path));

const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

const BROWSER_PATH =
  process.env.KVALITET_BROWSER ??
  findProgram("chromium", "chromium-browser", "google-chrome", "chrome", "msedge") ??
  USUAL_PLACES.find((path) => existsSync(path));

const BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

module.exports = { BROWSER_FLAGS, BROWSER_PATH, findProgram };

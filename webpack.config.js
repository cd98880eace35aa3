const { readdirSync } = require("node:fs");
const { join } = require("node:path");

/** The functions, the pane and the workbench are built apart, so that none carries another's weight. */
const builds = readdirSync(join(__dirname, "build"))
  .filter((name) => /^webpack-(?!base)/.test(name))
  .map((name) => require(`./build/${name}`));

module.exports = (_env, { mode = "production" }) => builds.map((build) => build(mode));

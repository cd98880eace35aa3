// Builds the package when npm packs it or installs it from a git URL.
const { execSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");
const { env } = process;

/** Standard output is left to `npm pack`, which prints the archive's name there. */
const npm = (command) =>
  execSync(`npm ${command} --global=false --location=project`, {
    cwd: root,
    stdio: ["ignore", process.stderr, process.stderr],
  });

// In a clone npm runs this twice: after installing dependencies, where it sets this variable, and before packing.
if (!env._PACOTE_NO_PREPARE_) {
  // With --global the clone gets no dependencies.
  if (!existsSync(join(root, "node_modules/webpack"))) npm("ci --ignore-scripts --include=dev");
  npm("run build");
} else if (env.npm_config_global === "true" && env.npm_config_install_links !== "true") {
  // npm would report success, and leave a link to the clone that it then deletes.
  console.error("To install from a git URL with --global, add --install-links.");
  process.exitCode = 1;
}

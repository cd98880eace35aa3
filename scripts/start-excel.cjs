// Serves the add-in over HTTPS at the manifest's address and sideloads it into desktop Excel, until Ctrl+C.
const { spawnSync } = require("node:child_process");
const { join } = require("node:path");
const { getHttpsServerOptions } = require("office-addin-dev-certs");
const webpack = require("webpack");
const DevServer = require("webpack-dev-server");
const configurations = require("../webpack.config.js");

// It brings some 700 MB with it, so it is fetched when first needed rather than installed for everyone.
const SIDELOADER = "office-addin-debugging@7.0.0";
const PORT = 3000;
const canSideload = ["win32", "darwin"].includes(process.platform);

function sideloader(command) {
  const options = { cwd: join(__dirname, ".."), stdio: "inherit", shell: true };
  return spawnSync(`npx --yes ${SIDELOADER} ${command}`, options).status === 0;
}

async function main() {
  const server = new DevServer(
    {
      host: "localhost",
      port: PORT,
      server: { type: "https", options: await getHttpsServerOptions() },
      headers: { "Access-Control-Allow-Origin": "*" },
      // functions.js must stay free of the reloading client, which needs a DOM.
      ...{
        client: false,
        hot: false,
        liveReload: false,
        webSocketServer: false,
        static: false,
        setupExitSignals: false,
      },
    },
    webpack(configurations({}, { mode: "production" })),
  );
  await server.start();
  await new Promise((resolve) => server.middleware.waitUntilValid(resolve));
  console.log(`The add-in is served at https://localhost:${PORT}/. Ctrl+C stops it.`);

  const isLoaded = canSideload && sideloader("start manifest.xml desktop --app excel --no-debug");
  if (!isLoaded) console.log("Desktop Excel was not started. Upload manifest.xml by hand, as docs/excel.md describes.");
  process.on("SIGINT", () => {
    if (isLoaded) sideloader("stop manifest.xml");
    process.exit();
  });
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});

// Empties the build's folders, so that no file of an earlier build is served or packed.
const { rmSync } = require("node:fs");
const { join } = require("node:path");

for (const folder of ["dist", "lib"]) rmSync(join(__dirname, "..", folder), { recursive: true, force: true });

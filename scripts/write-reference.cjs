const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { referencePage } = require("../build/reference-page.cjs");

writeFileSync(join(__dirname, "../docs/functions.md"), referencePage());

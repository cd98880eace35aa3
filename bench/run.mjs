// Runs every bench/*.bench.mjs against the build, or those whose names hold one of the words given.
// A benchmark's default export returns a list of results, made by the helpers in harness.mjs.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith(".bench.mjs"))
  .filter((name) => wanted.length === 0 || wanted.some((word) => name.includes(word)));

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model}`);
let missed = 0;
for (const file of files) {
  console.log(`\n${file}`);
  const { default: run } = await import(`./${file}`);
  for (const { name, measured, target, isMet } of await run()) {
    if (isMet === false) missed++;
    console.log(
      `  ${isMet === false ? "MISS" : isMet ? "ok  " : "    "} ${name}: ${measured}${target && `; target ${target}`}`,
    );
  }
}
if (files.length === 0) console.log("No benchmark has such a name.");
process.exitCode = missed > 0 || files.length === 0 ? 1 : 0;

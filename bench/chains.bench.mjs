// Reject rates beside NumPy, the memory of a long simulation, and how the cost grows with the number of links.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { readChain } from "../lib/core/index.js";
import { atMost, bestTime, callFunction, heapInUse, skipped, timeGrowth, timesFaster } from "./harness.mjs";

const HEADER = ["nominal", "upper", "lower", "ratio", "law"];
const LINKS = [
  [200, 0.2, 0, 1, "normal"],
  [12, 0, -0.09, -1, "normal"],
  [36, 0, -0.17, -1, "normal"],
  [15, 0, -0.09, -1, "normal"],
  [20, 0.05, -0.05, -1, "uniform"],
  [25, 0, -0.12, -1, "uniform"],
  [9, -0.05, -0.15, -1, "uniform"],
  [30, 0.1, -0.1, -1, "triangular"],
  [28, 0, -0.13, -1, "triangular"],
  [23, 0.08, 0, -1, "triangular"],
];
const TABLE = [HEADER, ...LINKS];
const [MIN, MAX, TRIALS] = [2.25, 2.65, 1_000_000];

function numpyBaseline() {
  const job = JSON.stringify({ links: LINKS, min: MIN, max: MAX, trials: TRIALS });
  for (const python of ["python3", "/usr/bin/python3", "python"]) {
    const { status, stdout } = spawnSync(python, [join(import.meta.dirname, "chains-baseline.py"), job]);
    if (status === 0) return JSON.parse(stdout);
  }
  return undefined;
}

async function besideNumpy() {
  const numpy = numpyBaseline();
  if (!numpy) return [skipped("CHAIN.SIMULATE and CHAIN.REJECT beside NumPy", "python3 with NumPy was not found")];
  const simulate = () => callFunction("CHAIN.SIMULATE", TABLE, MIN, MAX, TRIALS);
  const reject = () => callFunction("CHAIN.REJECT", TABLE, MIN, MAX);
  // A time means nothing unless both sides computed the same thing.
  for (const [item, value] of [...simulate(), ["reject", reject()]]) {
    assert(Math.abs(value - numpy[item]) < (/low|high/.test(item) ? 0.005 : 0.001), `${item} differs from NumPy's`);
  }
  const baseline = numpy.time;
  return [
    timesFaster("CHAIN.SIMULATE, 10 links, 1,000,000 trials, beside NumPy", {
      ours: await bestTime(simulate),
      baseline,
      times: 1.5,
    }),
    timesFaster("CHAIN.REJECT, the same chain, beside NumPy", { ours: await bestTime(reject), baseline, times: 20 }),
  ];
}

/** In a process of its own, whose peak is then the simulation's and Node's alone. */
function memoryOfTenMillionTrials() {
  const script = `
    import { callFunction } from ${JSON.stringify(new URL("harness.mjs", import.meta.url))};
    callFunction("CHAIN.SIMULATE", ${JSON.stringify(TABLE)}, ${MIN}, ${MAX}, 1e7);
    console.log(process.resourceUsage().maxRSS / 1024);`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script]);
  assert.equal(status, 0, String(stderr));
  return atMost("Peak memory of the whole process for 10,000,000 trials", {
    value: Number(stdout),
    limit: 100,
    unit: " MB",
  });
}

const tableOf = (count) => [HEADER, ...Array.from({ length: count }, (_, index) => LINKS[index % LINKS.length])];

async function growth(name, argumentsFor) {
  const callWith = (count) => {
    const table = tableOf(count);
    return () => callFunction(name, table, ...argumentsFor(count / LINKS.length));
  };
  const value = await timeGrowth(callWith(1000), callWith(10_000));
  return atMost(`${name}, time for 10,000 links over that for 1,000`, { value, limit: 15, unit: "×" });
}

/** Twenty chains are held at once, so that they stand out from the heap's own noise. */
function memoryGrowth() {
  const memoryOf = (count) => {
    const table = tableOf(count);
    const before = heapInUse();
    const chains = Array.from({ length: 20 }, () => readChain(table));
    return (heapInUse() - before) / chains.length;
  };
  memoryOf(1000);
  const value = memoryOf(10_000) / memoryOf(1000);
  return atMost("A chain as read, memory for 10,000 links over that for 1,000", { value, limit: 12, unit: "×" });
}

export default async function run() {
  return [
    memoryOfTenMillionTrials(),
    ...(await besideNumpy()),
    await growth("CHAIN.TOL", () => []),
    await growth("CHAIN.DESIGN", (copies) => [copies, 0, null, null, "mixed"]),
    await growth("CHAIN.REJECT", (copies) => [2.46 * copies]),
    memoryGrowth(),
  ];
}

// What every benchmark shares: the built functions, a timer, and the shape of a comparison.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext, runInThisContext } from "node:vm";

export const ROOT = join(import.meta.dirname, "..");

class CellError extends Error {
  constructor(code, message) {
    super(`${code} ${message}`);
  }
}

let bodies;

/** Calls a function of dist/functions.js as Excel does: a range as rows of cells, an omitted argument as null. */
export function callFunction(name, ...given) {
  if (!bodies) {
    bodies = new Map();
    globalThis.CustomFunctions = {
      Error: CellError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
      associate: (id, body) => bodies.set(id, body),
    };
    runInThisContext(readFileSync(join(ROOT, "dist/functions.js"), "utf8"));
  }
  return bodies.get(name)(...given);
}

/** The shortest of several runs, ms: other work on the machine can only add time. `action` may be async. */
export async function bestTime(action, runs = 7) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await action();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/**
 * How many times as long `large` takes as `small`, which does a tenth of its work. They are timed in turn,
 * ten of the one against one of the other, so that warming up and the machine's moods weigh on both alike.
 */
export async function timeGrowth(small, large) {
  let [ten, one] = [Infinity, Infinity];
  for (let run = 0; run < 25; run++) {
    ten = Math.min(ten, await bestTime(() => Array.from({ length: 10 }).forEach(() => small()), 1));
    one = Math.min(one, await bestTime(large, 1));
  }
  return (10 * one) / ten;
}

setFlagsFromString("--expose-gc");
// Code that the collector drops would count as memory saved.
setFlagsFromString("--no-flush-bytecode");
const collectGarbage = runInNewContext("gc");

export function heapInUse() {
  collectGarbage();
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

const figure = (value) => String(Number(value.toPrecision(3)));

/** A result: `ours` is at least `times` times as fast as `baseline`, both in ms. */
export const timesFaster = (name, { ours, baseline, times }) => ({
  name,
  measured: `${figure(baseline / ours)}× as fast (${figure(ours)} ms, baseline ${figure(baseline)} ms)`,
  target: `at least ${times}×`,
  isMet: baseline / ours >= times,
});

/** A result: a size, a count or a ratio stays within `limit`. */
export const atMost = (name, { value, limit, unit }) => ({
  name,
  measured: `${figure(value)}${unit}`,
  target: `at most ${limit}${unit}`,
  isMet: value <= limit,
});

/** A comparison that could not be made on this machine. */
export const skipped = (name, reason) => ({ name, measured: `skipped: ${reason}`, target: "" });

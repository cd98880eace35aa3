// How the cost of a continuous beam grows with its spans.
import assert from "node:assert/strict";
import { atMost, callFunction, timeGrowth } from "./harness.mjs";

function solverOf(spans) {
  const supports = Array.from({ length: spans + 1 }, (_, x) => ["roller", x]);
  const solve = () =>
    callFunction("STRENGTH.BEAM", spans, [...supports, ["distributed", 0, -12, spans]], "M", spans / 2);
  // Far from the ends, the moment over a support is ql²/12.
  assert.deepEqual([solve()].flat(2), [-1]);
  return solve;
}

export default async () => [
  atMost("STRENGTH.BEAM, 980 spans against 98", {
    value: await timeGrowth(solverOf(98), solverOf(980)),
    limit: 15,
    unit: "×",
  }),
];

import { functionReference } from "../../build/function-metadata.cjs";
import { evaluate } from "../support/live-sheet";

const EXAMPLES = functionReference().flatMap(({ examples }) => examples);

/** A computed value cut to the digits that the example shows. */
function toDigitsOf(shown, computed) {
  if (Array.isArray(shown) && Array.isArray(computed)) return computed.map((each, at) => toDigitsOf(shown[at], each));
  if (typeof shown !== "number" || typeof computed !== "number") return computed;
  const [digits, exponent] = shown.toExponential().split("e");
  const decimals = Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
  return Number(computed.toFixed(decimals));
}

test.each(EXAMPLES)("$formula gives $result", async ({ formula, result, rounded }) => {
  const computed = await evaluate(formula);
  expect(rounded ? toDigitsOf(result, computed) : computed).toEqual(result);
});

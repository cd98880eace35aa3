import fc from "fast-check";
import { toMathMl } from "../../src/solutions/model/mathml";
import { plainMath } from "../../src/solutions/model/plain-math";
import { texWriter } from "../../src/solutions/model/tex";

const tex = texWriter("ru");

test.each([
  [tex`S_{\max} = ES - ei = ${0.089} - ${-0.016}`, "Smax = ES − ei = 0,089 − (−0,016)"],
  [tex`x = ${-3}^2 + ${4}`, "x = (−3)² + 4"],
  [tex`x = ${-3} \cdot ${-4}`, "x = −3·(−4)"],
  [tex`\frac{a + b}{2c}`, "(a + b)/(2c)"],
  [tex`\frac{1}{2} T`, "(1/2)T"],
  [tex`\left(\frac{T}{t}\right)^2`, "(T/t)²"],
  [tex`\sqrt{a^2 + b^2} \le \sqrt[3]{x}`, "√(a² + b²) ≤ ∛x"],
  [tex`60^{+0{,}046}_{-0{,}01}`, "60 +0,046/−0,01"],
  [tex`74{,}889^{+0{,}008} = 75_{-0{,}005} = 10^{-3} = \sigma_{-1}`, "74,889 +0,008 = 75 −0,005 = 10^(−3) = σ₋₁"],
])("%j reads %s", (math, text) => expect(plainMath(math)).toBe(text));

test("a user's text stays text in mathematics", () => {
  expect(toMathMl(tex`${"<img src=x> \\href{a}{b}"}`)).not.toMatch(/<img|<a |href=/);
  const sign = fc.constantFrom(..."\\{}$&#%_^~<>\"'`-=1aЯξ");
  fc.assert(
    fc.property(fc.string({ unit: sign, minLength: 1 }), (name) => {
      // TeX sets straight quotes as curly ones.
      expect(
        plainMath(tex`${name}`)
          .replaceAll("’", "'")
          .replaceAll("‘", "`"),
      ).toBe(name);
    }),
    { seed: 5, numRuns: 300 },
  );
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (name) => typeof plainMath(tex`A_{${name}} = 1`) === "string"),
    { seed: 5, numRuns: 500 },
  );
});

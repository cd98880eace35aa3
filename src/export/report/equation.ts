import { Paragraph } from "docx";
import type { Language } from "../../core/language";
import { toMathTree } from "../../solutions/model/mathml";
import type { Tex } from "../../solutions/model/tex";
import { equationLines } from "./equation-lines";
import { isOperator, isSign, mathNode, NOTHING } from "./math-nodes";
import { element, toOmml } from "./omml";
import { FONT_SIZE, TEXT_WIDTH } from "./styles";

/** In em. Widths are estimates, so a margin is kept. */
const LINE_WIDTH = (0.97 * TEXT_WIDTH) / FONT_SIZE;

/** An equation of no more lines than this stays on one page. */
const UNBROKEN_LINES = 4;

/** An equation as a paragraph a line. Russian typography repeats the operator at a break, a product's as ×. */
export function equationParagraphs(equation: Tex, language: Language): Paragraph[] {
  const lines = equationLines(toMathTree(equation), LINE_WIDTH).map((line, index) =>
    index > 0 && isSign(line[0], /^[⋅·]$/) ? [mathNode("mo", "×"), ...line.slice(1)] : line,
  );
  return lines.map((line, index) => {
    const next = lines[index + 1]?.[0];
    const repeated = next && language === "ru" && isOperator(next) ? [next] : [];
    const paragraph = new Paragraph({
      style: "Equation",
      keepNext: next !== undefined && lines.length <= UNBROKEN_LINES,
      spacing: { ...(index > 0 && { before: 0 }), ...(next && { after: 0 }) },
    });
    paragraph.addChildElement(
      element("m:oMathPara", [element("m:oMath", toOmml([...(index > 0 ? [NOTHING] : []), ...line, ...repeated]))]),
    );
    return paragraph;
  });
}

import type { LexerTreeBuilder } from "@univerjs/engine-formula";

/** Text, a sheet's name and an array are matched whole, so that what is inside them is left alone. */
const MARKS = /"[^"]*"?|'[^']*'?|\{[^}]*\}?|;|(?<=\d),(?=\d)/g;
const SWAPS: Readonly<Record<string, string>> = { ";": ",", ",": "." };

/** The same length as the formula, so that the caret keeps its place. */
function withCommas(formula: string): string {
  const usesSemicolons = formula.includes(";") && formula.match(MARKS)?.includes(";");
  return usesSemicolons ? formula.replace(MARKS, (mark) => SWAPS[mark] ?? mark) : formula;
}

/** Lets the editor colour references and name the current argument in a formula that is being typed with `;`. */
export function hintWithSemicolons(lexer: LexerTreeBuilder): void {
  const [nodesOf, argumentAt] = [lexer.sequenceNodesBuilder.bind(lexer), lexer.getFunctionAndParameter.bind(lexer)];
  lexer.getFunctionAndParameter = (formula, offset) => argumentAt(withCommas(formula), offset);
  lexer.sequenceNodesBuilder = (formula) => {
    const translated = withCommas(formula);
    if (translated === formula) return nodesOf(formula);
    const nodes = nodesOf(translated) ?? [];
    const textOf = (node: (typeof nodes)[number]) => (typeof node === "string" ? node : node.token);
    // The editor rebuilds its text from the nodes, so they must hold what was typed.
    const typed = formula.replace(/^=/, "");
    if (nodes.map(textOf).join("").length !== typed.length) return nodesOf(formula);
    let end = 0;
    return nodes.map((node) => {
      const token = typed.slice(end, (end += textOf(node).length));
      return typeof node === "string" ? token : { ...node, token };
    });
  };
}

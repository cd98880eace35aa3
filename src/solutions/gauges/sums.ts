/** A sum that core worked out, as a line of the solution and as a live cell. */
import { MM } from "../../core/unit-names";
import type { Term, WorkedSum } from "../../core/worked-sum";
import { type Cell, type NumberFormat, result, SIZE } from "../model/cell";
import { exactly, type Formula, fx, joined } from "../model/formula";
import { dash } from "../model/table-parts";
import type { Tex } from "../model/tex";
import { asOperand, signedSum, termSign } from "../model/typesetting";
import type { Wording } from "../model/wording";
import { symbolTex } from "./symbols";

/** The cells that hold a sum's terms, by symbol. */
export interface TermCells {
  readonly mm: Readonly<Partial<Record<string, Cell>>>;
  /** Gauge parameters stand in µm, as handbooks give them. */
  readonly um?: Readonly<Partial<Record<string, Cell>>>;
}

function termsFormula(terms: readonly Term[], cells: TermCells["mm"]): Formula {
  const pieces = terms.map((term, position) => {
    const cell = cells[term.symbol];
    if (!cell) throw new Error(`No cell holds ${term.symbol}`);
    const size = Math.abs(term.factor);
    const scaled = size === 1 ? cell : size < 1 ? fx`${cell}/${1 / size}` : fx`${size}*${cell}`;
    return joined(termSign(term.factor, position), [null, scaled]);
  });
  return joined("", pieces);
}

/** A dash where there is no such size. */
export function sumCell(sum: WorkedSum | undefined, { mm, um = {} }: TermCells, format: NumberFormat = SIZE): Cell {
  if (!sum) return dash();
  const small = sum.terms.filter(({ symbol }) => um[symbol]);
  const large = termsFormula(
    sum.terms.filter((term) => !small.includes(term)),
    mm,
  );
  const formula = small.length > 0 ? exactly`${large}+(${termsFormula(small, um)})/1000` : exactly`${large}`;
  return result(sum.value, formula, format);
}

/** `name = letters = numbers = result`. */
export function sumEquation(name: Tex, sum: WorkedSum, wording: Wording, format: NumberFormat = SIZE): Tex {
  const { tex, quantity } = wording;
  const line = (write: (term: Term, position: number) => Tex, times: Tex) =>
    signedSum(
      sum.terms.map((term, position) => {
        const size = Math.abs(term.factor);
        const body = write(term, position);
        const scaled = size === 1 ? body : size < 1 ? tex`${body}/${1 / size}` : tex`${size}${times}${body}`;
        return [term.factor, scaled];
      }),
    );
  const letters = line(({ symbol }) => symbolTex(symbol), tex``);
  const numbers = line(
    ({ value }, position) => (position > 0 ? asOperand(value, tex`${value}`) : tex`${value}`),
    tex`\cdot{}`,
  );
  const value = quantity(sum.value, MM, format);
  return sum.terms.length > 1
    ? tex`${name} = ${letters} = ${numbers} = ${value}`
    : tex`${name} = ${letters} = ${value}`;
}

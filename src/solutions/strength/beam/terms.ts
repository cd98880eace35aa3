/** A beam's loads and reactions as the terms of its equations. */
import { difference } from "../../../core/decimal";
import type { Beam } from "../../../core/strength/beam";
import { isLoad, isSpread, type SpreadLoad } from "../../../core/strength/beam-scheme";
import { type Curve, CURVES, gradientOf } from "../../../core/strength/beam-spans";
import type { Tex } from "../../model/tex";
import { asOperand } from "../../model/typesetting";
import type { NamedScheme } from "../figures/beam-scheme";
import { loadTerm, type Term } from "../sums";
import type { Writing } from "../writing";

/** Something that starts to act at x. Its `order` is the power of the distance in its share of Q: a couple's is −1. */
export interface Action extends Term {
  readonly x: number;
  readonly order: number;
}

const FACTORIALS = [1, 1, 2, 6, 24, 120];

export class BeamTerms {
  constructor(
    private readonly beam: Beam,
    private readonly named: NamedScheme,
    private readonly writing: Writing,
  ) {}

  /** Taken as upward and counter-clockwise. While they are unknown, their letters stand among the numbers. */
  reactions(areKnown: boolean): Action[] {
    return this.beam.reactions.flatMap(({ support, force, couple }) => {
      const action = (letter: string, value: number, order: number): Action => {
        const letters = this.writing.symbol({ letter, index: this.named.nameOf(support).letter });
        return {
          x: support.x,
          order,
          sign: 1,
          letters,
          numbers: areKnown ? asOperand(value, this.writing.tex`${value}`) : letters,
          value,
        };
      };
      return [action("R", force, 0), ...(couple === undefined ? [] : [action("M", couple, -1)])];
    });
  }

  /** Every load as forces and couples. */
  resultants(): Action[] {
    return this.loads((load) => this.resultantsOf(load));
  }

  /** Their moments about a point, counter-clockwise positive. */
  momentsAbout(x: number, actions: readonly Action[]): Term[] {
    return actions.flatMap((action) => {
      const arm = difference(action.x, x);
      if (action.order < 0) return [action];
      if (arm === 0) return [];
      const term = this.times(action, this.writing.tex`${Math.abs(arm)}`, Math.abs(arm), 1);
      return [{ ...term, sign: term.sign * Math.sign(arm) }];
    });
  }

  /** Q, M, EI·θ or EI·y from all that acts to the left of x; with `running`, of the section z further on. */
  leftOf(curve: Curve, x: number, reactions: readonly Action[], running = false): Term[] {
    const { tex } = this.writing;
    const level = CURVES.indexOf(curve);
    const loads = this.loads((load) => {
      if (load.x2 > x) return this.lawOf(load, load.x, load.value, 1);
      // A resultant has the load's own Q and M, but bends the beam otherwise.
      if (level < 2) return this.resultantsOf(load);
      return [...this.lawOf(load, load.x, load.value, 1), ...this.lawOf(load, load.x2, load.value2, -1)];
    });
    return [...reactions, ...loads]
      .filter((action) => action.order + level >= 0 && (running ? action.x <= x : action.x < x))
      .sort((first, second) => first.x - second.x)
      .map((action) => {
        const distance = difference(x, action.x);
        const arm = !running ? tex`${distance}` : distance === 0 ? tex`z` : tex`(${distance}+z)`;
        const term = this.times(action, arm, distance, action.order + level);
        // A counter-clockwise couple on the left hogs the beam.
        return action.order < 0 ? { ...term, sign: -term.sign } : term;
      });
  }

  /** term·armⁿ/n!. */
  private times(term: Term, arm: Tex, distance: number, power: number): Term {
    const { tex } = this.writing;
    if (power === 0) return term;
    const divisor = FACTORIALS[power] ?? 1;
    const write = (factor: Tex) =>
      power === 1 ? tex`${factor}\cdot ${arm}` : tex`\frac{${factor}\cdot ${arm}^{${power}}}{${divisor}}`;
    const value = (term.value * distance ** power) / divisor;
    return { sign: term.sign, letters: write(term.letters), numbers: write(term.numbers), value };
  }

  private loads(spread: (load: SpreadLoad) => Action[]): Action[] {
    return this.beam.scheme
      .filter(isLoad)
      .flatMap((load) => {
        if (isSpread(load)) return spread(load);
        const term = loadTerm(this.writing.symbol(this.named.nameOf(load)), load.value, this.writing);
        return [{ ...term, x: load.x, order: load.kind === "force" ? 0 : -1 }];
      })
      .filter(({ value }) => value !== 0);
  }

  /** A linear load's ends are q′ and q″. */
  private intensityAt(load: SpreadLoad, x: number): Tex {
    const { symbol } = this.writing;
    const primes = load.value === load.value2 ? "" : x === load.x ? "'" : "''";
    return symbol({ ...this.named.nameOf(load), letter: `q${primes}` });
  }

  /** A rectangle, or two triangles. */
  private resultantsOf(load: SpreadLoad): Action[] {
    const { tex } = this.writing;
    const length = difference(load.x2, load.x);
    const part = (end: number, value: number, share: number, write: (intensity: Tex) => Tex, area: number): Action => {
      const { sign, letters, numbers } = loadTerm(this.intensityAt(load, end), value, this.writing);
      return {
        x: load.x + length * share,
        order: 0,
        sign,
        letters: write(letters),
        numbers: write(numbers),
        value: Math.abs(value) * area,
      };
    };
    if (load.value === load.value2) return [part(load.x, load.value, 1 / 2, (q) => tex`${q}\cdot ${length}`, length)];
    const triangle = (q: Tex) => tex`\frac{${q}\cdot ${length}}{2}`;
    return [
      part(load.x, load.value, 1 / 3, triangle, length / 2),
      part(load.x2, load.value2, 2 / 3, triangle, length / 2),
    ];
  }

  /** The load's law run on from x without end; with the sign −1 it cancels the load beyond x. */
  private lawOf(load: SpreadLoad, x: number, intensity: number, sign: number): Action[] {
    const gradient = this.writing.symbol({ ...this.named.nameOf(load), letter: "k" });
    return [
      { ...loadTerm(this.intensityAt(load, x), sign * intensity, this.writing), x, order: 1 },
      { ...loadTerm(gradient, sign * gradientOf(load), this.writing), x, order: 2 },
    ];
  }
}

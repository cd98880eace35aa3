/** Reads a chain's formula into a tree. It is never run as code, and a minus binds as in algebra: -A^2 is -(A^2). */
import { fail } from "../../errors";
import { tidy } from "../../notation/text";
import { readAngle, toDegrees } from "../angle";
import { FUNCTIONS, type Operation, OPERATORS } from "./operations";

export type Expression =
  | { readonly value: number }
  | { readonly name: string }
  | { readonly operation: Operation; readonly args: readonly Expression[] };

const LONGEST_FORMULA = 1000;

const FIGURE = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = `(?:${FIGURE}[°'"′″])+`;
const NUMBER = String.raw`(?:${FIGURE}|\.\d+)(?:[eE][+-]?\d+)?`;
const NAME = String.raw`[\p{L}_][\p{L}\d_'′₀-₉]*|\[[^\]]+\]`;
const TOKEN = new RegExp(`${ANGLE}|${NUMBER}|${NAME}|\\S`, "gu");

const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`, "u");
const [IS_ANGLE, IS_NUMBER, IS_NAME] = [whole(ANGLE), whole(NUMBER), whole(NAME)];

const inKeyboardSigns = (formula: string): string =>
  tidy(formula)
    .replace(/^=/, "")
    .replace(/\*\*/g, "^")
    .replace(/[·⋅×]/g, "*")
    .replace(/²/g, "^2")
    .replace(/³/g, "^3")
    .replace(/√(?= ?\()/g, " sqrt");

class Parser {
  private position = 0;

  constructor(private readonly tokens: readonly string[]) {}

  formula(): Expression {
    const expression = this.sum();
    return this.position === this.tokens.length ? expression : this.refuse();
  }

  private refuse(): never {
    const token = this.tokens[this.position];
    return token === undefined ? fail("formulaUnfinished") : fail("formulaUnreadable", { token });
  }

  private take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const sign = signs.find((each) => each === this.tokens[this.position]);
    if (sign) this.position++;
    return sign;
  }

  private series(operand: () => Expression, ...signs: ("+" | "-" | "*" | "/")[]): Expression {
    let left = operand();
    for (let sign = this.take(...signs); sign; sign = this.take(...signs)) {
      left = { operation: OPERATORS[sign], args: [left, operand()] };
    }
    return left;
  }

  private sum(): Expression {
    return this.series(() => this.series(() => this.factor(), "*", "/"), "+", "-");
  }

  private factor(): Expression {
    const sign = this.take("+", "-");
    if (sign) return sign === "+" ? this.factor() : { operation: OPERATORS.negate, args: [this.factor()] };
    const base = this.operand();
    return this.take("^") ? { operation: OPERATORS["^"], args: [base, this.factor()] } : base;
  }

  private closed<Inside>(inside: Inside): Inside {
    return this.take(")") ? inside : this.refuse();
  }

  private operand(): Expression {
    if (this.take("(")) return this.closed(this.sum());
    const token = this.tokens[this.position] ?? "";
    if (![IS_ANGLE, IS_NUMBER, IS_NAME].some((pattern) => pattern.test(token))) this.refuse();
    this.position++;
    if (IS_ANGLE.test(token)) return { value: toDegrees(readAngle(token)) };
    if (IS_NUMBER.test(token)) return { value: Number(token.replace(",", ".")) };
    return this.take("(") ? this.call(token) : { name: token.replace(/^\[|\]$/g, "").trim() };
  }

  private call(name: string): Expression {
    const operation =
      FUNCTIONS.get(name.toLowerCase()) ?? fail("formulaFunction", { name, known: [...FUNCTIONS.keys()].join(", ") });
    const args = this.tokens[this.position] === ")" ? [] : [this.sum()];
    while (this.take(";", ",")) args.push(this.sum());
    this.closed(args);
    return args.length === operation.length
      ? { operation, args }
      : fail("formulaArguments", { name, count: operation.length });
  }
}

export function parseFormula(formula: string): Expression {
  if (formula.length > LONGEST_FORMULA) fail("textTooLong", { limit: LONGEST_FORMULA });
  return new Parser(inKeyboardSigns(formula).match(TOKEN) ?? []).formula();
}

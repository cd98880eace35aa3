/** Σ coefficients[i]·unknown[first + i] = constant. */
export interface Equation {
  readonly first: number;
  readonly coefficients: readonly number[];
  readonly constant: number;
}

const leading = ({ coefficients }: Equation): number => coefficients[0] ?? 0;

function eliminate(equation: Equation, pivot: Equation): Equation {
  const factor = leading(equation) / leading(pivot);
  const length = Math.max(equation.coefficients.length, pivot.coefficients.length) - 1;
  return {
    first: equation.first + 1,
    coefficients: Array.from(
      { length },
      (_, index) => (equation.coefficients[index + 1] ?? 0) - factor * (pivot.coefficients[index + 1] ?? 0),
    ),
    constant: equation.constant - factor * pivot.constant,
  };
}

/** Gaussian elimination with partial pivoting, in time linear in the number of equations. They must have one solution. */
export function solveBanded(equations: readonly Equation[]): number[] {
  const waiting = [...equations].sort((first, second) => second.first - first.first);
  const pivots: Equation[] = [];
  let front: Equation[] = [];
  for (let column = 0; column < equations.length; column++) {
    while (waiting.at(-1)?.first === column) front.push(...waiting.splice(-1));
    const pivot = front.reduce((best, each) => (Math.abs(leading(each)) > Math.abs(leading(best)) ? each : best));
    pivots.push(pivot);
    front = front.filter((each) => each !== pivot).map((each) => eliminate(each, pivot));
  }
  const unknowns = equations.map(() => 0);
  for (const pivot of pivots.reverse()) {
    const { first, coefficients, constant } = pivot;
    const known = coefficients.reduce(
      (sum, coefficient, index) => sum + coefficient * (unknowns[first + index] ?? 0),
      0,
    );
    unknowns[first] = (constant - known) / leading(pivot);
  }
  return unknowns;
}

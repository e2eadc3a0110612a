import { monomialDegree, substitute, totalDegree } from '@modlift/polynomial';
import type { Ideal, Parametric } from '@modlift/primdec/internal';
import type { Assumptions } from './assumptions';

/**
 * The generators after a change of coordinates that turns linear ones into variables, and removes those from the others.
 * Each pivot is assumed not to vanish, so the new system has isomorphic solutions wherever the assumptions hold.
 */
export function solveLinearEquations({ field, ring, generators }: Ideal, assumptions: Assumptions): Parametric[] {
  const isPivot = ({ coefficient, monomial }: Parametric[number]): boolean =>
    monomialDegree(monomial) === 1 && assumptions.covers(coefficient.numerator);
  const variables = ring.variables.map((_, index) => ring.variable(index));
  const solved: Parametric[] = [];
  for (let rest = generators; ; ) {
    const equation = rest.find((f) => totalDegree(f) === 1 && f.some(isPivot));
    const pivot = equation?.find(isPivot);
    if (!equation || !pivot) return [...solved, ...rest];
    const variable = pivot.monomial.indexOf(1);
    const value = ring.subtract(variables[variable], ring.scale(equation, field.invert(pivot.coefficient)));
    solved.push(variables[variable]);
    rest = rest
      .filter((f) => f !== equation)
      .map((f) => substitute(ring, f, variables.with(variable, value)))
      .filter((f) => f.length > 0);
  }
}

import type { System } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import type { Residue } from '@modlift/number-theory/internal';
import { formatElement } from '@modlift/polynomial/internal';
import type { DegreeLimit } from '@modlift/primdec';
import { type FiniteSolutions, type FiniteSolveOptions, solveOverFiniteField } from '@modlift/solve';
import { certaintyOf } from './ideals';
import { byVariable } from './solve-numbers';
import type { Described } from './solve-result';

/** Solutions over a finite field, with their values as text. */
export type FieldSolutions = FiniteSolutions<string>;

/** The work of `solve` over a finite field. */
export async function solveInField(
  system: System,
  run: Run,
  options: Pick<FiniteSolveOptions<unknown>, 'maxSolutions' | 'families' | keyof DegreeLimit>,
): Promise<FieldSolutions> {
  const { ring, polynomials, denominators } = system as System<Residue>;
  const { maxSolutions, maxDegree, maxDegreeName, families = 'quick' } = options;
  const found = await solveOverFiniteField(ring, polynomials, {
    ...run,
    maxSolutions,
    families,
    maxDegree,
    maxDegreeName,
    denominators,
  });
  const solutions = found.solutions.map(({ values, multiplicity }) => ({
    values: values.map((value) => formatElement(ring.field, value)),
    multiplicity,
  }));
  return { ...found, solutions };
}

/** The solutions as plain text, under the names of the variables. */
export function describeFieldSolutions(variables: readonly string[], found: FieldSolutions): Described {
  const { dimension, count, complete, families } = found;
  const solutions = found.solutions.map(({ values, multiplicity }, branch) => ({
    real: true,
    multiplicity,
    values: byVariable(variables, values, (exact) => ({ re: exact, im: '0', exact })),
    branch,
    disc: { re: '0', im: '0', radius: '0' },
  }));
  return {
    dimension,
    count,
    complete,
    ...certaintyOf(found),
    solutions,
    ...(count === null && { families: families ?? null }),
  };
}

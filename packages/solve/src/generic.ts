import type { Polynomial, PolynomialRing, RationalFunction } from '@modlift/polynomial';
import type { GenericSolutions, GenericSolveOptions } from './parameters/answer';

/**
 * The generic solutions of a system over a field of rational functions. The ordering plays no part.
 * @throws InputError over another field, or if in characteristic p no one root gives all coordinates of a solution, and
 * otherwise as `groebnerBasis` does.
 */
export async function solveWithParameters<T>(
  ring: PolynomialRing<RationalFunction<T>>,
  equations: readonly Polynomial<RationalFunction<T>>[],
  options: GenericSolveOptions<T> = {},
): Promise<GenericSolutions<T>> {
  const { genericSolutions } = await import('./parameters/solutions');
  return (await genericSolutions(ring, equations, options)) as GenericSolutions<T>;
}

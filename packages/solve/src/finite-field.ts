import { type Algorithm, finiteFieldDomain, verdictOf } from '@modlift/modstd/internal';
import { Run, type RunOptions } from '@modlift/modular';
import type { Residue } from '@modlift/number-theory/internal';
import { InputError, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import type { DegreeLimit, Verdict } from '@modlift/primdec';
import {
  Algebra,
  degreeLimitOf,
  degreeOrdering,
  dimensionOf,
  type Point,
  pointsOf,
  radicalOf,
  withInverses,
} from '@modlift/primdec/internal';
import type { Family } from './answer';
import { canEnumerate, comparePoints, firstPoints } from './enumeration';

export interface FiniteSolveOptions<T> extends RunOptions, DegreeLimit {
  /** The most solutions to list of a system that has infinitely many over the algebraic closure. By default 1,000. */
  readonly maxSolutions?: number;
  /** Describe infinitely many solutions, as for `solve`. */
  readonly families?: boolean | 'quick';
  /** A point where one of these vanishes is a pole, and no solution. */
  readonly denominators?: readonly Polynomial<T>[];
}

export interface FiniteSolutions<T> extends Verdict {
  /** Over the algebraic closure: −1 if there is no solution, and positive if there are infinitely many. */
  readonly dimension: number;
  /** The number of distinct solutions over the algebraic closure, or null if it is infinite. */
  readonly count: number | null;
  /**
   * The solutions in the field, in the lexicographic order of their values, one for each variable of the ring.
   * In positive dimension every multiplicity is given as 1.
   */
  readonly solutions: { readonly values: readonly T[]; readonly multiplicity: number }[];
  /** Whether these are all the solutions in the field. Only in positive dimension can that be false. */
  readonly complete: boolean;
  /** With `families`, in positive dimension: the components of positive dimension, or null if they were left undone. */
  readonly families?: Family<never>[] | null;
}

interface Request {
  readonly limit: DegreeLimit;
  readonly maxSolutions: number;
}

export const pointsAlgorithm: Algorithm<Request, Omit<FiniteSolutions<Residue>, keyof Verdict>> = {
  name: 'solve/points',
  *compute(at, equations, { limit, maxSolutions }) {
    const basis = yield* at.f4(equations, degreeOrdering(equations.support.variableCount));
    const dimension = dimensionOf(basis.support, limit);
    if (dimension > 0) {
      const isSought = canEnumerate(at.field.size, dimension);
      const points: Point<Residue>[] = isSought ? yield* firstPoints(at, basis, maxSolutions + 1) : [];
      const complete = isSought && points.length <= maxSolutions;
      return { facts: { dimension, count: null, solutions: points.slice(0, maxSolutions), complete } };
    }
    const algebra = Algebra.of(at, basis);
    const count = (yield* radicalOf(algebra)).dimension;
    return { facts: { dimension, count, solutions: (yield* pointsOf(algebra)).sort(comparePoints), complete: true } };
  },
  signature: () => '',
};

/**
 * The solutions of a system over a finite field that lie in that field. If there are infinitely many over its closure,
 * they are sought only in a field of q ≤ 256 elements, or while q^dimension ≤ 65,536. The ordering plays no part.
 * @throws InputError in characteristic 0 or past the limit on the degree, and otherwise as `groebnerBasis` does.
 */
export async function solveOverFiniteField<T extends number | bigint>(
  ring: PolynomialRing<T>,
  equations: readonly Polynomial<T>[],
  options: FiniteSolveOptions<T> = {},
): Promise<FiniteSolutions<T>> {
  const { maxSolutions = 1000, denominators = [] } = options;
  if (ring.field.characteristic === 0) throw new InputError('unsupported', 'expected a ring over a finite field');
  if (!(maxSolutions === Infinity || (Number.isInteger(maxSolutions) && maxSolutions >= 1))) {
    throw new InputError('option', `expected a positive whole number as the most solutions, got ${maxSolutions}`);
  }
  const run = Run.of(options);
  const inverted = withInverses<Residue>(ring, equations, denominators, 'last');
  const parameters = { limit: degreeLimitOf(options), maxSolutions };
  const question = { algorithm: pointsAlgorithm, ring: inverted.larger, polynomials: inverted.equations, parameters };
  const { facts } = await finiteFieldDomain.compute(question, run);
  const solutions = facts.solutions.map(({ values, multiplicity }) => ({
    values: values.slice(0, ring.variables.length) as T[],
    multiplicity,
  }));
  const found = { ...facts, solutions, ...verdictOf(run) };
  if (facts.dimension <= 0 || !options.families) return found;
  const { familiesOverFiniteField, finishes } = await import('./families/other-fields');
  let families: Family<never>[] | null = null;
  await finishes(options.families, run, async (own) => {
    families = await familiesOverFiniteField({ ring, equations, denominators }, own);
  });
  return { ...found, families };
}

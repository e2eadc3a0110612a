import { scalarsOf } from '@modlift/domains/internal';
import { Run } from '@modlift/modular';
import { InputError, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import type { Solutions, SolveOptions } from './answer';
import { listProblem, type Settings } from './listing';
import { plainProblem } from './problem';

const MOST_DIGITS = 100_000;

function checkDigits(digits: number): void {
  if (!(Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS)) {
    throw new InputError('option', `expected from 1 to ${MOST_DIGITS} digits, got ${digits}`);
  }
}

/**
 * The solutions of a system over Q. Over Q(α), α is one more unknown, the last, and takes every root of its minimal polynomial.
 * What is lifted from primes is probable unless `prove` is set. The digits are certified for it. The ordering plays a
 * part only in the bases of families.
 * @throws InputError over a finite field, with parameters or for a wrong number of digits, and otherwise as `groebnerBasis` does.
 */
export async function solve<T>(
  ring: PolynomialRing<T>,
  equations: readonly Polynomial<T>[],
  options: SolveOptions<T> = {},
): Promise<Solutions> {
  const { digits = 15, complex = false, closedForms = false, denominators = [], families, translation } = options;
  checkDigits(digits);
  if (ring.field.parameters)
    throw new InputError('unsupported', 'solutions with parameters have no digits: use solveWithParameters');
  const run = Run.of(options);
  const scalars = await scalarsOf(ring, run);
  if (scalars.primeField !== 'Q') {
    throw new InputError('unsupported', 'real and complex solutions need characteristic 0: use solveOverFiniteField');
  }
  const { maxDegree, maxDegreeName } = options;
  const settings: Settings = { digits, complex, closedForms, maxDegree, maxDegreeName };
  let problem = plainProblem(ring, equations, denominators, scalars);
  if (translation) problem = (await import('./translation/definitions')).translated(problem, translation, scalars.down);
  let found = await listProblem(problem, settings, run);
  if (found.dimension > 0 && translation) {
    const { hasConditions, withTrueConstants } = await import('./translation/constants');
    const settled = await withTrueConstants(problem, run);
    if (settled) [problem, found] = [settled, await listProblem(settled, settings, run)];
    found = { ...found, mayBeFewer: hasConditions(problem) };
  }
  if (found.dimension <= 0)
    return { ...found, families: [], hasRealSolution: found.solutions.some(({ real }) => real) };
  const undone = { ...found, families: null, hasRealSolution: null };
  if (!families) return undone;
  return (await import('./families/infinite')).describeInfinite(problem, undone, settings, families, run);
}

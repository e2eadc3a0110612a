import { domainOf } from '@modlift/domains/internal';
import { Run, type RunOptions } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { InputError, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { type DegreeLimit, type Representation, univariateRepresentation, type Verdict } from '@modlift/primdec';
import type { Ball } from '@modlift/univariate-q';
import { compareDecimals, formatDecimal } from './decimal';
import { type BranchPoint, pointsOf } from './shares';

export interface SolveOptions<T = Rational> extends RunOptions, DegreeLimit {
  /** Significant digits, from 1 to 100,000. By default 15. */
  readonly digits?: number;
  /** List the solutions that are not real as well. */
  readonly complex?: boolean;
  /** A point where one of these vanishes is a pole, and no solution. */
  readonly denominators?: readonly Polynomial<T>[];
}

/** One coordinate. Each part is correctly rounded, and is `0` only if it is exactly zero. One on a tie may have one more digit. */
export interface Value {
  readonly re: string;
  readonly im: string;
  /** The coordinate itself, if and only if it is rational. */
  readonly exact?: Rational;
}

export interface Solution {
  readonly real: boolean;
  readonly multiplicity: number;
  /** One for each variable of the ring, and over Q(α) a last one for α. */
  readonly values: readonly Value[];
  /** The index of its branch in the representation. */
  readonly branch: number;
  /** Holds its root of the branch's eliminant, and is disjoint from the discs of the branch's other solutions. */
  readonly disc: Ball;
}

export interface Solutions extends Verdict {
  /** −1 if there is no solution, and positive if there are infinitely many. */
  readonly dimension: number;
  /** The number of distinct complex solutions, listed or not, or null if it is infinite. */
  readonly count: number | null;
  /** The real ones first, each kind in the lexicographic order of the values. */
  readonly solutions: Solution[];
  readonly representation: Pick<Representation, 'separator' | 'branches'>;
}

const MOST_DIGITS = 100_000;

function checkDigits(digits: number): void {
  if (!(Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS)) {
    throw new InputError('option', `expected from 1 to ${MOST_DIGITS} digits, got ${digits}`);
  }
}

/** Points that agree in all their digits keep the order of their branches and roots. */
function comparePoints(a: BranchPoint, b: BranchPoint): number {
  let order = Number(b.real) - Number(a.real);
  for (const [variable, { re, im }] of a.coordinates.entries()) {
    order ||= compareDecimals(re, b.coordinates[variable].re) || compareDecimals(im, b.coordinates[variable].im);
  }
  return order || a.branch - b.branch || a.index - b.index;
}

/**
 * The solutions of a system over Q, from the roots of its eliminants (Idrees, Pfister, Steidel 2011, Remark 3.8).
 * Over Q(α), α is one more unknown, the last, and takes every root of its minimal polynomial.
 * What is lifted from primes is probable unless `prove` is set. The digits are certified for it. The ordering plays no part.
 * @throws InputError over a finite field, with parameters or for a wrong number of digits, and otherwise as `groebnerBasis` does.
 */
export async function solve<T>(
  ring: PolynomialRing<T>,
  equations: readonly Polynomial<T>[],
  options: SolveOptions<T> = {},
): Promise<Solutions> {
  const { digits = 15, complex = false, denominators, maxDegree, maxDegreeName } = options;
  checkDigits(digits);
  if (ring.field.parameters)
    throw new InputError('unsupported', 'solutions with parameters have no digits: use solveWithParameters');
  const run = Run.of(options);
  const scalars = (await domainOf(ring.field, run)).restrict(ring);
  if (scalars.primeField !== 'Q') {
    throw new InputError('unsupported', 'real and complex solutions need characteristic 0: use solveOverFiniteField');
  }
  const { dimension, separator, branches, ...verdict } = await univariateRepresentation(
    scalars.ring,
    [...equations.map(scalars.down), ...scalars.relations],
    { ...run, maxDegree, maxDegreeName, denominators: denominators?.map(scalars.down) },
  );
  run.onProgress?.({ type: 'stage', stage: 'roots' });
  const points = await pointsOf(branches, digits, complex, run);
  const solutions = points.sort(comparePoints).map(({ real, coordinates, branch, disc }) => ({
    real,
    multiplicity: branches[branch].multiplicity,
    values: coordinates.map(({ re, im, ...exact }) => ({ re: formatDecimal(re), im: formatDecimal(im), ...exact })),
    branch,
    disc,
  }));
  const count = dimension > 0 ? null : branches.reduce((sum, { eliminant }) => sum + eliminant.length - 1, 0);
  return { dimension, count, solutions, representation: { separator, branches }, ...verdict };
}

import type { RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing, RationalFunction } from '@modlift/polynomial';
import type { DegreeLimit, Verdict } from '@modlift/primdec';
import type { Family } from '../answer';

export interface GenericSolveOptions<T> extends RunOptions, DegreeLimit {
  /** Describe infinitely many solutions, as for `solve`. */
  readonly families?: boolean | 'quick';
  /** A point where one of these vanishes is a pole, and no solution. A constant among them is assumed not to vanish. */
  readonly denominators?: readonly Polynomial<RationalFunction<T>>[];
}

/** Conjugate solutions. Their coordinates are rational functions of the parameters and of some roots, if any. */
export interface GenericBranch<T> {
  /** Over the ground field. Its variables are the roots, and then the parameters. */
  readonly ring: PolynomialRing<T>;
  /** If the roots are square roots, their squares, as polynomials of `ring` in the earlier roots and the parameters. Each choice of signs gives a solution. */
  readonly radicands: readonly Polynomial<T>[];
  /** If there is one root of another kind, its irreducible polynomial. The root has the name of an unknown if it is that. */
  readonly eliminant?: Polynomial<T>;
  /** For each unknown, a quotient of two polynomials of `ring`. Over Q their coefficients are integers. */
  readonly values: readonly { readonly numerator: Polynomial<T>; readonly denominator: Polynomial<T> }[];
  /** The number of its distinct solutions. */
  readonly count: number;
  readonly multiplicity: number;
}

export interface GenericSolutions<T> extends Verdict {
  /** −1 if there is no solution, and positive if there are infinitely many. */
  readonly dimension: number;
  /** The number of distinct solutions over the algebraic closure, or null if it is infinite. */
  readonly count: number | null;
  /** With `families`, in positive dimension: the components of positive dimension, or null if they were left undone. */
  readonly families?: Family<never>[] | null;
  /** By increasing count. Beside families, the isolated solutions. */
  readonly branches: readonly GenericBranch<T>[];
  /** Irreducible polynomials in the ring of the parameters. The answer is right for all values at which none vanishes. */
  readonly assuming: readonly Polynomial<T>[];
}

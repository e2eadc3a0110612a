import type { DivisionProblem, NonzeroRemainder } from '@modlift/division';
import type { Run } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { LazyPolynomials } from '../basis';

/**
 * Decides whether a candidate is the basis. Its leading monomials are those that a run found modulo a prime which
 * divides no denominator of the generators, and `degreeFell` is about that run.
 */
export type Verification<T> = (candidate: LazyPolynomials<T>, degreeFell: boolean) => Promise<boolean>;

/** What the proofs need of a field of characteristic 0. Their arguments hold over number fields as they do over Q. */
export interface GroundField<T> {
  liftBasis(
    ring: PolynomialRing<T>,
    generators: readonly Polynomial<T>[],
    run: Run,
    verification: Verification<T>,
  ): Promise<LazyPolynomials<T>>;
  findNonzeroRemainder(
    ring: PolynomialRing<T>,
    problem: DivisionProblem<T>,
    run: Run,
  ): Promise<NonzeroRemainder | undefined>;
  /** With this division, an isolated zero is proved in a truncation. `liftBasis` must then find its basis there too. */
  findTruncatedRemainder?(
    ring: PolynomialRing<T>,
    problem: DivisionProblem<T>,
    truncation: number,
    run: Run,
  ): Promise<NonzeroRemainder | undefined>;
  /** A quick way to prove that a reduced basis lies in the ideal of the generators. False proves nothing. */
  areConsequences?(
    ring: PolynomialRing<T>,
    basis: readonly Polynomial<T>[],
    generators: readonly Polynomial<T>[],
    run: Run,
  ): Promise<boolean>;
  /** @internal Tries to compute the reduced basis in a degree ordering without a lift, and gives one only if a degree falls. */
  exactBasis?(
    ring: PolynomialRing<T>,
    generators: readonly Polynomial<T>[],
    run: Run,
  ): Promise<readonly Polynomial<T>[] | undefined>;
  /** The values under one homomorphism to F_p from a subring that holds them all. Undefined if none is found. */
  reduce(values: readonly T[], prime: number): number[] | undefined;
}

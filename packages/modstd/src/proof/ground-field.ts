import type { DivisionProblem, NonzeroRemainder } from '@modlift/division';
import type { Run } from '@modlift/modular';
import type { Modulus, Residue } from '@modlift/number-theory/internal';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { LazyPolynomials } from '../basis';

/**
 * Decides whether a candidate is the basis. Its leading monomials are those that a run found modulo a prime which
 * divides no denominator of the generators, and `degreeFell` is about that run.
 */
export type Verification<T> = (candidate: LazyPolynomials<T>, degreeFell: boolean) => Promise<boolean>;

/** A reduced basis that was computed without a lift, and whether a reduction lowered a degree. */
export interface ExactBasis<T> {
  readonly basis: readonly Polynomial<T>[];
  readonly degreeFell: boolean;
}

/**
 * What the proofs need of a field. Their arguments hold over number fields as they do over Q, and with parameters, where
 * a point, or a prime and a point, stand in for the prime.
 */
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
  /** @internal Tries to compute the reduced basis in a degree ordering without a lift. */
  exactBasis?(
    ring: PolynomialRing<T>,
    generators: readonly Polynomial<T>[],
    run: Run,
  ): Promise<ExactBasis<T> | undefined>;
  /**
   * @internal Whether the generators and a Gröbner basis of a larger ideal are shown to generate the same ideal near each
   * zero that is not integral at the prime, which divides none of their denominators. False proves nothing.
   */
  hasNoEscapingZeros?(
    ring: PolynomialRing<T>,
    generators: readonly Polynomial<T>[],
    basis: readonly Polynomial<T>[],
    prime: number,
    run: Run,
  ): Promise<boolean>;
  /** The values under one homomorphism to F_p from a subring that holds them all. Undefined if none is found. */
  reduce(values: readonly T[], prime: number): number[] | undefined;
  /** @internal In positive characteristic, what stands in for `reduce`: a homomorphism to a finite field of its own choice. */
  specialize?(values: readonly T[], run: Run): { modulus: Modulus; residues: ArrayLike<Residue> };
}

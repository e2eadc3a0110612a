import { type DivisionProblem, findRemainderOverRationals, type NonzeroRemainder } from '@modlift/division';
import { areConsequences, findTruncatedRemainder } from '@modlift/division/internal';
import type { Run } from '@modlift/modular';
import { type Rational, reduceRational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { LazyPolynomials } from '../basis';
import { liftBasis, type Verification } from '../lift-basis';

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
  /** With it, an isolated zero is proved in a truncation. `liftBasis` must then find its basis there too. */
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
  /** The values under one homomorphism to F_p from a subring that holds them all. Undefined if none is found. */
  reduce(values: readonly T[], prime: number): number[] | undefined;
}

export const overRationals: GroundField<Rational> = {
  liftBasis,
  findNonzeroRemainder: findRemainderOverRationals,
  findTruncatedRemainder,
  areConsequences,
  reduce(values, prime) {
    const residues = values.map((value) => reduceRational(value, prime));
    return residues.includes(undefined) ? undefined : (residues as number[]);
  },
};

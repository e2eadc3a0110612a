import type { DivisionProblem, NonzeroRemainder } from '@modlift/division';
import type { RationalVector, Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Modulus, Residue } from '@modlift/number-theory/internal';
import type { PackedPolynomials, Polynomial, PolynomialRing, Support } from '@modlift/polynomial';
import type { Basis, LazyPolynomials } from '../basis';
import type { Algorithm } from '../context/algorithm';

/** Polynomials over a field, as plain data. */
export interface System<T> {
  readonly support: Support;
  readonly coefficients: readonly T[];
}

/** What an algorithm finds over the field itself. */
export interface Answer<T, Facts> {
  readonly facts: Facts;
  readonly bases: readonly LazyPolynomials<T>[];
  /** Only over Q. */
  readonly vectors: readonly RationalVector[];
}

export interface Question<T, Parameters extends object, Facts> {
  readonly algorithm: Algorithm<Parameters, Facts>;
  readonly ring: PolynomialRing<T>;
  readonly polynomials: readonly Polynomial<T>[];
  readonly parameters: Parameters;
  /** The ring of the answer, if that is another. */
  readonly target?: PolynomialRing<T>;
  /** Decides on a lifted answer that has passed its test. Over a finite field nothing is lifted, and nothing is asked. */
  verify?(answer: Answer<T, Facts>): Promise<boolean>;
  /** What checkpoints know the question by, if not by the algorithm's name and its input. */
  identity?(name: string, input: Parameters & System<T>): readonly [name: string, input: unknown];
  /** Over a finite field or Q: shares out some work at one place among the workers, and adds its outcome to the parameters. */
  shareOut?(polynomials: PackedPolynomials, place: Modulus, run: Run): Promise<Parameters>;
  /** False if every prime is to be computed from scratch. */
  readonly replays?: boolean;
}

/**
 * A ring K[X] as k[X, t]/m(t), for the ground field k of K: Q, or K itself if that is finite. Its ideals are the ideals of `ring` that hold the relations,
 * with the same dimensions, primes and multiplicities, and `degree` times the degrees. A ground field needs no t.
 */
export interface Restriction<T, S> {
  readonly ring: PolynomialRing<S>;
  readonly relations: readonly Polynomial<S>[];
  /** The degree of K over k. */
  readonly degree: number;
  down(f: Polynomial<T>): Polynomial<S>;
  /** The inverse of `down`, for a polynomial that is reduced by the relations. */
  up(f: Polynomial<S>): Polynomial<T>;
  /** The reduced basis over K of the ideal that has this one over k. */
  basisOver(basis: LazyPolynomials<S>): LazyPolynomials<T>;
}

export type RestrictionOfScalars<T> =
  | (Restriction<T, Rational> & { readonly primeField: 'Q' })
  | (Restriction<T, Residue> & { readonly primeField: 'finite' });

/** A coefficient domain: a field that knows its places, and the way back from them. */
export interface Domain<T> {
  /** Runs an algorithm at the field's places. With `prove`, the answer over a finite field is exact. */
  compute<Parameters extends object, Facts>(
    question: Question<T, Parameters, Facts>,
    run: Run,
  ): Promise<Answer<T, Facts>>;
  /** The reduced Gröbner basis or standard basis of nonzero generators, proved if the run asks for that. */
  basis(ring: PolynomialRing<T>, generators: readonly Polynomial<T>[], run: Run): Promise<Basis<T>>;
  /** Exact division, as `findNonzeroRemainder` describes it. */
  findNonzeroRemainder(
    ring: PolynomialRing<T>,
    problem: DivisionProblem<T>,
    run: Run,
  ): Promise<NonzeroRemainder | undefined>;
  restrict(ring: PolynomialRing<T>): RestrictionOfScalars<T>;
}

/** The restriction of a ring over a ground field: the ring itself. */
export function unrestricted<T>(ring: PolynomialRing<T>): Restriction<T, T> {
  return { ring, relations: [], degree: 1, down: (f) => f, up: (f) => f, basisOver: (basis) => basis };
}

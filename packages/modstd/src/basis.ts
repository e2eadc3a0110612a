import type { Run, Statistics } from '@modlift/modular';
import type { Monomial, Polynomial, PolynomialRing } from '@modlift/polynomial';

/** A list of polynomials that are built only when asked for: a large one is often just printed. */
export interface LazyPolynomials<T> {
  readonly leadingMonomials: readonly Monomial[];
  polynomial(index: number): Polynomial<T>;
  polynomials(): Polynomial<T>[];
  /** The same text as `ring.format(polynomial(index))`, many times faster. */
  format(index: number): string;
  /** For writing out: a long list may give the text as UTF-8, which lasts until the next call. */
  format(index: number, options: { readonly bytes: true }): string | Uint8Array;
}

/** The list with these leading monomials, whose polynomials are built by a function. */
export function lazyList<T>(
  ring: PolynomialRing<T>,
  leadingMonomials: readonly Monomial[],
  polynomial: (index: number) => Polynomial<T>,
  format: (index: number, options?: { readonly bytes: true }) => string | Uint8Array = (index) =>
    ring.format(polynomial(index)),
): LazyPolynomials<T> {
  const polynomials = (): Polynomial<T>[] => leadingMonomials.map((_, index) => polynomial(index));
  return { leadingMonomials, polynomial, polynomials, format: format as LazyPolynomials<T>['format'] };
}

/** Nonzero polynomials that are already built. */
export function listOf<T>(ring: PolynomialRing<T>, list: readonly Polynomial<T>[]): LazyPolynomials<T> {
  const leads = list.map((f) => f[0].monomial);
  return lazyList(ring, leads, (index) => list[index]);
}

/**
 * A minimal standard basis: monic, by increasing leading monomial.
 * In a global ordering this is the reduced Gröbner basis.
 */
export interface Basis<T> extends LazyPolynomials<T> {
  readonly certainty: 'probable' | 'proved';
  /** The argument that proved the basis. */
  readonly proof?: string;
  /** @internal The leading monomials in dp, if the proof has found them. */
  readonly gradedLeads?: readonly Monomial[];
  readonly statistics: Statistics;
}

/** How sure a result is: every stage of a run that is to prove does so. The proof over a finite field is the default. */
export function verdictOf(
  { prove, statistics }: Run,
  proof = 'exact elimination',
): Omit<Basis<unknown>, keyof LazyPolynomials<unknown>> {
  return prove ? { certainty: 'proved', proof, statistics } : { certainty: 'probable', statistics };
}

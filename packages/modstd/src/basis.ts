import type { Statistics } from '@modlift/modular';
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

/** Nonzero polynomials that are already built. */
export function listOf<T>(ring: PolynomialRing<T>, list: readonly Polynomial<T>[]): LazyPolynomials<T> {
  return {
    leadingMonomials: list.map((f) => f[0].monomial),
    polynomial: (index) => list[index],
    polynomials: () => [...list],
    format: (index) => ring.format(list[index]),
  };
}

/**
 * A minimal standard basis: monic, by increasing leading monomial.
 * In a global ordering it is the reduced Gröbner basis.
 */
export interface Basis<T> extends LazyPolynomials<T> {
  readonly certainty: 'probable' | 'proved';
  /** The argument that proved it. */
  readonly proof?: string;
  readonly statistics: Statistics;
}

import type { Monomial } from './monomial';

/** A coefficient times a monomial. */
export interface Term<T> {
  readonly coefficient: T;
  readonly monomial: Monomial;
}

/** Nonzero terms, strictly decreasing in the ring's ordering: the leading term is at 0, and [] is zero. */
export type Polynomial<T> = readonly Term<T>[];

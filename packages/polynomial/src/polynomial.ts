import { type Monomial, monomialDegree } from './monomial';

/** A coefficient times a monomial. */
export interface Term<T> {
  readonly coefficient: T;
  readonly monomial: Monomial;
}

/** Nonzero terms, strictly decreasing in the ring's ordering: the leading term is at 0, and [] is zero. */
export type Polynomial<T> = readonly Term<T>[];

/** Whether f is an element of the field other than zero. */
export function isConstant<T>(f: Polynomial<T>): boolean {
  return f.length === 1 && monomialDegree(f[0].monomial) === 0;
}

/** The largest degree of a term, weighted if there are weights. The degree of zero is −1. */
export function totalDegree<T>(f: Polynomial<T>, weights?: readonly number[]): number {
  if (f.length === 0) return -1;
  return f.reduce((degree, term) => Math.max(degree, monomialDegree(term.monomial, weights)), -Infinity);
}

/** Whether all terms have the same degree, weighted if there are weights. */
export function isHomogeneous<T>(f: Polynomial<T>, weights?: readonly number[]): boolean {
  const degree = totalDegree(f, weights);
  return f.every((term) => monomialDegree(term.monomial, weights) === degree);
}

/** The largest exponent of each variable in a polynomial that is not zero. */
export function degreesOf<T>(f: Polynomial<T>): number[] {
  const degrees = f[0].monomial.slice();
  for (const { monomial } of f) {
    for (let i = 0; i < degrees.length; i++) if (monomial[i] > degrees[i]) degrees[i] = monomial[i];
  }
  return degrees;
}

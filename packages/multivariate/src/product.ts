import type { Polynomial, PolynomialRing } from '@modlift/polynomial';

export function multiply<T>(ring: PolynomialRing<T>, f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  return ring.multiply(f, g);
}

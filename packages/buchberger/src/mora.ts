import {
  monomialDegree,
  monomialDivides,
  type Polynomial,
  type PolynomialRing,
  totalDegree,
} from '@modlift/polynomial';
import { cancelLeadingTerm } from './s-polynomial';
import type { Steps } from './steps';

interface Reducer<T> {
  readonly polynomial: Polynomial<T>;
  /** How far the degree exceeds that of the leading monomial. */
  readonly ecart: number;
}

/**
 * Mora's weak normal form, for any ordering (Greuel and Pfister 2008, Algorithm 1.7.6): the remainder of u·f for some
 * u with leading monomial 1. The remainder's leading term is irreducible, but its tail need not be.
 */
export function* weakRemainder<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  divisors: readonly Polynomial<T>[],
): Steps<Polynomial<T>> {
  const reducers = divisors.map(withEcart);
  // Terms that a monomial of the ideal divides can go at once. Left in the tail, they would keep the ecart high.
  const monomials = divisors.filter((g) => g.length === 1).map((g) => g[0].monomial);
  const prune = (g: Polynomial<T>): Polynomial<T> =>
    g.filter((term) => !monomials.some((m) => monomialDivides(m, term.monomial)));
  let h = prune(f);
  while (h.length > 0) {
    const candidates = reducers.filter(({ polynomial }) => monomialDivides(polynomial[0].monomial, h[0].monomial));
    if (candidates.length === 0) break;
    const best = candidates.reduce((a, b) =>
      (b.ecart - a.ecart || b.polynomial.length - a.polynomial.length) < 0 ? b : a,
    );
    const current = withEcart(h);
    // Plain division could go on for ever, as x by x − x² does. Dividing by an earlier remainder ends it.
    if (best.ecart > current.ecart) reducers.push(current);
    h = prune(cancelLeadingTerm(ring, h, best.polynomial));
    yield;
  }
  return h;
}

function withEcart<T>(polynomial: Polynomial<T>): Reducer<T> {
  return { polynomial, ecart: totalDegree(polynomial) - monomialDegree(polynomial[0].monomial) };
}

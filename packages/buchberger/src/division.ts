import { monomialDivides, type Polynomial, type PolynomialRing, type Term } from '@modlift/polynomial';
import { cancelLeadingTerm } from './s-polynomial';
import type { Steps } from './steps';

/** The remainder of f on division by nonzero polynomials, in a global ordering. The first divisor that fits is used. */
export function* remainder<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  divisors: readonly Polynomial<T>[],
): Steps<Polynomial<T>> {
  const irreducible: Term<T>[] = [];
  let rest = f;
  let position = 0;
  while (position < rest.length) {
    const term = rest[position];
    const divisor = divisors.find((g) => monomialDivides(g[0].monomial, term.monomial));
    if (divisor) {
      rest = cancelLeadingTerm(ring, rest.slice(position), divisor);
      position = 0;
      yield;
    } else {
      irreducible.push(term);
      position++;
    }
  }
  return irreducible;
}

import { divideMonomials, monomialLcm, type Polynomial, type PolynomialRing } from '@modlift/polynomial';

/** The S-polynomial of two nonzero polynomials: the least multiple of f whose leading term g can cancel, after that. */
export function sPolynomial<T>(ring: PolynomialRing<T>, f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  const shift = divideMonomials(monomialLcm(f[0].monomial, g[0].monomial), f[0].monomial);
  return cancelLeadingTerm(ring, ring.scale(f, ring.field.invert(f[0].coefficient), shift), g);
}

/** f minus the multiple of g that has the same leading term. The leading monomial of g must divide that of f. */
export function cancelLeadingTerm<T>(ring: PolynomialRing<T>, f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  const { field } = ring;
  const isMonic = field.equals(g[0].coefficient, field.one);
  const factor = isMonic ? f[0].coefficient : field.divide(f[0].coefficient, g[0].coefficient);
  return ring.add(f, ring.scale(g, field.negate(factor), divideMonomials(f[0].monomial, g[0].monomial)));
}

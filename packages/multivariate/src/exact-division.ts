import { divideMonomials, monomialDivides, type Polynomial, type PolynomialRing, type Term } from '@modlift/polynomial';

/** f/g, or undefined if g does not divide f. */
export function divideExactly<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  g: Polynomial<T>,
): Polynomial<T> | undefined {
  const quotient: Term<T>[] = [];
  for (let rest = f; rest.length > 0; ) {
    if (!monomialDivides(g[0].monomial, rest[0].monomial)) return undefined;
    const coefficient = ring.field.divide(rest[0].coefficient, g[0].coefficient);
    const monomial = divideMonomials(rest[0].monomial, g[0].monomial);
    quotient.push({ coefficient, monomial });
    rest = ring.subtract(rest, ring.scale(g, coefficient, monomial));
  }
  return quotient;
}

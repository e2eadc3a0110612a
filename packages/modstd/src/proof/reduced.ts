import { type Monomial, monomialsEqual, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { dividesAny } from '../leading-monomials';

type Polynomials<T> = readonly Polynomial<T>[];

/** Whether none of the leading monomials divides any monomial of the polynomials. */
export function hasOnlyStandardMonomials<T>(polynomials: Polynomials<T>, leads: readonly Monomial[]): boolean {
  // The terms of a lifted list share their monomials, so few are left to look at.
  const monomials = new Set<Monomial>();
  for (const f of polynomials) for (const { monomial } of f) monomials.add(monomial);
  return !dividesAny(leads, [...monomials]);
}

/** Whether the polynomials are monic, and have these leading monomials. */
export function hasLeads<T>({ field }: PolynomialRing<T>, basis: Polynomials<T>, leads: readonly Monomial[]): boolean {
  return (
    basis.length === leads.length &&
    basis.every(
      ([first], index) =>
        first && field.equals(first.coefficient, field.one) && monomialsEqual(first.monomial, leads[index]),
    )
  );
}

/**
 * Whether a lifted basis is monic, has the minimal leading monomials that its test image had, and is reduced.
 * Images from a store or a worker can bring any further terms, so no proof may take this for granted.
 */
export function isReduced<T>(ring: PolynomialRing<T>, basis: Polynomials<T>, leads: readonly Monomial[]): boolean {
  return (
    hasLeads(ring, basis, leads) &&
    hasOnlyStandardMonomials(
      basis.map((g) => g.slice(1)),
      leads,
    )
  );
}

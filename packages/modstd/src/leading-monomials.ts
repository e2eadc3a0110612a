import { type Monomial, MonomialTable, minimalMonomials, monomialsEqual, type Ordering } from '@modlift/polynomial';

/** Whether no two share a variable. Polynomials with such leading monomials are a standard basis, in any ordering. */
export function areCoprime(monomials: readonly Monomial[]): boolean {
  const variables = monomials.flatMap((monomial) => [...monomial.keys()].filter((variable) => monomial[variable] > 0));
  return new Set(variables).size === variables.length;
}

/** Where each minimal monomial first occurs, from the least up. */
export function minimalPlaces(monomials: readonly Monomial[], ordering: Ordering): number[] {
  const table = new MonomialTable();
  const firstPlaces: number[] = [];
  for (const [place, monomial] of monomials.entries()) firstPlaces[table.add(monomial)] ??= place;
  return minimalMonomials(monomials)
    .toSorted(ordering.compare)
    .map((monomial) => firstPlaces[table.indexOf(monomial)]);
}

export function sameMonomials(a: readonly Monomial[], b: readonly Monomial[]): boolean {
  return a.length === b.length && a.every((monomial, index) => monomialsEqual(monomial, b[index]));
}

import {
  type Monomial,
  MonomialTable,
  minimalMonomials,
  monomialDivides,
  monomialsEqual,
  type Ordering,
} from '@modlift/polynomial';

/** Whether no two share a variable. Polynomials with such leading monomials are a standard basis, in any ordering. */
export function areCoprime(monomials: readonly Monomial[]): boolean {
  const variables = monomials.flatMap((monomial) => [...monomial.keys()].filter((variable) => monomial[variable] > 0));
  return new Set(variables).size === variables.length;
}

/** So many monomials are not worth splitting. */
const FEW_MONOMIALS = 4;

/**
 * Whether one of the divisors divides one of the monomials. These are split by one exponent after another, and each part
 * keeps only the divisors that are small enough there.
 */
export function dividesAny(divisors: readonly Monomial[], monomials: readonly Monomial[]): boolean {
  const parts = [{ candidates: divisors, members: monomials, variable: 0 }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { candidates, members, variable } = part;
    if (members.length <= FEW_MONOMIALS || variable === members[0].length) {
      if (members.some((member) => candidates.some((candidate) => monomialDivides(candidate, member)))) return true;
      continue;
    }
    const byExponent = new Map<number, Monomial[]>();
    for (const member of members) {
      const group = byExponent.get(member[variable]);
      if (group) group.push(member);
      else byExponent.set(member[variable], [member]);
    }
    for (const [exponent, group] of byExponent) {
      const small = candidates.filter((candidate) => candidate[variable] <= exponent);
      if (small.length > 0) parts.push({ candidates: small, members: group, variable: variable + 1 });
    }
  }
  return false;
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

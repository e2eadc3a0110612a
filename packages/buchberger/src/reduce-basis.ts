import { minimalMonomials, monomialDegree, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { remainder } from './division';
import { type BuchbergerOptions, finish, type Steps } from './steps';

/**
 * The reduced basis of the ideal that a Gröbner basis generates: monic, by increasing leading monomial.
 * In a local or mixed ordering it is only minimal, since reduced tails would be power series.
 */
export function reduceBasis<T>(
  ring: PolynomialRing<T>,
  basis: readonly Polynomial<T>[],
  options: BuchbergerOptions = {},
): Polynomial<T>[] {
  return finish(interreduce(ring, basis), options);
}

export function* interreduce<T>(ring: PolynomialRing<T>, basis: readonly Polynomial<T>[]): Steps<Polynomial<T>[]> {
  const byLeader = new Map(basis.filter((g) => g.length > 0).map((g) => [g[0].monomial, g]));
  const leaders = minimalMonomials([...byLeader.keys()]).sort(ring.ordering.compare);
  if (leaders.length === 1 && monomialDegree(leaders[0]) === 0) return [ring.constant(ring.field.one)];
  const minimal = leaders.map((leader) => ring.monic(byLeader.get(leader) as Polynomial<T>));
  if (ring.ordering.kind !== 'global') return minimal;
  // Only elements with a smaller leading monomial can divide a term of the tail.
  const reduced: Polynomial<T>[] = [];
  for (const g of minimal) reduced.push(yield* remainder(ring, g, reduced));
  return reduced;
}

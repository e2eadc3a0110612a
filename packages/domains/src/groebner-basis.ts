import type { Basis, LazyPolynomials } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { domainOf } from './domain-of';

/**
 * The reduced Gröbner basis over Q, a finite field or a number field, or a standard basis if the ordering is not global.
 * @throws InputError if a minimal polynomial is reducible, and otherwise as `modStd` does.
 */
export async function groebnerBasis<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  const run = Run.of(options);
  const nonzero = generators.filter((f) => f.length > 0);
  return (await domainOf(ring.field, run)).basis(ring, nonzero, run);
}

/** The same for generators from a ring that has another ordering. */
export function basisIn<T>(ring: PolynomialRing<T>, generators: readonly Polynomial<T>[], run: Run): Promise<Basis<T>> {
  const moved = generators.map((f) => ring.fromTerms(f));
  return groebnerBasis(ring, moved, run);
}

/** A reduced grevlex basis in the ordering of another ring with the same variables. */
export async function inOrderingOf<T>(
  ring: PolynomialRing<T>,
  basis: LazyPolynomials<T>,
  run: Run,
): Promise<LazyPolynomials<T>> {
  return ring.ordering.name === 'dp' ? basis : basisIn(ring, basis.polynomials(), run);
}

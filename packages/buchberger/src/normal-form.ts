import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { remainder } from './division';
import { weakRemainder } from './mora';
import { type BuchbergerOptions, finish, type Steps } from './steps';

/**
 * The remainder of f on division by a basis. For a Gröbner basis it is unique, and zero exactly if f is in the ideal.
 *
 * In a local or mixed ordering it is Mora's weak normal form, the remainder of a unit times f with only its leading
 * term reduced. For a standard basis it is zero exactly if f is in the ideal of the localized ring.
 */
export function normalForm<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  basis: readonly Polynomial<T>[],
  options: BuchbergerOptions = {},
): Polynomial<T> {
  return finish(reduce(ring, f, basis), options);
}

export function reduce<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  basis: readonly Polynomial<T>[],
): Steps<Polynomial<T>> {
  const divisors = basis.filter((g) => g.length > 0);
  return ring.ordering.kind === 'global' ? remainder(ring, f, divisors) : weakRemainder(ring, f, divisors);
}

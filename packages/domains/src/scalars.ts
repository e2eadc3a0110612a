import { type RestrictionOfScalars, unrestricted } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { type Field, type PolynomialRing, rationals } from '@modlift/polynomial';

/** The restriction of scalars of a ring's domain. Over Q it is the ring itself, and no domain is loaded. */
export async function scalarsOf<T>(ring: PolynomialRing<T>, run: Run): Promise<RestrictionOfScalars<T>> {
  const field: Field<unknown> = ring.field;
  if (field === rationals) return { ...unrestricted(ring), primeField: 'Q' } as RestrictionOfScalars<T>;
  const { domainOf } = await import('./domain-of');
  return (await domainOf(ring.field, run)).restrict(ring);
}

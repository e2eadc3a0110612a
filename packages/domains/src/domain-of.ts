import { type Domain, primeDomainOf } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import type { Field, NumberField } from '@modlift/polynomial';

/**
 * The coefficient domain of a field. No algorithm asks what its field is: each asks this function for the domain.
 * The code for a number field is loaded when one is met.
 * @throws InputError if a minimal polynomial is reducible.
 */
export async function domainOf<T>(field: Field<T>, run: Run): Promise<Domain<T>> {
  if (!field.generator) return primeDomainOf(field);
  const { numberFieldDomain } = await import('@modlift/nfmodstd/internal');
  const domain: Domain<unknown> = await numberFieldDomain(field as Field<unknown> as NumberField, run);
  return domain as Domain<T>;
}

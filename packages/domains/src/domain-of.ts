import { type Domain, primeDomainOf } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import type { Field } from '@modlift/polynomial';
import { isFunctionField, isNumberField } from '@modlift/polynomial/internal';

/**
 * The coefficient domain of a field. No algorithm asks what its field is: each asks this function for the domain.
 * The code for a number field or for parameters is loaded when one is met.
 * @throws InputError if a minimal polynomial is reducible.
 */
export async function domainOf<T>(field: Field<T>, run: Run): Promise<Domain<T>> {
  const any: Field<unknown> = field;
  if (isFunctionField(any)) {
    const { functionFieldDomain } = await import('@modlift/ffmodstd/internal');
    const domain: Domain<unknown> = functionFieldDomain(any);
    return domain as Domain<T>;
  }
  if (!isNumberField(any)) return primeDomainOf(field);
  const { numberFieldDomain } = await import('@modlift/nfmodstd/internal');
  const domain: Domain<unknown> = await numberFieldDomain(any, run);
  return domain as Domain<T>;
}

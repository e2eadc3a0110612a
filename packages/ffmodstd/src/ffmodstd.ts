import type { Basis } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import type { FunctionField, Polynomial, PolynomialRing, RationalFunction } from '@modlift/polynomial';
import { isFunctionField } from '@modlift/polynomial/internal';
import { functionFieldDomain } from './domain';

/**
 * The reduced Gröbner basis over Q(t₁, …, tₖ) or F_p(t₁, …, tₖ), or a standard basis if the ordering is not global.
 * @throws TypeError if the ring's field is not a `functionField`, InputError if a degree in the parameters is past the
 * limit, and otherwise as `modStd` does.
 */
export async function ffModStd<T>(
  ring: PolynomialRing<RationalFunction<T>>,
  generators: readonly Polynomial<RationalFunction<T>>[],
  options: RunOptions = {},
): Promise<Basis<RationalFunction<T>>> {
  if (!isFunctionField(ring.field)) throw new TypeError('expected a ring whose field has parameters');
  const nonzero = generators.filter((f) => f.length > 0);
  return functionFieldDomain(ring.field as FunctionField<T>).basis(ring, nonzero, Run.of(options));
}

import type { Domain } from '@modlift/modstd/internal';
import type { Rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import type { FunctionField, RationalFunction } from '@modlift/polynomial';
import { domainOverPrimeField } from './over-prime-field';
import { domainOverRationals } from './over-rationals';
import { checkDegrees } from './system';

/**
 * The domain of a field of rational functions, by evaluation and interpolation, as Boku, Decker, Fieker and Steenpass
 * proposed. Its functions throw an InputError for a coefficient or a result whose degree is past the limits.
 */
export function functionFieldDomain<T>(field: FunctionField<T>): Domain<RationalFunction<T>> {
  const any: FunctionField<unknown> = field;
  const chosen: Domain<unknown> =
    field.characteristic === 0
      ? domainOverRationals(any as FunctionField<Rational>)
      : domainOverPrimeField(any as FunctionField<Residue>);
  const domain = chosen as Domain<RationalFunction<T>>;
  return {
    ...domain,
    async compute(question, run) {
      checkDegrees(question.polynomials);
      return domain.compute(question, run);
    },
    async basis(ring, generators, run) {
      checkDegrees(generators);
      return domain.basis(ring, generators, run);
    },
  };
}

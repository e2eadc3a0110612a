import type { Field } from './fields/field';
import type { RationalFunction } from './fields/fractions';
import type { Polynomial } from './polynomial';
import type { PolynomialRing } from './ring';

/** The rational functions in some parameters, over Q or F_p. `functionField` of `@modlift/multivariate` makes one. */
export interface FunctionField<T> extends Field<RationalFunction<T>> {
  /** The ring of the numerators and denominators: the parameters over the ground field, in grevlex. */
  readonly ring: PolynomialRing<T>;
  readonly parameters: readonly { readonly name: string; readonly value: RationalFunction<T> }[];
  /**
   * The quotient of two polynomials of `ring`, in lowest terms. The default denominator is 1.
   * @throws RangeError if the denominator is zero.
   */
  fraction(numerator: Polynomial<T>, denominator?: Polynomial<T>): RationalFunction<T>;
}

export function isFunctionField(field: Field<unknown>): field is FunctionField<unknown> {
  return field.parameters !== undefined;
}

/** The names by which the elements of a field are written: its parameters, or its generator. */
export function constantNamesOf(field: Field<unknown>): string[] {
  return field.generator ? [field.generator.name] : parameterNamesOf(field);
}

/** None, unless this is a field of rational functions. */
export function parameterNamesOf(field: Field<unknown>): string[] {
  return field.parameters?.map(({ name }) => name) ?? [];
}

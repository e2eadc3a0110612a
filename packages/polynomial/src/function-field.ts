import type { Field } from './fields/field';
import type { Polynomial } from './polynomial';
import type { PolynomialRing } from './ring';

/** A fraction of coprime polynomials, whose denominator is monic. Zero is 0/1. */
export interface RationalFunction<T> {
  readonly numerator: Polynomial<T>;
  readonly denominator: Polynomial<T>;
}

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

/** None, unless this is a field of rational functions. */
export function parameterNamesOf(field: Field<unknown>): string[] {
  return field.parameters?.map(({ name }) => name) ?? [];
}

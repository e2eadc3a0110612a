import type { AbstractRing } from '../abstract-ring';
import type { Polynomial } from '../polynomial';
import type { Field } from './field';

/** A fraction of coprime polynomials, whose denominator is monic. Zero is 0/1. */
export interface RationalFunction<T> {
  readonly numerator: Polynomial<T>;
  readonly denominator: Polynomial<T>;
}

/** A `FunctionField` as the parser sees it, which cannot import a ring with a parser. */
export interface FractionField<T> extends Field<RationalFunction<T>> {
  readonly ring: AbstractRing<T>;
  fraction(numerator: Polynomial<T>, denominator?: Polynomial<T>): RationalFunction<T>;
}

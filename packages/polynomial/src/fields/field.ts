import type { Rational } from '@modlift/number-theory';

/** A field whose elements are immutable plain values of type T. Its functions may be called detached from it. */
export interface Field<T> {
  /** Rounded past 2^53. A `FiniteField` has all digits in `prime`. */
  readonly characteristic: number;
  readonly zero: T;
  readonly one: T;
  /** The element adjoined to the prime field, if there is one, and the name by which it is read and written. */
  readonly generator?: { readonly name: string; readonly value: T };
  /** In a field of rational functions, its indeterminates. */
  readonly parameters?: readonly { readonly name: string; readonly value: T }[];
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  negate(a: T): T;
  multiply(a: T, b: T): T;
  /** @throws RangeError if b is zero. */
  divide(a: T, b: T): T;
  /** @throws RangeError if a is zero. */
  invert(a: T): T;
  isZero(a: T): boolean;
  equals(a: T, b: T): boolean;
  /** @throws RangeError if the characteristic divides the denominator. */
  fromRational(x: Rational): T;
  /** Text such as `-3/4` or `a^2+1`, without enclosing parentheses. */
  format(a: T): string;
}

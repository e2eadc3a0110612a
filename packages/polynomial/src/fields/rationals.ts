import {
  addRationals,
  divideRationals,
  formatRational,
  multiplyRationals,
  type Rational,
  subtractRationals,
} from '@modlift/number-theory';
import type { Field } from './field';

const one: Rational = { numerator: 1n, denominator: 1n };

/** The field Q. */
export const rationals: Field<Rational> = {
  characteristic: 0,
  zero: { numerator: 0n, denominator: 1n },
  one,
  add: addRationals,
  subtract: subtractRationals,
  negate: (a) => ({ numerator: -a.numerator, denominator: a.denominator }),
  multiply: multiplyRationals,
  divide: divideRationals,
  invert: (a) => divideRationals(one, a),
  isZero: (a) => a.numerator === 0n,
  equals: (a, b) => a.numerator === b.numerator && a.denominator === b.denominator,
  fromRational: (x) => x,
  format: formatRational,
};

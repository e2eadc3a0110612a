import { lcm, rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { asRational } from './lifting/problem';

/** A multiple without denominators. Products of such polynomials need no gcds. */
export function integerMultiple<T>(ring: PolynomialRing<T>, f: Polynomial<T>): Polynomial<T> {
  const common = asRational([f])[0].reduce((multiple, { coefficient }) => lcm(multiple, coefficient.denominator), 1n);
  return ring.scale(f, ring.field.fromRational(rational(common)));
}

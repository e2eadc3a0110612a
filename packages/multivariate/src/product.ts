import type { Rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing, Term } from '@modlift/polynomial';
import type { PollOptions } from '@modlift/univariate';
import { rationalProduct } from './arithmetic/over-integers';
import { scalarsOf } from './arithmetic/scalars';
import { sparseProduct } from './arithmetic/sparse-product';
import { isRationals } from './terms';

/** Up to so many products of terms, merging them costs less than setting up a table. */
const FEW_PRODUCTS = 32;

/** f·g, as `ring.multiply` gives it, but faster for all but the smallest. */
export function multiply<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  g: Polynomial<T>,
  { poll }: PollOptions = {},
): Polynomial<T> {
  if (f.length > g.length) return multiply(ring, g, f, { poll });
  if (f.length <= 1 || f.length * g.length <= FEW_PRODUCTS) return ring.multiply(f, g);
  const { field, ordering } = ring;
  const terms = isRationals(field)
    ? (rationalProduct(f as Polynomial<Rational>, g as Polynomial<Rational>, poll) as Term<T>[])
    : sparseProduct(scalarsOf(field), f, g, poll);
  return terms.sort((a, b) => ordering.compare(b.monomial, a.monomial));
}

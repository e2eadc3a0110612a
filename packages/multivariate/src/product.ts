import type { Rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import type { Polynomial, PolynomialRing, Term } from '@modlift/polynomial';
import type { PollOptions } from '@modlift/univariate';
import { denseProduct } from './arithmetic/kronecker';
import { rationalProduct } from './arithmetic/over-integers';
import { sortTerms } from './arithmetic/ranking';
import { primeOf, reduceTerms, scalarsOf } from './arithmetic/scalars';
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
  return sortTerms(ring.ordering, productTerms(ring, f, g, poll));
}

function productTerms<T>(
  { field, ordering }: PolynomialRing<T>,
  f: Polynomial<T>,
  g: Polynomial<T>,
  poll?: () => void,
): Term<T>[] {
  if (isRationals(field)) {
    return rationalProduct(ordering, f as Polynomial<Rational>, g as Polynomial<Rational>, poll) as Term<T>[];
  }
  const dense = primeOf(field) && denseProduct(ordering, f as Polynomial<Residue>, g as Polynomial<Residue>, poll);
  return dense ? reduceTerms(field, dense) : sparseProduct(scalarsOf(field), f, g, poll);
}

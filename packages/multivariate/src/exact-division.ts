import type { Rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { monomialDivides, type Polynomial, type PolynomialRing, type Term } from '@modlift/polynomial';
import type { PollOptions } from '@modlift/univariate';
import { arrayQuotient } from './arithmetic/array-quotient';
import { denseQuotient } from './arithmetic/kronecker';
import { rationalQuotient } from './arithmetic/over-integers';
import { sortTerms } from './arithmetic/ranking';
import { primeOf, reduceTerms, scalarsOf } from './arithmetic/scalars';
import { sparseQuotient } from './arithmetic/sparse-quotient';
import { isRationals, unshift } from './terms';

/**
 * f/g, or undefined if g does not divide f. Any field and any ordering will do.
 * @throws RangeError if g is zero.
 */
export function divideExactly<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  g: Polynomial<T>,
  { poll }: PollOptions = {},
): Polynomial<T> | undefined {
  const { field, ordering } = ring;
  if (g.length === 0) throw new RangeError('division by the zero polynomial');
  if (f.length === 0) return f;
  const [{ coefficient, monomial }] = g;
  if (g.length === 1) {
    if (!f.every((term) => monomialDivides(monomial, term.monomial))) return undefined;
    return unshift(field.equals(coefficient, field.one) ? f : ring.scale(f, field.invert(coefficient)), monomial);
  }
  if (f.length === 1 || !monomialDivides(monomial, f[0].monomial)) return undefined;
  if (!monomialDivides(g[g.length - 1].monomial, f[f.length - 1].monomial)) return undefined;
  if (isRationals(field)) {
    return rationalQuotient(ordering, f as Polynomial<Rational>, g as Polynomial<Rational>, poll) as
      | Term<T>[]
      | undefined;
  }
  const prime = primeOf(field);
  const isWord = prime && field.zero === 0;
  const inArray =
    isWord &&
    arrayQuotient(
      [f, g],
      [f, g].map((h) => h.map((term) => term.coefficient as number)),
      Number(prime),
      poll,
    );
  if (inArray) return inArray.terms && sortTerms(ordering, inArray.terms as Term<T>[]);
  const dense = prime && denseQuotient(ordering, f as Polynomial<Residue>, g as Polynomial<Residue>, prime, poll);
  if (dense) return dense.terms && sortTerms(ordering, reduceTerms(field, dense.terms));
  return sparseQuotient(scalarsOf(field), ordering, f, g, poll);
}

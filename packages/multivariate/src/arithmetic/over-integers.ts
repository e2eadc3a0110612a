// Products and quotients over Q, without fractions.
import { divideRationals, multiplyRationals, type Rational, rational } from '@modlift/number-theory';
import type { Ordering, Polynomial, Term } from '@modlift/polynomial';
import { splitContent } from '../terms';
import { arrayQuotient } from './array-quotient';
import { denseProduct, denseQuotient } from './kronecker';
import { sortTerms } from './ranking';
import { integers } from './scalars';
import { sparseProduct } from './sparse-product';
import { sparseQuotient } from './sparse-quotient';

function withCoefficients(f: Polynomial<Rational>, coefficients: readonly bigint[]): Polynomial<bigint> {
  return f.map(({ monomial }, i) => ({ coefficient: coefficients[i], monomial }));
}

export function split(f: Polynomial<Rational>): { content: Rational; primitive: Polynomial<bigint> } {
  const { content, integers } = splitContent(f);
  return { content, primitive: withCoefficients(f, integers) };
}

export function scale(f: Polynomial<bigint>, { numerator, denominator }: Rational): Term<Rational>[] {
  return f.map(({ coefficient, monomial }) => {
    const fraction = rational(coefficient, denominator);
    return {
      coefficient: numerator === 1n ? fraction : { ...fraction, numerator: fraction.numerator * numerator },
      monomial,
    };
  });
}

/** The terms of f·g in no order. */
export function rationalProduct(
  ordering: Ordering,
  f: Polynomial<Rational>,
  g: Polynomial<Rational>,
  poll?: () => void,
): Term<Rational>[] {
  const [a, b] = [split(f), split(g)];
  const terms =
    denseProduct(ordering, a.primitive, b.primitive, poll) ?? sparseProduct(integers, a.primitive, b.primitive, poll);
  return scale(terms, multiplyRationals(a.content, b.content));
}

/** By Gauss's lemma, a quotient of primitive polynomials has integer coefficients. */
export function rationalQuotient(
  ordering: Ordering,
  f: Polynomial<Rational>,
  g: Polynomial<Rational>,
  poll?: () => void,
): Term<Rational>[] | undefined {
  const [a, b] = [splitContent(f), splitContent(g)];
  const [top, bottom] = [a, b].map((parts) => parts.integers.reduce((sum, c) => sum + c));
  // The values at (1, …, 1) turn away most that do not divide.
  if (bottom === 0n ? top !== 0n : top % bottom !== 0n) return undefined;
  const content = divideRationals(a.content, b.content);
  let dense = arrayQuotient([f, g], [a.integers, b.integers], undefined, poll);
  if (!dense) {
    const [left, right] = [withCoefficients(f, a.integers), withCoefficients(g, b.integers)];
    dense = denseQuotient(ordering, left, right, undefined, poll);
    const quotient = !dense && sparseQuotient(integers, ordering, left, right, poll);
    if (quotient) return scale(quotient, content);
  }
  return dense?.terms && scale(sortTerms(ordering, dense.terms), content);
}

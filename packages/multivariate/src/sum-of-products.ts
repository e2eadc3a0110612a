import { lcm, type Rational, rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing, Term } from '@modlift/polynomial';
import type { PollOptions } from '@modlift/univariate';
import { scale, split } from './arithmetic/over-integers';
import { integers, scalarsOf } from './arithmetic/scalars';
import { sparseSumOfProducts } from './arithmetic/sparse-product';
import { isRationals } from './terms';

type Pair<T> = readonly [Polynomial<T>, Polynomial<T>];

/** In a product of matrices, each polynomial takes part in many sums. */
const splits: WeakMap<Polynomial<Rational>, ReturnType<typeof split>> = /* @__PURE__ */ new WeakMap();

function splitOnce(f: Polynomial<Rational>): ReturnType<typeof split> {
  const parts = splits.get(f) ?? split(f);
  splits.set(f, parts);
  return parts;
}

/** Over a common denominator, so that only the terms of the sum need a gcd. */
function rationalSum(pairs: readonly Pair<Rational>[], poll?: () => void): Term<Rational>[] {
  const parts = pairs.map(([f, g]) => [splitOnce(f), splitOnce(g)]);
  const denominators = parts.map(([a, b]) => a.content.denominator * b.content.denominator);
  const common = denominators.reduce((multiple, next) => (multiple % next === 0n ? multiple : lcm(multiple, next)));
  const scaled = parts.map(([a, b], index): Pair<bigint> => {
    const factor = (common / denominators[index]) * a.content.numerator * b.content.numerator;
    return [
      a.primitive.map(({ coefficient, monomial }) => ({ coefficient: coefficient * factor, monomial })),
      b.primitive,
    ];
  });
  return scale(sparseSumOfProducts(integers, scaled, poll), rational(1n, common));
}

/** Σ f·g, for far less than its products cost one by one. */
export function sumOfProducts<T>(
  { field, ordering }: PolynomialRing<T>,
  given: readonly Pair<T>[],
  { poll }: PollOptions = {},
): Polynomial<T> {
  const pairs = given.map(([f, g]): Pair<T> => (f.length > g.length ? [g, f] : [f, g])).filter(([f]) => f.length > 0);
  if (pairs.length === 0) return [];
  const terms = isRationals(field)
    ? (rationalSum(pairs as Pair<Rational>[], poll) as Term<T>[])
    : sparseSumOfProducts(scalarsOf(field), pairs, poll);
  return terms.sort((a, b) => ordering.compare(b.monomial, a.monomial));
}

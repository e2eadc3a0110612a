// Fractions whose denominators are products of a few known polynomials, so that sums need no gcd.
import { divideExactly } from '@modlift/multivariate';
import { gcdWithCofactors, multiply, sumOfProducts } from '@modlift/multivariate/internal';
import type { Polynomial, PolynomialRing, RationalFunction } from '@modlift/polynomial';
import { isConstant } from '@modlift/polynomial/internal';
import type { Algebra, MonicProblem } from './remainders';

export interface Factored<T> {
  readonly numerator: Polynomial<T>;
  /** How often each factor divides the denominator. */
  readonly exponents: readonly number[];
}

export interface FactoredProblem<T> extends MonicProblem<Factored<T>> {
  readonly factors: readonly Polynomial<T>[];
}

/** Monic polynomials, pairwise coprime, of whose powers all the given monic ones are products. */
function coprimeFactors<T>(ring: PolynomialRing<T>, given: Iterable<Polynomial<T>>, poll: () => void): Polynomial<T>[] {
  const factors: Polynomial<T>[] = [];
  for (const open = [...given].sort((f, g) => g.length - f.length); open.length > 0; ) {
    const f = open.pop() as Polynomial<T>;
    const splits = (factor: Polynomial<T>, index: number): boolean => {
      poll();
      const { gcd, cofactors } = gcdWithCofactors(ring, f, factor);
      if (isConstant(gcd)) return false;
      // The gcd divides a factor, so it is coprime to the others.
      factors[index] = gcd;
      open.push(...cofactors);
      return true;
    };
    if (!isConstant(f) && !factors.some(splits)) factors.push(f);
  }
  return factors;
}

export function withFactoredDenominators<T>(
  ring: PolynomialRing<T>,
  problem: MonicProblem<RationalFunction<T>>,
  poll: () => void,
): FactoredProblem<T> {
  const names = new Map<Polynomial<T>, string>();
  for (const { coefficient } of [...problem.basis, ...problem.dividends].flat()) {
    if (!names.has(coefficient.denominator)) names.set(coefficient.denominator, ring.format(coefficient.denominator));
  }
  const distinct = new Map([...names].map(([denominator, name]) => [name, denominator]));
  const factors = coprimeFactors(ring, distinct.values(), poll);
  const exponentsOf = (denominator: Polynomial<T>): number[] => {
    let rest = denominator;
    const exponents = factors.map((factor) => {
      for (let exponent = 0; ; exponent++) {
        const quotient = divideExactly(ring, rest, factor, { poll });
        if (!quotient) return exponent;
        rest = quotient;
      }
    });
    if (!ring.equals(rest, ring.constant(ring.field.one)))
      throw new Error('a denominator is no product of its factors');
    return exponents;
  };
  const exponents = new Map([...distinct].map(([name, denominator]) => [name, exponentsOf(denominator)]));
  const convert = (f: Polynomial<RationalFunction<T>>): Polynomial<Factored<T>> =>
    f.map(({ monomial, coefficient: { numerator, denominator } }) => ({
      monomial,
      coefficient: { numerator, exponents: exponents.get(names.get(denominator) as string) as number[] },
    }));
  return { ...problem, factors, basis: problem.basis.map(convert), dividends: problem.dividends.map(convert) };
}

export function factoredAlgebra<T>(
  ring: PolynomialRing<T>,
  factors: readonly Polynomial<T>[],
  poll: () => void,
): Algebra<Factored<T>> {
  type Pair = readonly [Polynomial<T>, Polynomial<T>];
  const one = { numerator: ring.constant(ring.field.one), exponents: factors.map(() => 0) };
  const products = new Map<string, Polynomial<T>>([[one.exponents.join(), one.numerator]]);

  function productOf(exponents: readonly number[]): Polynomial<T> {
    const key = exponents.join();
    if (!products.has(key)) {
      const i = exponents.findIndex(Boolean);
      const lower = exponents[i] >> 1;
      const [first, second] = [exponents.with(i, lower), one.exponents.with(i, exponents[i] - lower)];
      products.set(key, multiply(ring, productOf(first), lower ? productOf(second) : factors[i], { poll }));
    }
    return products.get(key) as Polynomial<T>;
  }

  function cancelled(sum: Polynomial<T>, common: readonly number[]): Factored<T> {
    let numerator = sum;
    const exponents = common.map((most, i) => {
      for (let exponent = most; ; exponent--) {
        const quotient = exponent > 0 && divideExactly(ring, numerator, factors[i], { poll });
        if (!quotient) return exponent;
        numerator = quotient;
      }
    });
    return { numerator, exponents };
  }

  return {
    one,
    negate: ({ numerator, exponents }) => ({ numerator: ring.negate(numerator), exponents }),
    sumOfProducts(pairs) {
      poll();
      if (pairs.length === 1 && pairs[0][1] === one) return pairs[0][0];
      const groups = new Map<string, { exponents: number[]; pairs: Pair[] }>();
      for (const [a, b] of pairs) {
        const exponents = a.exponents.map((exponent, i) => exponent + b.exponents[i]);
        const group = groups.get(exponents.join()) ?? { exponents, pairs: [] };
        groups.set(exponents.join(), group);
        group.pairs.push([a.numerator, b.numerator]);
      }
      const all = [...groups.values()];
      const common = factors.map((_, i) => all.reduce((most, { exponents }) => Math.max(most, exponents[i]), 0));
      const scaled = all.flatMap(({ exponents, pairs: own }): Pair[] => {
        const cofactor = productOf(common.map((most, i) => most - exponents[i]));
        return cofactor === one.numerator ? own : [[sumOfProducts(ring, own, { poll }), cofactor]];
      });
      const sum = sumOfProducts(ring, scaled, { poll });
      return sum.length === 0 ? undefined : cancelled(sum, common);
    },
  };
}

// Bounds for the remainders of a division that is not carried out.
import type { DegreeBounds } from '@modlift/interpolation/internal';
import { type Polynomial, totalDegree } from '@modlift/polynomial';
import type { Factored, FactoredProblem } from './factored';
import { remainders } from './remainders';

/**
 * What adds up in a product, and in a sum is at most the largest: the order of a pole. A function has one at infinity
 * for each parameter and one for all together, which come first, and one along each factor of the denominators.
 */
type Orders = readonly number[];

export interface Estimate {
  /** For the numerators of all coefficients of all remainders. */
  readonly bounds: DegreeBounds;
  /** The products of coefficients in the division. */
  readonly products: number;
}

export function estimateDivision<T>(problem: FactoredProblem<T>, parameterCount: number, poll: () => void): Estimate {
  const degreesOf = (f: Polynomial<T>): number[] => [
    ...Array.from({ length: parameterCount }, (_, i) =>
      f.reduce((most, { monomial }) => Math.max(most, monomial[i]), 0),
    ),
    totalDegree(f),
  ];
  const factorDegrees = problem.factors.map(degreesOf);
  const denominatorDegree = (exponents: readonly number[], i: number): number =>
    exponents.reduce((sum, exponent, factor) => sum + exponent * factorDegrees[factor][i], 0);
  const ordersOf = ({ numerator, exponents }: Factored<T>): Orders => [
    ...degreesOf(numerator).map((degree, i) => degree - denominatorDegree(exponents, i)),
    ...exponents,
  ];
  const convert = (f: Polynomial<Factored<T>>): Polynomial<Orders> =>
    f.map(({ monomial, coefficient }) => ({ monomial, coefficient: ordersOf(coefficient) }));

  let products = 0;
  const one: Orders = new Array(parameterCount + 1 + factorDegrees.length).fill(0);
  function sumOfProducts(pairs: readonly (readonly [Orders, Orders])[]): Orders {
    poll();
    products += pairs.length;
    const most = pairs[0][0].map((order, i) => order + pairs[0][1][i]);
    for (const [a, b] of pairs) for (let i = 0; i < most.length; i++) most[i] = Math.max(most[i], a[i] + b[i]);
    return most;
  }

  const degrees: number[] = new Array(parameterCount + 1).fill(0);
  const converted = { ...problem, basis: problem.basis.map(convert), dividends: problem.dividends.map(convert) };
  for (const { coefficients } of remainders({ one, negate: (orders) => orders, sumOfProducts }, converted)) {
    for (const orders of coefficients) {
      const exponents = orders.slice(degrees.length);
      for (const [i, most] of degrees.entries())
        degrees[i] = Math.max(most, orders[i] + denominatorDegree(exponents, i));
    }
  }
  return { bounds: { degrees: degrees.slice(0, -1), total: degrees[parameterCount] }, products };
}

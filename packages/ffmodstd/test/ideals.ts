import { someIdeal } from '@modlift/arbitraries';
import { functionField } from '@modlift/multivariate';
import { finiteField, PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';

export const groundOf = (p) => (p === 0 ? rationals : typeof p === 'bigint' ? finiteField(p) : primeField(p));

export const ringOver = (p, ordering = 'dp', variables = ['x', 'y'], parameters = ['a', 'b']) =>
  new PolynomialRing(functionField(groundOf(p), parameters), variables, ordering);

/** Integers, alone or with a short function of the parameters that is defined in every characteristic. */
const functionOf = (bits) =>
  fc
    .tuple(
      fc.noBias(fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits))),
      fc.constantFrom('', '', '', '', '', '+a', '*b', '*a+b', '/a', '/(a+b+1)'),
    )
    .map(([n, rest]) => `(${n}${rest})`);

export const parametricIdeal = (variables = ['x', 'y'], bits = 12) =>
  someIdeal({ variables, coefficientOf: functionOf, bits });

export const traitsOf = (basis) => ({
  nonPrincipal: basis.length > 1,
  denominators: basis.flat().some(({ coefficient }) => coefficient.denominator.length > 1),
});

export const katsura = (count) => {
  const x = (i) => (Math.abs(i) < count ? `x${Math.abs(i)}` : '0');
  const range = Array.from({ length: 2 * count - 1 }, (_, i) => i - count + 1);
  const quadric = (m) => `${range.map((i) => `${x(i)}*${x(m - i)}`).join('+')}-${x(m)}${m === 0 ? '-a' : ''}`;
  const variables = range.filter((i) => i >= 0).map(x);
  return { variables, texts: [`${range.map(x).join('+')}-b`, ...variables.slice(1).map((_, m) => quadric(m))] };
};

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { algebraicOf, ringAndOptions } from '../../../test/number-fields';
import { propertyWithShares } from '../../../test/shares';
import {
  adjoint,
  contains,
  decompose,
  eliminate,
  factor,
  groebner,
  hilbert,
  idealsEqual,
  intersect,
  normalize,
  primes,
  quotient,
  radical,
  reduce,
  saturate,
  singularLocus,
  solve,
  verify,
} from '../src';

const overGaussian = { minimalPolynomial: 'a^2+1', threads: 1 };
const multiplicity = fc.noBias(fc.integer({ min: 1, max: 3 }));

// 7 is a square in none of the fields, and no cube.
propertyWithShares([ringAndOptions(['x'], 'dp'), algebraicOf(20), algebraicOf(4), multiplicity, multiplicity], {
  numRuns: 12,
  shares: { multiple: 0.5, firstPrimes: 0.15 },
})('planted factors over Q(a) come back', async ({ ring, options }, b, c, m, n) => {
  const planted = [
    [`x-${b}`, m],
    [`(x-${c})^2-7`, n],
    ['(x+a)^3-7', 1],
  ];
  const input = ['(2*a-1)', ...planted.map(([f, power]) => `(${f})^${power}`)].join('*');
  const minimalPolynomial = ring.field.format(ring.field.minimalPolynomial);
  expect(await factor(input, { ...options, minimalPolynomial, threads: 1 })).toMatchObject({
    content: '2*a-1',
    factors: planted.map(([f, multiplicity]) => ({ factor: ring.format(ring.parse(f)), multiplicity })),
    certainty: 'proved',
  });
  return { multiple: m * n > 1, firstPrimes: options.firstPrimes.length > 0 };
});

test.each([
  ['x^4+1', 'a^2-2', '1', ['x^2+a*x+1', 'x^2-a*x+1']],
  ['x^3-2', 'a^3-2', '1', ['x-a', 'x^2+a*x+a^2']],
  ['4*x^2-6*a', '2*a-3', '4', ['x+3/2', 'x-3/2']],
  ['a+1', 'a^2+1', 'a+1', []],
])('%s is factored where %s = 0', async (input, minimalPolynomial, content, factors) => {
  expect(await factor(input, { minimalPolynomial })).toMatchObject({
    content,
    factors: factors.map((text) => ({ factor: text, multiplicity: 1 })),
  });
});

test('solve names the generator among the values, and keeps its name from the parameter', async () => {
  const { variables, count, solutions, representation } = await solve('x = t+1', {
    minimalPolynomial: 't^2-2',
    digits: 3,
  });
  expect([variables, count, representation.parameter]).toEqual([['x'], 2, 't0']);
  expect(solutions[1].values).toMatchObject({ x: { re: '2.41', im: '0' }, t: { re: '1.41', im: '0' } });
});

test('two inputs share the number field', async () => {
  expect((await intersect(['x-a'], ['x+a'], overGaussian)).basis).toEqual(['x^2+1']);
  expect((await verify(['a*x+1'], ['x-a'], overGaussian)).valid).toBe(true);
  expect((await verify(['a*x+1'], ['x+a'], overGaussian)).valid).toBe(false);
});

test.each([
  ...Object.entries({ groebner, hilbert, factor, radical, primes, decompose, solve }),
  ...Object.entries({ reduce, contains, idealsEqual, eliminate, intersect, quotient, saturate, verify }).map(
    ([name, operation]) => [name, (first, options) => operation(first, 'x', options)],
  ),
])('%s refuses a reducible minimal polynomial, and names a factor', async (_, operation) => {
  await expect(operation('x^2-2', { minimalPolynomial: 'a^2-1' })).rejects.toThrow('a-1 divides it');
});

test.each(Object.entries({ singularLocus, normalize, adjoint }))('%s refuses a number field', async (_, operation) => {
  await expect(operation('y^2-x^3', overGaussian)).rejects.toThrow('curves over number fields');
});

test('a polynomial that splits at every prime is still found irreducible, and no product passes for it', async () => {
  const factorsOf = async (text) =>
    (await factor(text, { minimalPolynomial: 'a^3-a-1' })).factors.map((one) => one.factor);
  expect(await factorsOf('x^4+1')).toEqual(['x^4+1']);
  expect(await factorsOf('(x^4+1)*(x^5-a*x-1)')).toEqual(['x^4+1', 'x^5-a*x-1']);
  await expect(factor('x^5-a*x-1', { minimalPolynomial: 'a^4+4' })).rejects.toThrow(/reducible/);
});

import { fc, test } from '@fast-check/vitest';
import { rational } from '@modlift/number-theory';
import { expect } from 'vitest';
import { polynomialGcd, splitContent, squareFreeFactors, squareFreePart } from '../src';
import { divideExactly } from '../src/exact-division';
import { primesAvoiding } from '../src/polynomial';
import { expand, polynomial, primitive, productOf, sum, zeros } from './plain';

function plainGcd(a, b) {
  if (b.length === 0) return primitive(a);
  if (a.length < b.length) return plainGcd(b, a);
  return plainGcd(
    b,
    primitive(sum(productOf([a, [b.at(-1)]]), [...zeros(a.length - b.length), ...productOf([b, [-a.at(-1)]])])),
  );
}

test.prop([polynomial(5), polynomial(6), polynomial(6)])('the gcd is that of Euclid', (common, x, y) => {
  const [a, b] = [productOf([common, x]), productOf([common, y])];
  expect(polynomialGcd(a, b)).toEqual(plainGcd(a, b));
});

test.each([[[0]], [[1]], [[0, 1, 2]], [[3, 4, 5, 6]]])('unlucky primes at places %j do not matter', (places) => {
  const primes = primesAvoiding(1n);
  const drawn = Array.from({ length: 7 }, () => BigInt(primes.next().value));
  const unlucky = places.reduce((product, place) => product * drawn[place], 1n);
  const common = [3n ** 200n, 1n];
  expect(polynomialGcd(productOf([common, [1n, 1n]]), productOf([common, [1n + unlucky, 1n]]))).toEqual(common);
});

test.prop([polynomial(300), polynomial(300), fc.nat()], { numRuns: 30 })(
  'exact division notices any change',
  (q, divisor, place) => {
    const g = primitive([...divisor, 1n, 1n, 1n]);
    const f = productOf([q, g]);
    expect(divideExactly(f, g)).toEqual(q);
    expect(divideExactly(sum(f, [...zeros(place % (f.length - 1)), 1n]), g) === undefined).toBe(
      g.filter(Boolean).length > 1,
    );
  },
);

test('a quotient may be much larger than the dividend', () => {
  const f = productOf(Array(110).fill([-1n, ...zeros(7), 1n]));
  expect(divideExactly(f, productOf(Array(110).fill([-1n, 1n])))).toEqual(
    productOf(Array(110).fill(Array(8).fill(1n))),
  );
});

test.prop([
  fc.array(fc.record({ factor: polynomial(4), multiplicity: fc.integer({ min: 1, max: 4 }) }), { maxLength: 4 }),
])('square-free parts are coprime and multiply back', (parts) => {
  const f = expand(parts);
  const factors = squareFreeFactors(f);
  const part = squareFreePart(f);
  expect(expand(factors)).toEqual(primitive(f));
  expect(productOf(factors.map(({ factor }) => factor))).toEqual(part);
  expect(
    polynomialGcd(
      part,
      part.slice(1).map((c, i) => c * BigInt(i + 1)),
    ),
  ).toEqual([1n]);
});

test('fractions, zero and bad input', () => {
  expect(splitContent([rational(2n, 3n), -4n, 0n])).toEqual({ content: rational(-2n, 3n), primitive: [-1n, 6n] });
  expect([polynomialGcd([], [0n]), polynomialGcd([2n, -4n], []), polynomialGcd([], [5n])]).toEqual([
    [],
    [-1n, 2n],
    [1n],
  ]);
  expect(() => squareFreePart([0n])).toThrow('not zero');
  expect(() => polynomialGcd([1, 2], [1n])).toThrow('got number 1');
});

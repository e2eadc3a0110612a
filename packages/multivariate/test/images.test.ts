// Each fast path against the same computation in a field of bigints, which has none.
import { fc, test } from '@fast-check/vitest';
import { createRandom } from '@modlift/number-theory';
import { firstIrreducible, residueField } from '@modlift/number-theory/internal';
import { univariateRingOver } from '@modlift/univariate/internal';
import { expect } from 'vitest';
import { convolutions } from '../src/factoring/convolution';
import { translate } from '../src/images/bivariate';
import { geometricImages } from '../src/images/geometric';
import { extensionOf } from '../src/places/extension';
import { smallField } from '../src/places/small-field';

const anyPrime = fc.constantFrom(2, 32003, 2 ** 31 - 1);
const anyRandom = fc.nat().map(createRandom);
const wide = (p) => residueField({ prime: BigInt(p), minimalPolynomial: [0n, 1n] });
const big = (value) => (Array.isArray(value) ? value.map(big) : BigInt(value));

/** Half of the entries are the largest there is, so that sums overflow if they can. */
const listOf = (p, random, length) => Array.from({ length }, () => (random.uint32() & 1 ? p - 1 : random.uint32() % p));

test.prop([anyPrime, anyRandom, fc.integer({ min: 6, max: 300 })], { numRuns: 10 })(
  'sums of geometric sequences',
  (p, random, count) => {
    const [coefficients, ratios] = [listOf(p, random, 350), listOf(p, random, 350)];
    const shape = { xExponents: listOf(4, random, 350), yExponents: listOf(3, random, 350), xDegree: 3, yDegree: 2 };
    const plain = geometricImages(wide(p), { ...shape, coefficients: big(coefficients), ratios: big(ratios) }, count);
    expect(big([...geometricImages(residueField(p), { ...shape, coefficients, ratios }, count)])).toEqual([...plain]);
  },
);

test.prop([anyPrime, anyRandom, fc.nat(20), fc.nat(20)], { numRuns: 20 })('translation', (p, random, width, count) => {
  const f = Array.from({ length: 20 }, () => listOf(p, random, width + 4));
  const a = random.uint32() % p;
  expect(big(translate(residueField(p), f, a, count + 10))).toEqual(translate(wide(p), big(f), big(a), count + 10));
});

test.prop([anyPrime, anyRandom, fc.nat(30), fc.nat(30)], { numRuns: 20 })(
  'convolution',
  (p, random, aWidth, bWidth) => {
    const [a, b] = [aWidth, bWidth].map((width) =>
      Array.from({ length: 12 }, () => listOf(p, random, random.uint32() % (width + 1))),
    );
    const sums = (field, left, right) => {
      const univariate = univariateRingOver(field);
      const [sum] = convolutions(
        { field, univariate },
        [
          [
            [left, aWidth],
            [right, bWidth],
          ],
        ],
        12,
      );
      return left.map((_, k) => big(univariate.from(sum(k, k % 2, k))));
    };
    expect(sums(residueField(p), a, b)).toEqual(sums(wide(p), big(a), big(b)));
  },
);

test.each([
  [2n, 2],
  [2n, 10],
  [2n, 30],
  [3n, 5],
  [7n, 9],
  [32003n, 2],
  [33554393n, 2],
  [67108859n, 2],
])('the field with %i^%i elements is the same on numbers and on bigints', (prime, degree) => {
  const modulus = { prime, minimalPolynomial: firstIrreducible(prime, degree) };
  const [fast, plain, random] = [smallField(modulus), residueField(modulus), createRandom(1)];
  for (let i = 0; i < 200; i++) {
    const a = fast.random(random);
    const b = i % 10 ? fast.random(random) : fast.negate(a);
    const results = (field, x, y) => [field.add(x, y), field.multiply(x, y), field.negate(x), x && field.invert(x)];
    expect(big(results(fast, a, b))).toEqual(results(plain, big(a), big(b)));
  }
  const f = [...Array.from({ length: 6 }, () => fast.random(random)), 1];
  const factors = (field, g) =>
    univariateRingOver(field)
      .factor(g)
      .map(({ factor }) => big(factor));
  expect(factors(fast, f)).toEqual(factors(plain, big(f)));
});

test.each([12, 60])('GF(27) embeds in a field of %i bits, and comes back', (bits) => {
  const ground = residueField({ prime: 3n, minimalPolynomial: firstIrreducible(3n, 3) });
  const { field, embed, restrict } = extensionOf(ground, bits);
  for (let a = 0n; a < 27n; a++) {
    const b = (a * a + 5n) % 27n;
    expect(restrict(field.add(field.multiply(embed(a), embed(b)), embed(a)))).toBe(
      ground.add(ground.multiply(a, b), a),
    );
  }
  expect(restrict(field.add(embed(1n), typeof field.zero === 'number' ? 3 : 3n))).toBeUndefined();
});
